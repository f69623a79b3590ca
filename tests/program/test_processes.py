"""Signals, job control, limits, and standard descriptors in odd states."""
import fcntl
import json
import os
import signal
import subprocess
import time

from support import MATCHTOP, PATIENCE, Case, Pty, main, wait_for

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


main()
