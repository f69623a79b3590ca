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
