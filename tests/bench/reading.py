"""Reading large pool files, and refusing larger ones."""
import gzip
import lzma
import subprocess
import time
from pathlib import Path

from measuring import MATCHTOP, report, watch_peak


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
