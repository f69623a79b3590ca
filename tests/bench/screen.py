"""The dashboard's CPU, memory, output and answer to keys."""
import os
import time
from statistics import median

from board import Dashboard
from measuring import kilobytes, report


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


def rules(home: str) -> None:
    long_solve(home)
    board = Dashboard(home, "--cycles 3 --altruist-rate 0.1 --failure 0.2 --delay 7")
    board.watch(10)
    print(f"default market with those rules: {board.watch(10)[0]:.0f}% of a core, "
          f"{kilobytes(board.process.pid, 'VmHWM') / 1024:.0f} MB")
    board.close()
