"""Prints, as JSON lines, what NLTK makes of sentences sampled from a grammar.

usage: sample.py GRAMMAR COUNT
"""

import inspect
import json
import random
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import nltk
from nltk.featstruct import TYPE, FeatStruct
from nltk.parse.featurechart import FeatureChartParser
from nltk.sem.drt import DrtParser

MOST_WORDS = 7
MOST_TREES = 200


def name(category: Any) -> str:
    return str(category[TYPE] if isinstance(category, FeatStruct) else category)


def shape(tree: Any) -> str:
    if isinstance(tree, str):
        return tree
    return f"({' '.join([name(tree.label()), *map(shape, tree)])})"


def sample(rules: dict[str, list[Any]], start: Any, chance: random.Random) -> list[str]:
    """Words from the rules' names alone, so that the features let only some of them through."""
    while True:
        words: list[str] = []
        pending = [start]
        for _ in range(60):
            symbol = pending.pop()
            if isinstance(symbol, str):
                words.append(symbol)
            elif rules[name(symbol)]:
                pending.extend(reversed(chance.choice(rules[name(symbol)]).rhs()))
            if not pending:
                break
        if not pending and 0 < len(words) <= MOST_WORDS:
            return words


def main() -> None:
    path = Path(sys.argv[1])
    text = path.read_bytes().decode("latin-1" if path.parent.name == "large" else "utf-8")
    if path.suffix == ".fcfg":
        logic = DrtParser() if "DRS(" in text else None
        grammar = nltk.grammar.FeatureGrammar.fromstring(text, logic_parser=logic)
        kind = FeatureChartParser
    else:
        grammar, kind = nltk.CFG.fromstring(text), nltk.LeftCornerChartParser
    has_clock = "max_time" in inspect.signature(nltk.ChartParser).parameters
    parser = kind(grammar, **({"max_time": None} if has_clock else {}))
    rules: dict[str, list[Any]] = defaultdict(list)
    for rule in grammar.productions():
        rules[name(rule.lhs())].append(rule)
    chance = random.Random(1977)
    for _ in range(int(sys.argv[2])):
        words = sample(rules, grammar.start(), chance)
        trees = list(parser.parse(words))
        case: dict[str, Any] = {"input": " ".join(words), "count": len(trees)}
        if len(trees) <= MOST_TREES:
            roots = [tree.label() for tree in trees if isinstance(tree.label(), FeatStruct)]
            meanings = [root["SEM"] for root in roots if "SEM" in root]
            case["trees"] = [shape(tree) for tree in trees]
            case["sem"] = [str(sem) for sem in meanings if not isinstance(sem, FeatStruct)]
        print(json.dumps(case))


if __name__ == "__main__":
    main()
