"""A puzzle's table with all that belongs to it, and the Sudoku that these make."""

from collections import Counter
from dataclasses import dataclass, field, replace

from puzzles.boards.boxes import box_regions
from puzzles.boards.grid import Grid
from puzzles.boards.overlap import BUTTERFLY, Overlap
from puzzles.boards.sudoku import BOX_SHAPES, Sudoku
from puzzles.collection import Sheet
from puzzles.errors import InputError, at_line, quoted
from puzzles.formats.assembly import pencil_marks, shapes
from puzzles.formats.assembly.bars import bars_in, consecutive
from puzzles.formats.assembly.cages import clues_in, holds_clues, puzzle_of_clues
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule
from puzzles.formats.assembly.remarks import account_for, require_all_read
from puzzles.formats.assembly.rule_names import (
    CAGES,
    FUTOSHIKI,
    JIGSAW,
    KENKEN,
    NO_BOXES,
    SUKAKU,
    is_modelled,
    refusal,
)
from puzzles.formats.assembly.rules import with_rules
from puzzles.formats.assembly.symbols import EMPTY, alphabet_of
from puzzles.formats.syntax.text import is_number
from puzzles.puzzle import Puzzle
from puzzles.rules import conflicts, is_solution

_FEWEST_OF_A_BUTTERFLY = 24
_CLASHES_OF_A_MISPRINT = 4


