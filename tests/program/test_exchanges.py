"""Cycles, chains and failing offers: the results, and how they are asked for."""
import json

from support import Case, main, reference

THIN = ("-m", 0.1, "-l", 0.5, "-d", 200, "-p", 0.01, "-q", 0.01)
RULES = {"cycles": 3, "altruist-rate": 0.02, "chains": 3, "chain-end": "bridge", "failure": 0.2,
         "delay": 10, "stay-cv": 1.5, "notice": 0.5}
SHORT = ("--arrivals", 2000)


def as_options(rules):
    return [word for name, value in rules.items() for word in ("--" + name, value)]


def figures(rows):
    return [(row["match_rate"], row["waiting_time"], row["by_chain"]) for row in rows]


class Results(Case):
    def test_the_simulation_meets_every_row(self):
        self.meets_exchanges(row for row in reference("exchanges.csv") if "--pool" not in row["options"])

    def test_greedy_with_failures_is_the_plain_chain_with_lower_chances(self):
        market = ("-m", 0.1, "-l", 0.5, "-d", 200, "--policy", "greedy")
        plain, failing = ([row for row in self.rows("theory", *market, *words) if row["kind"] == "exact"]
                          for words in (("-p", 0.025, "-q", 0.01), ("--failure", 0.5)))
        self.assertEqual(plain, failing)
        for ours, theirs in zip(self.rows("run", *market, "--failure", 0.5, "--arrivals", 1e5), plain):
            self.meets(ours, {name: theirs[name] for name in ("match_rate", "waiting_time")})

    def test_a_large_market_meets_its_limits(self):
        for words, rate, wait in ((("--stay-cv", 0), 1 / 2.33, 275.6), (("--stay-cv", 0.5), 1 / 2.33, 256.7),
                                  (("--stay-cv", 2), 1 / 2.33, 73.4),
                                  (("--altruist-rate", 0.6, "--cycles", 3, "--chains", 4), 3.6 / 6.99, None)):
            ours = self.row("H", "run", "-m", 3, "--warmup", 12000, "--days", 30000, *words)
            self.meets(ours, {"match_rate": rate, "waiting_time": wait or 360 * (1 - rate)})

    def test_the_share_of_failed_swaps_is_that_of_two_arcs(self):
        ours = self.row("all", "run", *THIN, "--failure", 0.3, "--arrivals", 1e5)
        self.meets(ours, {"offers_failed": 1 - 0.7 ** 2})

    def test_a_delay_is_waited_by_everyone_matched(self):
        self.assertAlmostEqual(self.row("E", "run", "--delay", 14, *SHORT)["matching_time"], 14)

    def test_without_notice_patient_matches_nobody(self):
        for words in ((), ("--cycles", 3)):
            row = self.row("all", "run", "--policy", "patient", "--notice", 0, *words, *SHORT)
            self.assertEqual(row["matched"], 0)

    def test_the_uk_pool_is_near_an_independent_simulation(self):
        """That gave 0.39 and 0.34 for another draw. Draws scatter by 0.015, so two by 0.021."""
        market = ("--pool", "uk", "--cycles", 3, "--altruist-rate", 0.05, "--arrivals", 2e4)
        greedy = self.row("all", "run", *market)["match_rate"]
        quarterly = self.row("all", "run", *market, "--policy", "batching", "-T", 90)["match_rate"]
        self.assertAlmostEqual(greedy, 0.39, delta=4 * 0.021)
        self.assertAlmostEqual(quarterly, 0.34, delta=4 * 0.021)
        self.assertGreater(greedy, quarterly)


