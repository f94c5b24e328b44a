"""Giving a puzzle the rules that are written out with it, and those that its title or its keys name."""

from dataclasses import replace
from itertools import pairwise

from puzzles.boards.grid import Grid
from puzzles.boards.latin import Futoshiki
from puzzles.boards.sudoku import Sudoku
from puzzles.cells import Unit
from puzzles.errors import InputError, at_line
from puzzles.formats.assembly import rule_names as names
from puzzles.formats.assembly.cages import as_kenken, as_killer, clues_of, has_operators
from puzzles.formats.assembly.entries import NamedRule, WrittenRule
from puzzles.rules import RULES, Rule
from puzzles.rules.cage import Cage


def with_rules(board: Grid, named: list[NamedRule], written: list[WrittenRule], notes: list[str]) -> Grid:
    """Add the named and written rules. A named rule that neither its name nor a line brings raises InputError."""
    line_of: dict[str, int] = {}
    for name, line in named:
        line_of.setdefault(name, line)
    board = _with_written(board, written, line_of, notes)
    for name in names.missing_rules(line_of, board):
        with at_line(line_of[name]):
            changed = _with_named(board, name)
        if changed != board:
            board = changed
            what = "a diagonal Sudoku (X)" if name == names.DIAGONAL else f"having the rule “{name}”"
            notes.append(f"line {line_of[name]}: read as {what}, as this line says")
    if names.NO_BOXES in line_of and not any(board.region_map()):
        notes.append(f"line {line_of[names.NO_BOXES]}: read as a Latin square without boxes, as this line says")
    for name in names.missing_rules(line_of, board):
        raise InputError(names.refusal(name, line_of[name]))
    return board


def placed(
    written: list[WrittenRule], board: Grid, notes: list[str], usual_first: int = 0
) -> list[tuple[WrittenRule, Unit]]:
    """Pair each rule with its cells. Numbers count from 0 if there is a 0, and from 1 if they reach the board's end."""
    unsure = [place for rule in written if rule.first is None for place in rule.places]
    ends = {2: board.outline.rows, 1: len(board.givens)}
    if any(0 in place for place in unsure):
        usual_first = 0
    elif any(ends[len(place)] in place for place in unsure):
        usual_first = 1
    elif unsure and usual_first == 0:
        notes.append(
            f"line {written[0].line}: the cells were taken to count from 0; nothing shows that they do not count from 1"
        )
    found = []
    for rule in written:
        first = usual_first if rule.first is None else rule.first
        found.append((rule, tuple(_cell_at(place, first, board, rule.line) for place in rule.places)))
    return found


def _cell_at(place: tuple[int, ...], first: int, board: Grid, line: int) -> int:
    outline = board.outline
    cell = outline.cell_at(place[0] - first, place[1] - first) if len(place) == 2 else place[0] - first
    if cell is None or not 0 <= cell < len(board.givens):
        numbers = ", ".join(map(str, place))
        raise InputError(f"line {line}: the cell {numbers} lies outside the {outline.rows}×{outline.columns} grid")
    return cell


def _with_written(board: Grid, written: list[WrittenRule], named: dict[str, int], notes: list[str]) -> Grid:
    if not written:
        is_killer = board.rules and all(isinstance(rule, Cage) for rule in board.rules)
        if names.KENKEN in named and is_killer:
            return as_kenken(board, {rule.cells: rule.clue for rule in board.rules})
        return board
    rules = placed(written, board, notes)
    others = [_drawn(rule, cells, board) for rule, cells in rules if rule.kind != "cage"]
    clues = clues_of(pair for pair in rules if pair[0].kind == "cage")
    if any(board.region_map()) and names.KENKEN not in named:
        sums = {cells: clue.strip("+") for cells, clue in clues.items()}
        clues = clues if has_operators(sums) else sums
    with at_line(written[0].line):
        if clues and (names.KENKEN in named or has_operators(clues)):
            kenken = as_kenken(board, clues)
            board = board.with_rules([*board.rules, *kenken.rules]) if any(board.region_map()) else kenken
        elif clues:
            board = as_killer(board, clues)
        is_latin = isinstance(board, Sudoku) and board.no_boxes and not board.diagonal
        if is_latin and {rule.kind for rule in written} == {"greater"}:
            return Futoshiki(board.givens, rules=tuple(others))
        return board.with_rules([*board.rules, *others])


def _drawn(written: WrittenRule, cells: Unit, board: Grid) -> Rule:
    kind = RULES[written.kind]
    with at_line(written.line):
        if kind.stroke == "path":
            _require_a_path(cells, board)
        elif kind.stroke == "pair" and cells[1] not in board.outline.beside(cells[0]):
            raise InputError(f"{board.cell_name(cells[0])} and {board.cell_name(cells[1])} share no side")
        rule = kind.drawn(board, cells, written.clue)
        rule.require_fit(board)
    return rule


def _require_a_path(cells: Unit, board: Grid) -> None:
    """Refuse a line that jumps, which shows a mistyped cell or two lines that were written as one."""
    for cell, following in pairwise(cells):
        if max(map(abs, board.outline.offset(cell, following))) != 1:
            raise InputError(f"this line jumps from {board.cell_name(cell)} to {board.cell_name(following)}")


def _with_named(board: Grid, name: str) -> Grid:
    """Add the rules that a name alone brings. If it brings none, the board stays as it is."""
    if name == names.DIAGONAL and isinstance(board, Sudoku):
        return replace(board, diagonal=True)
    kinds = []
    if name == names.DIAGONAL:
        kinds = ["falling-diagonal", "rising-diagonal"]
    elif name in names.WHOLE_BOARD:
        kinds = [names.WHOLE_BOARD[name]]
    elif name == names.ALL_GIVEN:
        kinds = [names.WITHOUT_A_MARK[rule.kind] for rule in board.rules if rule.kind in names.WITHOUT_A_MARK]
    return board.with_rules([*board.rules, *(RULES[kind]() for kind in kinds)])
