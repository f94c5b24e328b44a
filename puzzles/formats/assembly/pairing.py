"""Deciding what each table is: a puzzle, its solution, the player's progress, a map of regions, or a graph."""

from collections import deque

from puzzles.boards.sudoku import SIZES, SIZES_IN_WORDS
from puzzles.collection import Collection
from puzzles.errors import InputError
from puzzles.formats.assembly import matrices, pencil_marks, shapes
from puzzles.formats.assembly.bundles import Bundle
from puzzles.formats.assembly.entries import CellTable, Entry

_MISPRINTS = 2  # So many wrong cells still leave a solution its puzzle's; a stranger's has a dozen.
_LOST_CELLS = 3
_MOST_WAITING = 500


def assemble(entries: list[Entry]) -> Collection:
    sorter = _Sorter()
    for entry in entries:
        sorter.take(entry)
    found = Collection()
    bundles = sorter.finish()
    is_alone = sum(not bundle.entry.is_only_a_note for bundle in bundles) == 1
    for bundle in bundles:
        try:
            if not bundle.entry.is_only_a_note:
                found.add(bundle.to_sheet(is_alone))
        except InputError as error:
            found.errors.append(str(error))
        else:
            for note in bundle.notes:
                found.note(note)
    return found


class _Sorter:
    """A sorter starts a bundle for each puzzle, and adds the tables that follow if they belong to that puzzle."""

    def __init__(self) -> None:
        self._bundles: list[Bundle] = []
        self._last: Bundle | None = None
        self._unsolved: deque[Bundle] = deque(maxlen=_MOST_WAITING)  # A book prints its solutions at the end.
        self._early_map: CellTable | None = None

    def take(self, entry: Entry) -> None:
        if entry.is_only_a_note:
            self._bundles.append(Bundle(entry, notes=entry.notes))
        elif not entry.tables and not self._solves_the_last(entry):
            self._take_without_tables(entry)
        for table in _puzzles_first(entry.tables):
            if self._belongs_to_last(entry, table):
                assert self._last is not None
                self._last.notes += entry.notes
                self._last.entry.remarks += entry.remarks if entry is not self._last.entry else []
                # In a book, the words above a solution may be about another puzzle than the last.
                self._last.rules += entry.rules if table.role == "regions" or len(self._bundles) == 1 else []
            else:
                self._take_by_itself(entry, table)

    def finish(self) -> list[Bundle]:
        self._report_early_map()
        return self._bundles

    def _start(self, entry: Entry, table: CellTable | None = None, fault: str = "") -> Bundle:
        self._last = Bundle(entry, table, fault=fault or entry.fault, rules=list(entry.rules), notes=list(entry.notes))
        self._bundles.append(self._last)
        return self._last

    def _solves_the_last(self, entry: Entry) -> bool:
        """Tell whether this sheet is the last one, filled in."""
        last, filled = self._last, Bundle(entry).givens
        if not (last and last.entry.sheet and entry.sheet and filled):
            return False
        is_same_board = last.entry.sheet.puzzle.cleared() == entry.sheet.puzzle.cleared()
        return is_same_board and _is_solution_of(last, entry, filled)

    def _take_without_tables(self, entry: Entry) -> None:
        last, remains = self._last, entry.remains
        if last and last.table and remains and (remains.role == "regions" or _is_damaged_map(remains, last.table)):
            last.fault = f"{entry.fault}; this is the map of regions for the puzzle in line {last.entry.line}"
            return
        bundle = self._start(entry, fault=entry.fault)
        if remains and len(remains.cells) > 30 and _is_damaged_map(remains, None):
            self._early_map = remains
            self._bundles.remove(bundle)

    def _belongs_to_last(self, entry: Entry, table: CellTable) -> bool:
        """Tell whether a table belongs to the last puzzle, and add it there if it does."""
        last = self._last
        if last is None or table.role == "puzzle":
            return False
        if last.table is None:
            return _follows_a_broken_puzzle(last, table)
        if last.table.side != table.side:
            if table.role == "regions":
                last.fault = f"line {table.lines[0]}: the map of regions is not as large as its grid"
            return last.entry is entry and bool(table.role)
        if table.role == "bars":
            last.bars = table
        elif _is_map(table):
            if last.regions is not None and last.entry is not entry:
                return False
            table.role, last.regions = "regions", table
        elif table.role == "solution" and self._solves_an_earlier(table):
            pass
        elif _is_solution_of(last, entry, table):
            last.solution = table
        elif table.role == "progress" or (last.entry is entry and not shapes.disagreements(last.table, table)):
            last.progress = table
        elif shapes.is_overlay(table) and not pencil_marks.holds_marks(table) and not _is_plainly_a_graph(table):
            last.fault = (
                f"line {table.lines[0]}: this grid marks cells of the puzzle in line {last.entry.line}, "
                "for a rule that Sudoku DR does not model"
            )
        else:
            return False
        return True

    def _solves_an_earlier(self, table: CellTable) -> bool:
        for bundle in self._unsolved:
            puzzle = bundle.table
            if puzzle and not bundle.solution and puzzle.side == table.side and not shapes.disagreements(puzzle, table):
                bundle.solution = table
                self._unsolved.remove(bundle)
                return True
        return False

    def _take_by_itself(self, entry: Entry, table: CellTable) -> None:
        if table.role != "puzzle" and _is_map(table) and not matrices.looks_like_matrix(table.cells):
            self._report_early_map()
            self._early_map = table
        elif table.role != "puzzle" and matrices.looks_like_matrix(table.cells):
            self._take_matrix(entry, table)
        elif table.side not in SIZES and not (entry.written or entry.rules) and table.role != "puzzle":
            fault = f"line {entry.line}: rows of {table.side} cells, but a side must be {SIZES_IN_WORDS}"
            self._start(entry, fault=fault)
        else:
            bundle = self._start(entry, table)
            self._unsolved.append(bundle)
            self._give_early_map(bundle, table)
            if table.role == "solution":
                bundle.notes.append(f"line {entry.line}: this is called a solution, but no puzzle here fits it")

    def _take_matrix(self, entry: Entry, table: CellTable) -> None:
        try:
            graph = matrices.graph_of(table.cells, table.lines[0])
        except InputError as error:
            self._start(entry, fault=str(error))
        else:
            self._start(Entry(entry.line, sheet=graph.sheet(0), title=entry.title, notes=graph.notes))

    def _give_early_map(self, bundle: Bundle, table: CellTable) -> None:
        early, self._early_map = self._early_map, None
        if early and len(early.cells) == len(table.cells):
            bundle.regions = early
        elif early:
            bundle.fault = f"line {early.lines[0]}: this map of regions has {len(early.cells)} cells, unlike its grid"

    def _report_early_map(self) -> None:
        if self._early_map:
            line = self._early_map.lines[0]
            fault = f"line {line}: this is a map of regions, but the grid of its givens is missing"
            self._bundles.append(Bundle(Entry(line, fault=fault), fault=fault))
            self._early_map = None


