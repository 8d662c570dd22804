#!/usr/bin/env python3
"""Measures what must not grow with a grammar, a world or a text, and the time to start.

It needs a release build and Debian's swi-prolog-nox. It installs nothing.
"""

import argparse
import json
import random
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path

from measure import HORNBOOK, Run, best, run

# The work, Hornbook's figure, the peer's, their ratio, the target, and whether it is met.
Row = tuple[str, str, str, str, str, bool]

DCG = """
s --> np(N), vp(N).
np(N) --> det(N), n(N), ( [] ; [that], vp(N) ).
vp(N) --> v(N), ( [] ; np(_) ).
det(one) --> [a].  det(_) --> [the].
n(one) --> [owl].  n(many) --> [owls].  n(one) --> [bat].  n(many) --> [bats].
v(one) --> [sees]. v(many) --> [see].   v(one) --> [hears]. v(many) --> [hear].
parses(Words) :- phrase(s, Words).
"""
HIDDEN = """
s :- np(N), vp(N).
np(N) :- det(N), n(N), ( true ; #that, vp(N) ).
vp(N) :- v(N), ( true ; np(_) ).
det(one) :- #a.  det(_) :- #the.
n(one) :- #owl.  n(many) :- #owls.  n(one) :- #bat.  n(many) :- #bats.
v(one) :- #sees. v(many) :- #see.   v(one) :- #hears. v(many) :- #hear.
parses(Words) :- dcg_phrase(s, Words).
"""
SENTENCE = "[the,owl,that,sees,the,bats,that,hear,a,bat,that,sees,the,owls,that,see,a,bat,hears,the,owls]"

ASSUMPTIONS = """
fill(0) :- !.
fill(N) :- assumel(at(N, here)), M is N - 1, fill(M).
churn(0, _) :- !.
churn(Left, Live) :-
    Key is Left * 7919 mod Live + 1, assumed(at(Key, Place)), !, assumel(at(Key, Place)),
    Next is Left - 1, churn(Next, Live).
cost(Live, Seconds) :-
    fill(Live), statistics(cputime, Start), churn(1000000, Live), statistics(cputime, End),
    Seconds is End - Start.
"""

GARBAGE = """
litter(0) :- !.
litter(N) :- numlist(1, 1000, List), reverse(List, _), M is N - 1, litter(M).
"""


def query(path: Path, goal: str, template: str = "done") -> list[str]:
    return [str(HORNBOOK), "query", str(path), "--goal", goal, "--template", template]


def written(path: Path, text: str) -> Path:
    path.write_text(text, encoding="utf-8")
    return path


def agree(what: str, *runs: Run) -> None:
    if len({result.output for result in runs}) > 1:
        sys.exit(f"{what}: the results differ\n" + "".join(result.output for result in runs))


def hidden_stream(folder: Path) -> list[Row]:
    goal = f"aggregate_all(count, ( between(1, 100000, _), parses({SENTENCE}) ), N)"
    grammars = (written(folder / "hidden.pl", HIDDEN), written(folder / "dcg.pl", DCG))
    hidden, dcg = best(*(query(path, goal, "N") for path in grammars), repeats=5)
    agree("hidden streams", hidden, dcg)
    ratio = hidden.seconds / dcg.seconds
    work = "A hidden accumulator grammar, beside the same as a DCG"
    return [(work, f"{hidden.seconds:.2f} s", f"{dcg.seconds:.2f} s", f"{ratio:.2f}", "1", ratio <= 1)]


def assumptions(folder: Path) -> list[Row]:
    path = written(folder / "assumptions.pl", ASSUMPTIONS)
    many, few = (min(float(run(query(path, f"cost({live}, S)", "S")).output) for _ in range(3)) for live in (100_000, 10))
    work = "Consuming and making an assumption among 100,000, beside 10"
    return [(work, f"{many * 1000:.0f} ns", f"{few * 1000:.0f} ns", f"{many / few:.2f}", "3", many <= 3 * few)]


