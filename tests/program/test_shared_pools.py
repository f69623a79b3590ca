"""Public pools, which the project may not carry. Skipped unless they lie beside it."""
import unittest
from functools import cache

from support import TOP, Case, main, reference

POOLS = TOP.parent / "shared/pools"


@unittest.skipUnless(POOLS.is_dir(), "the public pool files are not there")
class PublicPools(Case):
    def test_static_figures_are_exact(self):
        for theirs in reference("pools.csv"):
            ours, = self.rows("pool", "--pool", POOLS / theirs.pop("file"))
            self.assertEqual({name: ours[name] for name in theirs},
                             {name: float(text) if text else None for name, text in theirs.items()})

    def test_dynamics_are_within_sampling_error(self):
        run = cache(self.rows)
        for theirs in reference("pool-dynamics.csv"):
            rows = run("run", "--pool", POOLS / theirs["file"], "--policy", theirs["policy"],
                       "--arrival-rate", theirs["arrival_rate"])
            self.meets(next(row for row in rows if row["group"] == theirs["group"]), theirs)

    def test_the_most_transplants_are_the_known_optima(self):
        for theirs in reference("exchange-optima.csv"):
            ours, = self.rows("pool", "--pool", POOLS / theirs["file"], "--cycles", theirs["cycles"],
                              "--chains", theirs["chains"])
            self.assertEqual((ours["transplants"], ours["transplants_gap"]), (int(theirs["transplants"]), 0))

    def test_exchanges_are_within_sampling_error(self):
        for path in POOLS.iterdir():
            (self.folder / path.name).symlink_to(path)
        self.meets_exchanges(row for row in reference("exchanges.csv") if "--pool" in row["options"])


main()
