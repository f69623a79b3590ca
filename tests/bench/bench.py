"""Measures speed and memory against their targets, in one run.

usage: bench.py MATCHTOP [engine] [exchanges] [dashboard] [pixels] [rewinding] [files]
"""
import fcntl
import gzip
import json
import lzma
import os
import pty
import re
import select
import struct
import subprocess
import sys
import tempfile
import termios
import time
from pathlib import Path
from statistics import median

MATCHTOP = os.path.abspath(sys.argv[1])
REPLIES = {"kitty": {b"a=q": b"\x1b_Gi=31;OK\x1b\\", b"\x1b[c": b"\x1b[?62c"},
           "sixel": {b"\x1b[c": b"\x1b[?62;4c"}}
COMMON_REPLIES = {b"]11;?": b"\x1b]11;rgb:00/00/00\x1b\\", b"\x1b[6n": b"\x1b[2;6R"}
POLICIES = ("greedy", "patient", "batching")


def report(name: str, value: float, unit: str, must: float, goal: float | None = None,
           at_most: bool = False) -> None:
    def meets(target: float) -> bool:
        return value <= target if at_most else value >= target

    verdict = "met" if meets(must) else "MISSED"
    if goal is not None:
        verdict += f"; goal {goal:g} {'met' if meets(goal) else 'missed'}"
    print(f"{name:44}{value:9.2f} {unit:8} must {must:g} {verdict}", flush=True)


