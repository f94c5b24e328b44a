"""The names of variants and their rules, as titles, links and keys have them."""

import re
from collections.abc import Iterable
from functools import lru_cache

from puzzles.boards.grid import Grid
from puzzles.boards.sudoku import Sudoku

DIAGONAL, JIGSAW, CLASSIC = "diagonal", "jigsaw", "classic"
CAGES, KENKEN, NO_BOXES, FUTOSHIKI, SUKAKU = "killer cages", "KenKen", "Latin square", "futoshiki", "Sukaku"
ALL_GIVEN = "all marks are given"
# For each kind of mark, the rule that holds where there is none, if all are given.
WITHOUT_A_MARK = {"difference": "non-consecutive", "ratio": "all-ratios", "xv": "all-xv"}
# The rules that a name alone brings, with their kinds.
WHOLE_BOARD = {
    "windoku": "windoku",
    "anti-knight": "anti-knight",
    "knight's move": "anti-knight",
    "anti-king": "anti-king",
    "king's move": "anti-king",
    "non-consecutive": "non-consecutive",
    "disjoint groups": "disjoint-groups",
}
# For the other names that we model: the kinds of rule or of puzzle, of which one must be there.
_NEEDS = {
    CAGES: "cage little-killer arithmetic",
    KENKEN: "arithmetic",
    "extra regions": "extra-region windoku",
    "little killer": "little-killer",
    "Kropki dots": "difference ratio",
    "renban": "renban",
    FUTOSHIKI: "futoshiki greater",
    SUKAKU: "one-of",
    ALL_GIVEN: "non-consecutive all-ratios all-xv",
    "samurai": "overlap",
    "thermometers": "thermometer slow-thermometer",
    "arrows": "arrow double-arrow little-killer minimum maximum",
    "sandwich": "sandwich",
    "consecutive": "difference non-consecutive renban",
    "greater-than": "greater minimum maximum between",
    "odd and even": "odd even",
    "palindromes": "palindrome",
    "whispers": "whisper",
    "XV": "xv all-xv",
    "skyscrapers": "skyscraper",
    DIAGONAL: "falling-diagonal rising-diagonal little-killer",
    "windoku": "windoku extra-region",
}

