#!/usr/bin/env python3
"""Parses the large public grammars' test sentences with Hornbook, NLTK and tabled SWI-Prolog.

Each time is a whole run, loading included. It needs a release build, ../shared, NLTK and
swi-prolog-nox. It installs nothing.
"""

import argparse
import json
import re
import shutil
import sys
import tempfile
from pathlib import Path

from measure import HORNBOOK, Run, run

SHARED = Path(__file__).resolve().parent.parent.parent / "shared"
GRAMMARS = SHARED / "data" / "nltk" / "large"
PEERS = SHARED / "peers"

# The grammar's file, how many of its sentences to take, and whether the peers run too.
# NLTK takes very long over all of Alvey's.
SUITES: dict[str, tuple[str, int | None, bool]] = {
    "atis": ("atis.cfg", None, True),
    "commandtalk": ("commandtalk.cfg", None, True),
    "alvey-30": ("alvey.fcfg", 30, True),
    "alvey": ("alvey.fcfg", None, False),
}


def cases(grammar: Path, most: int | None) -> list[tuple[int, str]]:
    text = (GRAMMARS / f"{grammar.stem}_sentences.txt").read_text(encoding="latin-1")
    found = re.findall(r"^(\d+) ?: (.*)", text, re.MULTILINE)
    return [(int(count), sentence) for count, sentence in found[:most]]


def fastest(command: list[str], repeats: int, endings: tuple[int, ...] = (0,)) -> Run:
    runs = (run(command, endings) for _ in range(repeats))
    return min(runs, key=lambda result: result.seconds)


def beside(peer: Run | None, ours: Run) -> str:
    return f"{peer.seconds:.1f} | {peer.seconds / ours.seconds:.0f}" if peer else " | "


def compare(name: str, folder: Path, with_peers: bool) -> str:
    """A row of the table."""
    file, most, has_peers = SUITES[name]
    grammar = GRAMMARS / file
    items = cases(grammar, most)
    plain, counted, program = (folder / own for own in ("plain.txt", "counted.txt", "peer.pl"))
    plain.write_text("".join(f"{words}\n" for _, words in items), encoding="utf-8")
    counted.write_text("".join(f"{count} : {words}\n" for count, words in items), encoding="utf-8")

    command = [str(HORNBOOK), "parse", str(grammar), "--count", "--format", "json"]
    # Some sentences are meant to have no parse, for which the exit code is 1.
    ours = fastest([*command, "--input", str(plain)], 5, (0, 1))
    counts = [json.loads(line)["count"] for line in ours.output.splitlines()]
    agreed = sum(found == count for found, (count, _) in zip(counts, items, strict=True))

    nltk = swi = None
    if with_peers and has_peers:
        files = [str(grammar), str(counted)]
        nltk = fastest([sys.executable, "-B", str(PEERS / "nltk_counts.py"), *files], 1)
        if grammar.suffix == ".cfg":
            text = run([sys.executable, "-B", str(PEERS / "swi_recogniser.py"), *files]).output
            program.write_text(text, encoding="utf-8")
            swi = fastest(["swipl", "-O", "-g", "main", "-t", "halt", str(program)], 2)
    return (
        f"| {name} | {agreed} of {len(items)} | {ours.seconds:.3f} | {ours.mebibytes:.0f}"
        f" | {beside(nltk, ours)} | {beside(swi, ours)} |"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(SUITES), help="the suites to run")
    parser.add_argument("--alone", action="store_true", help="leave out the peers")
    arguments = parser.parse_args()
    if not (HORNBOOK.exists() and GRAMMARS.exists() and shutil.which("swipl")):
        sys.exit("needs `cargo build --release`, ../shared and swi-prolog-nox")
    if unknown := set(arguments.names) - set(SUITES):
        sys.exit(f"no suite is called {', '.join(sorted(unknown))}")

    print(
        "| Suite | Counts as published | Hornbook, s | Hornbook, MiB"
        " | NLTK, s | Times as fast | SWI-Prolog, s | Times as fast |"
    )
    print("|---|--:|--:|--:|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        for name in arguments.names:
            print(compare(name, Path(folder), not arguments.alone), flush=True)


if __name__ == "__main__":
    main()
