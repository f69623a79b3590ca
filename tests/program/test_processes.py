"""Signals, job control, limits, and standard descriptors in odd states."""
import fcntl
import json
import os
import re
import resource
import signal
import subprocess
import time
import unittest

from support import MATCHTOP, PATIENCE, SANITIZED, Case, Pty, main, wait_for

SHORT = ("--arrivals", "3000")
SWEEP = "sweep --vary m=0.001,1000 --days 1e7 --jobs 1 -o kept.json".split()


class Headless(Case):
    def kept_sizes(self):
        return [row["m"] for row in json.loads((self.folder / "kept.json").read_text())["results"]]

    def catches_interrupts(self, pid):
        with open(f"/proc/{pid}/status") as status:
            fields = dict(line.split(":", 1) for line in status)
        return fields["Name"].strip() == "matchtop" and int(fields["SigCgt"], 16) & 2

    def test_at_a_terminal_it_keeps_the_finished_rows_and_ends_by_the_signal(self):
        for number in (signal.SIGINT, signal.SIGTERM):
            pty = Pty(self, *SWEEP)
            pty.until(b" left").process.send_signal(number)
            self.assertEqual(pty.status(), -number)
            self.assertIn(b"kept the rows", pty.output)
            self.assertEqual(self.kept_sizes(), [0.001] * 3)
            (self.folder / "kept.json").unlink()

    def test_with_no_terminal_an_interrupted_run_exits_with_1(self):
        self.needs_proc()
        run = subprocess.Popen([MATCHTOP, "run", "--arrivals", "1e11"], stdin=subprocess.DEVNULL,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=self.env)
        self.addCleanup(run.kill)
        wait_for(lambda: self.catches_interrupts(run.pid))
        run.send_signal(signal.SIGINT)
        results, notices = run.communicate(timeout=PATIENCE)
        self.assertEqual((run.returncode, results), (1, b""))
        self.assertIn(b"interrupted", notices)

    def test_ctrl_c_stops_a_shell_loop_even_with_everything_redirected(self):
        self.needs_proc()
        run = f"echo $$ >pid; exec \"{MATCHTOP}\" run --arrivals 1e11 </dev/null >log 2>&1"
        pty = Pty(self, "-c", f"for i in 1; do sh -c '{run}'; done; echo went on", program="bash")
        pid = self.folder / "pid"
        wait_for(lambda: pid.exists() and pid.read_text())
        wait_for(lambda: self.catches_interrupts(int(pid.read_text())))
        pty.send(b"\x03")
        self.assertEqual(pty.status(), -signal.SIGINT, pty.output)

    def test_closed_standard_descriptors(self):
        expected = self.call("run", *SHORT, "--format", "csv").stdout
        for closed in ((0,), (1,), (2,), (0, 1, 2)):
            self.call("run", *SHORT, "-o", "a.csv", preexec_fn=lambda: [os.close(n) for n in closed])
            self.assertEqual((self.folder / "a.csv").read_text(), expected)
            (self.folder / "a.csv").unlink()
        done = self.call("run", *SHORT, status=1, preexec_fn=lambda: os.close(1))
        self.assertIn("cannot write to standard output", done.stderr)

    def test_output_that_does_not_block_arrives_whole(self):
        words = ["sweep", "--vary", "T=1:9:150", "--days", "1", "-d", "1", "--format", "json"]
        expected = self.call(*words)
        self.assertGreater(len(expected.stdout), 2 * 65536)
        reader, writer = os.pipe()
        fcntl.fcntl(writer, fcntl.F_SETFL, os.O_NONBLOCK)
        waiting = os.write(writer, b"x" * (1 << 20))  # full from the start, for the notices
        with subprocess.Popen([MATCHTOP, *words], stdout=writer, stderr=writer, env=self.env) as run:
            os.close(writer)
            time.sleep(0.5)
            with open(reader) as pipe:
                self.assertEqual(pipe.read()[waiting:], expected.stderr + expected.stdout)
        self.assertEqual(run.returncode, 0)


def without_core():
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))


