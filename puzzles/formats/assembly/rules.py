"""Giving a puzzle the cages that are listed with it, and the rules that its title or its keys name."""

from dataclasses import replace

from puzzles.boards.grid import Grid
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError
from puzzles.formats.assembly.cages import as_kenken, as_killer, has_operators, placed
from puzzles.formats.assembly.entries import NamedRule, WrittenRule
from puzzles.formats.assembly.rule_names import DIAGONAL, KENKEN, NO_BOXES, WHOLE_BOARD, missing_rules, refusal
from puzzles.rules import RULES
from puzzles.rules.cage import Cage


def with_named_rules(board: Grid, named: list[NamedRule], cages: list[WrittenRule], notes: list[str]) -> Grid:
    """Raises InputError for a rule that is named, and that its name alone cannot bring."""
    line_of: dict[str, int] = {}
    for name, line in named:
        line_of.setdefault(name, line)
    if isinstance(board, Sudoku):
        board = _with_cages(board, cages, KENKEN in line_of, notes)
    for name in missing_rules(line_of, board):
        try:
            changed = _with_rule(board, name)
        except InputError as error:
            raise InputError(f"line {line_of[name]}: {error}") from None
        if changed:
            board = changed
            what = "a diagonal Sudoku (X)" if name == DIAGONAL else f"having the rule “{name}”"
            notes.append(f"line {line_of[name]}: read as {what}, as this line says")
    if NO_BOXES in line_of and not any(board.region_map()):
        notes.append(f"line {line_of[NO_BOXES]}: read as a Latin square without boxes, as this line says")
    for name in missing_rules(line_of, board):
        raise InputError(refusal(name, line_of[name]))
    return board


def _with_cages(board: Sudoku, cages: list[WrittenRule], is_kenken: bool, notes: list[str]) -> Grid:
    if not cages:
        is_killer = board.rules and all(isinstance(rule, Cage) for rule in board.rules)
        return as_kenken(board, {rule.cells: rule.clue for rule in board.rules}) if is_kenken and is_killer else board
    remarks: list[str] = []
    clues = placed(cages, board.side, remarks)
    notes += [f"line {cages[0].line}: {remark}" for remark in remarks]
    try:
        return as_kenken(board, clues) if is_kenken or has_operators(clues) else as_killer(board, clues)
    except InputError as error:
        raise InputError(f"line {cages[0].line}: {error}") from None


def _with_rule(board: Grid, name: str) -> Grid | None:
    if name == DIAGONAL and isinstance(board, Sudoku):
        return replace(board, diagonal=True)
    if name == DIAGONAL:
        return board.with_rules([*board.rules, RULES["falling-diagonal"](), RULES["rising-diagonal"]()])
    if name in WHOLE_BOARD:
        return board.with_rules([*board.rules, RULES[WHOLE_BOARD[name]]()])
    return None