def story(sentences: int) -> tuple[str, list[str]]:
    """People walk between rooms, and every fifth sentence asks where one is. Gives the answers too."""
    draw = random.Random(1995)
    people, rooms = ["Ida", "Omar", "Mary", "John"], ["hall", "garden", "attic", "cellar", "kitchen"]
    places: dict[str, str] = {}
    lines, answers = [], []
    for number in range(sentences):
        if number % 5 == 4:
            person = draw.choice(sorted(places))
            lines.append(f"Where is {person}?")
            answers.append(places[person])
            continue
        if number % 5 == 2:
            subject = "She" if person in ("Ida", "Mary") else "He"
        else:
            subject = person = draw.choice(people)
        places[person] = draw.choice([room for room in rooms if room != places.get(person)])
        lines.append(f"{subject} goes to the {places[person]}.")
    return "\n".join(lines), answers


def long_text(folder: Path) -> list[Row]:
    runs = []
    for sentences in (20_000, 2_000):
        text, answers = story(sentences)
        runs.append(run([str(HORNBOOK), "read", "world", str(written(folder / "story.txt", text)), "--format", "json"]))
        given = (json.loads(line)["answer"] for line in runs[-1].output.splitlines())
        if [answer for answer in given if answer] != answers:
            sys.exit("`read world` gives wrong answers")
    long, short = (f"{result.seconds:.2f} s, {result.mebibytes:.0f} MiB" for result in runs)
    ratio = runs[0].seconds / runs[1].seconds
    return [("`read world` on 20,000 sentences, beside 2,000", long, short, f"{ratio:.1f}", "12", ratio <= 12)]


def garbage(folder: Path) -> list[Row]:
    peak = run(query(written(folder / "garbage.pl", GARBAGE), "litter(50000)")).mebibytes
    return [("A loop that makes 2.4 GB of garbage", f"{peak:.0f} MiB", "", "", "200 MiB", peak < 200)]


def start(folder: Path) -> list[Row]:
    text = written(folder / "question.txt", "Ida is in the hall. Where is Ida?")
    ours, theirs = best([str(HORNBOOK), "read", "world", str(text)], ["swipl", "-g", "halt"], repeats=30)
    ratio = ours.seconds / theirs.seconds
    work = "Starting, loading `world` and answering, beside `swipl -g halt`"
    return [(work, f"{ours.seconds * 1000:.0f} ms", f"{theirs.seconds * 1000:.0f} ms", f"{ratio:.2f}", "1", ratio <= 1)]


def large_lexicon(folder: Path) -> list[Row]:
    rules = "s(N, M) --> [the], n(N), [sees, the], n(M).\n"
    words = "".join(f"n(kind{number % 100}) --> [word{number}].\n" for number in range(100_000))
    path = written(folder / "large.pl", rules + words)
    goal = "aggregate_all(count, ( between(0, 99999, I), atom_concat(word, I, W), phrase(s(_, _), [the, W, sees, the, word7]) ), N)"
    ours, theirs = best(query(path, goal, "N"), ["swipl", "-O", "-g", f"{goal}, writeln(N)", "-t", "halt", str(path)])
    agree("100,000 words", ours, theirs)
    time, memory = ours.seconds / theirs.seconds, ours.mebibytes / theirs.mebibytes
    work = "Loading a DCG with 100,000 words and parsing with each, beside `swipl -O`"
    return [
        (work, f"{ours.seconds:.2f} s", f"{theirs.seconds:.2f} s", f"{time:.2f}", "0.5", time <= 0.5),
        ("Its peak memory", f"{ours.mebibytes:.0f} MiB", f"{theirs.mebibytes:.0f} MiB", f"{memory:.2f}", "1", memory <= 1),
    ]


MEASURES: dict[str, Callable[[Path], list[Row]]] = {
    measure.__name__: measure for measure in (hidden_stream, assumptions, long_text, garbage, start, large_lexicon)
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", default=list(MEASURES), help=f"some of {', '.join(MEASURES)}")
    names = parser.parse_args().names
    if not (HORNBOOK.exists() and shutil.which("swipl")):
        sys.exit("needs `cargo build --release` and swi-prolog-nox")
    if unknown := set(names) - set(MEASURES):
        sys.exit(f"no measure is called {', '.join(sorted(unknown))}")

    print("| Work | Hornbook | Beside | Ratio | At most | |\n|---|--:|--:|--:|--:|---|")
    with tempfile.TemporaryDirectory() as folder:
        for name in names:
            for *cells, is_met in MEASURES[name](Path(folder)):
                print(f"| {' | '.join(map(str, cells))} | {'met' if is_met else '**missed**'} |", flush=True)


if __name__ == "__main__":
    main()
