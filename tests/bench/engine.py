"""Runs without a screen, against other programs for the same market."""
import json
import shlex
import subprocess
import sys
from pathlib import Path
from statistics import median

from measuring import MATCHTOP, race, report, timed, watch_peak

POLICIES = ("greedy", "patient", "batching")
RUN = f"{shlex.quote(MATCHTOP)} run"
BARE, PLAIN = (shlex.quote(str(Path(MATCHTOP).parent / "tests/bench" / name)) for name in ("bare_loop", "plain_exchange"))


def arrivals_a_second(options: str) -> float:
    seconds, output = timed(MATCHTOP, "run", "--format", "json", *options.split())
    return float(json.loads(output)["results"][2]["arrived"]) / seconds


def peak_bytes(options: str) -> int:
    with subprocess.Popen([MATCHTOP, "run", *options.split()], stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        return watch_peak(process)


def check_same_market(baseline: str, column: int, options: str, row: int) -> None:
    """A yardstick that plays another market proves nothing. Its own noise is taken to be as ours."""
    theirs = float(subprocess.check_output(shlex.split(baseline)).split()[column])
    ours = json.loads(subprocess.check_output(shlex.split(f"{RUN} {options} --format json")))["results"][row]
    assert abs(theirs - ours["match_rate"]) <= 3 * ours["match_rate_ci95"], (baseline, theirs, ours)


def against_bare_loop() -> None:
    for policy, goal in (("greedy", 1.5), ("patient", None)):
        check_same_market(f"{BARE} {policy} 1 1e7", 0, f"--policy {policy} --warmup 0 --arrivals 1e7", 0)
        bare, own = race(f"{BARE} {policy} 1 2e7", f"{RUN} --policy {policy} --warmup 0 --arrivals 2e7")
        report(f"{policy}, against {20 / bare:.1f} million a second", bare / own, "x bare", 1, goal)


def large_markets() -> None:
    options = "--warmup 0 --arrivals 2e7"
    for policy in POLICIES:
        small, large = race(*(f"{RUN} --policy {policy} {options} -m {size}" for size in (1, 1000)))
        report(f"{policy}, cost at m = 1000", large / small, "x m = 1", 1.3, at_most=True)
        memory = peak_bytes(f"--policy {policy} -m 1000") - peak_bytes(f"--policy {policy}")
        report(f"{policy}, memory an agent present", memory / (3330 * 360), "bytes", 96, 48, True)
    small, large = race(*(f"{BARE} greedy {size} 2e7" for size in (1, 1000)))
    print(f"  the bare loop's cost at m = 1000: {large / small:.2f} x")


def sparse_markets() -> None:
    for market, rounds in (("-m 10 -p 1e-4 -q 1e-4", 5), ("-m 100 -p 1e-5 -q 1e-5", 1)):
        greedy, batching = race(f"{RUN} {market}", f"{RUN} {market} --policy batching", rounds=rounds)
        report(f"batching, {market}, in {batching:.1f} s", batching / greedy, "x greedy", 3, at_most=True)


def engine() -> None:
    baseline = str(Path(__file__).with_name("simpy_market.py"))
    simpy = 300000 / timed(sys.executable, baseline, "300000")[0]
    print(f"SimPy: {simpy / 1e6:.3f} million arrivals a second")
    for policy, must, goal in zip(POLICIES, (60, 50, 30), (150, 120, 75)):
        small = arrivals_a_second(f"--policy {policy} --arrivals 1e7")
        report(f"{policy}, {small / 1e6:.1f} million a second", small / simpy, "x SimPy", must, goal)
        pool = arrivals_a_second(f"--policy {policy} --pool registry --arrivals 2e6")
        report(f"{policy}, registry pool", pool / simpy, "x SimPy", 3, 15)
    against_bare_loop()
    large_markets()
    sparse_markets()
    sweep = (MATCHTOP, "sweep", "--vary", "lambda=1:2:24", "--jobs")
    halves = ("sh", "-c", '"$@" 1/2 & "$@" 2/2; wait', "sh", *sweep, "1", "--shard")
    # In turns, so that a slow spell of the machine falls on all three alike.
    rounds = [[timed(*command, repeats=1)[0] for command in ((*sweep, "1"), (*sweep, "2"), halves)]
              for _ in range(5)]
    report("sweep, two cores against one", median(one / two for one, two, _ in rounds), "x", 1.8, 1.95)
    print(f"  two separate processes: {median(one / apart for one, _, apart in rounds):.2f} x")


def thin_market(period: int, scale: int, days: float) -> tuple[str, str]:
    """The plain program's command and our options, at `scale` times the arrival rate. A period of 0 is greedy."""
    policy = f"batching -T {period}" if period else "greedy"
    return (f"{PLAIN} paper {0.999 * scale} {0.02 * scale} {period} 0 {days}",
            f"-m {0.3 * scale} -p 0.01 -q 0.01 --cycles 3 --altruist-rate {0.02 * scale} --policy {policy} "
            f"--warmup 0 --days {days}")


def thin_markets() -> None:
    for name, period, days, busy_days, must in (("greedy", 0, 1e6, 5e3, 10), ("batching", 30, 1e5, 900, 2)):
        plain, options = thin_market(period, 1, days)
        check_same_market(plain, 2, options, 2)
        theirs, own = (seconds / days for seconds in race(plain, f"{RUN} {options}"))
        report(f"thin market, {name}, {1e6 * own:.2f} us an arrival", theirs / own, "x plain", must)
        # Ours plays longer, so that starting the program does not count.
        busy_theirs, busy_own = race(thin_market(period, 10, busy_days)[0],
                                     f"{RUN} {thin_market(period, 10, 20 * busy_days)[1]}", rounds=1)
        print(f"  at ten times the rate, an arrival costs {busy_own / (200 * busy_days) / own:.1f} times as much, "
              f"and in the plain program {busy_theirs / (10 * busy_days) / theirs:.0f}")


def exchanges() -> None:
    thin_markets()
    for policy, period, rate, days, must in (("greedy", 0, 1, 300000, 5), ("batching", 90, 4, 5400, 1)):
        theirs, own = race(f"{PLAIN} uk {rate} {rate / 20} {period} 0 {days}",
                           f"{RUN} --pool uk --cycles 3 --altruist-rate {rate / 20} --arrival-rate {rate} -T 90 "
                           f"--policy {policy} --warmup 0 --days {days}")
        pace = f"{days / own / 1e6:.2f} million a second" if policy == "greedy" else f"{9e4 * own / days:.1f} ms a batch"
        report(f"uk, {policy}, {pace}", theirs / own, "x plain", must)
    pools = Path(__file__).resolve().parents[3] / "shared/pools"
    files = [path for path in pools.glob("*") if path.suffix in (".wmd", ".input", ".json")]
    if files:
        slowest = max(timed(MATCHTOP, "pool", "--cycles", "3", "--chains", "4", "--pool", str(path))[0] for path in files)
        report("slowest public pool, cycles 3, chains 4", slowest, "s", 10, at_most=True)
