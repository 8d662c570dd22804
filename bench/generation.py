#!/usr/bin/env python3
"""Lists a finite context-free language with `hornbook generate` and with `nltk.parse.generate`.

usage: generation.py

Both write a sentence a line. Each time is a whole run, less the time that the same program takes on
a grammar of one sentence, so that importing NLTK is not held against it.
"""

import importlib.util
import sys
import tempfile
from pathlib import Path

from measure import HORNBOOK, best

GRAMMAR = """\
S -> NP VP
NP -> Det N | Det Adj N | Name
VP -> IV | TV NP | IV P NP
Det -> 'the' | 'a' | 'every'
Adj -> 'old' | 'grey' | 'shy' | 'wise' | 'small'
N -> 'owl' | 'fox' | 'hare' | 'crow' | 'mole' | 'toad' | 'wren' | 'vole' | 'stoat' | 'lark'
Name -> 'Ida' | 'Omar' | 'Eva'
IV -> 'sleeps' | 'sings' | 'waits' | 'hides'
TV -> 'sees' | 'hears' | 'follows' | 'greets' | 'feeds' | 'fears'
P -> 'near' | 'behind' | 'with' | 'for' | 'under' | 'beside'
"""

PEER = """\
import sys
from nltk import CFG
from nltk.parse.generate import generate
sys.modules["nltk.parse.generate"].MAX_GENERATE_OPERATIONS = 10**9
grammar = CFG.fromstring(open(sys.argv[1]).read())
sys.stdout.writelines(" ".join(words) + "\\n" for words in generate(grammar))
"""


def main() -> None:
    if not importlib.util.find_spec("nltk"):
        sys.exit("needs NLTK")
    with tempfile.TemporaryDirectory() as folder:
        whole, tiny = Path(folder) / "whole.cfg", Path(folder) / "tiny.cfg"
        whole.write_text(GRAMMAR)
        tiny.write_text("S -> 'a'\n")
        programs = [[str(HORNBOOK), "generate"], [sys.executable, "-c", PEER]]
        runs = best(*[[*program, str(path)] for program in programs for path in (whole, tiny)])
    ours, ours_idle, theirs, theirs_idle = runs
    sentences = sorted(ours.output.splitlines())
    if sentences != sorted(theirs.output.splitlines()):
        sys.exit("the two give different sentences")
    own, peer = ours.seconds - ours_idle.seconds, theirs.seconds - theirs_idle.seconds
    print("| Sentences | Hornbook, s | Hornbook, MiB | NLTK, s | Times as fast |\n|--:|--:|--:|--:|--:|")
    print(f"| {len(sentences):,} | {own:.3f} | {ours.mebibytes:.0f} | {peer:.2f} | {peer / own:.1f} |")


if __name__ == "__main__":
    main()
