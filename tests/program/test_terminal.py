"""What terminals, signals and locales do to the dashboard."""
import fcntl
import os
import random
import re
import signal
import termios
import time

from support import Case, Pty, main


class Terminal(Case):
    def test_every_exit_restores_the_terminal(self):
        for number in (None, signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT):
            pty = Pty(self, "--speed", "max").until(b"quit")
            pty.process.send_signal(number) if number else pty.send(b"q")
            self.assertEqual(pty.status(), 0, pty.output[-3000:])
            self.assertEqual(termios.tcgetattr(pty.slave), pty.modes)
            self.assertFalse(fcntl.fcntl(pty.slave, fcntl.F_GETFL) & os.O_NONBLOCK)
            for on, off in ((b"1049h", b"1049l"), (b"?25l", b"?25h"), (b"1000h", b"1000l"),
                            (b"2004h", b"2004l")):
                self.assertGreater(pty.output.rindex(off), pty.output.rindex(on))

    def test_it_exits_when_the_terminal_closes_with_sighup_ignored(self):
        for words in ((), ("--paused",)):
            pty = Pty(self, *words, prepare=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
            os.close(pty.until(b"quit").master)
            self.assertEqual(pty.process.wait(30), 0)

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
