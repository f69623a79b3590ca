"""Text in images, with many fonts, few and none."""
import resource
import shutil
import subprocess
import unittest

from support import FIXTURES, SANITIZED, WITH_CAIRO, Case, Pty, main


def fonts_for(pattern):
    if not shutil.which("fc-list"):
        return []
    return subprocess.check_output(["fc-list", "-f", "%{file}\n", pattern], text=True).splitlines()


@unittest.skipUnless(WITH_CAIRO, "needs cairo")
class Fonts(Case):
    def setUp(self):
        super().setUp()
        shutil.copy(FIXTURES / "pool/sheet.csv", self.folder / "腎臓.csv")

    def install(self, *patterns, junk=""):
        fonts = self.folder / "fonts"
        fonts.mkdir()
        for number, pattern in enumerate(patterns):
            if not fonts_for(pattern):
                self.skipTest("needs a font for " + pattern)
            (fonts / f"{number}.ttf").symlink_to(fonts_for(pattern)[0])
        (self.folder / "fonts.conf").write_text(
            f"<fontconfig><dir>{fonts}</dir><cachedir>{self.folder}</cachedir>{junk}</fontconfig>")
        self.env["FONTCONFIG_FILE"] = str(self.folder / "fonts.conf")

    def plot(self):
        return self.call("run", "--pool", "腎臓.csv", "--days", 9000, "-d", 9, "--plot", "a.pdf").stderr

    def test_a_character_comes_from_whichever_font_has_it(self):
        self.install("DejaVu Sans:style=Book", ":charset=814e 81d3")
        self.assertNotIn("font", self.plot())
        if shutil.which("pdftotext"):
            self.assertIn("腎臓", self.pdf_text("a.pdf"))

    def test_it_names_what_no_font_has(self):
        self.install("DejaVu Sans:style=Book")
        self.assertIn("No font has 腎臓,", self.plot())

    def test_with_no_font_it_still_draws_and_says_only_that(self):
        self.install()
        self.assertRegex(self.plot(), r"\A(matchtop: .*\n)*matchtop: No font was found.*\n\Z")
        self.assertGreater((self.folder / "a.pdf").stat().st_size, 9000)

    @unittest.skipIf(SANITIZED, "sanitizers need the address space")
    def test_with_little_address_space_it_draws_without_fonts(self):
        done = self.call("run", "--arrivals", 3000, "--plot", "a.svg",
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (70 << 20,) * 2))
        self.assertIn("no room for fonts", done.stderr)

    def test_the_dashboard_says_so_and_fontconfig_does_not_print_over_it(self):
        self.install(junk="<nonsense/>")
        self.assertIn("Fontconfig", self.plot())
        pty = Pty(self, "--paused").until(b"quit")
        pty.send(b"es")
        pty.until(b"fonts-dejavu-core").send(b"q")
        self.assertEqual(pty.status(), 0)
        self.assertNotIn(b"Fontconfig", pty.output)
        self.assertEqual(len(list(self.folder.glob("matchtop-*"))), 5)


main()
