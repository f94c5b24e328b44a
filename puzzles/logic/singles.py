"""Singles: a cell with one digit left, or a digit with one cell left."""

from collections.abc import Iterator

from puzzles.cells import Cells
from puzzles.logic.layout import NamedUnit
from puzzles.logic.position import Position
from puzzles.logic.step import Step, digit_in
from puzzles.logic.words import capitalized


def full_houses(position: Position) -> Iterator[Step]:
    words = position.words
    for house in position.layout.houses:
        empty = position.empty(house.cells)
        if len(empty) == 1 and len(position.candidates[empty[0]]) == 1:
            (digit,) = position.candidates[empty[0]]
            yield Step(
                look=f"Look at {house.name}.",
                area=house.cells,
                text=f"{capitalized(house.name)} lacks only {words.digit(digit)}, "
                f"so that goes in its last empty cell, {words.cell(empty[0])}.",
                placements=digit_in(digit, empty),
            )


def hidden_singles(position: Position) -> Iterator[Step]:
    words = position.words
    for house in position.layout.houses:
        for digit in position.layout.digits:
            spots = position.spots(house, digit)
            if len(spots) == 1:
                yield Step(
                    look=f"Look at {house.name}.",
                    area=house.cells,
                    text=f"{capitalized(house.name)} needs its {words.digit(digit)}, "
                    f"and {words.cells(spots)} is the only cell there that can still take it.",
                    placements=digit_in(digit, spots),
                    cells=_blockers(position, house, digit),
                )


def _blockers(position: Position, house: NamedUnit, digit: int) -> Cells:
    """Return a few of the placed digits that keep this one out of the house's other cells."""
    peers = position.layout.peers
    placed = [cell for cell, value in enumerate(position.values) if value == digit]
    unexplained = set(position.empty(house.cells))
    blockers = set()
    while useful := [cell for cell in placed if peers[cell] & unexplained]:
        best = max(useful, key=lambda cell: len(peers[cell] & unexplained))
        blockers.add(best)
        unexplained -= peers[best]
    return frozenset(blockers)


def naked_singles(position: Position) -> Iterator[Step]:
    words = position.words
    for cell, digits in enumerate(position.candidates):
        if len(digits) == 1:
            (digit,) = digits
            seen = {position.values[peer]: peer for peer in position.layout.peers[cell] if position.values[peer]}
            if len(seen) == position.puzzle.colors - 1:
                text = f"{words.cell(cell)} sees every digit but {words.digit(digit)}, so it is {words.digit(digit)}."
            else:
                text = f"{words.digit(digit)} is the only candidate left in {words.cell(cell)}."
            yield Step(
                look=f"Look at what {words.cell(cell)} can be.",
                area=frozenset([cell]),
                text=text,
                placements=digit_in(digit, [cell]),
                cells=frozenset(seen.values()),
            )
