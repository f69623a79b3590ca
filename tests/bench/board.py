"""The dashboard on a pseudo-terminal, with a stopwatch."""
import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import termios
import time
from pathlib import Path

from measuring import MATCHTOP

REPLIES = {"kitty": {b"a=q": b"\x1b_Gi=31;OK\x1b\\", b"\x1b[c": b"\x1b[?62c"},
           "sixel": {b"\x1b[c": b"\x1b[?62;4c"}}
COMMON_REPLIES = {b"]11;?": b"\x1b]11;rgb:00/00/00\x1b\\", b"\x1b[6n": b"\x1b[2;6R"}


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
