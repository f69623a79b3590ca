#!/bin/sh
# Runs one file of program tests. Exit status 77 is automake's "skipped".
command -v python3 >/dev/null 2>&1 || exit 77
exec python3 -B "$@"
