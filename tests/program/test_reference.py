"""The engine and the theory against independently computed answers."""
from functools import cache

from support import Case, main, reference

OPTIONS = {"policy": "--policy", "m": "-m", "lambda": "-l", "d": "-d", "p": "-p", "q": "-q", "T": "-T"}


def options(row):
    return [word for name in OPTIONS if name in row for word in (OPTIONS[name], row[name])]


class Reference(Case):
    def test_the_simulation_meets_every_row(self):
        run = cache(self.rows)
        for theirs in reference("exact.csv") + reference("simulated.csv"):
            rows = run("run", *options(theirs))
            self.meets(next(row for row in rows if row["group"] == theirs["group"]), theirs)

    def test_the_chain_meets_every_row(self):
        run = cache(self.rows)
        for theirs in reference("exact.csv"):
            ours, = (row for row in run("theory", *options(theirs))
                     if row["kind"] == "exact" and row["group"] == theirs["group"])
            for measure in ("match_rate", "waiting_time", "pool_size"):
                value = float(theirs[measure])
                self.assertAlmostEqual(ours[measure], value, delta=max(1e-4 * value, 1e-6), msg=theirs)

    def test_longest_ties_leave_the_mean_alone(self):
        self.meets(self.row("H", "run", "--ties", "longest"), reference("exact.csv")[0])

    def test_a_chain_too_large_gives_the_limit(self):
        done = self.call("theory", "-m", 10000, "-l", 0, "--policy", "greedy")
        self.assertIn("too large", done.stdout)
        self.assertNotRegex(done.stdout, r"H +exact")

    def test_static_pools_tend_to_their_limits(self):
        for imbalance, smm in ((1, 2 / 3), (-1, 1)):
            row, = self.rows("pool", "-l", imbalance, "--sizes", 3000)
            self.assertAlmostEqual(row["smm"], smm)
            self.assertEqual(row["fwp"], 0)


main()
