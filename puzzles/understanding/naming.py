"""Giving a group of clues the name of a rule, which makes one such rule of each clue."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from typing import Literal, NamedTuple, TypeVar

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Place
from puzzles.cells import Unit
from puzzles.drawing.drawing import NOT_YET, Name
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.rules import RULES, Rule
from puzzles.rules.base import digits_in, number_in
from puzzles.rules.quadruple import Quadruple
from puzzles.understanding.clues import ClueGroup, DrawnClue, Form
from puzzles.understanding.tracing import merged, retraced

G = TypeVar("G", bound=Grid)
DECORATION = "decoration"  # A name for drawings that ask for nothing.
DIAGONAL = "diagonal"  # It stands for the rising or the falling one.
# Names for rules that we have under another look.
SUM, PRODUCT = "sum", "product"
FIRST_DIGITS, FIRST_SUM = "digits in the first cells", "sum of the first cells"
_OPERATORS = {SUM: "+", PRODUCT: "×", FIRST_SUM: "+"}
_STROKES: dict[Form, str] = {
    "cages": "area",
    "unseen cages": "area",
    "regions": "area",
    "lines": "path",
    "lines with a bulb": "path",
    "lines between circles": "path",
    "dots": "pair",
    "letters": "pair",
    "signs": "pair",
    "circles on corners": "corner",
    "circles": "cell",
    "squares": "cell",
    "cells": "cell",
    "numbers outside": "ray",
}
_FURTHER_KINDS: dict[Form, tuple[str, ...]] = {
    "arrows": ("arrow",),
    "diagonals": (DIAGONAL,),
    "numbers with an arrow": ("little-killer", FIRST_DIGITS),
    "numbers outside": (FIRST_DIGITS, FIRST_SUM),
    "cages": (SUM, PRODUCT),
    "lines with a bulb": ("equal-sum-cage",),
    "lines": (SUM, PRODUCT, "extra-region"),
    **dict.fromkeys(["dots", "circles on corners"], (SUM, PRODUCT)),
    **dict.fromkeys(["circles", "squares", "cells"], ("extra-region", "clone")),
}
_NEED_THEIR_OWN_FORM = ("little-killer", "one-of", "clone")
_IN_ANY_ORDER = ("renban", "nabner")
# Lines are taken as they are stored, or as the eye follows them, or as one wherever they touch.
Joining = Literal["", "retraced", "merged"]
JOININGS: tuple[Joining, ...] = ("", "retraced", "merged")


class Meaning(NamedTuple):
    """A kind of rule, with the number for clues that show none. Lines that meet may have to be taken as one."""

    kind: str
    number: str = ""
    joins: Joining = ""


def kinds_for(group: ClueGroup) -> list[str]:
    """Return the names that such clues can be given."""
    by_stroke = [kind for kind, rule in RULES.items() if rule.stroke == _STROKES.get(group.form)]
    fitting = [kind for kind in by_stroke if kind not in _NEED_THEIR_OWN_FORM]
    return [*fitting, *_FURTHER_KINDS.get(group.form, ()), DECORATION]


def title_of(kind: str) -> str:
    return RULES[kind].title if kind in RULES else kind.capitalize()


def number_asked(kind: str, group: ClueGroup) -> str:
    """Say what number this name needs for these clues, if any."""
    if kind in (FIRST_DIGITS, FIRST_SUM):
        return "how many cells, if not 3"
    if all(clue.text for clue in group.clues):
        return ""
    return RULES[kind].asks if kind in RULES else f"the {kind}" if kind in _OPERATORS else ""


def names_of(board: Grid, group: ClueGroup) -> list[Name]:
    own = {clue.marks[0] for clue in group.clues}
    return [name for name in board.drawing.names if name.mark in own] if board.drawing else []


def rules_of(board: Grid, group: ClueGroup, meaning: Meaning) -> list[Rule]:
    """Return a group's rules under this meaning. It raises InputError if some clue cannot be such a rule."""
    kind, number, joins = meaning
    if kind == DECORATION:
        return []
    if kind == DIAGONAL:
        rules = [RULES[f"{clue.text}-diagonal"]() for clue in group.clues]
        return [rule for rule in rules if rule not in board.own_rules()]
    if kind == "clone":
        return _clones(board, group)
    if kind in (*_OPERATORS, FIRST_DIGITS):
        return [_in_another_look(board, clue, meaning) for clue in group.clues]
    parts = [(clue.cells, _typed(kind, clue.text, number)) for clue in group.clues]
    if kind == "extra-region" and _STROKES[group.form] == "cell":
        parts = [(cells, "") for cells in _areas(board, group)]
    elif joins == "merged" and kind in _IN_ANY_ORDER:
        parts = [(cells, number) for cells in merged([cells for cells, _ in parts])]
    elif joins or (kind == "zipper" and group.form == "lines with a bulb"):  # That bulb only marks its middle.
        parts = [(cells, number) for cells in retraced([cells for cells, _ in parts])]
    if kind in _IN_ANY_ORDER:  # A ring ends in its first cell.
        parts = [(tuple(dict.fromkeys(cells)), text) for cells, text in parts]
    if kind == "extra-region":  # Editors list the rows, columns and boxes among their unseen cages.
        own = set(board.own_units().values())
        parts = [(tuple(sorted(set(cells))), text) for cells, text in parts if tuple(sorted(cells)) not in own]
    is_optional = RULES[kind].stroke in ("ray", "corner")  # Such a clue says nothing without its number.
    rules = [RULES[kind].drawn(board, cells, text) for cells, text in parts if text or not is_optional]
    for rule in rules:
        rule.require_fit(board)
    return rules


