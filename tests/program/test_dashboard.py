"""The dashboard in tmux, driven by its keys."""
import shutil
import unittest

from support import MATCHTOP, WITH_CAIRO, Case, Tmux, main


def number(text):
    return float(text.replace(",", ""))


@unittest.skipUnless(shutil.which("tmux"), "needs tmux")
class Dashboard(Case):
    def start(self, *words):
        screen = Tmux(self, MATCHTOP, "--paused", *words)
        screen.until("PAUSED")
        return screen

    def settles(self, screen, keys, label, mean, variance):
        screen.press(*keys).until("warming up.*" + label)
        screen.press("f").until("PAUSED +steady since day")
        self.assertAlmostEqual(number(screen.until(r"([\d,]+) waiting")[1]), mean,
                               delta=4 * variance ** 0.5)

    def test_keys_move_the_figures_as_theory_says(self):
        screen = self.start()
        self.settles(screen, [], "exact 479", 479, 839)
        self.settles(screen, ["p"], "exact 833", 833, 839)
        self.settles(screen, ["g", "L", "L"], "λ=2 .*exact 720", 720, 1080)
        self.settles(screen, ["M"], "m=2 .*exact 1,440", 1440, 2160)
        self.settles(screen, ["b", "T"], "T=60.*next batch.*bound ≥1,497", 1497, 2160)

    def test_typed_values(self):
        screen = self.start()
        screen.press("Enter", "-3", "Enter").until("λ=1.33.*lambda must be from -1")
        screen.press("Enter", "1,5", "Enter").until("λ=1.5 ")
        screen.press("Right", "Enter", "1e6", "Enter").until("m=1 .*20,000,000")
        screen.press("?").until("hard to match: never")

    def test_a_saved_scenario_replays_exactly(self):
        screen = self.start()
        for key in "pbLTgp":
            screen.press("f").until("PAUSED +steady since")
            screen.press(key, ".", ".").until("warming up")
        screen.press("4", "s").until("Saved matchtop-1.ini")
        pattern = r"day ([\d,]+)  PAUSED.*H: a sample of \d+ of ([\d,]+).*─ E(?:, easy to match)?: (?:a sample of \d+ of )?(\d+)"
        seen = screen.until(pattern).groups()
        rows = self.rows("run", "--scenario", "matchtop-1.ini")
        self.assertEqual([row["waiting"] for row in rows[:2]], [number(n) for n in seen[1:]])
        again = self.start("--scenario", "matchtop-1.ini", "--speed", "max")
        again.press("Space").until("scenario ends")
        self.assertEqual(again.press("4").until(pattern).groups(), seen)

    def test_what_if_adopts_the_cursor_and_export_never_overwrites(self):
        screen = self.start("-d", "30")
        screen.press("Right", "Right", "5").until(r"At T=30.*greedy +\d")
        screen.press("[").until("At T=14")
        screen.press("Enter").until("T=14 batch")
        (self.folder / "matchtop-what-if-1.svg").write_text("mine")
        screen.press("e").until("Wrote matchtop-what-if-2.csv")
        self.assertEqual((self.folder / "matchtop-what-if-1.svg").read_text(), "mine")
        self.assertIn("H match rate,patient", (self.folder / "matchtop-what-if-2.csv").read_text())
        self.assertEqual((self.folder / "matchtop-what-if-2.png").exists(), WITH_CAIRO)

    def test_a_lesson_from_the_menu(self):
        screen = self.start()
        screen.press("n", "Down", "Enter").until("Predict, step 1 of 3")
        screen.press("1", "NPage", "NPage").until(r"Result, step 1.*room said: Grow for ever ✗.*levels off at \d+")
        screen.press("PPage").until("day 0 PAUSED.*Predict, step 1 of 3.*▶1 Grow")

    def test_mouse_zoom_and_themes(self):
        screen = self.start()
        screen.tmux("send-keys", "-l", "\x1b[M`##")  # the wheel, over λ
        screen.until("λ=1.5 ")
        screen.tmux("send-keys", "-l", '\x1b[M 7"\x1b[M#7"')  # a click on "patient"
        screen.until("▶patient.*λ=1.5 ")
        screen.press("c", "v").until(r"H match rate(?!.*E pool)")
        self.assertIn("theme = dark", (self.folder / ".config/matchtop/settings.ini").read_text())
        (self.folder / "b.theme").write_text('theme[main_bg]="#ff0000"\ntheme[other]="#00"\n')
        self.assertIn("48;5;196", self.start("--theme", "b.theme").tmux("capture-pane", "-pe"))

    def test_variants_rewinding_and_opening_with_keys_that_do_not_wait(self):
        (self.folder / "pairs.csv").write_text("patient_blood,donor_blood,pra\nO,A,5\nA,O,10\n")
        screen = self.start("-d", "90", "--days", "400")
        screen.press("f").until("day 400  PAUSED")
        screen.press(*"bttaTTaTTa2s").until("Saved matchtop-1.ini")
        answer = screen.until(r"quarterly instead of weekly runs: \d+ ± \d+ fewer")[0]
        self.assertIn(answer, self.call("snapshot", "--scenario", "matchtop-1.ini", "--size", "120x36").stdout)
        screen.press("{", "{").until("day 270 of 400")
        screen.press("p", "1").until("▶patient +day 270  PAUSED.*old future")
        screen.press("u").until("▶greedy.*day 270 of 400")
        screen.press("o", "pa", "Tab", "Enter", "i").until("pairs.csv has 2 pairs.*percent")

    def test_ctrl_z_and_fg(self):
        screen = Tmux(self, "bash", "--norc")
        screen.press(f"'{MATCHTOP}' --speed 1", "Enter").until("1 day/s")
        screen.press("C-z").until("Stopped")
        screen.press("fg", "Enter").until(r"day \d+  1 day/s")
        screen.press("Right", "Up").until("m=2 ")


main()
