"""The clues of an f-puzzles puzzle, read key by key."""

from typing import Any

from puzzles.boards.boxes import shape_of
from puzzles.boards.sudoku import Sudoku
from puzzles.drawing.drawing import Name
from puzzles.drawing.marks import Mark
from puzzles.errors import InputError, quoted
from puzzles.formats.named.fpuzzles.drawings import DRAWINGS, marks_of
from puzzles.formats.named.fpuzzles.keys import (
    FLAGS,
    KINDS,
    LINES,
    NEGATIVES,
    OUTSIDE,
    READERS,
    key_of_drawing,
    value_of,
)
from puzzles.rules import RULES, Rule

_FIELDS = {"cell", "cells", "cloneCells", "lines", "value", "values", "direction", "unique", "width", "fromConstraint"}
_FIELDS |= {"isNewConstraint"}
MALFORMED = (ArithmeticError, AttributeError, LookupError, TypeError, ValueError)


class FoundClues:
    """What is read besides the grid: rules, the setter's own drawings, and what cannot be modelled."""

    def __init__(self, board: Sudoku) -> None:
        self.board = board
        self.rules: list[Rule] = []
        self.marks: list[Mark] = []
        self.names: list[Name] = []
        self.depicted: list[Rule] = []
        self.unmodelled: list[str] = []
        self.notes: list[str] = []

    def read(self, key: str, value: Any) -> None:
        items = value if isinstance(value, list) else [value]
        if key in FLAGS:
            if not (self.board.diagonal and key.startswith("diagonal")):
                self.rules.append(RULES[FLAGS[key]]())
            if key == "disjointgroups" and self.board.regions and not shape_of(self.board.regions):
                self.notes.append("its disjoint groups were taken from the usual boxes, and not from its regions")
        elif key == "negative":
            names = [str(name) for name in items if name != "foglight"]
            self.rules += [RULES[NEGATIVES[name]]() for name in names if name in NEGATIVES]
            self.unmodelled += [f"negative {quoted(name)}" for name in names if name not in NEGATIVES]
        elif key in READERS or key in DRAWINGS:
            for number, item in enumerate(items, 1):
                try:
                    (self._read_drawing if key in DRAWINGS else self._read_rule)(key, item)
                except InputError as error:
                    raise InputError(f"in {key} number {number}, {error}") from None
                except MALFORMED:
                    raise InputError(f"{key} number {number} has a missing or malformed field") from None
        else:
            self.unmodelled.append(quoted(key))

    def _read_rule(self, key: str, item: dict[str, Any]) -> None:
        unknown = [field for field in item if item[field] and not field.endswith("C") and field not in _FIELDS]
        self.unmodelled += [f"{quoted(field)} in {key}" for field in unknown]
        label = value_of(item)
        if key == "killercage" and (item.get("unique") is False or (label and not label.isdecimal())):
            self._read_drawing("cage", item)  # Its words must say what it means.
            return
        if key in ("xv", "littlekillersum", *OUTSIDE) and not label:
            self.notes.append(f"an empty mark in {key} was left out")
        rules = list(READERS[key](key, item, self.board))
        self.rules += rules
        if key == "killercage" and {item.get("outlineC"), item.get("fontC")} - {None, "#000000"}:
            self._depict(list(marks_of("cage", item, self.board)), "cage", rules)

    def _read_drawing(self, key: str, item: dict[str, Any]) -> None:
        """Read a drawing. It may name a rule that it stands for, and that rule may have been left out."""
        marks = list(marks_of(key, item, self.board))
        name = str(item.get("fromConstraint") or "").lower()
        own_key = key_of_drawing(name)
        known = [rule for rule in self.rules if rule.kind == KINDS.get(own_key)]
        if own_key in LINES and key == "line":
            for rule in READERS[own_key](own_key, {"lines": item["lines"]}, self.board):
                if not any(set(rule.cells) <= set(other.cells) for other in known):
                    self.rules.append(rule)
                    known.append(rule)
                    self.notes.append(f"its rule {quoted(name)} is only drawn, and was read from the drawing")
            drawn = {cell for rule in READERS[own_key](own_key, item, self.board) for cell in rule.cells}
            if KINDS[own_key] not in ("slow-thermometer", "double-arrow"):  # A bare line would not show these.
                self._depict(marks, KINDS[own_key], [rule for rule in known if drawn.issuperset(rule.cells)])
        elif not known:
            self.marks += marks
            self.unmodelled += [quoted(name)] if name else []

    def _depict(self, marks: list[Mark], kind: str, rules: list[Rule]) -> None:
        self.names += [Name(len(self.marks) + index, kind) for index in range(len(marks))]
        self.marks += marks
        self.depicted += rules
