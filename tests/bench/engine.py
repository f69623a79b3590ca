"""Runs without a screen, against other programs for the same market."""
import json
import subprocess
import sys
from pathlib import Path
from statistics import median

from measuring import MATCHTOP, report, timed, watch_peak

POLICIES = ("greedy", "patient", "batching")


def arrivals_a_second(options: str) -> float:
    seconds, output = timed(MATCHTOP, "run", "--format", "json", *options.split())
    return float(json.loads(output)["results"][2]["arrived"]) / seconds


def peak_bytes(options: str) -> int:
    with subprocess.Popen([MATCHTOP, "run", *options.split()], stdout=subprocess.DEVNULL,
                          stderr=subprocess.DEVNULL) as process:
        return watch_peak(process)


def engine() -> None:
    baseline = str(Path(__file__).with_name("simpy_market.py"))
    simpy = 300000 / timed(sys.executable, baseline, "300000")[0]
    print(f"SimPy: {simpy / 1e6:.3f} million arrivals a second")
    for policy, must, goal in zip(POLICIES, (60, 50, 30), (150, 120, 75)):
        small = arrivals_a_second(f"--policy {policy} --arrivals 1e7")
        report(f"{policy}, {small / 1e6:.1f} million a second", small / simpy, "x SimPy", must, goal)
        pool = arrivals_a_second(f"--policy {policy} --pool registry --arrivals 2e6")
        report(f"{policy}, registry pool", pool / simpy, "x SimPy", 3, 15)
        large = f"--policy {policy} -m 1000 --arrivals 1e6"
        report(f"{policy}, cost at m = 1000", small / arrivals_a_second(large), "x m = 1", 3, 1.5, True)
        memory = peak_bytes(large) - peak_bytes(f"--policy {policy}")
        report(f"{policy}, memory an agent present", memory / (3330 * 360), "bytes", 96, 48, True)
    sweep = (MATCHTOP, "sweep", "--vary", "lambda=1:2:24", "--jobs")
    halves = ("sh", "-c", '"$@" 1/2 & "$@" 2/2; wait', "sh", *sweep, "1", "--shard")
    # In turns, so that a slow spell of the machine falls on all three alike.
    rounds = [[timed(*command, repeats=1)[0] for command in ((*sweep, "1"), (*sweep, "2"), halves)]
              for _ in range(5)]
    report("sweep, two cores against one", median(one / two for one, two, _ in rounds), "x", 1.8, 1.95)
    print(f"  two separate processes: {median(one / apart for one, _, apart in rounds):.2f} x")


def exchanges() -> None:
    """Against the plain program, in turns, so that a slow spell of the machine falls on both alike."""
    plain = str(Path(MATCHTOP).parent / "tests/bench/plain_exchange")
    for policy, rate, days, must in (("greedy", 1, 300000, 5), ("batching", 4, 5400, 1)):
        ours = (f"run --pool uk --cycles 3 --altruist-rate {rate / 20} --arrival-rate {rate} -T 90 "
                f"--policy {policy} --warmup 0 --days {days}").split()
        rounds = [(timed(plain, policy, str(rate), "0", str(days), repeats=1)[0], timed(MATCHTOP, *ours, repeats=1)[0])
                  for _ in range(5)]
        theirs, own = (min(times) for times in zip(*rounds))
        pace = f"{days / own / 1e6:.2f} million a second" if policy == "greedy" else f"{9e4 * own / days:.1f} ms a batch"
        report(f"uk, {policy}, {pace}", theirs / own, "x plain", must)
    pools = Path(__file__).resolve().parents[3] / "shared/pools"
    files = [path for path in pools.glob("*") if path.suffix in (".wmd", ".input", ".json")]
    if files:
        slowest = max(timed(MATCHTOP, "pool", "--cycles", "3", "--chains", "4", "--pool", str(path))[0] for path in files)
        report("slowest public pool, cycles 3, chains 4", slowest, "s", 10, at_most=True)
