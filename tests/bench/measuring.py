"""Timing a command, reading its memory, and reporting a figure against its target."""
import os
import shlex
import subprocess
import sys
import time
from pathlib import Path

MATCHTOP = os.path.abspath(sys.argv[1])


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


def race(*commands: str, rounds: int = 5) -> list[float]:
    """The best time of each. They take turns, so that a slow spell of the machine falls on all alike."""
    times = [[timed(*shlex.split(command), repeats=1)[0] for command in commands] for _ in range(rounds)]
    return [min(column) for column in zip(*times)]
