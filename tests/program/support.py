"""Ways to run the built program: plainly, in a pseudo-terminal, and in tmux."""
import csv
import fcntl
import json
import os
import pty
import re
import select
import signal
import struct
import subprocess
import sys
import tempfile
import termios
import time
import unittest
from contextlib import suppress
from functools import cache
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
FIXTURES = TOP / "tests/fixtures"
MATCHTOP = os.environ.get("MATCHTOP", str(TOP / "build/matchtop"))
WITH_CAIRO = os.environ.get("WITH_CAIRO") != "no"
WITH_SIXEL = WITH_CAIRO and os.environ.get("WITH_SIXEL") != "no"
WITH_LIBARCHIVE = os.environ.get("WITH_LIBARCHIVE") != "no"
PATIENCE = 40
SANITIZED = any("SAN_" in name for name in os.environ)


def reference(name):
    with open(FIXTURES / name) as file:
        return list(csv.DictReader(file))


def wait_for(condition, describe=str):
    deadline = time.monotonic() + PATIENCE
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting:\n" + describe()
        time.sleep(0.03)
    return result


def stop_stragglers(folder):
    """Kills what still runs in the folder, and returns whether nothing did."""
    found = False
    for pid in filter(str.isdigit, os.listdir("/proc") if os.path.isdir("/proc") else ()):
        with suppress(OSError):
            if os.path.samefile(f"/proc/{pid}/cwd", folder):
                os.kill(int(pid), signal.SIGKILL)
                found = True
    return not found


class Case(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        # A shell whose terminal has gone would write its history while the folder is removed.
        self.addCleanup(wait_for, lambda: stop_stragglers(folder.name))
        self.folder = Path(folder.name)
        self.env = {k: v for k, v in os.environ.items() if k == "PATH" or "SAN_" in k}
        self.env.update(HOME=folder.name, LANG="C.UTF-8", TERM="xterm-256color")
        # For TERM=linux ncurses would load libgpm, which looks for a console's mouse and leaks.
        self.env["NCURSES_GPM_TERMS"] = "none"

    def needs_proc(self):
        if not os.path.exists("/proc/self/status"):
            self.skipTest("needs /proc")

    def call(self, *words, status=0, program=MATCHTOP, **options):
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE,
                   "stdin": subprocess.DEVNULL, **options}
        done = subprocess.run([program, *map(str, words)], cwd=self.folder, env=self.env,
                              encoding="utf-8", timeout=300, **options)
        self.assertEqual(done.returncode, status, (words, done.stderr))
        return done

    def pdf_text(self, name):
        return subprocess.check_output(["pdftotext", "-layout", self.folder / name, "-"], encoding="utf-8")

    def rows(self, *words):
        return json.loads(self.call(*words, "--format", "json").stdout)["results"]

    def row(self, group, *words):
        return next(row for row in self.rows(*words) if row["group"] == group)

    def refused(self, cause, *words):
        done = self.call(*words, status=2)
        self.assertEqual(done.stdout, "")
        self.assertRegex(done.stderr, r"\Amatchtop: [^\x00-\x1f]*\n\Z")
        self.assertRegex(done.stderr, cause)

    def meets(self, ours, theirs, wait_leeway=0):
        """Within four standard errors of the difference; an interval of 30 batches is 2.045."""
        for measure in ("match_rate", "waiting_time", "matching_time", "pool_size", "by_three_way",
                        "by_chain", "offers_failed"):
            if theirs.get(measure, "") != "":
                error = ((ours[measure + "_ci95"] / 2.045) ** 2
                         + float(theirs.get(measure + "_se", 0)) ** 2) ** 0.5
                with self.subTest(measure=measure, row=theirs):
                    leeway = wait_leeway * ours[measure] if measure == "waiting_time" else 0
                    self.assertAlmostEqual(ours[measure], float(theirs[measure]),
                                           delta=4 * error + leeway + 1e-6)

    def meets_exchanges(self, rows):
        """A batch's random ties may move its waits by 1%."""
        run = cache(self.rows)
        arrivals = 2e4 if SANITIZED else 1e5
        for theirs in rows:
            ours = run("run", "--policy", theirs["policy"], *theirs["options"].split(), "--arrivals", arrivals)
            self.meets(next(row for row in ours if row["group"] == theirs["group"]), theirs,
                       0.01 if theirs["policy"] == "batching" else 0)


