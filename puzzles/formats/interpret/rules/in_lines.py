"""One line that gives a rule its cells, such as “Thermo: r1c1 r1c2”, “A1 > A2” or “r2c5 r2c6 (7)”.

Its cells are found first. Then every word around them must have a known meaning, or the line is not read.
"""

import re
from itertools import pairwise
from typing import NamedTuple

from puzzles.boards.grid import LARGEST_SIDE
from puzzles.formats.assembly.cages import operator_in
from puzzles.formats.assembly.entries import WrittenRule
from puzzles.rules import RULES

LONGEST_LINE = 2000
# A line uses one of these forms. In “B3”, the letter is the row.
_CELL_FORMS = (
    re.compile(r"(?<![a-z])(?:r|row ?)(\d\d?)[ ,]{0,2}(?:c|col\.? ?|column ?)(\d\d?)(?!\d)"),
    re.compile(r"[(\[] ?(\d\d?) ?, ?(\d\d?) ?[)\]]"),
    re.compile(r"(?<![\w.])([a-y])(\d\d?)(?!\w)"),
)
_KINDS = {
    "little-killer": "little killers?",
    "cage": "(?:killer )?cages?",
    "slow-thermometer": "slow thermo(?:meter)?s?",
    "double-arrow": "double arrows?",
    "nabner": "nabners?",
    "entropic": "entrop(?:y|ic)",
    "modular": "modular",
    "parity-line": "parity lines?",
    "thermometer": "thermo(?:meter)?s?",
    "difference": "white(?: kropki)?|kropki white|consecutive",
    "ratio": "black(?: kropki)?|kropki black|ratios?|doubles?",
    "greater": "greater[ -]than|signs?|inequalit(?:y|ies)",
    "xv": "xv",
    "even": "evens?",
    "odd": "odds?",
    "arrow": "arrows?",
    "renban": "renbans?",
    "whisper": "(?:german )?whispers?",
    "palindrome": "palindromes?",
    "between": "between lines?",
    "region-sum": "region[ -]sums?",
    "zipper": "zippers?",
    "extra-region": "extra[ -]regions?",
    "quadruple": "quad(?:ruple)?s?",
    "minimum": "minim(?:um|a)",
    "maximum": "maxim(?:um|a)",
    "sandwich": "sandwich(?:es)?",
    "skyscraper": "skyscrapers?",
}
_KIND = re.compile("|".join(rf"(?<![a-z])({words})(?![a-z])" for words in _KINDS.values()))
_FILLERS = re.compile(
    r"\b(?:cells?|squares?|digits?|dots?|kropki|pairs?|lines?|marks?|clues?|rules?|constraints?|sums?|totals?|target|"
    r"value|op|operator|operation|between|and|from|to|at|on|in|of|the|an?|is|are|must|be|adds?|up|bulb|first|tip|"
    r"circled?|shaded|gr[ae]y|marked|listed|increasing|ascending)\b"
)
# What people add to a rule's name to explain it. An explanation that says something else is not passed over.
_GLOSSES = {
    "white": r"consecutive|differ(?:ence)?(?: by| of)? (?:1|one)",
    "black": r"(?:ratio(?: of)? )?(?:1:2|2:1)(?: ratio)?|ratio|double|one is (?:double|twice) the other",
    "x": r"(?:sums?|adds? up)(?: to| of| =)? 10",
    "v": r"(?:sums?|adds? up)(?: to| of| =)? 5",
    "cages?": "no repeats",
}
_SPELLINGS = {
    r"(?<=\d)\.0+\b": "",  # Some programs write every number with a point.
    r"\b(?:is )?(?:greater|larger|bigger|higher) than(?= \(?[a-y]?\d)": ">",
    r"\b(?:is )?(?:less|smaller|lower) than(?= \(?[a-y]?\d)": "<",
    r"^(\d),?(\d) ?([<>]) ?(\d),?(\d)$": r"(\1,\2) \3 (\4,\5)",
    r"[○◯⚪]": " white ",
    r"[●⚫]": " black ",
    r"(?:= ?(?:10|5) ?)\(([xv])\)": r" \1",
}
_SEVERAL_CELLS = re.compile(r"\br([1-9]{1,9})c([1-9]{1,9})\b")
_NUMBERING = re.compile(r"(?:\d{1,3}|[a-z]{1,2})[.)](?!\d)\s*|#\d+\s*")
_OWN_NUMBER = re.compile(r"^\s*(?:no\.? ?|#)?(?:\d{1,3}|[a-z]{1,2})\b(?![-+*/×÷])")
_PUNCTUATION = re.compile(r"""[\s:=,;|()\[\]{}"'.!]|->|→""")
_JOINT = re.compile(r"""(?:[\s,;|/+~&"'()\[\]–—→-]|->|\b(?:and|to|then)\b)*""")
_END_COMMENT = re.compile(r"\s(?:#|//)\s.*")
_WITH_NUMBERS = ("cage", "little-killer", "sandwich", "skyscraper", "quadruple")
_ORDERED = {"<": -1, ">": 1}


