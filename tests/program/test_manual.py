"""The manual against the program's own tables."""
import re
import shutil
import subprocess
import unittest

from support import TOP, WITH_CAIRO, Case, main

COMMANDS = "dashboard run theory sweep pool snapshot paper lesson".split()
ARROWS = {r"\(<-": "←", r"\(->": "→", r"\(ua": "↑", r"\(da": "↓", r"\-": "-", r"\&": ""}


class Manual(Case):
    def terms(self, section):
        text = (TOP / "man/matchtop.1").read_text().split(f".SH {section}\n")[1].split(".SH")[0]
        for escape, plain in ARROWS.items():
            text = text.replace(escape, plain)
        return re.findall(r"^\.TP\n\.B (.*)", text, re.M)

    def options(self, command):
        return re.findall(r"^ {2,6}((?:-\w, )?--\S+(?: [][A-Zx:=/,.]+(?= ))?)",
                          self.call(command, "--help").stdout, re.M)

    def test_options_and_keys_are_those_of_the_help(self):
        self.assertCountEqual(self.terms("OPTIONS"), {o for c in COMMANDS for o in self.options(c)})
        keys = self.call("dashboard", "--help").stdout.split("Keys:")[1].split("Examples:")[0]
        self.assertEqual(self.terms("KEYS"), re.findall(r"^  (\S+(?: \S+)*)  ", keys, re.M))

    def test_the_short_help_fits_one_screen_and_no_help_is_wider(self):
        short = self.call("--help").stdout
        self.assertLess(len(short.splitlines()), 24)
        self.assertEqual(re.findall(r"^  (\w+) ", short.split("Examples:")[0], re.M), COMMANDS)
        for text in (short, *(self.call(command, "--help").stdout for command in COMMANDS)):
            self.assertLess(max(map(len, text.splitlines())), 80)
            self.assertIn("Examples:\n  matchtop ", text)

    def test_theory_says_why_it_takes_no_pool(self):
        self.refused("not for a pool", "theory", "--pool", "saidman")

    def test_an_option_said_to_have_no_effect_has_none(self):
        values = {"RATE": 3, "DAYS": 9, "N": 2, "RULE": "longest"}
        for command, *words in (("pool", "--pairs", 50), ("theory", "-m", 0.02), ("run", "--days", 99)):
            inert = re.findall(r"(--\S+) (\w+) +has no effect", self.call(command, "--help").stdout)
            self.assertTrue(inert)
            for option, value in inert:
                self.assertEqual(self.rows(command, *words, option, values[value]), self.rows(command, *words))

    def test_the_examples_work(self):
        for command in COMMANDS:
            for example in re.findall(r"^  matchtop (.*)", self.call(command, "--help").stdout, re.M):
                if command == "dashboard":
                    self.refused("needs a terminal", *example.split())
                elif command == "lesson":  # each is played in test_lessons.py
                    self.assertIn(example.split()[1] + " ", self.call("lesson").stdout)
                elif WITH_CAIRO or "--plot" not in example:
                    brief = ("--arrivals", 1000) if command in ("run", "sweep") else ()
                    self.call(*example.split(), *brief)

    def test_a_lesson_can_name_the_key_of_each_command(self):
        text = (TOP / "man/matchtop.1").read_text().split(".SH KEYS")[1].split(".SH")[0]
        lines = [re.split(r",\s", names) for names in re.findall(r"^\[(.*?)\]\.$", text.replace(r"\-", "-"), re.M | re.S)]
        steps = "".join("[step]\nsteady = no\ntell = So.\nask = %s\n"
                        % " ".join("{key.%s}" % name for name in line) for line in lines)
        (self.folder / "keys.ini").write_text(steps)
        spelt = {"1-6": "1 2 3 4 5 6", "Tab": "Tab Shift-Tab"}
        self.assertEqual(re.findall(r"^\d+\. (.*)", self.call("lesson", "keys.ini").stdout, re.M),
                         [spelt.get(keys, keys) for keys in self.terms("KEYS")])
        (self.folder / "keys.ini").write_text(steps.replace("view-pool", "view-pol"))
        self.refused(r"keys.ini:\d+: unknown command 'view-pol'; the nearest is 'view-pool'",
                     "lesson", "keys.ini")

    @unittest.skipUnless(shutil.which("mandoc"), "needs mandoc")
    def test_lint(self):
        done = subprocess.run(["mandoc", "-Tlint", *(TOP / "man").iterdir()], capture_output=True)
        self.assertEqual(done.stdout + done.stderr, b"")


main()