class Endings(Case):
    def test_every_way_to_quit_restores_the_terminal(self):
        for how, status in ((b"q", 0), (b"\x03", -signal.SIGINT), (signal.SIGINT, 0),
                            (signal.SIGTERM, 0), (signal.SIGHUP, 0), (signal.SIGQUIT, 0)):
            pty = Pty(self, "--speed", "max").until(b"quit")
            pty.send(how) if isinstance(how, bytes) else pty.process.send_signal(how)
            self.assertEqual(pty.status(), status, pty.output[-3000:])
            pty.assert_restored(self)

    def test_every_fatal_signal_restores_the_terminal(self):
        names = "ABRT ALRM ILL PROF SYS TRAP USR1 USR2 VTALRM XCPU RTMIN".split()
        for name in names + ([] if SANITIZED else ["BUS", "FPE", "SEGV"]):
            if number := getattr(signal, "SIG" + name, None):
                pty = Pty(self, "--paused", "-d", "2", prepare=without_core).until(b"quit")
                pty.process.send_signal(number)
                self.assertEqual(pty.status(), -number)
                pty.assert_restored(self)

    def test_it_exits_when_the_terminal_closes_with_sighup_ignored(self):
        for words in ((), ("--paused",)):
            pty = Pty(self, *words, prepare=lambda: signal.signal(signal.SIGHUP, signal.SIG_IGN))
            os.close(pty.until(b"quit").master)
            self.assertEqual(pty.process.wait(30), 0)

    @unittest.skipIf(SANITIZED, "sanitizers need the address space")
    def test_too_little_memory_is_a_message_on_a_restored_terminal(self):
        for megabytes in (50, 150):
            pty = Pty(self, "-m", "15000", "--speed", "max",
                      prepare=lambda: resource.setrlimit(resource.RLIMIT_AS, (megabytes << 20,) * 2))
            self.assertEqual(pty.status(), 1, pty.output[-300:])
            self.assertRegex(pty.output, rb"matchtop: out of memory[^\x1b]*\Z")
            pty.assert_restored(self)


class Jobs(Case):
    """Under an interactive shell."""

    def setUp(self):
        super().setUp()
        self.needs_proc()
        self.shell = Pty(self, "--norc", "-i", program="bash", PS1="ready>", M=MATCHTOP).until(b"ready>")

    def type(self, keys, answer=b"ready>"):
        self.shell.output = b""
        self.shell.send(keys)
        return self.shell.until(answer).output

    def start(self, line=b"$M --paused -d 2"):
        self.type(line + b"\n", b"quit")
        return os.tcgetpgrp(self.shell.master)

    def state(self, pid):
        try:
            with open(f"/proc/{pid}/stat") as stat:
                return stat.read().split()[2].replace("Z", "")
        except (FileNotFoundError, ProcessLookupError):
            return ""

    def test_ctrl_z_and_fg_through_a_wrapper(self):
        self.start(b"sh -c '$M --paused -d 2; true'")
        for _ in range(8):
            self.assertRegex(self.type(b"\x1a"), re.compile(b"1049l.*Stopped", re.S))
            self.type(b"fg\n", b"quit")
        self.assertRegex(self.type(b"\x03"), re.compile(b"1049l.*ready>", re.S))

    def test_after_a_stop_from_outside_pastes_are_marked_again(self):
        pid = self.start()
        self.shell.output = b""
        os.kill(pid, signal.SIGSTOP)
        self.shell.until(b"ready>")
        output = self.type(b"fg\n", b"quit")
        self.assertGreater(output.rfind(b"2004h"), output.rfind(b"2004l"))

    def test_ctrl_c_stops_a_loop_of_dashboards(self):
        self.start(b"for i in 1 2; do $M --paused -d 2; done")
        self.assertNotIn(b"1049h", self.type(b"\x03"))

    def test_kill_ends_it_however_it_was_stopped(self):
        for how in ("ctrl-z", "bg", signal.SIGTSTP, signal.SIGSTOP):
            pid = self.start()
            self.shell.output = b""
            self.shell.send(b"\x1a") if isinstance(how, str) else os.kill(pid, how)
            self.shell.until(b"ready>")
            if how == "bg":
                self.type(b"bg; wait\n", b"Stopped")
                self.assertNotIn(b"1049h", self.shell.output)
            self.type(b"kill %+\n")
            wait_for(lambda: not self.state(pid))

    def test_started_in_the_background_it_waits_and_can_be_ended(self):
        pid = int(re.search(rb"\[1\] (\d+)", self.type(b"$M --paused & wait\n", b"Stopped"))[1])
        self.type(b"kill %1\n")
        wait_for(lambda: not self.state(pid))
        self.assertNotIn(b"1049h", self.shell.read())


main()
