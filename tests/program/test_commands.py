"""Options, output, sweeps and scenario files."""
import csv
import os
import re
import resource
import shutil
import subprocess
import unittest

from support import FIXTURES, MATCHTOP, SANITIZED, WITH_CAIRO, WITH_LIBARCHIVE, Case, Pty, main

SHORT = ("--arrivals", "3000")
SWEEP = ("sweep", "--vary", "period=7:63:3", "--vary", "lambda=0.5,2", "--policy", "all", "-d", "20",
         "--replications", "3", "--format", "csv", *SHORT)


class Commands(Case):
    def test_bad_numbers_are_refused(self):
        for option in "-m -l -d -p -q -T --arrival-rate --warmup --days --arrivals --seed".split():
            for text in ("nan", "inf", "-2", "1e308", "1x", "", "0x1", "1,000", "\x1b[2J"):
                self.refused("must be|is not|is empty|ambiguous", "run", option, text)
        for option in "-m -d -T --days --arrivals".split():
            self.refused("must be|is not", "run", option, 0)

    def test_limits_and_misuse_are_refused(self):
        self.refused("20,000,000", "run", "-m", "1e5")
        self.refused("20,000,000", "run", "--at", "5:m=1e5")
        self.refused("limit", "sweep", "--vary", "T=1:9:1000", "--vary", "d=1:9:1000")
        self.refused("nearest is --lambda", "run", "--lamda", 1)
        self.refused("does not apply to a pool", "run", "--pool", "saidman", "-l", 1)
        self.refused("matchtop run")

    def test_a_decimal_comma_that_looks_like_a_list_gets_a_notice(self):
        done = self.call("theory", "-T", "7,90")
        self.assertIn("T=7,90 is read as the one number 7.90", done.stderr)
        self.assertEqual(done.stdout, self.call("theory", "-T", "7.9").stdout)
        self.assertEqual(self.call("theory", "-p", "0,25", "--policy", "greedy,patient").stderr, "")

    def test_edges_conserve_agents(self):
        for edge in ("-l -1", "-l 0", "-p 0", "-p 1", "-q 0", "-q 1", "-T 1e-9", "-T 1e6",
                     "-m 0.001", "-p 1e-9 -q 1e-9 -T 1e-9", "-l 1,5"):
            for row in self.rows("run", "--policy", "all", *SHORT, *edge.split()):
                self.assertEqual(row["arrived"], row["matched"] + row["perished"] + row["waiting"])

    def test_missing_values_and_short_runs(self):
        self.assertIsNone(self.row("H", "run", "-l", -1, *SHORT)["match_rate"])
        done = self.call("run", "--days", 100, "--format", "csv", "--seed", 2**64 - 1)
        row = next(csv.DictReader(done.stdout.splitlines()))
        self.assertEqual((row["match_rate_ci95"], row["seed"]), ("", str(2**64 - 1)))
        self.assertIn("too short", done.stderr)

    def test_loss_ratio(self):
        rows = self.rows("run", "--omniscient", "--policy", "all", "-m", 0.05, *SHORT)
        self.assertTrue(all(0 < row["loss_ratio"] < 0.3 for row in rows))

    def test_a_scenario_equals_its_options_and_options_override_it(self):
        self.assertEqual(self.rows("run", "--scenario", FIXTURES / "scenario.ini", "--seed", 8),
                         self.rows(*"run --seed 8 -l .5 --policy batching --warmup 0 --days 2000 "
                                   "--at 1000:policy=patient --at 500.25:period=7".split()))

    def test_faulty_scenarios_name_the_line(self):
        for text, cause in (("m = 1\n\nlamda = 2", ":3: .*'lambda'"), ("version = 6", ":1: .*later"),
                            ("m = 1\nm = 2", ":2: .*twice"), ("m = 1\njunk", ":2: expected"),
                            ("[step]\nask = {H.wait}", ":2: unknown figure")):
            (self.folder / "s.ini").write_text(text)
            self.refused("s.ini" + cause, "run", "--scenario", "s.ini")

    def test_a_sweep_is_the_same_on_any_number_of_threads(self):
        self.assertEqual(self.call(*SWEEP, "--jobs", 1).stdout, self.call(*SWEEP, "--jobs", 5).stdout)

    @unittest.skipUnless(shutil.which("parallel"), "needs GNU parallel")
    def test_shards_add_up_to_the_whole(self):
        shards = subprocess.check_output(["parallel", "--will-cite", MATCHTOP, *SWEEP, "--shard",
                                          "{}/7", ":::", *"1234567"], env=self.env, text=True)
        self.assertEqual(set(shards.splitlines()), set(self.call(*SWEEP).stdout.splitlines()))

    def test_a_closed_pipe_is_no_error(self):
        reader, writer = os.pipe()
        os.close(reader)
        self.assertEqual(self.call("--help", stdout=writer).stderr, "")

    @unittest.skipIf(SANITIZED, "sanitizers need the address space")
    def test_running_out_of_memory_is_a_message(self):
        done = self.call("run", "-m", 15000, "--policy", "all", status=1,
                         preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (200 << 20,) * 2))
        self.assertIn("out of memory", done.stderr)

    def test_a_table_too_wide_for_the_terminal_goes_in_parts(self):
        def cells(text):
            found = {}
            for part in re.findall(r"^policy .*?(?=\n\n|\Z)", text, re.M | re.S):
                names, *rows = (re.split(r"  +", line) for line in part.splitlines())
                found.update({(*row[:2], name): cell for row in rows for name, cell in zip(names, row, strict=True)})
            return found

        words = ("run", "--policy", "all", "-d", "9", "--arrivals", "5000")
        pty = Pty(self, *words)
        self.assertEqual(pty.status(), 0)
        shown = pty.output.decode().replace("\r", "")
        piped = self.call(*words).stdout
        self.assertEqual((piped.count("\npolicy "), shown.count("\npolicy ")), (1, 2))
        self.assertLessEqual(max(map(len, shown.splitlines())), 80)
        self.assertNotRegex(shown, "±\n|\n±")
        self.assertEqual(shown.split("\n\n")[-1].split(), piped.split("\n\n")[-1].split())
        self.assertEqual(cells(shown), cells(piped))
        self.assertEqual(len(cells(shown)), 9 * 11)

    def test_each_part_of_a_table_without_groups_says_which_row_it_is(self):
        pty = Pty(self, "run", "--pool", "saidman", "--pairs", "9", "--per-pair", "-d", "9", "--arrivals", "5000")
        self.assertEqual(pty.status(), 0)
        headers = re.findall(r"^policy +(\w+) ", pty.output.decode(), re.M)
        self.assertEqual(headers, ["pair"] * max(2, len(headers)))

    def test_a_workbook_is_read_or_its_library_is_named(self):
        words = ("pool", "--pool", FIXTURES / "inputs/xlsx-plain.xlsx")
        if not WITH_LIBARCHIVE:
            return self.refused("xlsx-plain.xlsx:.*without libarchive.*CSV", *words)
        self.assertGreater(self.rows(*words)[0]["pairs"], 0)

    @unittest.skipUnless(WITH_CAIRO and shutil.which("pdftotext"), "needs cairo and poppler-utils")
    def test_categories_too_wide_for_one_line_take_turns_on_two(self):
        self.call("pool", "--pool", "saidman", "--pairs", 40, "--plot", "a.pdf")
        text = self.pdf_text("a.pdf")
        self.assertRegex(text, r"O-O +O-B +A-O .* AB-O +AB-B.*\n.* O-A +O-AB .* AB-A +AB-AB")
        self.assertRegex(text, "0–10 +10–50 +50–80")

    def test_plots(self):
        if not WITH_CAIRO:
            return self.refused("without cairo", "run", "--plot", "a.svg")
        for words, name, mark in ((("run", *SHORT), "a.svg", b"<?xml"), (SWEEP, "a.png", b"\x89PNG"),
                                  (("pool", "--pool", FIXTURES / "pool/sheet.csv"), "a.pdf", b"%PDF")):
            self.call(*words, "--plot", name)
            self.assertTrue((self.folder / name).read_bytes().startswith(mark))


main()
