#!/usr/bin/env python3
"""Runs the classic Prolog benchmarks on Hornbook and on `swipl -O`, and prints their ratios.

It needs a release build, and Debian's swi-prolog-nox and gprolog-doc. It installs nothing.
"""

import argparse
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from measure import HORNBOOK, Run, run

EXAMPLES = Path("/usr/share/doc/gprolog-doc/examples/ExamplesPl")

# Enough rounds of each to take SWI-Prolog about a second.
ROUNDS: dict[str, int] = {
    "boyer": 40,
    "browse": 30,
    "chat_parser": 200,
    "crypt": 8000,
    "poly_10": 500,
    "qsort": 30000,
    "queens": 30,
    "sendmore": 400,
    "tak": 150,
    "zebra": 600,
}

# The last round prints its result, so that the two systems can be compared.
DRIVER = """
rounds(N) :- ( between(2, N, _), once(benchmark(false)), fail ; once(benchmark(true)) ).
"""


def program_text(name: str) -> str:
    text = (EXAMPLES / f"{name}.pl").read_text(encoding="latin-1")
    # SWI-Prolog compiles chat_parser's own string/1 as its type test, and so parses nothing.
    text = re.sub(r"\bstring\(", "own_string(", text)
    return text.replace(":- include(common).", DRIVER)


def printed(result: Run) -> str:
    """The output, without the names of variables."""
    return re.sub(r"\b_[A-Z]?\d+", "_", result.output).strip()


def compare(name: str, folder: Path, repeats: int) -> tuple[Run, Run]:
    """The fastest run of Hornbook and of SWI-Prolog."""
    path = folder / f"{name}.pl"
    path.write_text(program_text(name), encoding="utf-8")
    goal = f"rounds({ROUNDS[name]})"
    commands = (
        [str(HORNBOOK), "query", str(path), "--goal", goal, "--template", "done"],
        ["swipl", "-O", "-g", f"{goal}, writeln(done)", "-t", "halt", str(path)],
    )
    pairs = [(run(commands[0]), run(commands[1])) for _ in range(repeats)]
    ours, theirs = (min(runs, key=lambda result: result.seconds) for runs in zip(*pairs))
    if printed(ours) != printed(theirs):
        sys.exit(f"{name}: the results differ\n{ours.output}\n{theirs.output}")
    return ours, theirs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(ROUNDS), help="the programs to run")
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the best of")
    arguments = parser.parse_args()
    if not (HORNBOOK.exists() and EXAMPLES.exists() and shutil.which("swipl")):
        sys.exit("needs `cargo build --release`, swi-prolog-nox and gprolog-doc")
    if unknown := set(arguments.names) - set(ROUNDS):
        sys.exit(f"no benchmark is called {', '.join(sorted(unknown))}")

    print("| Program | Hornbook, s | SWI-Prolog, s | Times as fast | Hornbook, MiB | SWI-Prolog, MiB |")
    print("|---|--:|--:|--:|--:|--:|")
    ratios: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.names:
            ours, theirs = compare(name, Path(folder), arguments.repeats)
            ratios.append(theirs.seconds / ours.seconds)
            print(
                f"| {name} | {ours.seconds:.2f} | {theirs.seconds:.2f} | {ratios[-1]:.2f}"
                f" | {ours.mebibytes:.0f} | {theirs.mebibytes:.0f} |",
                flush=True,
            )
    print(f"| Geometric mean | | | {statistics.geometric_mean(ratios):.2f} | | |")


if __name__ == "__main__":
    main()