class Pty:
    """The dashboard on a pseudo-terminal of its own."""

    def __init__(self, case, *words, program=MATCHTOP, prepare=lambda: None, **env):
        self.master, self.slave = pty.openpty()
        self.resize(80, 24)
        self.modes = termios.tcgetattr(self.slave)
        self.output = b""
        env = {k: v for k, v in {**case.env, **env}.items() if v is not None}

        def attach():
            os.setsid()
            fcntl.ioctl(0, termios.TIOCSCTTY, 0)
            prepare()

        self.process = subprocess.Popen([program, *words], cwd=case.folder, env=env,
                                        stdin=self.slave, stdout=self.slave, stderr=self.slave,
                                        preexec_fn=attach)
        case.addCleanup(self.process.wait)
        case.addCleanup(self.process.kill)

    def resize(self, width, height):
        fcntl.ioctl(self.master, termios.TIOCSWINSZ, struct.pack("4H", height, width, 0, 0))

    def read(self):
        while select.select([self.master], [], [], 0)[0]:
            self.output += os.read(self.master, 65536)
        return self.output

    def until(self, text):
        wait_for(lambda: text in self.read(), lambda: repr(self.output[-2000:]))
        return self

    def send_slowly(self, pieces, seconds):
        for piece in pieces:
            self.send(piece)
            time.sleep(seconds)

    def send(self, keys):
        for start in range(0, len(keys), 512):
            os.write(self.master, keys[start:start + 512])
            self.read()

    def assert_restored(self, case):
        case.assertEqual(termios.tcgetattr(self.slave), self.modes)
        case.assertFalse(fcntl.fcntl(self.slave, fcntl.F_GETFL) & os.O_NONBLOCK)
        for on, off in ((b"1049h", b"1049l"), (b"?25l", b"?25h"), (b"1000h", b"1000l"),
                        (b"1006h", b"1006l"), (b"2004h", b"2004l"), (b"[?1h", b"[?1l"),
                        (b"1036h", b"1036r")):
            case.assertGreaterEqual(self.output.rfind(off), self.output.rfind(on), on)

    def status(self):
        wait_for(lambda: (self.read(), self.process.poll())[1] is not None)
        self.read()
        return self.process.returncode


class Tmux:
    """A private tmux server with one window."""

    def __init__(self, case, *command):
        self.case = case
        self.socket = tempfile.mktemp(dir=case.folder)
        self.tmux("-f", "/dev/null", "new-session", "-d", "-x", "120", "-y", "36", *command)
        case.addCleanup(self.tmux, "kill-server")

    def tmux(self, *words):
        return subprocess.run(["tmux", "-u", "-S", self.socket, *map(str, words)],
                              cwd=self.case.folder, env=self.case.env, capture_output=True,
                              encoding="utf-8").stdout

    def screen(self):
        return self.tmux("capture-pane", "-p")

    def press(self, *keys):
        self.tmux("send-keys", "--", *keys)
        return self

    def until(self, pattern):
        return wait_for(lambda: re.search(pattern, self.screen(), re.S), self.screen)


def main():
    # Started with & or nohup, the tests would hand their ignored signals on to the program.
    for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP):
        if signal.getsignal(number) == signal.SIG_IGN:
            signal.signal(number, signal.SIG_DFL)
    result = unittest.main(exit=False, verbosity=2).result
    failed = len(result.failures) + len(result.errors)
    skipped = len(result.skipped)
    print(f"{max(0, result.testsRun - failed - skipped)} passed, {failed} failed, {skipped} skipped")
    sys.exit(1 if failed else 77 if skipped >= result.testsRun else 0)
