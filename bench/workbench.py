#!/usr/bin/env python3
"""What the workbench's keys cost on short and long texts, and on a million inferences.

The work is in tui/examples/stepping.rs, which presses the keys and draws the screens in memory.
"""

import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    command = ["cargo", "run", "--quiet", "--release", "-p", "hornbook-tui", "--example", "stepping"]
    sys.exit(subprocess.run(command, cwd=ROOT, check=False).returncode)