class Interface(Case):
    def test_each_rule_is_an_option_a_key_a_change_an_axis_and_a_variant(self):
        market = (*THIN, "--policy", "patient", "--warmup", 500, *SHORT)
        whole = figures(self.rows("run", *market, *as_options(RULES)))
        for name, value in RULES.items():
            others = (*market, *as_options({k: v for k, v in RULES.items() if k != name}))
            (self.folder / "one.ini").write_text(f"[scenario]\nversion = 5\n{name} = {value}\n")
            with self.subTest(name):
                base_and_variant = figures(self.rows("run", *others, "--versus", f"{name}={value}"))
                self.assertNotEqual(base_and_variant[:3], whole)
                self.assertEqual(base_and_variant[3:], whole)
                self.assertEqual(figures(self.rows("run", *others, "--scenario", "one.ini")), whole)
                self.assertEqual(figures(self.rows("sweep", *others, "--vary", f"{name}={value}")), whole)
                changed = figures(self.rows("run", *others, "--at", f"900:{name}={value}"))
                self.assertNotIn(changed, (whole, base_and_variant[:3]))

    def test_the_usual_values_change_nothing(self):
        usual = {"cycles": 2, "altruist-rate": 0, "chains": 2, "chain-end": "list", "failure": 0,
                 "delay": 0, "stay-cv": 1, "notice": 1}
        self.assertEqual(self.call("run", "--policy", "all", *SHORT).stdout,
                         self.call("run", "--policy", "all", *SHORT, *as_options(usual)).stdout)

    def test_new_columns_come_last_and_people_see_only_those_in_use(self):
        header = self.call("run", *SHORT, "--format", "csv").stdout.splitlines()[0]
        self.assertIn(",arrivals,transplants_per_year,transplants_per_year_ci95,by_three_way,", header)
        self.assertNotIn("by_", self.call("run", *SHORT).stdout)
        table = self.call("run", *THIN, "--cycles", 3, *SHORT).stdout
        self.assertRegex(table, r"(?s)cycles = 3, seed.*by_three_way\n")
        said = json.loads(self.call("run", *THIN, *as_options(RULES), *SHORT, "--format", "json").stdout)
        self.assertEqual({name: said["parameters"][name.replace("-", "_")] for name in RULES}, RULES)

    def test_bad_values_and_combinations_are_refused_in_a_line(self):
        (self.folder / "two.csv").write_text("from,to\na,b\nb,a\n")
        for cause, *words in (
                ("cycles must be a whole number from 2 to 3, not 2.5", "run", "--cycles", 2.5),
                ("from 0 to 4, not 5", "run", "--chains", 5),
                ("chains: .*8", "pool", "--chains", 9),
                ("list or bridge", "run", "--chain-end", "both"),
                ("failure must be from 0 to 1", "sweep", "--vary", "failure=0,2"),
                ("whole number from 0 to 4, not 1.33", "sweep", "--vary", "chains=0:4:4"),
                ("delay must be", "run", "--at", "5:delay=-1"),
                ("stay-cv must be from 0 to 3", "run", "--versus", "stay-cv=4"),
                ("does not apply here", "pool", "--failure", 0.1),
                ("UK: there is no such file.* or uk", "run", "--pool", "UK", "--pairs", 100),
                ("two.csv has no altruists", "run", "--pool", "two.csv", "--altruist-rate", 1),
                ("9:altruist-rate=1: .*no altruists", "run", "--pool", "two.csv", "--at", "9:altruist-rate=1"),
                ("limit is 200,000; lower m or d", "run", "-m", 200, "--cycles", 3),
                ("for batching .*; lower m or d", "run", "-m", 50, "--cycles", 3, "--policy", "greedy,batching"),
                ("all three policies: .*lower m or d", "snapshot", "-m", 50, "--delay", 3),
                ("failure above 0.9 .*limit is 12,000", "run", "-m", 50, "--failure", 0.95),
                ("lower altruist-rate", "run", "--altruist-rate", 1e4),
                ("does not cover cycles=3", "run", "--omniscient", "--cycles", 3),
                ("does not cover delay=2", "run", "--omniscient", "--at", "50:delay=2"),
                ("does not cover failure=0.1", "sweep", "--omniscient", "--vary", "failure=0,0.1"),
                ("does not cover altruist-rate=1", "run", "--omniscient", "--versus", "altruist-rate=1")):
            self.refused(cause, *words)

    def test_omniscient_covers_any_stay_and_notice(self):
        rows = self.rows("run", *THIN, "--omniscient", "--policy", "all", "--stay-cv", 0.5, "--notice", 0.5, *SHORT)
        self.assertTrue(all(0 < row["loss_ratio"] < 1 for row in rows))

    def test_an_answer_names_the_assumption_that_it_turns_on(self):
        for caveat, *words in (
                ("deceased-donor list", "--altruist-rate", 0.1, "--versus", "chain-end=bridge"),
                ("nobody perishes while held", "--versus", "delay=30"),
                ("as many altruists", "--altruist-rate", 0.1, "--versus", "m=0.5"),
                ("use up E donors", "--policy", "patient", "--versus", "cycles=3")):
            self.assertIn(caveat, self.call("run", "--arrivals", 3e4, *words).stdout.splitlines()[-1])
        self.assertRegex(self.call("run", "--arrivals", 3e4, "--versus", "cycles=3").stdout, r"\)\.\n\Z")

    def test_an_example_says_what_is_assumed_and_an_idle_rule_that_it_is(self):
        self.assertIn("synthetic, and the rates", self.call("run", "--scenario", "uk-quarterly", *SHORT).stdout)
        self.assertIn("chains has no effect without altruists", self.call("run", "--chains", 3, *SHORT).stdout)

    def test_a_median_is_a_wait_that_someone_has(self):
        self.assertRegex(self.call("snapshot", "--stay-cv", 0, "-d", 36, "--policy", "patient", "--size", "120x36",
                                   "--days", 400).stdout, r"H waits.*median 36(\.0)? ")

    def test_theory_says_why_it_has_nothing(self):
        self.assertIn("no theory for patient with failure=0.2", self.call("theory", *THIN, "--failure", 0.2).stdout)

    def test_the_older_built_in_pools_count_their_altruists_only_with_chains(self):
        for expected, name, *words in ((0, "saidman"), (0, "registry"), (5, "uk"), (5, "saidman", "--chains", 1)):
            row, = self.rows("pool", "--pool", name, "--pairs", 100, *words)
            self.assertEqual(row["altruists"], expected)
        self.assertIn("With --chains this pool has 5 altruists",
                      self.call("pool", "--pool", "saidman", "--pairs", 100).stdout)

    def test_a_static_pool_counts_transplants(self):
        """A ring of three, a swap, and a line of six that only the altruist can start."""
        arcs = "ab bc ca de ed fg gh hi ij jk".split()
        donors = {name: {"sources": [name], "matches": [{"recipient": to} for source, to in arcs if source == name]}
                  for name in "abcdefghijk"}
        donors["z"] = {"matches": [{"recipient": "f"}]}
        (self.folder / "pool.json").write_text(json.dumps({"data": donors}))
        for expected, *words in ((2,), (5, "--cycles", 3), (3, "--chains", 1), (11, "--cycles", 3, "--chains", 8)):
            row, = self.rows("pool", "--pool", "pool.json", *words)
            self.assertEqual((row["transplants"], row["transplants_gap"]), (expected, 0))


main()