# Each rule, with the words for it that mean nothing else beside a puzzle.
_CERTAIN = {
    DIAGONAL: r"sudoku[ _-]?x(?![ -]?(?:wing|cycle|chain))|x[ _-]?(?:sudoku|doku)|diagonalsudoku",
    JIGSAW: r"nonomino|jigsawsudoku|jigsawdoku",
    CAGES: r"killersudoku|killercages?|sumdoku|samunamupure",
    "windoku": r"windoku|hypersudoku",
    "anti-knight": r"anti[ _–-]?knights?",
    "anti-king": r"anti[ _–-]?kings?",
    "non-consecutive": r"non[ _–-]?consecutive",
    "disjoint groups": r"disjoint[ _-]?groups?|coloursudoku",
    "extra regions": r"extra[ _-]?regions?",
    "little killer": r"little[ _-]?killer(?:sum)?",
    "Kropki dots": r"kropki",
    "renban": r"renban",
    KENKEN: r"kenken|kendoku|calcudoku|mathdoku",
    FUTOSHIKI: r"futoshiki",
    "Kakuro": r"kakuro",
    "Str8ts": r"str8ts",
    SUKAKU: r"sukaku",
    ALL_GIVEN: r"negative[ _-]constraints?|(?<!not )(?<!necessarily )all (?:possible |the )?"
    r"(?:(?:white|black|kropki|and) )*(?:dots|x'?s? and v'?s?|xv'?s?|bars) (?:are |have been )?(?:given|shown|marked)",
}
# Words that name a rule only where the text is about rules, since “a killer” may be just a hard puzzle.
_ORDINARY = {
    DIAGONAL: r"diagonals?|diagonale",
    JIGSAW: r"jigsaw|irregular|squiggly",
    CAGES: r"killer|cages?",
    "windoku": r"hyper",
    "samurai": r"samurai",
    "thermometers": r"thermos?|thermometers?",
    "arrows": r"arrows?",
    "sandwich": r"sandwich(?:es|sum)?",
    "consecutive": r"consecutive",
    "greater-than": r"greater[ _-]?than(?:sudoku)?|inequalit(?:y|ies)",
    "odd and even": r"odd[ _/-]?even|even[ _/-]?odd|(?:odd|even) cells",
    "Kropki dots": r"(?:white|black) dots?",
    "palindromes": r"palindromes?",
    "whispers": r"whispers?",
    "XV": r"xv",
    "skyscrapers": r"skyscrapers",
    "knight's move": r"knight'?s?[ _-]?move",
    "king's move": r"king'?s?[ _-]?move",
    NO_BOXES: r"latin[ _-]?squares?",
}
_ANY_ORDINARY = "|".join(_ORDINARY.values())
_LEVEL = r"(?:easy|medium|hard|expert|daily|puzzles?|no\.?|\dx|[\d\W_])"
# Where an ordinary word does name a rule. The group holds the word.
_ABOUT_RULES = re.compile(
    "|".join(
        [
            rf"\b({_ANY_ORDINARY})[ _-]?(?:sudokus?|rules?|constraints?|variant)\b",
            rf"\bsudokus?[ _(-]+({_ANY_ORDINARY})\b(?! symmetr)",
            rf"\b(?:variant|type|kind|mode|rules?|constraints?)\W*[:=].{{0,200}}?\b({_ANY_ORDINARY})\b",
            rf"^{_LEVEL}{{0,30}}+({_ANY_ORDINARY}){_LEVEL}{{0,30}}+$",
            rf"\b({_ANY_ORDINARY})\W{{0,2}}[:=]\W{{0,2}}(?:true|yes|1)\b",
            rf"\b({_ANY_ORDINARY})\b.{{0,40}}\b(?:must|may not|cannot|can't|also contains?|sums? to|adds? up)\b",
            rf"\b(?:must|may not|cannot|can't)\b.{{0,60}}\b({_ANY_ORDINARY})\b",
            r"^\W*(cages?)\b\W*\w{0,4}\W*\d",
            rf"^\W*(?!killer|samurai|jigsaw|hyper)({_ANY_ORDINARY})(?: \w+)?\s*[:=]\W*\w",
            rf"^\W*(?:\w+ )?(?!killer|samurai|jigsaw|hyper|diagonal|latin)({_ANY_ORDINARY})"
            r"(?: lines?| cells| clues)?(?: ?\([^()]*\))? ?:",
        ]
    )
)
# “No consecutive neighbors” and “not a knight's move apart” deny nothing: they are the rule itself.
_DENIABLE = "|".join(
    pattern
    for name, pattern in [*_CERTAIN.items(), *_ORDINARY.items()]
    if name not in ("consecutive", "knight's move", "king's move")
)
_DENIED = rf"(?:{_DENIABLE})(?: (?:sudoku|rules?|constraints?))?"
_NO_VERB = r"(?! (?:may|can|must|sums?)\b)"  # “No diagonal may repeat” is the rule.
_DENIAL = re.compile(
    rf"(?:\b(?:no|not|without|neither)|\[ \]|[☐✗✘❌])[ -]+(?:an? |the |any )?{_DENIED}(?: n?or {_DENIED})*\b{_NO_VERB}"
    rf"|\b{_DENIED}\W{{0,2}}(?:[:=]\W*(?:false|no|none|off)\W*(?:$|[,;.])|(?:do|does)(?: not|n't) apply)"
)
# A name further behind a negation or a contrast brings no rule either. It stays a mention, which gets a note.
_SET_ASIDE = re.compile(rf"(?:\b(?:not|unlike|instead|than|except)|n['’]t)(?: [\w'’]+){{0,3}} {_DENIED}\b{_NO_VERB}")
_LIST_SEPARATOR = re.compile(r"[,;+&/():]|\b(?:and|with|plus|but)\b")
_ONLY_A_NAME = re.compile(rf"\W*(?:both |the )?({_ANY_ORDINARY})\W*")
_CLASSIC = re.compile(r"\b(?:classic|standard|normal|regular|plain|ordinary|vanilla|traditional|default)\b")
LONGEST_REMARK = 2000  # A longer line is data, and is searched only so far.


