#!/usr/bin/env python3
"""Runs the classic Prolog benchmarks on Hornbook, `swipl -O` and GNU Prolog's `gplc`, and prints their ratios.

It needs a release build, and Debian's swi-prolog-nox, gprolog and gprolog-doc. It installs nothing.
"""

import argparse
import re
import shutil
import statistics
import sys
import tempfile
from pathlib import Path

from measure import HORNBOOK, Run, best, run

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


def compare(name: str, folder: Path, repeats: int) -> list[Run]:
    """The fastest run of Hornbook, of SWI-Prolog, and of the program that `gplc` makes."""
    path, native = folder / f"{name}.pl", folder / name
    goal = f"rounds({ROUNDS[name]})"
    path.write_text(f"{program_text(name)}\n:- initialization(({goal}, write(done), nl)).\n", encoding="utf-8")
    run(["gplc", "--no-top-level", "--global-size", "262144", "--local-size", "262144", "-o", str(native), str(path)])
    path.write_text(program_text(name), encoding="utf-8")
    runs = best(
        [str(HORNBOOK), "query", str(path), "--goal", goal, "--template", "done"],
        ["swipl", "-O", "-g", f"{goal}, writeln(done)", "-t", "halt", str(path)],
        [str(native)],
        repeats=repeats,
    )
    if len({printed(result) for result in runs}) > 1:
        sys.exit(f"{name}: the results differ\n" + "\n".join(result.output for result in runs))
    return runs


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(ROUNDS), help="the programs to run")
    parser.add_argument("--repeats", type=int, default=3, help="runs to take the best of")
    arguments = parser.parse_args()
    if not (HORNBOOK.exists() and EXAMPLES.exists() and shutil.which("swipl") and shutil.which("gplc")):
        sys.exit("needs `cargo build --release`, swi-prolog-nox, gprolog and gprolog-doc")
    if unknown := set(arguments.names) - set(ROUNDS):
        sys.exit(f"no benchmark is called {', '.join(sorted(unknown))}")

    print("| Program | Hornbook, s | MiB | SWI-Prolog, s | MiB | Times as fast | `gplc`, s | Times as fast |")
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    ratios: list[tuple[float, float]] = []
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.names:
            ours, swi, gnu = compare(name, Path(folder), arguments.repeats)
            ratios.append((swi.seconds / ours.seconds, gnu.seconds / ours.seconds))
            print(
                f"| {name} | {ours.seconds:.2f} | {ours.mebibytes:.0f} | {swi.seconds:.2f} | {swi.mebibytes:.0f}"
                f" | {ratios[-1][0]:.2f} | {gnu.seconds:.2f} | {ratios[-1][1]:.2f} |",
                flush=True,
            )
    to_swi, to_gnu = (statistics.geometric_mean(column) for column in zip(*ratios))
    print(f"| Geometric mean | | | | | {to_swi:.2f} | | {to_gnu:.2f} |")


if __name__ == "__main__":
    main()
