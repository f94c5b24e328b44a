"""A sentence may name a rule and yet ask for something else, as in “cages sum to a multiple of their clue”.

Each word of arithmetic or logic belongs to a few kinds of rule. One that belongs to none of those that the sentence was
taken for shows that it was not read in full.
"""

import re
from collections.abc import Collection

from puzzles.understanding.naming import DIAGONAL, FIRST_DIGITS, FIRST_SUM, PRODUCT, SUM
from puzzles.understanding.phrases import ADDS, NOT, RISES, SAME

USUAL, ALL_GIVEN = "usual", "all given"  # They stand beside the kinds, for Sudoku's own rule and for negative ones.
_APART = {USUAL, DIAGONAL, "extra-region", "anti-knight", "anti-king", "disjoint-groups", "nabner"}
_THERMOMETERS = {"thermometer", "slow-thermometer"}
_EQUAL_SUMS = {"region-sum", "equal-sum-cage", "zipper", "double-arrow"}
_SUMS = {"cage", "arrow", "little-killer", "sandwich", "x-sum", "xv", "parity-line", SUM, FIRST_SUM, *_EQUAL_SUMS}
_COMPARED = {"between", "greater", "maximum", "minimum", "whisper", "skyscraper", "entropic", "sandwich"}
_INDEXERS = {"column-indexer", "row-indexer"}
_OWNERS: dict[str, set[str]] = {
    ADDS: _SUMS,
    r"product|multipl[yi]": {PRODUCT, "ratio"},
    r"\bodd|\beven\b|parit": {"odd", "even", "parity-line"},
    r"consecutive": {"renban", "difference", "non-consecutive", "nabner", "entropic", "modular"},
    RISES: _THERMOMETERS,
    r"decreas|descend": {"slow-thermometer"},
    r"at least|or more": {"whisper", "nabner", "quadruple", "non-consecutive"},
    r"\b(?:great|larg|high|bigg|small|low)e(?:r|st)\b|\bless\b|more than|m(?:ax|in)im": _COMPARED | _THERMOMETERS,
    r"double|twice|\bhalf|\btimes\b|\bratio": {"ratio", "double-arrow", "quadruple"},
    r"difference|differs? by": {"whisper", "difference", "nabner", "non-consecutive"},
    r"different|distinct|unique": {
        "cage",
        "equal-sum-cage",
        "renban",
        "modular",
        "parity-line",
        "thermometer",
        *_APART,
    },
    SAME: {"palindrome", "clone", "slow-thermometer", "parity-line", *_EQUAL_SUMS, *_INDEXERS, *_APART},
    NOT: {"non-consecutive", "slow-thermometer", "parity-line", "whisper", ALL_GIVEN, *_APART},
    r"knight": {"anti-knight"},
    r"\bking": {"anti-king"},
    r"diagonal": {DIAGONAL, "little-killer", "anti-king", "maximum", "minimum", FIRST_DIGITS},
    r"determine|deduce|discover": {"equal-sum-cage", "region-sum"},
    r"divisib|divided by|remainder|modulo": {"modular"},
    r"prime|average|median|multiples? of|factor|(?:last|final|units?|tens) digit|square (?:number|root)|squared"
    r"|\beither\b|at most|or (?:less|fewer)|\bonly\b|\bminus\b|\bplus\b|subtract|bishop|queen|\brook|\bunless"
    r"|(?:long|giant).knight|except|instead|\bfalse\b|incorrect|invalid|\bwrong\b|\b0\b": set(),
}
_ANY_DIGIT = "3 4 5 6 7 8 9"
# These numbers are a part of a kind. So are 1 and 2, since “one” and “two” occur everywhere.
_NUMBERS = {
    "xv": "5 10",
    "sandwich": "9",
    **dict.fromkeys(["quadruple", "maximum", "minimum"], "4"),
    **dict.fromkeys([USUAL, DIAGONAL, "extra-region", "odd", "even", "ratio"], _ANY_DIGIT),
    **dict.fromkeys(["entropic", "modular", *_INDEXERS], f"{_ANY_DIGIT} 123 456 789 147 258 369 159"),
}
_NO_REPEATS = re.compile(
    rf"(?:{NOT}(?! all| nec)|without|\bnon)(?:(?!consec|sum|add)[\w -]){{0,22}}?"
    r"(?:repe[at]\w+|duplicate\w*|same (?:digit|number)|twice|more than once)"
    rf"|repeats are not|\bbut not (?=in|within)"
)
# These phrases have such words, and change nothing.
_ASIDES = re.compile(
    r"\((?:eg|for (?:example|instance)|so)\b[^)]*|\b(?:eg|for (?:example|instance))\b.*|^\W*\d+[.)]|\br\dc\d|\b\dx\d\b"
    rf"|\bnot (?:all|every)\b[^.;)]*|(?:not )?necessarily(?: \w+){{1,2}}|(?:{NOT}|without)[\w ]{{0,12}}negative"
    r"|\bother [\w ]*\b(?:may|can)\b.*|different (?:\w+ )?lines.*|\b1 ?(?:-|–|to|through) ?[4-9]\b"
    r"|at least (?:once|1 of)|more than once|does(?: not|n't) matter"
    r"|either (?:side|end|dot|direction|way)|(?:consecutive|sequential) cells|(?<!or )\bequal(?:s| to| the)\b|not even"
    r"|even (?:if|though)|decreas\w+(?=.*(?:toward|from the tip))|no gaps|\b(?:is|are) not (?:given|shown)"
)


def has_other_terms(words: str, kinds: Collection[str], numbers: Collection[str]) -> bool:
    """Tell whether the words say something that these kinds, with these numbers of theirs, do not."""
    words = _ASIDES.sub(" ", _NO_REPEATS.sub(" distinct ", words))
    known = {"1", "2", *numbers, *(number for kind in kinds for number in _NUMBERS.get(kind, "").split())}
    has_other_words = any(owners.isdisjoint(kinds) and re.search(term, words) for term, owners in _OWNERS.items())
    return has_other_words or not known.issuperset(re.findall(r"\d+", words))
