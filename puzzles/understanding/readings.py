"""The ways to read a drawing that its setter's words support, the likeliest first. No solution is looked at here."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.grid import Grid
from puzzles.cells import Unit
from puzzles.drawing.colors import words_for
from puzzles.errors import InputError
from puzzles.rules import RULES, Rule
from puzzles.understanding.clues import ClueGroup, Form
from puzzles.understanding.naming import (
    DIAGONAL,
    JOININGS,
    PRODUCT,
    SUM,
    G,
    Meaning,
    kinds_for,
    names_of,
    rules_of,
    with_meanings,
)
from puzzles.understanding.wording import Statement

Option = tuple[Meaning, ...]  # A group mostly stands for one rule, and sometimes for two at once or for none.
_MOST_READINGS, _MOST_COMBINATIONS = 48, 2000
# What such clues usually mean, by their color's word. They count where the prose says nothing else.
_HABITS: dict[Form, dict[str, tuple[str, ...]]] = {
    "cages": {"": ("cage",)},
    "lines": {
        "green": ("whisper",),
        "purple": ("renban", "zipper"),
        "pink": ("renban",),
        "blue": ("region-sum",),
        "gray": ("palindrome",),
        "orange": ("entropic",),
        "teal": ("modular",),
        "red": ("parity-line",),
        "yellow": ("nabner",),
    },
    "lines with a bulb": {"": ("thermometer",)},
    "lines between circles": {"": ("between",)},
    "arrows": {"": ("arrow",)},
    "diagonals": {"": (DIAGONAL,)},
    "dots": {"white": ("difference",), "black": ("ratio",)},
    "letters": {"": ("xv",)},
    "signs": {"": ("greater",)},
    "circles on corners": {"": ("quadruple",)},
    "circles": {"gray": ("odd",)},
    "squares": {"gray": ("even",)},
    "numbers outside": {"": ("sandwich",)},
    "numbers with an arrow": {"": ("little-killer",)},
}
_SPEAK_FOR_THEMSELVES = ("cages", "lines with a bulb", "arrows", "diagonals", "letters", "signs")
_STATED_BY_DATA: dict[Form, str] = {"unseen cages": "extra-region", "regions": "extra-region"}
_NEED_A_FORM: dict[str, tuple[Form, ...]] = {
    "thermometer": ("lines with a bulb",),
    "slow-thermometer": ("lines with a bulb",),
    "between": ("lines between circles",),
    "double-arrow": ("lines between circles",),
    "arrow": ("arrows", "lines with a bulb"),  # Some tools draw the head as a line of its own.
    "xv": ("letters",),
    "greater": ("signs", "dots"),
    "difference": ("dots",),
    "ratio": ("dots",),
}
_RARE_ON_LINES = (SUM, PRODUCT, "extra-region")
_MAY_REPEAT = re.compile(r"(?:may|can) repeat (?:with)?in (?:\w+ )?cage")
_OF_THE_WHOLE_BOARD = ("anti-knight", "anti-king", "disjoint-groups", "non-consecutive")


def readings(board: G, groups: list[ClueGroup], statements: list[Statement]) -> Iterator[G]:
    unnamed = [group for group in groups if not names_of(board, group)]
    choices = [(group, options) for group in unnamed if (options := options_for(board, group, statements))]
    ranks = islice(product(*(range(len(options)) for _, options in choices)), _MOST_COMBINATIONS)
    for picks in sorted(ranks, key=sum)[:_MOST_READINGS]:
        picked = ((group, options[pick]) for (group, options), pick in zip(choices, picks, strict=True))
        with suppress(InputError):
            drawn = with_meanings(board, [(group, each) for group, meanings in picked for each in meanings], [])
            yield with_meanings(drawn, [], list(unseen_rules(drawn, statements)))


def options_for(board: Grid, group: ClueGroup, statements: list[Statement]) -> list[Option]:
    """List what the words let the group stand for."""
    if group.form in _STATED_BY_DATA:
        return options_among(board, group, [Meaning(_STATED_BY_DATA[group.form])])
    meanings = _meanings(group, statements)
    options = options_among(board, group, meanings)
    if group.form.startswith("lines") and options:
        first, *others = (option[0] for option in options)
        options += [(first, other) for other in others if other.kind != first.kind and other.joins == first.joins]
    is_often_decoration = group.form in ("cells", "circles", "squares", "diagonals", "lines", "regions")
    return [*options, ()] if options and is_often_decoration else options


def options_among(board: Grid, group: ClueGroup, meanings: list[Meaning]) -> list[Option]:
    """List the meanings that these clues can have. Lines that meet are also taken as one."""
    by_effect: dict[frozenset[tuple[str, str, Unit]], Option] = {}
    joinings = JOININGS if group.form == "lines" else JOININGS[:1]
    for joins, (kind, number, _) in product(joinings, dict.fromkeys(meanings)):
        with suppress(InputError):
            rules = rules_of(board, group, meaning := Meaning(kind, number, joins))
            if all(len(cells) <= board.colors for rule in rules for cells in rule.units(board).values()):
                effect = frozenset((kind, number, min(rule.cells, rule.cells[::-1])) for rule in rules)
                by_effect.setdefault(effect, (meaning,))
    return list(by_effect.values())


def habits_of(group: ClueGroup) -> tuple[str, ...]:
    habits = _HABITS.get(group.form, {})
    return habits.get(words_for(group.color)[0] if group.color else "", habits.get("", ()))


def _meanings(group: ClueGroup, statements: list[Statement]) -> list[Meaning]:
    """List the rules that the words propose for a group. Sentences that name its color come first."""
    colors = words_for(group.color) if group.color else ()
    usual = habits_of(group)
    ranked = []
    for statement in statements:
        rank = min((colors.index(word) for word in statement.colors if word in colors), default=len(colors))
        is_of_another_color = bool(colors and statement.colors) and rank == len(colors)
        for kind in statement.kinds:
            fits_form = kind in kinds_for(group) and group.form in _NEED_A_FORM.get(kind, [group.form])
            if fits_form and (kind in usual or not is_of_another_color):
                is_odd_pairing = kind not in usual and (group.form != "lines" or kind in _RARE_ON_LINES)
                order = (is_odd_pairing, is_of_another_color, rank, kind not in usual)
                ranked.append((order, Meaning(kind, statement.number_for(kind))))
    found = [meaning for _, meaning in sorted(ranked, key=lambda pair: (pair[0], not pair[1].number))]
    if any(meaning.kind == "slow-thermometer" for meaning in found):
        found.sort(key=lambda meaning: meaning.kind != "slow-thermometer")
    if group.form == "cages" and any(_MAY_REPEAT.search(statement.words) for statement in statements):
        found.sort(key=lambda meaning: meaning.kind != SUM)
    if group.form == "cages" and not any(clue.text for clue in group.clues):
        found.sort(key=lambda meaning: meaning.kind != "equal-sum-cage")
    says_little = not any(statement.asks_for_something for statement in statements)
    return found or (list(map(Meaning, usual)) if says_little or group.form in _SPEAK_FOR_THEMSELVES else [])


def unseen_rules(board: Grid, statements: list[Statement]) -> Iterator[Rule]:
    """Return the rules that stand in the prose alone."""
    drawn = {rule.kind for rule in (*board.rules, *board.own_rules())}
    spoken_of = {kind for statement in statements for kind in statement.kinds}
    for statement in statements:
        words = statement.words
        yield from (RULES[kind]() for kind in _OF_THE_WHOLE_BOARD if kind in statement.kinds)
        has_none = not drawn & {"rising-diagonal", "falling-diagonal", "extra-region"}
        if DIAGONAL in statement.kinds and has_none and re.search(r"(?:main|long|both|2) diagonals|sudoku.?x", words):
            yield from (RULES["falling-diagonal"](), RULES["rising-diagonal"]())
        yield from (RULES[kind]() for kind in negatives(statement, drawn | spoken_of) if kind in RULES)
        if "column-indexer" in statement.kinds and "column-indexer" not in drawn and board.colors == 9:
            columns = (0, 4, 8) if re.search(r"\b5\b.*\b9\b|159", " ".join(each.words for each in statements)) else ()
            yield from (RULES["column-indexer"]((9 * row + column,)) for row in range(9) for column in columns)
    yield from _boxes_that_are_only_drawn(board, statements)


def negatives(statement: Statement, kinds: set[str]) -> Iterator[str]:
    """Yield the kinds that hold where there is no mark, if it says that all are given. We do not model every one."""
    if not statement.says_all_are_given:
        return
    words, colors = re.sub(r"\bnot all\b[^,;)]*", "", statement.words), statement.colors
    colors = frozenset(color for color in colors if color in words)
    has_dots, letters = re.search(r"dot|kropki|\bbars\b", words), "".join(re.findall(r"\b(xv|x|v)'?s?\b", words))
    if re.search(r"arrow|thermo|quad|circle|square|sign", words) and not (has_dots or letters):
        yield "all of another mark"
        return
    if has_dots or not letters:
        if "difference" in kinds and ("white" in colors or "black" not in colors):
            yield "non-consecutive"
        if "ratio" in kinds and ("black" in colors or "white" not in colors):
            yield "all-ratios"
    if "xv" in kinds and (letters or not has_dots):
        yield "all of one letter" if len(set(letters)) == 1 else "all-xv"


def _boxes_that_are_only_drawn(board: Grid, statements: list[Statement]) -> Iterator[Rule]:
    """Yield the boxes as regions, where an editor has left them out of the data and drawn them as lines."""
    height, width = usual_shape(board.colors)
    assert board.drawing is not None
    has_regions = any(board.region_map()) or any(name.kind == "extra-region" for name in board.drawing.names)
    is_normal = any(re.search(r"(?:normal|standard|classic) (?:\dx\d )?sudoku", each.words) for each in statements)
    if is_normal and height > 1 and not has_regions and not board.drawing.states_rules:
        boxes = box_regions(height, width)
        for box in range(board.colors):
            yield RULES["extra-region"](tuple(cell for cell, each in enumerate(boxes) if each == box))