class _Parts(NamedTuple):
    places: list[tuple[int, ...]]
    first: int | None
    before: str
    gaps: list[str]  # What stands between each cell and the next.
    after: str


def count_cells(text: str) -> int:
    """Count the cells that a line names. A “B3” or “(1, 2)” may be anything, so these count only side by side."""
    parts = _parts(text.lower()) if len(text) <= LONGEST_LINE else None
    if parts is None or _are_labels(parts):
        return 0
    are_listed = any(_JOINT.fullmatch(gap) or not re.search(r"\w\w", gap) for gap in parts.gaps)
    return len(parts.places) if are_listed or _CELL_FORMS[0].search(text.lower()) else 0


def may_name_a_cell(text: str) -> bool:
    return len(text) <= LONGEST_LINE and _parts(text.lower()) is not None


def _are_labels(parts: _Parts) -> bool:
    """Tell whether these are the titles of columns, as in “C1 C2 C3 C4”."""
    row = parts.places[0][0]
    counts_up = len(parts.places) > 3 and parts.places == [(row, column + 1) for column in range(len(parts.places))]
    return counts_up and row == _row("c") and not re.search(r"\w", parts.before + parts.after)


def kind_of_heading(text: str) -> str:
    """Return the kind of rule of the lines below a heading. It is “x” or “v” for those marks, and empty for none."""
    words = _PUNCTUATION.sub(" ", _without_glosses(text[:LONGEST_LINE].lower()).strip("#*- "))
    kind, rest = _take_kind(words)
    rest = _FILLERS.sub(" ", rest).strip()
    if not kind and rest in ("x", "v"):
        return rest
    return "" if rest else kind


def is_heading(text: str) -> bool:
    """Tell whether this line only says what follows, as “Thermos:” and “sum,cells” do."""
    _, rest = _take_kind(_PUNCTUATION.sub(" ", _without_glosses(text[:LONGEST_LINE].lower())))
    return not _FILLERS.sub("", rest).strip(" #*-xv")


def rules_in(text: str, line: int, heading: str = "") -> list[WrittenRule]:
    """Return the rules of a line, below a heading of this kind. There are none unless all of it is understood."""
    if len(text) > LONGEST_LINE or not re.search(r"\d", text):
        return []
    text = _without_glosses(_END_COMMENT.sub("", text).strip().lower().replace("**", ""))
    for spelling, usual in _SPELLINGS.items():
        text = re.sub(spelling, usual, text)
    text = _SEVERAL_CELLS.sub(_each_cell, text)
    if rules := _statement(text, line, heading):
        return rules
    for separator in (";", r"(?<!\(\d)(?<!\(\d\d),"):
        statements = [part for part in re.split(separator, text) if part.strip()]
        found: list[WrittenRule] = []
        for statement in statements if len(statements) > 1 else ():
            inherited = heading if not found or found[-1].kind == "xv" else found[-1].kind
            rules = _statement(statement.strip(), line, inherited)
            if not rules:
                found = []
                break
            found += rules
        if found:
            return found
    return []


