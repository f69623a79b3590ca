"""The manual and the completion against the program's own tables."""
import re
import shutil
import subprocess
import unittest

from support import MATCHTOP, TOP, Case, main

ARROWS = {r"\(<-": "←", r"\(->": "→", r"\(ua": "↑", r"\(da": "↓", r"\-": "-", r"\&": ""}


class Manual(Case):
    def terms(self, section):
        text = (TOP / "man/matchtop.1").read_text().split(f".SH {section}\n")[1].split(".SH")[0]
        for escape, plain in ARROWS.items():
            text = text.replace(escape, plain)
        return re.findall(r"^\.TP\n\.B (.*)", text, re.M)

    def test_options_and_keys_are_those_of_the_help(self):
        options, keys = self.call("--help").stdout.split("Options:")[1].split("Keys in")
        self.assertEqual(self.terms("OPTIONS"), re.findall(r"^ {2,6}((?:-\w, )?--\S+(?: [A-Zx:=/]+(?= ))?)", options, re.M))
        self.assertEqual(self.terms("KEYS"), re.findall(r"^  (\S+(?: \S+)*)  ", keys, re.M))

    def test_a_lesson_can_name_the_key_of_each_command(self):
        text = (TOP / "man/matchtop.1").read_text().split(".SH KEYS")[1].split(".SH")[0]
        lines = [re.split(r",\s", names) for names in re.findall(r"^\[(.*?)\]\.$", text.replace(r"\-", "-"), re.M | re.S)]
        steps = "".join("[step]\nsteady = no\ntell = So.\nask = %s\n"
                        % " ".join("{key.%s}" % name for name in line) for line in lines)
        (self.folder / "keys.ini").write_text(steps)
        spelt = {"1-6": "1 2 3 4 5 6", "Tab": "Tab Shift-Tab"}
        self.assertEqual(re.findall(r"^\d+\. (.*)", self.call("lesson", "keys.ini").stdout, re.M),
                         [spelt.get(keys, keys) for keys in self.terms("KEYS")])
        (self.folder / "keys.ini").write_text(steps.replace("key.zero", "key.zoom-target"))
        self.refused(r"keys.ini:\d+: unknown command 'zoom-target'", "lesson", "keys.ini")

    def test_completion(self):
        for words, expected in (("run --omn", "--omniscient"), ("--lesson thin", "thin-market"),
                                ("paper sty", "stylized"), ("run --policy pa", "patient")):
            script = (f". '{TOP}/src/cli/completion/matchtop'; COMP_WORDS=('{MATCHTOP}' {words}); "
                      f"COMP_CWORD={len(words.split())}; _matchtop; echo $COMPREPLY")
            self.assertEqual(subprocess.check_output(["bash", "-c", script], text=True).strip(), expected)

    @unittest.skipUnless(shutil.which("mandoc"), "needs mandoc")
    def test_lint(self):
        done = subprocess.run(["mandoc", "-Tlint", *(TOP / "man").iterdir()], capture_output=True)
        self.assertEqual(done.stdout + done.stderr, b"")


main()
