"""Every example of the README and of matchtop(1), as it stands there."""
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from support import MATCHTOP, SANITIZED, TOP, WITH_CAIRO, Case, Tmux, main

HEADLESS = r"\bmatchtop (run|theory|sweep|pool|snapshot|paper|lesson)\b"
KEY_NAMES = {"PgDn": "NPage", "PgUp": "PPage"}


def examples(blocks):
    """Each command, with the lines that follow it."""
    for block in blocks:
        for example in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.M)[1:]:
            command, *lines = example.splitlines()
            yield command, lines


def manual_blocks():
    text = (TOP / "man/matchtop.1").read_text().replace(r"\-", "-").replace(r"\(+-", "±").replace(r"\e", "\\")
    return re.findall(r"^\.EX\n(.*?)^\.EE", text, re.M | re.S)


def readme_blocks():
    text = (TOP / "README").read_text(encoding="utf-8")
    return [re.sub(r"(?m)^    ", "", block) for block in re.findall(r"^    \$ .*\n(?:\n?    .*\n)*", text, re.M)]


def squeezed(text):
    return " ".join(text.split())


@unittest.skipIf(SANITIZED, "the other tests take the same paths")
class Examples(Case):
    def setUp(self):
        super().setUp()
        self.env["PATH"] = f"{Path(MATCHTOP).parent}:{self.env['PATH']}"
        (self.folder / "doc").mkdir()
        for place in (self.folder, self.folder / "doc"):
            shutil.copy(TOP / "doc/pairs.csv", place)

    def check_printed(self, command, lines):
        done = subprocess.run(command, shell=True, cwd=self.folder, env=self.env, capture_output=True,
                              stdin=subprocess.DEVNULL, encoding="utf-8")
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertIn(squeezed(" ".join(line for line in lines if line != "...")), squeezed(done.stdout))
        for name in re.findall(r"(?:-o|--plot|--handout) (\S+)", command):
            self.assertGreater((self.folder / name.replace("{}", "4")).stat().st_size, 100)

    def check_shown(self, command, lines):
        tmux = Tmux(self, command)
        tmux.until("q quit")
        for line in lines:
            keys, words = re.split(r"  +", line[1:], maxsplit=1)
            if keys:
                tmux.press(*(KEY_NAMES.get(key, key) for key in keys.split()))
            tmux.until(r"[\s│]+".join(map(re.escape, words.split())))
        tmux.tmux("kill-server")

    def check(self, blocks, least):
        found = list(examples(blocks))
        self.assertGreaterEqual(len(found), least)
        for command, lines in found:
            with self.subTest(command):
                if not WITH_CAIRO and re.search("--plot|--handout", command):
                    continue
                if "paper summary" in command:  # the longest by far, and test_paper.py has it
                    self.assertIn("summary", self.call("paper").stdout)
                elif shutil.which(command.split()[0], path=self.env["PATH"]):
                    (self.check_printed if re.search(HEADLESS, command) else self.check_shown)(command, lines)
                else:
                    self.skipTest("needs " + command.split()[0])

    def test_the_manual(self):
        self.check(manual_blocks(), 16)

    def test_the_readme(self):
        self.check(readme_blocks(), 14)

    def test_no_command_of_the_manual_lacks_its_dollar(self):
        self.assertEqual(re.findall(r"(?m)^matchtop .*", "".join(manual_blocks())), [])


main()
