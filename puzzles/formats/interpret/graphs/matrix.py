"""A text that is one square table, in which an entry off the diagonal is an edge. It may name its rows and columns."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from puzzles.boards.sudoku import SIZES
from puzzles.errors import InputError
from puzzles.formats.assembly.matrices import SMALLEST, graph_of, looks_like_matrix
from puzzles.formats.candidate import CandidateReading, Fit
from puzzles.formats.interpret.grids.labels import counts_up
from puzzles.formats.syntax import tables
from puzzles.formats.syntax.tables import DENIALS, MARKS, Fields, is_numeric
from puzzles.formats.syntax.text import Text
from puzzles.puzzle import MAX_VERTICES

_TOTALS = ("total", "totals", "sum")
_TITLE_LINES = 4


class _Square(NamedTuple):
    rows: list[Fields]  # Without their names.
    names: list[str]
    is_named_twice: bool  # The same names stand above the columns and beside the rows.
    above: list[Fields]


def read(text: Text, asked: bool) -> CandidateReading | None:
    if not SMALLEST - 1 <= len(text.content) <= MAX_VERTICES + 2 * _TITLE_LINES:
        return None
    rows = tables.characters_apart(tables.rows_of(text), "[01]{3,}")
    trimmed = _without_totals(tables.without_margins(rows))
    has_totals = trimmed != tables.without_margins(rows)
    layouts = [trimmed] if has_totals or trimmed == rows else [rows, trimmed]
    for square in chain.from_iterable(map(_squares, layouts)):
        cells = _numbers(square, asked)
        fit = Fit.CLEAR if asked else _fit(square, cells)
        if cells and fit is not None:
            line = square.rows[0].line
            titles = {row.line for row in square.above if row.values[:1] != [str(len(square.rows))]}
            unused = [line for line in text.content if line[0] in titles]
            doubt = f"line {line}: this square may be a table of clashes"
            return CandidateReading(graph_of(cells, line, square.names), unused, fit, doubt)
    if asked or _are_bits(rows):
        _refuse_uneven_rows(trimmed)
    return None


def _without_totals(rows: list[Fields]) -> list[Fields]:
    if rows and rows[-1].values[0].lower() in _TOTALS:
        rows = rows[:-1]
    for header in rows[:_TITLE_LINES]:
        if len(header.values) > SMALLEST and header.values[-1].lower() in _TOTALS:
            return [Fields(row.line, row.values[: len(header.values) - 1]) for row in rows]
    return rows


def _squares(rows: list[Fields]) -> Iterator[_Square]:
    """Yield each way to see the last rows as a square, with or without names beside it and above it."""
    for start in range(min(_TITLE_LINES + 1, len(rows) - 1)):
        above, body = rows[:start], rows[start:]
        side = len(body)
        heading = [value for value in above[-1].values if value] if above else []
        labels = [row.values[0] if row.values else "" for row in body]
        if len(set(labels)) == side and all(labels):
            is_named_twice = heading[-side:] == labels and len(heading) <= side + 1
            has_heading = is_named_twice or (len(heading) in (side, side + 1) and not any(map(is_numeric, heading)))
            # Without a heading, a first column of numbers more likely shows that a row was lost.
            if is_named_twice or not (all(map(_is_entry, labels)) or set(heading[-side:]) == set(labels)):
                cells = _filled_up([Fields(row.line, row.values[1:]) for row in body], is_named_twice)
                is_misprinted = len(heading) == side and 2 * len(set(heading) & set(labels)) > side
                labels = heading if is_misprinted else labels
                if cells:
                    yield from _if_whole(_Square(cells, labels, is_named_twice, above[:-1] if has_heading else above))
        ends_at_the_diagonal = all(row.values[index:] in (["0"], ["-"]) for index, row in enumerate(body))
        if cells := _filled_up(body, ends_at_the_diagonal):
            is_heading = len(set(heading)) == len(heading) == side
            yield from _if_whole(
                _Square(cells, heading if is_heading else [], False, above[:-1] if is_heading else above)
            )


def _if_whole(square: _Square) -> Iterator[_Square]:
    """Yield the square, unless a row above it is like its own, which shows that it is only a part of its table."""
    side = len(square.rows)
    rows_above = [row.values for row in square.above if len(row.values) >= side]
    if not any(sum(map(_is_entry, filter(None, values))) >= side - 1 for values in rows_above):
        yield square


def _filled_up(rows: list[Fields], may_be_short: bool) -> list[Fields]:
    """Pad the rows to a square. The result is empty if that would cut off an entry, or invent some."""
    side = len(rows)
    if any(any(row.values[side:]) for row in rows):
        return []
    if not may_be_short and any(len(row.values) < side for row in rows):
        return []
    lengths = [len(row.values) for row in rows]
    is_triangle = lengths in (list(range(side)), list(range(1, side + 1)))
    spells_zeros = any(value == "0" for index, row in enumerate(rows) for value in row.values[:index])
    if min(lengths) < side and not is_triangle and (spells_zeros or not any("" in row.values for row in rows)):
        return []
    return [Fields(row.line, (row.values + [""] * side)[:side]) for row in rows]


def _is_entry(value: str) -> bool:
    return is_numeric(value) or value.lower() in DENIALS or value.lower() in MARKS


def _numbers(square: _Square, asked: bool) -> list[str]:
    """Return each entry as a number. The list is empty if one is a word, unless the user asked for a matrix."""
    values = [value for row in square.rows for value in row.values]
    diagonal = slice(None, None, len(square.rows) + 1)
    values[diagonal] = [value if is_numeric(value) or value.lower() == "true" else "0" for value in values[diagonal]]
    numbers = {}
    for value in set(values):
        if not (asked or _is_entry(value)):
            return []
        numbers[value] = value.replace(",", ".") if is_numeric(value) else str(int(value.lower() not in DENIALS))
    return [numbers[value] for value in values]


def _fit(square: _Square, cells: list[str]) -> Fit | None:
    """Rate how surely these numbers are a graph. None means that they are not."""
    side = len(square.rows)
    if not cells or side < SMALLEST:
        return None
    written = {value.lower() for row in square.rows for value in row.values}
    if all(is_numeric(value) or value in ("true", "false") for value in written) and looks_like_matrix(cells):
        return Fit.CLEAR
    if square.is_named_twice and not (side in SIZES and counts_up(square.names)):
        return Fit.CLEAR
    entries = {divmod(cell, side): float(value) for cell, value in enumerate(cells) if float(value)}
    edges = {(u, v): value for (u, v), value in entries.items() if u != v}
    if len(edges) < side - 1 or len(entries) == side**2 or not all(_is_entry(value) for value in written):
        return None
    is_symmetric = all(edges.get((v, u)) == value for (u, v), value in edges.items())
    is_hollow = len(edges) == len(entries)
    is_triangle = is_hollow and len({u < v for u, v in edges}) == 1
    repeats = len(edges) - len({(u, value) for (u, _), value in edges.items()})
    if is_symmetric or is_triangle:
        may_be_a_sudoku = side in SIZES and repeats <= 1 and max(edges.values()) <= side
        return Fit.DOUBTFUL if may_be_a_sudoku or (side == SMALLEST and not is_symmetric) else Fit.CLEAR
    return Fit.DOUBTFUL if is_hollow and repeats >= side else None


def _are_bits(rows: list[Fields]) -> bool:
    """Tell whether these are rows of 0 and 1 that make no square, and could be taken for something else."""
    if not rows or not all(value in ("0", "1", "") for row in rows for value in row.values):
        return False
    widths = [len(row.values) for row in rows]
    has_repeats = max(row.values.count("1") for row in rows) > 1
    is_uneven = any(width != len(rows) and len(rows) % max(width, 1) for width in widths)
    return has_repeats and is_uneven and max(widths) >= SMALLEST and widths[0] <= 2 * len(rows)


def _refuse_uneven_rows(rows: list[Fields]) -> None:
    for row in rows:
        if len(row.values) != len(rows):
            raise InputError(
                f"line {row.line}: an adjacency matrix of {len(rows)} rows, but this has {len(row.values)} columns"
            )
