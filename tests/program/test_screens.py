"""Golden screens. `make renew-screens` writes them afresh; read the diff before you keep it."""
import os
from concurrent.futures import ThreadPoolExecutor

from support import TOP, Case, main

GOLDEN = TOP / "tests/screens"
SIZES = ("80x24", "160x48")
SWITCH = "--at 1800:policy=patient --days 2200"
SCREENS = {
    "live": "--days 3600",
    "live-switched": SWITCH,
    "live-batching": "--policy batching --at 700:lambda=0.5 --days 1010",
    "live-one-type": "-l -1 -d 36 --days 400 --ascii",
    "compare": "--view compare --days 4000",
    "compare-pool": "--view compare --pool saidman --pairs 200 --arrival-rate 0.2 --days 900",
    "converge": "--view converge " + SWITCH,
    "market": "--view market --policy patient -m 0.2 --days 700",
    "what-if": "--view what-if -d 10 --days 1",
    "pool": "--view pool --pool saidman --pairs 200 --arrival-rate 0.2 --days 4000",
}


class Screens(Case):
    maxDiff = None

    def test_every_view_at_both_sizes(self):
        names = [(name, size) for name in SCREENS for size in SIZES]
        with ThreadPoolExecutor(2) as workers:
            frames = workers.map(lambda each: self.call(
                "snapshot", "--size", each[1], *SCREENS[each[0]].split()).stdout, names)
        for (name, size), frame in zip(names, frames):
            golden = GOLDEN / f"{name}-{size}.txt"
            if os.environ.get("RENEW_SCREENS"):
                golden.write_text(frame, encoding="utf-8")
            with self.subTest(golden.name):
                self.assertEqual(golden.read_text(encoding="utf-8"), frame)


main()
