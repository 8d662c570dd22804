"""What the benchmarks share: running a command and taking its CPU time and peak memory."""

import os
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path

HORNBOOK = Path(__file__).resolve().parent.parent / "target" / "release" / "hornbook"


@dataclass(frozen=True)
class Run:
    output: str
    seconds: float
    # A child starts as a copy of this process, so the figure is never below Python's own.
    mebibytes: float


def run(command: list[str]) -> Run:
    """Runs a command to its end, and stops the benchmark if it fails."""
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode != 0:
            sys.exit(f"{' '.join(command)} ended with {process.returncode}\n{errors.read()}")
        return Run(output.read(), usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
