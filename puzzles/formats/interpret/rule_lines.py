"""A list of cages, one a line, below the grid that they belong to. Without a grid, they must fill one."""

from math import isqrt

from puzzles.formats.assembly.cages import cage_in_line
from puzzles.formats.assembly.entries import Entry, Piece, Remark, Table, WrittenRule, broken
from puzzles.formats.syntax.text import is_comment

_LONGEST_LINE = 400
_FEWEST_CAGES = 2  # For a list without a grid. A lone line such as “2: a1 b2” may be anything.


def with_listed_cages(pieces: list[Piece]) -> list[Piece]:
    kept: list[Piece] = []
    owner: Entry | None = None
    orphans: list[WrittenRule] = []
    cage_lines: set[int] = set()
    for piece in pieces:
        if cage := _cage_of(piece):
            (owner.cages if owner else orphans).append(cage)
            cage_lines.add(piece.line)
            continue
        kept.append(piece)
        if isinstance(piece, Entry) and piece.tables and _is_puzzle(piece, owner):
            owner = piece
            owner.cages, orphans = orphans, []
    if orphans:
        kept.append(entry_of_cages(orphans))
    return _with_damage_reported(kept, cage_lines) if cage_lines else kept


def _cage_of(piece: Piece) -> WrittenRule | None:
    if isinstance(piece, Remark) and len(piece.text) < _LONGEST_LINE and not is_comment(piece.text):
        return cage_in_line(piece.text, piece.line)
    return None


def _is_puzzle(entry: Entry, last: Entry | None) -> bool:
    """Rather than the last one's solution."""
    return last is None or not all(word.isdecimal() and word != "0" for word in entry.tables[0].cells)


def entry_of_cages(cages: list[WrittenRule]) -> Entry:
    count = len({place for cage in cages for place in cage.places})
    if isqrt(count) ** 2 != count or len(cages) < _FEWEST_CAGES:
        return broken(
            cages[0].line, f"these cages have {count} cells, which fill no grid, and no grid stands with them"
        )
    return Entry(cages[0].line, [Table(["."] * count, [cages[0].line], "puzzle")], cages=cages)


def _with_damage_reported(pieces: list[Piece], cage_lines: set[int]) -> list[Piece]:
    """A line with numbers that touches the list is a cage too, if a damaged one."""
    owners = [piece for piece in pieces if isinstance(piece, Entry) and piece.cages]
    for piece in pieces:
        is_grid = isinstance(piece, Entry) and bool(piece.tables)
        is_heading = isinstance(piece, Remark) and sum(map(str.isdecimal, piece.text)) < 2
        if not is_grid and not is_heading and cage_lines & {piece.line - 1, piece.line + 1}:
            for owner in owners:
                if any(abs(cage.line - piece.line) == 1 for cage in owner.cages):
                    owner.fault = (
                        f"line {piece.line}: this line stands among the cages, but is no cage that can be read"
                    )
    return pieces
