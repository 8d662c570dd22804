#!/usr/bin/env python3
"""Times `hornbook test` with one job and with two, and compares its memory on small and large corpora.

usage: testing.py [SENTENCES]     (20,000 by default; the memory is measured at ten times as many)

The ratio is of wall times, so run this on an idle machine with at least two cores.
"""

import itertools
import random
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from measure import HORNBOOK, Run, run

ROUNDS = 3


def sentences() -> Iterator[str]:
    """Endless lines for the `relatives` grammar. One in four lacks its main verb, and is starred."""
    chance = random.Random(1)

    def phrase(depth: int) -> str:
        noun = f"{chance.choice(['the', 'a', 'every'])} {chance.choice(['poet', 'dog', 'cat', 'rat'])}"
        if depth == 0 or chance.random() < 0.3:
            return noun
        verb, inner = chance.choice(["likes", "feeds", "chased"]), phrase(depth - 1)
        return f"{noun} that {verb} {inner}" if chance.random() < 0.5 else f"{noun} that {inner} {verb}"

    for number in itertools.count():
        yield f"* {phrase(2)} {phrase(0)}.\n" if number % 4 == 0 else f"{phrase(2)} thanks {phrase(2)}.\n"


def test(corpus: Path, jobs: int) -> tuple[float, Run]:
    began = time.perf_counter()
    result = run([str(HORNBOOK), "test", "relatives", str(corpus), "--jobs", str(jobs)])
    return time.perf_counter() - began, result


def main() -> None:
    size = int(sys.argv[1]) if len(sys.argv) > 1 else 20_000
    with tempfile.TemporaryDirectory() as folder:
        corpora = {count: Path(folder) / f"{count}.txt" for count in (1000, size, 10 * size)}
        for count, path in corpora.items():
            with path.open("w") as file:
                file.writelines(itertools.islice(sentences(), count))

        rounds = [[test(corpora[size], jobs) for jobs in (1, 2)] for _ in range(ROUNDS)]
        one, two = (min(runs, key=lambda timed: timed[0]) for runs in zip(*rounds))
        if one[1].output != two[1].output:
            sys.exit("the number of jobs changed the results")
        rows = [(size, 1, *one), (size, 2, *two)]
        rows += [(count, 2, *test(corpora[count], 2)) for count in (1000, 10 * size)]

    print("| Sentences | Jobs | Wall time | CPU time | Peak memory |\n|---|---|---|---|---|")
    for count, jobs, wall, result in rows:
        print(f"| {count:,} | {jobs} | {wall:.2f} s | {result.seconds:.2f} s | {result.mebibytes:.1f} MiB |")
    print(f"\nTwo jobs are {one[0] / two[0]:.2f} times as fast as one.")


if __name__ == "__main__":
    main()