def _each_cell(match: re.Match[str]) -> str:
    """Spell out the three cells of r1c678. Digits that could be one row or column, or a slip, stay as they are."""
    rows, columns = (
        [*part] if int(part) > LARGEST_SIDE and [*part] == sorted(set(part)) else [part] for part in match.groups()
    )
    return " ".join(f"r{row}c{column}" for row in rows for column in columns)


def _without_glosses(text: str) -> str:
    for name, gloss in _GLOSSES.items() if "(" in text else ():
        text = re.sub(rf"\b({name}(?: \w+){{0,2}}) ?\((?:{gloss})\)", r"\1", text)
    return text


def _parts(text: str) -> _Parts | None:
    for form in _CELL_FORMS:
        cells = list(form.finditer(text))
        if len(cells) == 1 and cells[0][0].startswith("["):
            continue  # It may be a list of two cells' numbers.
        if cells:
            places: list[tuple[int, ...]] = [(_row(cell[1]), int(cell[2])) for cell in cells]
            gaps = [text[cell.end() : following.start()].strip() for cell, following in pairwise(cells)]
            first = None if form is _CELL_FORMS[1] else 1
            return _Parts(places, first, text[: cells[0].start()], gaps, text[cells[-1].end() :])
    return None


def _row(written: str) -> int:
    return int(written) if written.isdecimal() else ord(written) - ord("a") + 1


def _take_kind(words: str) -> tuple[str, str]:
    """Return the kind of rule that these words name, and the words without its name."""
    match = _KIND.search(words)
    if not match:
        return "", words
    rest = words[match.end() :]
    kind = list(_KINDS)[(match.lastindex or 1) - 1]
    # “Thermo 2” and “Cage B” only count the rules. A cage's number is its sum, unless another follows.
    without_number = _OWN_NUMBER.sub("", rest)
    has_clue = bool(re.search(r"\d", without_number)) or not re.search(r"\d", rest)
    is_a_count = kind not in _WITH_NUMBERS and bool(re.match(r"\s*#?\d+\s*:", rest))
    if kind != "xv" and (has_clue or is_a_count):
        rest = without_number
    return kind, f"{words[: match.start()]} {rest}"


def _statement(text: str, line: int, heading: str) -> list[WrittenRule]:
    parts = _parts(text)
    if parts is None:
        return []
    before = parts.before.lstrip("•· ")
    if numbering := _NUMBERING.match(before):
        before = before[numbering.end() :]
    kind, words = _take_kind(f"{before} {parts.after}")
    if len(parts.places) == 2 and not kind and not _JOINT.fullmatch(parts.gaps[0]) and parts.gaps[0] not in _ORDERED:
        kind, words = _take_kind(f"{words} {parts.gaps[0]}")  # As in “r1c1 X r1c2”.
        if parts.gaps[0] in ("=", ":") or re.search(r"\d", parts.gaps[0]):
            return []
        parts = parts._replace(gaps=[""])
    tokens = re.findall(r"\d+|[^\W\d]+|\S", _PUNCTUATION.sub(" ", _FILLERS.sub(" ", words)))
    letters = [token for token in tokens if token in ("x", "v")]
    if letters == tokens and len(letters) == 1 and kind in ("", "xv"):
        kind, tokens = "xv", letters
    elif not kind and heading in ("x", "v") and not tokens:
        kind, tokens = "xv", [heading]
    has_signs = bool(parts.gaps) and any(gap in _ORDERED for gap in parts.gaps)
    if has_signs and (kind or heading) != "thermometer":
        return _signs(parts, line) if kind in ("", "greater") and not set(tokens) - {"-", "*"} else []
    is_named = bool(kind)
    kind = kind or heading or "cage"
    clue = _clue(kind, tokens, is_named) if kind in RULES and kind != "greater" else None
    if clue is None:
        return []
    if kind == "arrow":
        return _arrow(parts, line)
    return [WrittenRule(line, clue, places, parts.first, kind) for places in _groups(kind, parts)]


