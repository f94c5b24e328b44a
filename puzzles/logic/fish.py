"""Fish: a digit's spots in n rows lie in n columns, so those rows use up the digit of those columns, or vice versa.

The rows are the base and the columns the cover. Spots of the base outside the cover are fins: either a fin is true,
or the fish is. A finned fish that would fall apart without its fins is also called sashimi.
"""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from puzzles.cells import Cells
from puzzles.logic.layout import NamedUnit, cells_of
from puzzles.logic.position import Position
from puzzles.logic.step import Step, digit_in
from puzzles.logic.subsets import confined
from puzzles.logic.words import unit_names

_MOST_LINES_OF_FINS = 2  # A box is three lines wide, and one of them must be in the cover.


class _Base(NamedTuple):
    digit: int
    lines: list[NamedUnit]
    spots: Cells
    crossed: list[NamedUnit]  # The lines across it that hold its spots.


def fish(position: Position, size: int) -> Iterator[Step]:
    for base in _bases(position, size, most_crossed=size):
        if losers := (cells_of(base.crossed) & position.places[base.digit]) - base.spots:
            yield _step(position, base, base.crossed, frozenset(), losers)


def finned_fish(position: Position, size: int) -> Iterator[Step]:
    for base in _bases(position, size, most_crossed=size + _MOST_LINES_OF_FINS):
        spare = len(base.crossed) - size
        outside = position.places[base.digit] - base.spots
        # For each line across: the cells that would see all its spots, if those were fins.
        seeing = {line: position.layout.seeing_all(line.cells & base.spots) & outside for line in base.crossed}
        for finned in combinations(base.crossed, spare) if spare > 0 else ():
            losers = outside.intersection(*(seeing[line] for line in finned))
            if not losers:
                continue
            cover = [line for line in base.crossed if line not in finned]
            losers &= cells_of(cover)
            fins = base.spots & cells_of(finned)
            if losers and all(line.cells & base.spots - fins for line in base.lines):
                yield _step(position, base, cover, fins, losers)


def _bases(position: Position, size: int, most_crossed: int) -> Iterator[_Base]:
    for rows, columns in position.layout.grids:
        for lines, across in ((rows, columns), (columns, rows)):
            crossing = {cell: number for number, line in enumerate(across) for cell in line.cells}
            for digit in position.layout.digits:
                options = {
                    number: frozenset(crossing[cell] for cell in position.spots(line, digit))
                    for number, line in enumerate(lines)
                }
                for chosen, crossed in confined(options, size, most_crossed):
                    base = [lines[number] for number in chosen]
                    spots = cells_of(base) & position.places[digit]
                    yield _Base(digit, base, spots, [across[number] for number in sorted(crossed)])


def _step(position: Position, base: _Base, cover: list[NamedUnit], fins: Cells, losers: Cells) -> Step:
    words = position.words
    symbol = words.digit(base.digit)
    eliminations = digit_in(base.digit, losers)
    where = f"In {unit_names(base.lines)}, {symbol} can only be in {unit_names(cover)}"
    used_up = f"those {base.lines[0].shape}s use up the {symbol}s of those {cover[0].shape}s"
    if fins:
        fin = "the fin" if len(fins) == 1 else "a fin"
        text = (
            f"{where}, or in {fin} at {words.cells(fins, 'or')}. Either {fin} is {symbol}, or {used_up}. "
            f"Both ways, {words.cannot_be(eliminations)}."
        )
    else:
        text = f"{where}. So {used_up}, and {words.cannot_be(eliminations)}."
    return Step(
        look=f"Look at where {symbol} can go in {unit_names(base.lines)}.",
        area=cells_of(base.lines),
        text=text,
        eliminations=eliminations,
        cells=base.spots,
        keys=digit_in(base.digit, base.spots - fins),
        others=digit_in(base.digit, fins),
        roles=("the fish", "its fins"),
    )