def _in_another_look(board: Grid, clue: DrawnClue, meaning: Meaning) -> Rule:
    """Return a sum, a product or a list of digits. For the first cells, the number says how many those are."""
    cells, text = tuple(dict.fromkeys(clue.cells)), clue.text or meaning.number
    if meaning.kind in (FIRST_DIGITS, FIRST_SUM):
        cells, text = cells[: number_in(meaning.number, default=3)], clue.text
    if meaning.kind == FIRST_DIGITS:
        rule: Rule = Quadruple(cells, digits_in(text, board))
    else:
        rule = RULES["arithmetic"].drawn(board, cells, text + _OPERATORS[meaning.kind])
    rule.require_fit(board)
    return rule


def _typed(kind: str, text: str, number: str) -> str:
    """Return what a person would type for this clue."""
    text = text.strip("?")
    if kind == "quadruple":
        return "".join(sign for sign in text if sign.isdecimal() or sign.isalpha() or sign == " ").strip()
    return text or number


def _areas(board: Grid, group: ClueGroup) -> list[Unit]:
    """Return the regions of shaded cells: all as one if they are few enough, and else each connected part."""
    cells = group.cells
    if len(cells) <= board.colors:
        return [tuple(sorted(cells))]
    parts = _connected_parts(board, cells)
    if all(len(part) == 1 for part in parts):
        raise InputError("these cells form no regions")
    return parts


def _connected_parts(board: Grid, cells: set[int]) -> list[Unit]:
    stars = [(cell, *(other for other in board.outline.beside(cell) if other in cells)) for cell in sorted(cells)]
    return sorted(tuple(sorted(part)) for part in merged(stars))


def _clones(board: Grid, group: ClueGroup) -> list[Rule]:
    by_shape: dict[tuple[Place, ...], list[Unit]] = defaultdict(list)
    for part in _connected_parts(board, group.cells):
        by_shape[tuple(board.outline.offset(part[0], cell) for cell in part)].append(part)
    if any(len(parts) == 1 for parts in by_shape.values()):
        raise InputError("an area has no copy of its shape")
    return [RULES["clone"](original + copy) for original, *copies in by_shape.values() for copy in copies]


def with_meanings(board: G, meanings: list[tuple[ClueGroup, Meaning]], unseen: list[Rule]) -> G:
    """Return the board with the rules of these groups, and with further rules that no drawing shows."""
    assert board.drawing is not None
    depicted = [rule for group, meaning in meanings for rule in rules_of(board, group, meaning)]
    names = [Name(clue.marks[0], kind, number) for group, (kind, number, _) in meanings for clue in group.clues]
    drawing = replace(
        board.drawing,
        names=tuple(dict.fromkeys([*board.drawing.names, *names])),
        depicted=tuple(
            dict.fromkeys([*board.drawing.depicted, *(rule for rule in depicted if rule not in board.rules)])
        ),
    )
    return replace(board, rules=(*board.rules, *depicted, *unseen), drawing=drawing)


def named(board: G, group: ClueGroup, meaning: Meaning | None) -> G:
    """Return the board with a person's name for a group in place of any earlier one. It is still to be checked."""
    assert board.drawing is not None
    old_names = names_of(board, group)
    old_rules: set[Rule] = set()
    for kind, number in {name[1:] for name in old_names}:
        for joins in JOININGS:
            with suppress(InputError, KeyError):
                old_rules.update(rules_of(board, group, Meaning(kind, number, joins)))
    drawing = replace(
        board.drawing,
        names=tuple(name for name in board.drawing.names if name not in old_names),
        depicted=tuple(rule for rule in board.drawing.depicted if rule not in old_rules),
    )
    board = replace(board, rules=tuple(rule for rule in board.rules if rule not in old_rules), drawing=drawing)
    return to_be_checked(with_meanings(board, [(group, meaning)] if meaning else [], []))


def with_rules_in_doubt(before: Puzzle, after: G) -> G:
    """Return an edited puzzle, marked to be checked anew if its rules were read from a drawing and have changed."""
    drawing = after.drawing
    if drawing is None or drawing.task or after.rules == before.rules:
        return after
    keeps_its_drawings = drawing.states_rules and set(drawing.depicted) <= set(after.rules)
    return after if keeps_its_drawings and not after.missing else to_be_checked(after)


def to_be_checked(board: G) -> G:
    assert board.drawing is not None
    return replace(board, drawing=replace(board.drawing, task="check", caveat=""), missing=NOT_YET)
