"""What the benchmarks share: running a command and taking its CPU time and peak memory."""

import os
import shutil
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
    mebibytes: float


def run(command: list[str], endings: tuple[int, ...] = (0,)) -> Run:
    """Runs a command to its end, and stops the benchmark unless its exit code is in `endings`."""
    if not shutil.which("time"):
        sys.exit("needs GNU time")
    with (
        tempfile.TemporaryFile("w+") as output,
        tempfile.TemporaryFile("w+") as errors,
        tempfile.NamedTemporaryFile("w+") as peak,
    ):
        # A child of this process would count Python's memory as its own, so `time` starts it.
        timed = ["time", "--format=%M", f"--output={peak.name}", *command]
        process = subprocess.Popen(timed, stdin=subprocess.DEVNULL, stdout=output, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        errors.seek(0)
        if process.returncode not in endings:
            sys.exit(f"{' '.join(command)} ended with {process.returncode}\n{errors.read()}")
        return Run(output.read(), usage.ru_utime + usage.ru_stime, int(peak.read().split()[-1]) / 1024)


def best(*commands: list[str], repeats: int = 3) -> list[Run]:
    """The fastest run of each command. They take turns, so that other load falls on all alike."""
    rounds = [[run(command) for command in commands] for _ in range(repeats)]
    return [min(runs, key=lambda result: result.seconds) for runs in zip(*rounds)]
