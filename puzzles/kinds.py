"""The registry of puzzle kinds, and their plain-data form."""

import dataclasses
from typing import Any

from puzzles.boards.free import FreeGrid
from puzzles.boards.graph import Graph
from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.overlap import Overlap
from puzzles.boards.queens import Queens
from puzzles.boards.sudoku import SIZES, Sudoku
from puzzles.drawing.stored import drawing_from_data, drawing_to_data
from puzzles.errors import InputError, printable, quoted
from puzzles.puzzle import Puzzle
from puzzles.rules import RULES, Rule

KINDS: dict[str, Any] = {kind.kind: kind for kind in (Sudoku, Queens, Graph, Overlap, KenKen, Futoshiki, FreeGrid)}
_RULES_SINCE_VERSION_3 = {"x-sum", "equal-sum-cage", "double-arrow", "slow-thermometer"}
_RULES_SINCE_VERSION_3 |= {"entropic", "modular", "parity-line", "nabner"}


def to_data(puzzle: Puzzle, essentials_only: bool = False) -> dict[str, Any]:
    """Return the constructor's arguments, except the empty ones. The essentials leave out names and looks."""
    data: dict[str, Any] = {"kind": puzzle.kind}
    for field in dataclasses.fields(KINDS[puzzle.kind]):
        value = getattr(puzzle, field.name)
        is_wanted = field.init and (field.compare or not essentials_only)
        if is_wanted and (value or field.default is dataclasses.MISSING):
            data[field.name] = value
    if "rules" in data:
        data["rules"] = [rule_to_data(rule) for rule in data["rules"]]
    if "drawing" in data:
        data["drawing"] = drawing_to_data(data["drawing"], rule_to_data)
    return data


def rule_to_data(rule: Rule) -> dict[str, Any]:
    values = {field.name: getattr(rule, field.name) for field in dataclasses.fields(rule)}
    if not rule.cells:
        del values["cells"]
    return {"kind": rule.kind} | values


def version_needed(puzzle: Puzzle) -> int:
    """Return the oldest version of the puzzles format that holds the puzzle.

    Version 2 brought variants, and 3 maps and drawings.
    """
    if isinstance(puzzle, Graph) and (puzzle.shapes or puzzle.color_names):
        return 3
    if puzzle.drawing or puzzle.author or puzzle.missing:
        return 3
    if any(rule.kind in _RULES_SINCE_VERSION_3 for rule in puzzle.rules):
        return 3
    if isinstance(puzzle, Sudoku):
        is_new = puzzle.rules or puzzle.no_boxes or puzzle.prose or puzzle.side not in SIZES
        return 2 if is_new else 1
    return 1 if isinstance(puzzle, (Queens, Graph)) else 2


def from_data(data: Any) -> Puzzle:
    kind = _kind_of(data)
    if kind not in KINDS:
        raise InputError(f"the kind {quoted(kind)} is none of {', '.join(KINDS)}")
    if isinstance(data.get("rules"), list):
        data = data | {"rules": tuple(map(rule_from_data, data["rules"]))}
    elif "rules" in data:
        raise InputError(f"the rules of this {kind} are no list")
    if "drawing" in data:
        data = data | {"drawing": drawing_from_data(data["drawing"], rule_from_data)}
    puzzle: Puzzle = _build(KINDS[kind], data)
    return puzzle.with_name(printable(str(puzzle.name)))


def rule_from_data(data: Any) -> Rule:
    kind = _kind_of(data)
    if kind not in RULES:
        raise InputError(f"this puzzle has a rule that Sudoku DR does not model ({quoted(kind)}), so it was not opened")
    missing = {field.name for field in dataclasses.fields(RULES[kind])} - {"cells", *data}
    if missing:
        raise InputError(f"a rule of the kind {quoted(kind)} lacks its {', '.join(sorted(missing))}")
    rule: Rule = _build(RULES[kind], data)
    return rule


def _kind_of(data: Any) -> str:
    return str(data.get("kind") if isinstance(data, dict) else None)


def _build(constructor: Any, data: dict[str, Any]) -> Any:
    try:
        return constructor(**{name: value for name, value in data.items() if name != "kind"})
    except InputError:
        raise
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(f"this {data['kind']} has a missing or malformed field ({error})") from None