def _clue(kind: str, tokens: list[str], is_named: bool) -> str | None:
    """Return what is typed at such a rule in the window. None means that the tokens are something else."""
    numbers = [token for token in tokens if token.isdecimal()]
    if kind != "cage":
        others = [token for token in tokens if token not in numbers and token not in ("-", "*", "–")]
        if kind == "xv":
            return (others or numbers)[0] if len(others or numbers) == 1 else None
        counts = (1, 2, 3, 4) if kind == "quadruple" else (int(kind in _WITH_NUMBERS),)
        return " ".join(numbers) if len(numbers) in counts and not others else None
    signs = [operator_in(token) for token in tokens if token not in numbers]
    if len(signs) == 2 and tokens[0] in ("-", "*"):
        signs = signs[1:]  # A bullet.
    if len(numbers) > 1 or len(signs) > 1 or None in signs or not (numbers or is_named):
        return None
    return "".join(filter(None, numbers + signs)) if numbers else ""


def _signs(parts: _Parts, line: int) -> list[WrittenRule]:
    """Read a chain such as “a < b < c”, or several. Each sign's greater cell comes first."""
    rules = []
    signed = set()
    for index, gap in enumerate(parts.gaps):
        if gap in _ORDERED:
            rules.append(
                WrittenRule(line, "", parts.places[index : index + 2][:: _ORDERED[gap]], parts.first, "greater")
            )
            signed |= {index, index + 1}
        elif not _JOINT.fullmatch(gap):
            return []
    return rules if len(signed) == len(parts.places) else []


def _arrow(parts: _Parts, line: int) -> list[WrittenRule]:
    """Read an arrow. Its circle comes first, or stands alone on one side of an equals sign."""
    gaps = [_FILLERS.sub("", gap).strip(" ,") for gap in parts.gaps]
    equals = [index for index, gap in enumerate(gaps) if gap in ("=", ":")]
    if len(equals) > 1 or not all(gap in ("=", ":") or _JOINT.fullmatch(gap) for gap in gaps):
        return []
    if not equals:
        groups = _groups("arrow", parts._replace(gaps=gaps))
        return [WrittenRule(line, "", places, parts.first, "arrow") for places in groups]
    left, right = parts.places[: equals[0] + 1], parts.places[equals[0] + 1 :]
    if len(left) > len(right):
        left, right = right, left
    distances = [max(abs(a - b) for a, b in zip(left[-1], end, strict=True)) for end in (right[0], right[-1])]
    shaft = right[::-1] if distances[1] < distances[0] else right
    return [WrittenRule(line, str(len(left)), left + shaft, parts.first, "arrow")]


def _groups(kind: str, parts: _Parts) -> list[list[tuple[int, ...]]]:
    """Return the cells of each rule, where one line lists several. The list is empty if they cannot be told apart."""
    places, gaps, stroke = parts.places, parts.gaps, RULES[kind].stroke
    if kind == "thermometer" and set(gaps) in ({"<"}, {">"}):
        return [places if gaps[0] == "<" else places[::-1]]
    if not all(_JOINT.fullmatch(gap) for gap in gaps):
        return []
    if stroke in ("cell", "pair"):
        size = 1 if stroke == "cell" else 2
        return [] if len(places) % size else [places[start : start + size] for start in range(0, len(places), size)]
    for separator in (";", "|", "/", "]", ","):
        cuts = [0, *(index + 1 for index, gap in enumerate(gaps) if separator in gap), len(places)]
        groups = [places[start:end] for start, end in pairwise(cuts)]
        if kind not in _WITH_NUMBERS and len(groups) > 1 and min(map(len, groups)) > 1:
            return groups
    return [places]