@dataclass
class Bundle:
    entry: Entry
    table: CellTable | None = None  # None if the entry is broken, or has a sheet.
    solution: CellTable | None = None
    progress: CellTable | None = None
    regions: CellTable | None = None
    bars: CellTable | None = None
    fault: str = ""
    rules: list[NamedRule] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def givens(self) -> CellTable | None:
        """Return the puzzle's cells, whether they came as a table or in a sheet."""
        if self.entry.sheet and isinstance(self.entry.sheet.puzzle, Grid):
            return CellTable([str(value or ".") for value in self.entry.sheet.puzzle.givens], [self.entry.line])
        return self.table

    def to_sheet(self, is_alone: bool) -> Sheet:
        """Make the bundle's sheet. This may add notes, or raise InputError."""
        if self.fault:
            raise InputError(self._cause_of_fault())
        require_all_read(self.entry)
        with at_line(self.entry.line):
            sheet = self.entry.sheet if self.table is None else self._read(self.table)
        assert sheet is not None
        if isinstance(board := sheet.puzzle, Grid):
            if self.rules or self.entry.written:
                # A jigsaw's map may show the usual boxes.
                rules = [rule for rule in self.rules if rule.name != JIGSAW or not self.regions]
                board = with_rules(board, rules, self.entry.written, self.notes)
            board = account_for(self.entry, board, self.notes, is_alone)
            sheet = sheet if board is sheet.puzzle else replace(sheet, puzzle=board)
        self._check_solution(sheet.puzzle)
        return sheet.with_name(self.entry.title) if self.entry.title else sheet

    def _note(self, table: CellTable, text: str) -> None:
        self.notes.append(f"line {table.lines[0]}: {text}")

    def _check_solution(self, puzzle: Puzzle) -> None:
        """Add a note if the solution breaks a rule, since then the rule was misprinted or misread."""
        if not (self.solution and puzzle.rules and all(map(is_number, self.solution.cells))):
            return
        values = tuple(map(int, self.solution.cells))
        if min(values) < 1 or max(values) > puzzle.colors or not is_solution(puzzle, values):
            self._note(self.solution, "the solution does not fit the puzzle, so one is misprinted")

    def _cause_of_fault(self) -> str:
        """Explain the fault. A grid that makes no sense may belong to a kind of puzzle that we do not model."""
        unknown = [rule for rule in self.rules if not is_modelled(rule.name)]
        return refusal(*unknown[0]) if unknown else self.fault

    @property
    def _is_latin(self) -> bool:
        """Tell whether the puzzle has no boxes: by its name, as a futoshiki of an odd size, or as a KenKen."""
        names = {rule.name for rule in self.rules}
        if names & {NO_BOXES, KENKEN, FUTOSHIKI} or self.table is None:
            return True
        written = self.entry.written
        if self.table.side not in BOX_SHAPES and {rule.kind for rule in written} == {"greater"}:
            return True
        cages = [rule for rule in written if rule.kind == "cage"]
        if not cages:
            return False
        operators = {cage.clue.strip("0123456789") for cage in cages} - {""}
        is_killer = operators == {"+"} and any(rule.name == CAGES for rule in self.rules if rule.line < self.entry.line)
        blanks = sum(cell in EMPTY for cell in self.table.cells)
        return bool(operators) and not is_killer and sum(len(cage.places) for cage in cages) >= blanks - self.table.side

    def _read(self, table: CellTable) -> Sheet:
        if self.bars:
            self._note(table, "read as a consecutive puzzle without boxes, in which every bar is shown")
            return Sheet(consecutive(alphabet_of(table).read(table), bars_in(self.bars)))
        if self.regions and holds_clues(table, self.regions):
            remarks: list[str] = []
            puzzle = puzzle_of_clues(table.side, clues_in(table, self.regions), remarks)
            self.notes += [f"line {table.lines[0]}: {remark}" for remark in remarks]
            return Sheet(puzzle)
        no_boxes = self._is_latin and not self.regions
        regions = None if no_boxes else self._regions(table)
        if pencil_marks.holds_marks(table):
            sheet = pencil_marks.sheet_of_marks(table)
            board = Sudoku(sheet.puzzle.givens, regions=regions, no_boxes=no_boxes)
            is_classic = board.is_classic and not self.rules and not self.entry.written
            if any(rule.name == SUKAKU for rule in self.rules) or (is_classic and pencil_marks.are_clues(sheet)):
                self.notes.append(pencil_marks.NOTE_ON_CLUES)
                return Sheet(board.with_rules(pencil_marks.as_rules(sheet)), sheet.entries)
            self.notes.append(pencil_marks.NOTE)
            return replace(sheet, puzzle=board)
        alphabet = alphabet_of(table)
        if alphabet.note:
            self.notes.append(alphabet.note)
        givens = alphabet.read(table)
        if not self.regions and (butterfly := _as_butterfly(givens)):
            self._note(table, "read as a butterfly of four 9×9 grids, since no value is above 9")
            return Sheet(butterfly)
        entries: tuple[int, ...] = ()
        if self.progress:
            entries = tuple(
                0 if given else value for given, value in zip(givens, alphabet.read(self.progress), strict=True)
            )
        for other, what in ((self.solution, "solution"), (self.progress, "progress")):
            if other and not alphabet.note and shapes.disagreements(table, other):
                self._note(other, f"the {what} does not fit the givens, so one is misprinted")
        return Sheet(Sudoku(givens, regions=regions, no_boxes=no_boxes, symbols=alphabet.symbols), entries, table.marks)

    def _regions(self, table: CellTable) -> tuple[int, ...] | None:
        if self.regions:
            return self._mapped_regions(self.regions)
        if table.side not in BOX_SHAPES:
            raise InputError(f"line {table.lines[0]}: a side of {table.side} has no usual boxes; add a map of regions")
        height, width = BOX_SHAPES[table.side]
        boxes, standing = table.boxes or box_regions(height, width), box_regions(width, height)
        solution = self.solution
        if solution and not shapes.keeps(solution, boxes) and shapes.is_latin(solution):
            if not table.boxes and shapes.keeps(solution, standing):
                self._note(table, f"the solution shows that the boxes are {width} rows high")
                return standing
            raise InputError(
                f"line {solution.lines[0]}: the solution repeats values in the usual boxes, so this is a jigsaw "
                "without its map of regions, or a Latin square"
            )
        # One clash may be a misprint.
        if not table.boxes and height != width and shapes.clashes(table, boxes) > 1 and self._fits(table, standing):
            self._note(table, f"the boxes were read as {width} rows high; only so do the givens fit")
            return standing
        return table.boxes

    @staticmethod
    def _fits(table: CellTable, regions: tuple[int, ...]) -> bool:
        """Tell whether the givens fit these regions. A sparse grid does not count, since it would fit by chance."""
        side, cells = table.side, range(len(table.cells))
        rows, columns = tuple(cell // side for cell in cells), tuple(cell % side for cell in cells)
        blanks = Counter(table.cells).most_common(1)[0][1]
        return blanks <= len(cells) * 0.75 and all(shapes.keeps(table, units) for units in (regions, rows, columns))

    def _mapped_regions(self, table: CellTable) -> tuple[int, ...]:
        sizes = Counter(table.cells)
        if not shapes.has_equal_groups(table):
            symbol, size = next((symbol, size) for symbol, size in sizes.items() if size != table.side)
            raise InputError(
                f"line {table.lines[0]}: in this map of regions or cages, {quoted(symbol)} has {size} cells; "
                f"a jigsaw's regions have {table.side} each, and cages need a grid of their sums above them"
            )
        regions = shapes.regions_of(table)
        if table.side in BOX_SHAPES and regions != box_regions(*BOX_SHAPES[table.side]):
            self._note(table, "read as a jigsaw's map of regions")
        return regions


def _as_butterfly(givens: tuple[int, ...]) -> Overlap | None:
    """Read a 12×12 square as the four grids of a butterfly, if it is one.

    A 12×12 Sudoku with so many givens would have a 10, 11 or 12.
    """
    if len(givens) != 12 * 12 or max(givens) > 9 or sum(map(bool, givens)) < _FEWEST_OF_A_BUTTERFLY:
        return None
    butterfly = Overlap(givens, corners=BUTTERFLY)
    return butterfly if len(conflicts(butterfly, givens)) <= _CLASHES_OF_A_MISPRINT else None
