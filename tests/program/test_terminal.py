"""What terminals send to the dashboard, and what they can show."""
import random
import re
import select
import signal
import termios
import time
import tty

from support import Case, Pty, main, wait_for


class Terminal(Case):
    def saved(self, pty):
        """The scenario that s writes, which has every change."""
        path = self.folder / "matchtop-1.ini"
        pty.send(b"s")
        pty.until(b"Saved").send(b"q")
        self.assertEqual(pty.status(), 0)
        return path.read_text()

    def test_storms_of_resizes_in_every_view(self):
        pty = Pty(self, "--pool", "saidman", "--pairs", "100").until(b"quit")
        dice = random.Random(1)
        for _ in range(3000):
            pty.resize(dice.randint(1, 400), dice.randint(1, 120))
            pty.send(b"\t")
        pty.resize(60, 10)
        pty.until(b"60x10.").send(b"q")
        self.assertEqual(pty.status(), 0, pty.output[-3000:])

    def test_a_paste_is_not_taken_for_keys(self):
        pty = Pty(self, "--paused").until(b"quit")
        pty.send(b"\x1b[200~" + b"some quite long text " * 500 + b"\x1b[201~\x1b[1;9C\x1bP>|quirk\x1b\\?")
        pty.until(b"hard to match: never").send(b"q")
        self.assertEqual((pty.status(), list(self.folder.iterdir())), (0, []))

    def test_replies_and_alt_keys_are_no_commands(self):
        pty = Pty(self, "--paused").until(b"quit")
        self.assertIn(b"[?1036h", pty.output)
        pty.send_slowly([b"\x1b]11;rgb:1e1e/1e1e/2e2e\x1b\\\x1b_Gi=1;rests\x1b\\\x1b[M#se\x1bs\x1be\x1bq",
                         b"\x1b]11;rgb:", b"1e1e/1e1e/2e2e\x1b", b"\\", b"\x1b", b"OD", b"\x1b[200~",
                         b"se"], 0.08)
        time.sleep(0.5)
        pty.send(b"seq\x1b[201~")
        saved = self.saved(pty)
        self.assertEqual(len(list(self.folder.iterdir())), 1)
        (self.folder / "matchtop-1.ini").unlink()
        self.assertEqual(saved, self.saved(Pty(self, "--paused").until(b"quit")))

    def test_escdelay_joins_a_slow_key_and_the_keypad_types(self):
        pty = Pty(self, "--paused", ESCDELAY="5000").until(b"quit")
        pty.send_slowly([b"\x1b", b"OC", b"\x1bOM\x1bOq\x1bOn\x1bOu\x1bOM"], 0.1)
        self.assertIn("m=1.5", self.saved(pty))

    def test_nothing_that_is_on_its_way_reaches_the_shell(self):
        pty = Pty(self, "--paused", TERM="tmux-256color").until(b"quit").until(b"[?1006h")
        pty.send(b"\x1b[2;6R\x1b[<0;76;24M")
        wait_for(lambda: pty.read().count(b"\x1b[6n") == 2)
        time.sleep(0.2)
        pty.send(b"\x1b[<0;76;24m\x1b[2;6R")
        self.assertEqual(pty.status(), 0)
        tty.setcbreak(pty.slave, termios.TCSANOW)
        self.assertEqual(select.select([pty.slave], [], [], 0.1)[0], [])

    def test_where_lines_come_out_wide_it_turns_to_ascii_and_keeps_cjk_names(self):
        (self.folder / "腎臓.csv").touch()
        for column, plain, keeps_name in ((6, False, True), (11, True, True), (15, True, False)):
            pty = Pty(self, "--paused").until(b"quit")
            pty.output = b""
            pty.send(b"\x1b[2;%dRo" % column)
            drawn = pty.until(b".csv").output.decode()
            self.assertEqual(("─" not in drawn, "腎臓" in drawn), (plain, keeps_name))

    def test_eight_colours_suit_the_background_that_the_terminal_names(self):
        pty = Pty(self, "--paused", TERM="xterm").until(b"quit").until(b"\x1b]11;?")
        self.assertIn(b"[40m", pty.output)
        pty.output = b""
        pty.send(b"\x1b]11;rgb:ffff/ffff/ffff\a")
        colours = set(re.findall(rb"\[([34][0-7])m", pty.until(b"quit").output.split(b"[2J")[-1]))
        self.assertEqual(colours - {b"35"}, {b"31", b"34"})

    def test_the_selection_shows_where_colours_cannot_be_reversed(self):
        for name in ("putty", "putty-256color"):
            pty = Pty(self, "--paused", TERM=name, COLORFGBG="7;0").until(b"quit")
            self.assertRegex(pty.output, rb"[\[;]7m\x0f?[^\x1b]*1 Live", name)

    def test_no_mouse_report_leaves_it_deaf(self):
        press, release = b"\x1b[<0;23;2M", b"\x1b[<0;23;2m"  # on "patient"
        others = [b"\x1b[<%d;40;12%c" % (button, end) for button in (1, 2, 4, 16, 32, 35, 66, 128)
                  for end in b"Mm"]
        for words, reports in (((), [press, release]), ((), [press + release]), ((), others),
                               (("--no-mouse",), [press, release])):
            pty = Pty(self, "--paused", *words).until(b"quit")
            for report in reports:
                pty.send(report)
                time.sleep(0.1)
            if not words and reports != others:
                pty.until("▶patient".encode())
            pty.process.send_signal(signal.SIGINT)
            self.assertEqual(pty.status(), 0)

    def test_terminal_types(self):
        for name in ("vt100", "linux", "screen", "tmux-256color"):
            pty = Pty(self, TERM=name).until(b"quit")
            pty.send(b"q")
            self.assertEqual(pty.status(), 0)
        for name in ("dumb", "no-such-terminal", None):
            self.assertEqual(Pty(self, TERM=name).until(b"matchtop run").status(), 2)

    def test_no_colour_and_no_mouse(self):
        output = Pty(self, "--no-mouse", NO_COLOR="1").until(b"quit").output
        self.assertIsNone(re.search(rb"\[(3[0-8]|9[0-7])[;m]|1000h", output))


main()
