#!/usr/bin/env python3
"""Imports WordNet, and compares subsumption on its nouns with NLTK's hypernym closure.

It needs Debian's wordnet-base, NLTK, and a release build with its examples:
`cargo build --release --workspace --bins --examples`. It installs nothing.
"""

import argparse
import random
import shutil
import sys
import tempfile
import time
import warnings
from pathlib import Path
from typing import Any

from measure import HORNBOOK, Run, best, run

WORDNET = Path("/usr/share/wordnet")
EXAMPLE = HORNBOOK.parent / "examples" / "subsumption"
SMALL_LEMMAS = 6000

# The second pass only walks the list, so the difference is the cost of the questions.
FROM_PROLOG = """
:- load_lexicon('wordnet.ron').
:- include('pairs.pl').
timed(Goal, Seconds) :-
    statistics(cputime, Start), ( Goal, fail ; true ), statistics(cputime, End), Seconds is End - Start.
cost(Seconds) :-
    timed((pair(A, B), subsumesSort(A, B)), Asking), timed(pair(_, _), Walking),
    Seconds is Asking - Walking.
"""

Synset = Any


def nltk_nouns(folder: Path) -> list[Synset]:
    """Debian leaves out two files that NLTK's reader opens, and that hypernyms do not need."""
    import nltk
    from nltk.corpus.reader.wordnet import WordNetCorpusReader

    class Reader(WordNetCorpusReader):  # type: ignore[misc]
        def map_wn(self, version: str = "") -> None:
            return None

    copy = shutil.copytree(WORDNET, folder / "wordnet")
    (copy / "lexnames").write_text("".join(f"{number} file{number} 0\n" for number in range(45)))
    nltk.data.path.append(str(folder))
    warnings.simplefilter("ignore")
    return list(Reader(str(copy), None).all_synsets("n"))


def parents(synset: Synset) -> list[Synset]:
    return list(synset.hypernyms() + synset.instance_hypernyms())


def draw_pairs(nouns: list[Synset], count: int) -> list[tuple[Synset, Synset]]:
    """Two nouns at random are almost never related, so every other pair is a noun and an ancestor."""
    draw = random.Random(1995)
    pairs = []
    for number in range(count):
        below = draw.choice(nouns)
        choices = sorted(below.closure(parents)) if number % 2 else nouns
        pairs.append((draw.choice(choices or nouns), below))
    return pairs


def ask_nltk(pairs: list[tuple[Synset, Synset]]) -> tuple[float, str]:
    """The closure is lazy, so it stops at the ancestor that is looked for."""
    start = time.process_time()
    answers = [above == below or above in below.closure(parents) for above, below in pairs]
    return (time.process_time() - start) / len(pairs), "".join("01"[answer] for answer in answers)


def fastest(command: list[str | Path]) -> Run:
    return best([str(part) for part in command])[0]


def small_lexicon(folder: Path) -> Path:
    """A lexicon of a grammar's size: nouns with a plural, each a sort below one of 60 others."""
    groups = range(SMALL_LEMMAS // 100)
    sorts = ", ".join(f'"kind{group}": (properties: "[size-{group}]")' for group in groups)
    lemmas = (", ".join(f'"word{group}x{word}"' for word in range(100)) for group in groups)
    words = ", ".join(f'(category: "noun", below: ["kind{g}"], lemmas: [{text}])' for g, text in enumerate(lemmas))
    noun = '"noun": (forms: {"singular": (), "plural": (endings: {"y": "ies", "": "s"})})'
    path = folder / "small.ron"
    path.write_text(f"(version: 1, sorts: {{{sorts}}}, categories: {{{noun}}}, words: [{words}])")
    return path


def quoted(synset: Synset) -> str:
    return "'" + str(synset.name()).replace("'", "''") + "'"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--pairs", type=int, default=100_000, help="how many pairs of nouns to ask about")
    count = parser.parse_args().pairs
    if not (HORNBOOK.exists() and EXAMPLE.exists() and WORDNET.exists()):
        sys.exit("needs wordnet-base and `cargo build --release --workspace --bins --examples`")

    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        lexicon = folder / "wordnet.ron"
        runs = {
            "Import WordNet": fastest([HORNBOOK, "lexicon", "import-wordnet", WORDNET, "--out", lexicon]),
            "Load it and answer once": fastest([HORNBOOK, "lexicon", "subsumes", lexicon, "top", "dog.n.01"]),
            f"The same for {SMALL_LEMMAS:,} lemmas": fastest(
                [HORNBOOK, "lexicon", "subsumes", small_lexicon(folder), "top", "kind0"]
            ),
        }
        nouns = nltk_nouns(folder)
        pairs = draw_pairs(nouns, count)
        theirs, expected = min(ask_nltk(pairs) for _ in range(2))
        (folder / "pairs.txt").write_text("".join(f"{a.name()} {b.name()}\n" for a, b in pairs))
        (folder / "pairs.pl").write_text("".join(f"pair({quoted(a)}, {quoted(b)}).\n" for a, b in pairs))
        (folder / "ask.pl").write_text(FROM_PROLOG)
        _, subsumes, glb, lub, answers = run([str(EXAMPLE), str(lexicon), str(folder / "pairs.txt")]).output.split()
        query = [str(HORNBOOK), "query", str(folder / "ask.pl"), "--goal", "cost(S)", "--template", "S"]
        from_prolog = float(run(query).output) / count
    if answers != expected:
        sys.exit("the answers differ from NLTK's")

    print(f"{len(nouns):,} nouns; {count:,} answers equal NLTK's, {answers.count('1'):,} of them true.\n")
    print("| Command | CPU, s | Peak, MiB |\n|---|--:|--:|")
    for label, result in runs.items():
        print(f"| {label} | {result.seconds:.3f} | {result.mebibytes:.0f} |")
    print("\n| Question | µs | Times as fast as NLTK |\n|---|--:|--:|")
    subsumptions = {"NLTK's closure": theirs, "`Taxonomy::subsumes`": float(subsumes), "`subsumesSort/2`": from_prolog}
    for label, seconds in subsumptions.items():
        print(f"| {label} | {seconds * 1e6:.2f} | {theirs / seconds:.0f} |")
    for label, text in (("glb", glb), ("lub", lub)):
        print(f"| `Taxonomy::{label}` | {float(text) * 1e6:.2f} | |")


if __name__ == "__main__":
    main()
