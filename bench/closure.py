#!/usr/bin/env python3
"""Derives the transitive closure of a graph by forward rules, beside SWI-Prolog's tabling.

It needs a release build and Debian's swi-prolog-nox. It installs nothing.
"""

import argparse
import random
import shutil
import sys
import tempfile
from pathlib import Path

from measure import HORNBOOK, best

RULES = "path(X, Y) :- edge(X, Y).\npath(X, Z) :- path(X, Y), edge(Y, Z).\n"
COUNT = "aggregate_all(count, path(_, _), N)"


def graphs(size: int) -> dict[str, list[tuple[int, int]]]:
    """Each has about size * size paths."""
    ring = [(vertex, (vertex + 1) % size) for vertex in range(size)]
    draw = random.Random(2016)
    return {
        "Chain": [(vertex, vertex + 1) for vertex in range(round(size * 2**0.5))],
        "Ring with chords": ring + [(vertex, draw.randrange(size)) for vertex in range(size)],
    }


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--size", type=int, default=1000, help="the square root of the number of facts")
    size = parser.parse_args().size
    if not (HORNBOOK.exists() and shutil.which("swipl")):
        sys.exit("needs `cargo build --release` and swi-prolog-nox")

    print("| Graph | Facts | Way | CPU, s | Peak, MiB | Times as fast as SWI-Prolog |\n|---|--:|---|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "closure.pl"
        query = [str(HORNBOOK), "query", str(path), "--template", "N", "--goal"]
        ways = {
            "SWI-Prolog, tabled": (":- table path/2.\n", ["swipl", "-O", "-g", f"{COUNT}, writeln(N)", "-t", "halt", str(path)]),
            "Contralog": (":- contra.\n", [*query, f"\\+ goal, {COUNT}"]),
            "`--strategy forward`": ("", [*query, COUNT, "--strategy", "forward"]),
        }
        for name, edges in graphs(size).items():
            results = {}
            for way, (header, command) in ways.items():
                path.write_text(header + RULES + "".join(f"edge({a}, {b}).\n" for a, b in edges))
                results[way] = best(command)[0]
            peer = next(iter(results.values()))
            for way, result in results.items():
                if result.output != peer.output:
                    sys.exit(f"{name}: {way} counts {result.output}, not {peer.output}")
                print(
                    f"| {name} | {int(result.output):,} | {way} | {result.seconds:.2f} | {result.mebibytes:.0f}"
                    f" | {peer.seconds / result.seconds:.2f} |",
                    flush=True,
                )


if __name__ == "__main__":
    main()