def _puzzles_first(tables: list[CellTable]) -> list[CellTable]:
    """Sort two or three tables, which are one puzzle, so that its givens come first. More tables are a list."""
    if len(tables) not in (2, 3):
        return tables
    return sorted(tables, key=lambda table: table.role != "puzzle" and (bool(table.role) or _is_filled(table)))


def _is_filled(table: CellTable) -> bool:
    return shapes.is_full(table) or shapes.looks_like_map(table)


def _is_map(table: CellTable) -> bool:
    if table.role:
        return table.role == "regions"
    return shapes.looks_like_map(table) and not _is_pencil_marks(table)


def _is_pencil_marks(table: CellTable) -> bool:
    """Tell whether a table holds pencil marks, and not the numbers of cages, which have two digits at most."""
    return pencil_marks.holds_marks(table) and max(map(len, table.cells)) > 2


def _is_plainly_a_graph(table: CellTable) -> bool:
    """Tell whether a table is surely an adjacency matrix. A mask of cells rarely leaves out the whole diagonal."""
    return matrices.looks_like_matrix(table.cells) and set(table.cells[:: table.side + 1]) == {"0"}


def _is_damaged_map(remains: CellTable, puzzle: CellTable | None) -> bool:
    cells = remains.cells
    if puzzle and abs(len(cells) - len(puzzle.cells)) > 2 * puzzle.side:
        return False
    equal = sum(cells[index] == cells[index - 1] and cells[index].isalnum() for index in range(1, len(cells)))
    most_common = max(map(cells.count, set(cells[:700])), default=0)
    return equal > len(cells) / 4 and most_common < len(cells) / 3.5


def _is_solution_of(bundle: Bundle, entry: Entry, table: CellTable) -> bool:
    puzzle = bundle.givens
    if table.role:
        return table.role == "solution" and (bundle.solution is None or bundle.entry is entry)
    if puzzle is None or not shapes.is_full(table) or pencil_marks.holds_marks(table):
        return False
    if bundle.entry is entry:
        return not shapes.is_full(puzzle)
    givens = len(table.cells) - max(map(puzzle.cells.count, set(puzzle.cells)))
    allowed = _MISPRINTS if givens > 16 else 0
    is_open = (
        not shapes.is_full(puzzle)
        and (givens > 0 or bool(bundle.entry.written))
        and not pencil_marks.holds_marks(puzzle)
    )
    return is_open and shapes.disagreements(puzzle, table) <= allowed


def _follows_a_broken_puzzle(bundle: Bundle, table: CellTable) -> bool:
    """Tell whether a table belongs to a broken puzzle before it, whose solution must not open in its place."""
    remains = bundle.entry.remains
    if not bundle.fault or bundle.solution:
        return False
    if _is_map(table):
        return True
    if table.role not in ("solution", "progress"):
        if not remains or not shapes.is_full(table) or pencil_marks.holds_marks(table):
            return False
        lost = table.side if len(remains.lines) > 1 else _LOST_CELLS
        if abs(len(remains.cells) - len(table.cells)) > lost or not {".", "0", "-", "_", "*"} & set(remains.cells):
            return False
    bundle.solution = table
    return True
