"""Lessons: their files, their claims and their handouts."""
import os
import re
import shutil
import unittest
from concurrent.futures import ThreadPoolExecutor

from support import WITH_CAIRO, Case, main

STEP = "[step]\nsteady = no\nask = a\ntell = b\n"


class Files(Case):
    def write(self, title, version=1, rest=b""):
        (self.folder / "own.ini").write_bytes(
            b"[scenario]\nversion = %d\n[lesson]\ntitle = %s\n%s%s" % (version, title, STEP.encode(), rest))

    def title(self):
        return self.call("lesson", "own.ini").stdout.splitlines()[0]

    def test_an_old_lesson_in_windows_1252_is_read_right(self):
        for title in ("Marché apparié", "„groß“", "« café » – l’été", "Ações, 5 € ± 1"):
            self.write(title.encode("cp1252"))
            self.assertEqual(self.title(), title)

    def test_a_stray_byte_in_a_comment_spoils_nothing(self):
        for stray in (b"\xe9", b"\x81"):
            self.write("Geduld für λ".encode(), 3, b"; " + stray + b"\n")
            self.assertEqual(self.title(), "Geduld für λ")

    def test_words_that_would_be_misread_are_refused_by_name(self):
        for title, version in (("Терпение".encode("cp1251"), 1), ("Υπομονή".encode("cp1253"), 1),
                               ("忍耐について".encode("shift_jis"), 1), ("Cierpliwość".encode("cp1250"), 3),
                               ("Marché léger".encode("cp850"), 1), ("Café".encode("cp1252"), 3),
                               ("für".encode() + b" \xe9", 1), (b"Patience \xff", 1)):
            with self.subTest(title):
                self.write(title, version)
                self.refused("own.ini:4: these words are not UTF-8", "lesson", "own.ini")

    def test_a_faulty_step_is_refused_with_its_line_and_cause(self):
        for lines, cause in (("choice = x", ":5: .*only one choice"), ("choice = x\nchoice = y", ":5: .*needs an answer"),
                             ("choice = x\nchoice = y\nanswer = 3", ":5: .*2 choices"), ("answer = 1", ":5: .*no answer"),
                             ("choice = x\n" * 5, ":13: .*at most 4"), ("choice = {d}", ":9: .*cannot quote"),
                             ("show = all.match_rate", ":9: cannot show"), ("show = market\nview = live", ":5: .*keep one"),
                             ("range = 5:1", ":9: range is"), ("until = never", ":9: until must"),
                             ("why = {event.fits}", ":5: .*needs an until"), ("claim = 1 >= 2", ":9: .*and no ="),
                             ("show = match_rate\nrange = 0.3:0.5", ":5: .*in percent"),
                             ("why = {H.wait}", ":9: unknown figure")):
            with self.subTest(lines):
                self.write(b"T", 3, lines.encode())
                self.refused("own.ini" + cause, "lesson", "own.ini")


class Claims(Case):
    def test_every_lesson_bears_out_its_claims_with_each_seed(self):
        names = [line.split()[0] for line in self.call("lesson").stdout.splitlines()]
        self.assertEqual((len(names), names[0]), (11, "how-it-works"))
        plays = [(name, seed + 1) for name in names for seed in range(int(os.environ.get("LESSON_SEEDS", 3)))]
        with ThreadPoolExecutor(2) as threads:
            for done in threads.map(lambda play: self.call("lesson", play[0], "--seed", play[1]), plays):
                self.assertIn("Every claim holds", done.stdout)

    def test_a_false_claim_fails_and_gives_no_handout(self):
        (self.folder / "own.ini").write_text("[scenario]\nd=10\n[step]\nask=a\ntell=b\nclaim=H.match_rate > 0.9\n")
        handout = ("--handout", "own.pdf") if WITH_CAIRO else ()
        self.assertRegex(self.call("lesson", "own.ini", *handout, status=1).stderr,
                         r"H.match_rate > 0.9; its sides are 0\.\d+ and 0.9")
        self.assertFalse((self.folder / "own.pdf").exists())


@unittest.skipUnless(WITH_CAIRO, "needs cairo")
class Handouts(Case):
    @unittest.skipUnless(shutil.which("pdftotext"), "needs poppler-utils")
    def test_a_page_has_the_question_and_then_the_figure_and_the_answer(self):
        (self.folder / "own.ini").write_text(
            "[scenario]\nd = 20\n[step]\nask = Who waits?\nchoice = All\nchoice = Some\nanswer = 2\n"
            "show = H.waiting_time\ntell = For {H.waiting_time} days.\nwhy = That is so.\n"
            "[step]\nask = And then?\nview = market\nuntil = match\ntell = A match.\n")
        wait = re.search(r"For (\S+) days", self.call("lesson", "own.ini", "--handout", "own.pdf").stdout)[1]
        text = self.pdf_text("own.pdf")
        first, second = (" ".join(page.split()) for page in text.split("\f")[:-1])
        self.assertRegex(first, rf"step 1 of 2 Who waits\? 1\. All 2\. Some H wait.* H {wait} .*"
                                rf"Answer: 2\. Some For {wait} days\. That is so\. .*seed 1")
        self.assertRegex(second, r"step 2 of 2 And then\? An [HE] arrives .* A match\.")

    @unittest.skipUnless(shutil.which("pdftotext"), "needs poppler-utils")
    def test_a_figure_keeps_its_margin_on_its_line(self):
        steps = (f"[step]\nask = Who?\nshow = H.waiting_time\ntell = {'m' * length}{' 5 ± 8' * 18}\n"
                 for length in (1, 2, 3))
        (self.folder / "own.ini").write_text("[scenario]\nd = 20\n" + "".join(steps))
        self.call("lesson", "own.ini", "--handout", "own.pdf")
        text = self.pdf_text("own.pdf")
        self.assertEqual(len(re.findall("5 *± *8", text)), 3 * 18)

    @unittest.skipUnless(shutil.which("pdftotext"), "needs poppler-utils")
    def test_each_page_says_who_h_and_e_are(self):
        for market, words in (("", "H: hard to match"), ("pool = saidman\npairs = 20\n", "H: under-demanded pairs")):
            (self.folder / "own.ini").write_text(f"[scenario]\nd = 20\n{market}" + 2 * "[step]\nask = Who?\ntell = All.\n")
            self.call("lesson", "own.ini", "--handout", "own.pdf")
            text = self.pdf_text("own.pdf")
            self.assertEqual(text.count(words), 2)

    def test_it_needs_a_lesson_and_a_pdf(self):
        self.refused("needs a lesson", "lesson", "--handout", "a.pdf")
        self.refused("must end in .pdf", "lesson", "patience", "--handout", "a.png")
        self.refused("same file", "lesson", "patience", "--handout", "a.pdf", "-o", "a.pdf")


main()