def timed(*command: str, repeats: int = 3) -> tuple[float, bytes]:
    """The best of a few runs, since other load only ever slows one down."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        output = subprocess.check_output(command, stderr=subprocess.DEVNULL)
        times.append(time.perf_counter() - start)
    return min(times), output


def arrivals_a_second(options: str) -> float:
    seconds, output = timed(MATCHTOP, "run", "--format", "json", *options.split())
    return float(json.loads(output)["results"][2]["arrived"]) / seconds


def kilobytes(pid: int, field: str) -> int:
    return int(Path(f"/proc/{pid}/status").read_text().split(field + ":")[1].split()[0])


def watch_peak(process: "subprocess.Popen[bytes]") -> int:
    peak = 0
    while process.poll() is None:
        try:
            peak = kilobytes(process.pid, "VmHWM")
        except IndexError:  # it has just ended
            break
        time.sleep(0.002)
    return 1024 * peak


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


class Dashboard:
    """With a `protocol`, its terminal says that it shows pixels."""

    def __init__(self, home: str, options: str = "", protocol: str = "", cell: tuple[int, int] = (0, 0)) -> None:
        self.master, slave = pty.openpty()
        self.replies = {**REPLIES[protocol], **COMMON_REPLIES} if protocol else {}
        self.tail = b""
        self.pictures = 0
        self.bytes_a_second = float("inf")
        fcntl.ioctl(slave, termios.TIOCSWINSZ, struct.pack("4H", 36, 120, 120 * cell[0], 36 * cell[1]))
        env = {"TERM": "xterm-256color", "LANG": "C.UTF-8", "HOME": home}
        start = time.perf_counter()
        self.process = subprocess.Popen([MATCHTOP, *options.split()], stdin=slave, stdout=slave, env=env)
        os.close(slave)
        self.wait_for(b"quit")
        self.first_frame = time.perf_counter() - start

    def read(self) -> bytes:
        is_slow = self.bytes_a_second < float("inf")
        fresh = os.read(self.master, 512 if is_slow else 65536)
        if is_slow:
            time.sleep(len(fresh) / self.bytes_a_second)

        def count(text: bytes) -> int:
            return (self.tail[1 - len(text):] + fresh).count(text)

        for question, reply in self.replies.items():
            os.write(self.master, reply * count(question))
        self.pictures += count(b"_Ga=T") + count(b"\x1bP0")
        self.tail = (self.tail + fresh)[-8:]
        return fresh

    def wait_for(self, text: bytes, patience: float = 10) -> bytes:
        seen = b""
        end = time.perf_counter() + patience
        while text not in seen:
            left = end - time.perf_counter()
            if left <= 0 or not select.select([self.master], [], [], left)[0]:
                raise TimeoutError(text)
            seen += self.read()
        return seen

    def cpu_seconds(self) -> float:
        tasks = Path(f"/proc/{self.process.pid}/task").iterdir()
        return sum(int((task / "schedstat").read_text().split()[0]) for task in tasks) / 1e9

    def watch(self, seconds: float) -> tuple[float, float]:
        """Percent of a core, and kB of output a second."""
        cpu, size, end = self.cpu_seconds(), 0, time.perf_counter() + seconds
        while (left := end - time.perf_counter()) > 0:
            if select.select([self.master], [], [], left)[0]:
                size += len(self.read())
        return 100 * (self.cpu_seconds() - cpu) / seconds, size / seconds / 1e3

    def press(self, keys: bytes, settle: float) -> None:
        os.write(self.master, keys)
        self.watch(settle)

    def latency(self, settle: float = 0.09) -> float:
        """From Enter to its prompt, which comes in a whole frame of the view."""
        start = time.perf_counter()
        os.write(self.master, b"\r")
        self.wait_for(b"Esc")
        seconds = time.perf_counter() - start
        self.press(b"\x1b", settle)  # any sooner, and the next key might count as Alt
        return seconds

    def replay(self, keys: bytes) -> float:
        """Milliseconds to the first frame after it: the Enter that follows has to wait its turn."""
        start = time.perf_counter()
        os.write(self.master, keys + b"\r")
        self.wait_for(b"leaves")
        seconds = time.perf_counter() - start
        self.press(b"\x1b", 0.2)
        return 1e3 * seconds

    def day(self) -> int:
        self.watch(0.05)
        os.write(self.master, b"\f")
        header = re.sub(rb"\x1b(\[[\d;?]*[A-Za-z]|\(B)", b"", self.wait_for(b"PAUSED"))
        return int(re.findall(rb"day ?([\d,]+)", header)[0].replace(b",", b""))

    def step_to(self, key: bytes, day: int) -> list[float]:
        """The milliseconds of each press."""
        times: list[float] = []
        while self.day() != day:
            assert len(times) < 100
            times.append(self.replay(key))
        return times

    def close(self) -> None:
        os.close(self.master)
        self.process.wait()


def usual_cost(home: str, name: str, keys: bytes) -> Dashboard:
    board = Dashboard(home)
    board.press(keys, 3)
    cpu, output = board.watch(15)
    report(f"{name}: CPU at the default speed", cpu, "%", 5, at_most=True)
    report(f"{name}: output", output, "kB/s", 30, at_most=True)
    report(f"{name}: peak resident memory", kilobytes(board.process.pid, "VmHWM") / 1024, "MB", 30,
           at_most=True)
    return board


def dashboard(home: str) -> None:
    for name, keys in (("Live, patient", b"pf"), ("Compare", b"2f"), ("Converge", b"3f")):
        usual_cost(home, name, keys).close()
    board = usual_cost(home, "Live", b"f")
    report("start to first frame", 1e3 * board.first_frame, "ms", 100, at_most=True)
    board.press(b" ", 1)
    cpu, output = board.watch(2)
    report("CPU while paused", cpu, "%", 0, at_most=True)
    report("output while paused", output, "kB/s", 0, at_most=True)
    board.close()
    board = Dashboard(home, "--speed 3000")
    time.sleep(3)  # unread, the terminal's buffer fills
    cpu = board.cpu_seconds()
    time.sleep(2)
    report("CPU while the reader stalls", 50 * (board.cpu_seconds() - cpu), "%", 3, at_most=True)
    board.close()
    for size in (1, 30, 1000):
        board = Dashboard(home, f"--speed max -m {size}")
        board.watch(2)
        times = []
        for policy in b"gpb":
            for view in b"123456":
                board.press(bytes([policy, view]), 0.03)
                times += [board.latency() for _ in range(8)]
        board.close()
        report(f"key to repaint, 99th percentile, m = {size}",
               1e3 * sorted(times)[len(times) * 99 // 100], "ms", 50, at_most=True)


def pixels(home: str, protocol: str) -> None:
    for name, keys, cell in (("Live", b"f", (10, 20)), ("Compare", b"2f", (10, 20)), ("Converge", b"3f", (10, 20)),
                             ("Market", b"pf4", (10, 20)), ("Live at 1920 by 1080", b"f", (16, 30))):
        # The default speed, but given, so that the Market view does not slow it down.
        board = Dashboard(home, "--speed 100", protocol, cell)
        board.press(keys, 3)
        board.pictures = 0
        cpu, output = board.watch(12)
        report(f"{protocol}, {name}: CPU", cpu, "%", 15, at_most=True)
        report(f"{protocol}, {name}: output", output, "kB/s", 500, at_most=True)
        print(f"  {board.pictures / 12:.0f} charts a second, {kilobytes(board.process.pid, 'VmHWM') / 1024:.0f} MB")
        board.close()
    board = Dashboard(home, "", protocol, (10, 20))
    report(f"{protocol}: start to first frame", 1e3 * board.first_frame, "ms", 100, at_most=True)
    board.press(b"f", 3)
    times = []
    for view in b"123456" * 3:
        start = time.perf_counter()
        os.write(board.master, bytes([view]) + b"\r")
        board.wait_for(b"Esc")
        times.append(time.perf_counter() - start)
        board.press(b"\x1b", 0.2)
        times += [board.latency() for _ in range(10)]
    report(f"{protocol}: key to repaint, 99th percentile", 1e3 * sorted(times)[len(times) * 99 // 100], "ms", 50,
           at_most=True)
    board.press(b"1", 1)
    board.bytes_a_second = 50e3
    board.watch(3)
    times = [1e3 * board.latency(1) for _ in range(15)]
    print(f"  on a link of 50 kB/s a key takes {median(times):.0f} ms, and at most {max(times):.0f}")
    board.bytes_a_second = float("inf")
    board.press(b" ", 2)
    cpu, output = board.watch(2)
    report(f"{protocol}: CPU while paused", cpu, "%", 0, at_most=True)
    report(f"{protocol}: output while paused", output, "kB/s", 0, at_most=True)
    board.close()


def long_run(home: str) -> Dashboard:
    """The default market, paused 100,000 arrivals after a change."""
    board = Dashboard(home, "--days 30500 --speed max --paused")
    board.press(b"}p ", 0.1)
    board.wait_for(b"scenario ends", 120)
    board.watch(1)
    return board


def rewinding(home: str) -> None:
    board = long_run(home)
    report("resident memory, bookmarks full", kilobytes(board.process.pid, "VmRSS") / 1024, "MB", 30,
           at_most=True)
    report("u, across 100,000 arrivals", board.replay(b"u"), "ms", 100, at_most=True)
    board.close()
    board = long_run(home)
    for key, day in ((b"{", 0), (b"}", 30500)):
        times = board.step_to(key, day)
        report(f"median of {len(times)} {key.decode()} to day {day}", median(times), "ms", 100, at_most=True)
        report("slowest of them", max(times), "ms", 100, at_most=True)
    clicks = []
    for column in range(8, 54, 5):
        clicks.append(board.replay(b"\x1b[<0;%d;33M\x1b[<0;%d;33m" % (column, column)))
        assert board.step_to(b"}", 30500)
    report("median click on the time axis", median(clicks), "ms", 100, at_most=True)
    report("slowest click on the time axis", max(clicks), "ms", 100, at_most=True)
    report("peak resident memory", kilobytes(board.process.pid, "VmHWM") / 1024, "MB", 30, at_most=True)
    board.close()


def loading(path: Path, status: int = 0) -> tuple[float, float]:
    """Seconds, the best of two, and peak MB. --explain reads a pool but matches nobody."""
    times = []
    peak = 0
    for _ in range(2):
        start = time.perf_counter()
        command = [MATCHTOP, "pool", "--pool", str(path), "--explain"]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
            peak = max(peak, watch_peak(process))
        times.append(time.perf_counter() - start)
        assert process.returncode == status, path
    path.unlink()
    return min(times), peak / 1e6


def write_kep_json(path: Path, pairs: int, arcs_each: int) -> float:
    with path.open("w") as file:
        for donor in range(pairs):
            matches = ", ".join(f'{{"recipient": {(donor + 7 * arc) % pairs}, "score": 1}}'
                                for arc in range(arcs_each))
            file.write('{"data": {' if donor == 0 else ",\n")
            file.write(f'"{donor}": {{"sources": [{donor}], "matches": [{matches}]}}')
        file.write("}}")
    return path.stat().st_size / 1e6


def files(folder: Path) -> None:
    path = folder / "pool"
    rates = []
    for pairs, arcs_each in ((2500, 425), (5000, 850), (20000, 208)):
        size = write_kep_json(path, pairs, arcs_each)
        seconds, peak = loading(path)
        rates.append(seconds / size)
        report(f"JSON of {size:.0f} MB, {pairs} pairs, in {seconds:.2f} s", peak, "MB", 200, at_most=True)
    report("time a byte, four times the size", rates[1] / rates[0], "x", 1.5, at_most=True)
    write_kep_json(path, 80000, 52)
    report("refusing 80,000 pairs, against reading", loading(path, 2)[0] / seconds, "x", 0.5, at_most=True)
    for name, packed in (("gzip", gzip.GzipFile(folder / "gzip", "wb", 1)),
                         ("xz", lzma.LZMAFile(folder / "xz", "wb", preset=0))):
        with packed:
            for _ in range(600):
                packed.write(b"\n" * (1 << 20))
        report(f"refusing 600 MB in {name}, the same", loading(folder / name, 2)[0] / seconds, "x", 0.1, at_most=True)


def long_solve(home: str) -> None:
    board = Dashboard(home, "--pool uk --arrival-rate 15 -d 700 -T 250 --cycles 3 --chains 4 "
                            "--altruist-rate 0.7 --speed max")
    board.wait_for(b"Solving")
    report("slowest key during a long solve", 1e3 * max(board.latency() for _ in range(30)), "ms", 50, at_most=True)
    start = time.perf_counter()
    os.write(board.master, b"\x1b")
    board.wait_for(b"tries again")
    report("stopping it, with Esc's own 25 ms", 1e3 * (time.perf_counter() - start), "ms", 75, at_most=True)
    board.close()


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
    with tempfile.TemporaryDirectory() as home:
        long_solve(home)
        board = Dashboard(home, "--cycles 3 --altruist-rate 0.1 --failure 0.2 --delay 7")
        board.watch(10)
        print(f"default market with those rules: {board.watch(10)[0]:.0f}% of a core, "
              f"{kilobytes(board.process.pid, 'VmHWM') / 1024:.0f} MB")
        board.close()


PARTS = sys.argv[2:] or ["engine", "exchanges", "dashboard", "pixels", "rewinding", "files"]
if "engine" in PARTS:
    engine()
if "exchanges" in PARTS:
    exchanges()
if "dashboard" in PARTS:
    with tempfile.TemporaryDirectory() as folder:
        dashboard(folder)
if "pixels" in PARTS:
    with tempfile.TemporaryDirectory() as folder:
        pixels(folder, "kitty")
        pixels(folder, "sixel")
if "rewinding" in PARTS:
    with tempfile.TemporaryDirectory() as folder:
        rewinding(folder)
if "files" in PARTS:
    with tempfile.TemporaryDirectory() as folder:
        files(Path(folder))