def _all(words: dict[str, str], text: str) -> list[str]:
    return [name for name, pattern in words.items() if re.search(rf"(?<![a-z])(?:{pattern})(?![a-z])", text)]


@lru_cache(maxsize=256)
def rules_in_label(label: str) -> list[str]:
    """Return the rules named in a label, such as a link's path, a key, or the value of “variant”."""
    words = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", label[:LONGEST_REMARK]).lower()
    return list(dict.fromkeys(_all(_CERTAIN, words) + _all(_ORDINARY, words)))


_ANY_CERTAIN = re.compile("|".join(_CERTAIN.values()))
_ANY_WORD = re.compile("|".join([*_CERTAIN.values(), _ANY_ORDINARY, _CLASSIC.pattern]))


@lru_cache(maxsize=256)
def rules_in_prose(text: str) -> list[str]:
    """Return the rules that a title or a sentence says the puzzle has, or CLASSIC if it says that there are none."""
    text = text[:LONGEST_REMARK].strip().lower()
    if not _ANY_WORD.search(text):
        return []
    text = _SET_ASIDE.sub(" ", _DENIAL.sub(" ", text))
    names = _all(_CERTAIN, text)
    names += [_all(_ORDINARY, match[match.lastindex or 0])[0] for match in _ABOUT_RULES.finditer(text)]
    listed = [_ONLY_A_NAME.fullmatch(part) for part in _LIST_SEPARATOR.split(text) if part.strip()]
    if names or all(listed) or _CLASSIC.search(text):  # As in “anti-knight, diagonal”.
        names += [_all(_ORDINARY, match[1])[0] for match in listed if match]
    if names:
        return list(dict.fromkeys(names))
    return [CLASSIC] if _CLASSIC.search(text) else []


def take_names(text: str) -> tuple[list[str], str]:
    """Return the rules that lowercase text mentions without denying them, and the text without any rule's name."""
    if not _ANY_WORD.search(text):
        return [], text
    text = _DENIAL.sub(" ", text)
    ordinary = _ANY_CERTAIN.sub(" ", text)
    return _all(_CERTAIN, text) + _all(_ORDINARY, ordinary), re.sub(rf"\b(?:{_ANY_ORDINARY})\b", " ", ordinary)


def is_classic(label: str) -> bool:
    """Tell whether the value of a key such as “variant” means a classic Sudoku."""
    return bool(_CLASSIC.search(label.lower())) or bool(re.fullmatch(r"(sudoku|none|[\dx× _-])*", label.lower()))


def missing_rules(names: Iterable[str], board: Grid) -> list[str]:
    """Return those of these names for which the board has nothing."""
    present = {board.kind, *(rule.kind for rule in [*board.own_rules(), *board.rules])}
    if not any(board.region_map()):
        present.add(NO_BOXES)
    if isinstance(board, Sudoku) and board.regions:
        present.add(JIGSAW)
    needed = {name: _NEEDS[name].split() if name in _NEEDS else [WHOLE_BOARD.get(name, name)] for name in names}
    return [name for name, kinds in needed.items() if name != CLASSIC and present.isdisjoint(kinds)]


def is_modelled(name: str) -> bool:
    return name in (CLASSIC, JIGSAW, NO_BOXES, *_NEEDS, *WHOLE_BOARD)


def not_modelled(name: str) -> str:
    return f"this puzzle has a rule that Sudoku DR does not model ({name}), so it was not opened"


def refusal(name: str, line: int) -> str:
    if name == JIGSAW:
        return f"line {line}: this is a jigsaw Sudoku, but its map of regions is missing; write it below the grid"
    if is_modelled(name):
        return (
            f"line {line}: this puzzle has a rule ({name}) that is not given in a form that is read, so it was not "
            "opened; list its cells, as in “thermo: r1c1 r1c2”, or open it as an f-puzzles link"
        )
    return f"line {line}: {not_modelled(name)}"
