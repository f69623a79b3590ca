"""Measures speed and memory against their targets, in one run.

usage: bench.py MATCHTOP [engine] [exchanges] [dashboard] [pixels] [rewinding] [files]
"""
import sys
import tempfile
from pathlib import Path

from engine import engine, exchanges
from reading import files
from screen import dashboard, pixels, rewinding, rules

PARTS = sys.argv[2:] or ["engine", "exchanges", "dashboard", "pixels", "rewinding", "files"]
if "engine" in PARTS:
    engine()
if "exchanges" in PARTS:
    exchanges()
    with tempfile.TemporaryDirectory() as folder:
        rules(folder)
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
