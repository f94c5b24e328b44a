"""The ways to read a drawing that its setter's words support, the likeliest first. No solution is looked at here."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, product

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.grid import Grid
from puzzles.drawing.colors import words_for
from puzzles.errors import InputError
from puzzles.rules import RULES, Rule
from puzzles.understanding.clues import ClueGroup, Form
from puzzles.understanding.naming import (
    DIAGONAL,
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
    "arrow": ("arrows",),
    "xv": ("letters",),
    "greater": ("signs", "dots"),
    "difference": ("dots",),
    "ratio": ("dots",),
}
_OF_THE_WHOLE_BOARD = ("anti-knight", "anti-king", "disjoint-groups", "non-consecutive")


def readings(board: G, groups: list[ClueGroup], statements: list[Statement]) -> Iterator[G]:
    unnamed = [group for group in groups if not names_of(board, group)]
    choices = [(group, options) for group in unnamed if (options := _options(board, group, statements))]
    ranks = islice(product(*(range(len(options)) for _, options in choices)), _MOST_COMBINATIONS)
    for picks in sorted(ranks, key=sum)[:_MOST_READINGS]:
        picked = ((group, options[pick]) for (group, options), pick in zip(choices, picks, strict=True))
        with suppress(InputError):
            drawn = with_meanings(board, [(group, each) for group, meanings in picked for each in meanings], [])
            yield with_meanings(drawn, [], list(_unseen_rules(drawn, statements)))


def _options(board: Grid, group: ClueGroup, statements: list[Statement]) -> list[tuple[Meaning, ...]]:
    """List what the group may stand for: mostly one rule, and sometimes two at once or none."""
    if group.form in _STATED_BY_DATA:
        meanings = [Meaning(_STATED_BY_DATA[group.form])]
    else:
        meanings = _meanings(group, statements)
    meanings = [meaning for meaning in dict.fromkeys(meanings) if _fits(board, group, meaning)]
    options: list[tuple[Meaning, ...]] = [(meaning,) for meaning in meanings]
    if group.form.startswith("lines"):
        wholes = [(meaning, meaning._replace(joins=True)) for meaning in meanings if group.form == "lines"]
        options += [(whole,) for apart, whole in wholes if _differ(board, group, apart, whole)]
        options += [(meanings[0], other) for other in meanings[1:] if other.kind != meanings[0].kind]
    is_often_decoration = group.form in ("cells", "circles", "squares", "diagonals", "lines", "regions")
    return [*options, ()] if options and is_often_decoration else options


def _meanings(group: ClueGroup, statements: list[Statement]) -> list[Meaning]:
    """List the rules that the words propose for a group. Sentences that name its color come first."""
    colors = words_for(group.color) if group.color else ()
    habits = _HABITS.get(group.form, {})
    usual = habits.get(colors[0] if colors else "", habits.get("", ()))
    ranked = []
    for statement in statements:
        rank = min((colors.index(word) for word in statement.colors if word in colors), default=len(colors))
        is_of_another_color = bool(colors and statement.colors) and rank == len(colors)
        for kind in statement.kinds:
            fits_form = kind in kinds_for(group) and group.form in _NEED_A_FORM.get(kind, [group.form])
            if fits_form and (kind in usual or not is_of_another_color):
                is_odd_pairing = kind not in usual and (group.form != "lines" or kind in (SUM, PRODUCT))
                order = (is_odd_pairing, is_of_another_color, rank, kind not in usual)
                ranked.append((order, Meaning(kind, statement.number_for(kind))))
    found = [meaning for _, meaning in sorted(ranked, key=lambda pair: (pair[0], not pair[1].number))]
    if any(meaning.kind == "slow-thermometer" for meaning in found):
        found.sort(key=lambda meaning: meaning.kind != "slow-thermometer")
    if group.form == "cages" and not any(clue.text for clue in group.clues):
        found.sort(key=lambda meaning: meaning.kind != "equal-sum-cage")
    says_little = not any(statement.asks_for_something for statement in statements)
    return found or (list(map(Meaning, usual)) if says_little or group.form in _SPEAK_FOR_THEMSELVES else [])


def _fits(board: Grid, group: ClueGroup, meaning: Meaning) -> bool:
    try:
        rules = rules_of(board, group, meaning)
    except InputError:
        return False
    return all(len(cells) <= board.colors for rule in rules for cells in rule.units(board).values())


def _differ(board: Grid, group: ClueGroup, apart: Meaning, whole: Meaning) -> bool:
    return _fits(board, group, whole) and len(rules_of(board, group, apart)) != len(rules_of(board, group, whole))


def _unseen_rules(board: Grid, statements: list[Statement]) -> Iterator[Rule]:
    """Return the rules that stand in the prose alone."""
    drawn = {rule.kind for rule in (*board.rules, *board.own_rules())}
    spoken_of = {kind for statement in statements for kind in statement.kinds}
    for statement in statements:
        words = statement.words
        yield from (RULES[kind]() for kind in _OF_THE_WHOLE_BOARD if kind in statement.kinds)
        has_none = not drawn & {"rising-diagonal", "falling-diagonal", "extra-region"}
        if DIAGONAL in statement.kinds and has_none and re.search(r"(?:main|long|both|2) diagonals|sudoku.?x", words):
            yield from (RULES["falling-diagonal"](), RULES["rising-diagonal"]())
        if statement.says_all_are_given:
            yield from (RULES[kind]() for kind in _negatives(statement, drawn | spoken_of))
        if "column-indexer" in statement.kinds and "column-indexer" not in drawn and board.colors == 9:
            columns = (0, 4, 8) if re.search(r"\b5\b.*\b9\b|159", " ".join(each.words for each in statements)) else ()
            yield from (RULES["column-indexer"]((9 * row + column,)) for row in range(9) for column in columns)
    yield from _boxes_that_are_only_drawn(board, statements)


def _negatives(statement: Statement, kinds: set[str]) -> Iterator[str]:
    """Yield the rules that hold where there is no mark, if all marks are given."""
    words, colors = statement.words, statement.colors
    has_dots, has_letters = re.search(r"dot|kropki|\bbars\b", words), re.search(r"\bxv|\b[xv]'?s?\b", words)
    if has_dots or not has_letters:
        if "difference" in kinds and ("white" in colors or "black" not in colors):
            yield "non-consecutive"
        if "ratio" in kinds and ("black" in colors or "white" not in colors):
            yield "all-ratios"
    is_of_one_letter = len(set(re.findall(r"\b([xv])'?s?\b", words))) == 1  # No rule here says that.
    if "xv" in kinds and (has_letters or not has_dots) and not is_of_one_letter:
        yield "all-xv"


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
