#!/usr/bin/env python3
"""Runs every benchmark in turn, and prints the tables of docs/performance.md.

It installs nothing. A benchmark that lacks a peer or its data says so, and the others still run.
"""

import platform
import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
VERSIONS = (["rustc", "--version"], ["swipl", "--version"], ["gplc", "--version"])


def version(command: list[str]) -> str:
    try:
        result = subprocess.run(command, capture_output=True, text=True, check=False)
    except FileNotFoundError:
        return f"no {command[0]}"
    return (result.stdout + result.stderr).splitlines()[0]


def main() -> None:
    print("; ".join([platform.platform(), *map(version, VERSIONS)]))
    scripts = sorted(path for path in FOLDER.glob("*.py") if path.stem not in ("all", "measure"))
    failed = []
    for script in scripts:
        print(f"\n## bench/{script.name}\n", flush=True)
        if subprocess.run([sys.executable, str(script)], check=False).returncode != 0:
            failed.append(script.name)
    if failed:
        sys.exit(f"\nthese did not finish: {', '.join(failed)}")


if __name__ == "__main__":
    main()
