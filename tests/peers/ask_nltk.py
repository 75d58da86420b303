"""Counts NLTK's parses. Reads a JSON list of {kind, grammar, sentences}, and writes a list of counts for each."""
import json
import sys

from nltk import CFG, PCFG, ChartParser
from nltk.ccg import api, chart, combinator, lexicon

# NLTK lets S\NP pass for an argument S/NP. That is a fault, which Lambent does not share.
unify_slashes = api.Direction.can_unify
api.Direction.can_unify = lambda self, other: unify_slashes(self, other) if self.dir() == other.dir() else None

HARMONIC = [
    chart.BinaryCombinatorRule(combinator.ForwardCombinator(combinator.UndirectedComposition(), combinator.bothForward)),
    chart.BinaryCombinatorRule(combinator.BackwardCombinator(combinator.UndirectedComposition(), combinator.bothBackward)),
]
PARSERS = {
    "cfg": lambda text: ChartParser(CFG.fromstring(text)),
    "pcfg": lambda text: ChartParser(PCFG.fromstring(text)),
    "application": lambda text: chart.CCGChartParser(lexicon.fromstring(text), chart.ApplicationRuleSet),
    "composition": lambda text: chart.CCGChartParser(lexicon.fromstring(text), chart.ApplicationRuleSet + HARMONIC),
    "raising": lambda text: chart.CCGChartParser(
        lexicon.fromstring(text), chart.ApplicationRuleSet + HARMONIC + chart.TypeRaiseRuleSet),
}


def count(parser, sentence: str) -> int:
    """-1 if a word is unknown."""
    try:
        return sum(1 for _ in parser.parse(sentence.split()))
    except ValueError:
        return -1


def counts(case: dict) -> list[int]:
    parser = PARSERS[case["kind"]](case["grammar"])
    return [count(parser, sentence) for sentence in case["sentences"]]


json.dump([counts(case) for case in json.load(sys.stdin)], sys.stdout)
