"""Unique rectangles. Four cells that held only two digits could swap them, which would make a second solution.

So a puzzle with exactly one solution has no such rectangle, provided that none of its rules would notice the swap.
The corners with only the two digits are the floor, and the others are the roof.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from puzzles.logic.layout import Layout, NamedUnit
from puzzles.logic.position import DigitSet, Position
from puzzles.logic.step import Candidates, Link, Step, digit_in, link
from puzzles.logic.subsets import confined

RectangleCorners = tuple[int, int, int, int]  # In order round the rectangle.
_LARGEST_SUBSET = 4  # With the roof, as for the plain subsets.


class _Rectangle(NamedTuple):
    corners: RectangleCorners
    digits: DigitSet
    roof: tuple[int, ...]
    extras: DigitSet  # The roof's other candidates.

    def opposite(self, corner: int) -> int:
        return self.corners[self.corners.index(corner) - 2]

    def beside(self, corner: int) -> list[int]:
        return [other for other in self.corners if other not in (corner, self.opposite(corner))]

    @property
    def both_ways(self) -> list[tuple[int, int]]:
        low, high = sorted(self.digits)
        return [(low, high), (high, low)]


def type_1(position: Position) -> Iterator[Step]:
    for rectangle in _rectangles(position):
        if len(rectangle.roof) == 1:
            reason = f"Only {position.words.cells(rectangle.roof)} can avoid that, so"
            yield from _step(position, rectangle, reason, position.among(rectangle.roof, rectangle.digits))


def types_2_and_5(position: Position) -> Iterator[Step]:
    words = position.words
    for rectangle in _rectangles(position):
        if len(rectangle.extras) == 1 and len(rectangle.roof) > 1:
            (extra,) = rectangle.extras
            reason = f"So {words.cells(rectangle.roof, 'or')} is {words.digit(extra)}, and"
            eliminations = digit_in(extra, position.seeing_all(extra, rectangle.roof))
            yield from _step(position, rectangle, reason, eliminations, digit_in(extra, rectangle.roof))


def type_3(position: Position) -> Iterator[Step]:
    """Find rectangles of type 3, where the roof's extra digits count as one cell of a naked subset."""
    words = position.words
    for rectangle in _rectangles(position):
        roof, extras = rectangle.roof, rectangle.extras
        for house in _houses_with(position, roof) if len(roof) == 2 else ():
            options = {cell: position.candidates[cell] | extras for cell in position.empty(house.cells - set(roof))}
            for size in range(max(len(extras), 2), _LARGEST_SUBSET + 1):
                for cells, digits in confined(options, size - 1, size):
                    reason = (
                        f"So {words.cells(roof, 'or')} is {words.digits(extras, 'or')}. With {words.cells(cells)}, "
                        f"that uses up {words.digits(digits)} in {house.name}:"
                    )
                    eliminations = position.among(position.layout.seeing_all(roof + cells), digits)
                    others = position.among(roof, extras) + position.among(cells)
                    yield from _step(position, rectangle, reason, eliminations, others)


def type_4(position: Position) -> Iterator[Step]:
    words = position.words
    for rectangle in _rectangles(position):
        roof = rectangle.roof
        for kept, lost in rectangle.both_ways if len(roof) == 2 else ():
            if house := _house_confining(position, kept, roof):
                reason = f"In {house.name}, {words.cells(roof, 'or')} must be {words.digit(kept)}, so"
                links = [link(kept, roof[0], roof[1], is_strong=True)]
                yield from _step(position, rectangle, reason, position.among(roof, [lost]), links=links)


def type_6(position: Position) -> Iterator[Step]:
    """Find rectangles of type 6, where the roof is a diagonal, and one digit must take either that or the other."""
    words = position.words
    for rectangle in _rectangles(position):
        roof = rectangle.roof
        if len(roof) != 2 or rectangle.opposite(roof[0]) != roof[1]:
            continue
        for digit in sorted(rectangle.digits):
            for floor in rectangle.beside(roof[0]):
                sides = [(roof[0], floor), (roof[1], rectangle.opposite(floor))]
                if all(_house_confining(position, digit, side) for side in sides):
                    reason = (
                        f"{words.digit(digit)} must take two opposite corners, "
                        f"and in {words.cells(roof)} it would bring that about. So"
                    )
                    links = [link(digit, *side, is_strong=True) for side in sides]
                    yield from _step(position, rectangle, reason, position.among(roof, [digit]), links=links)


def hidden_rectangles(position: Position) -> Iterator[Step]:
    words = position.words
    for rectangle in _rectangles(position):
        for corner in rectangle.corners:
            if rectangle.opposite(corner) in rectangle.roof:
                continue
            beside = rectangle.beside(corner)
            for kept, lost in rectangle.both_ways:
                if all(_house_confining(position, kept, (corner, other)) for other in beside):
                    reason = (
                        f"If {words.cell(corner)} were {words.digit(lost)}, {words.cells(beside)} would have to be "
                        f"{words.digit(kept)} and bring that about. So"
                    )
                    links = [link(kept, corner, other, is_strong=True) for other in beside]
                    yield from _step(position, rectangle, reason, position.among([corner], [lost]), links=links)


def _houses_with(position: Position, cells: tuple[int, ...]) -> list[NamedUnit]:
    return [house for house in position.layout.houses_of[cells[0]] if house.cells.issuperset(cells)]


def _house_confining(position: Position, digit: int, cells: tuple[int, ...]) -> NamedUnit | None:
    return next((house for house in _houses_with(position, cells) if position.spots(house, digit) == set(cells)), None)


def _step(
    position: Position,
    rectangle: _Rectangle,
    reason: str,
    eliminations: Candidates,
    others: Candidates = (),
    links: Iterable[Link] = (),
) -> Iterator[Step]:
    """Yield the step for a rectangle, unless nothing is eliminated."""
    words = position.words
    if eliminations:
        yield Step(
            look=f"Look for a rectangle of cells with {words.digits(rectangle.digits)}.",
            area=frozenset.intersection(*(position.places[digit] for digit in rectangle.digits)),
            text=f"If {words.cells(rectangle.corners)} held only {words.digits(rectangle.digits)}, the two could "
            f"swap, but the puzzle has just one solution. {reason} {words.cannot_be(eliminations)}.",
            eliminations=eliminations,
            cells=frozenset(rectangle.corners) | {cell for cell, _ in others},
            keys=position.among(rectangle.corners, rectangle.digits),
            others=others,
            roles=("the two digits that could swap", "the way out"),
            links=tuple(links),
        )


@lru_cache(maxsize=1)  # Each type asks for them in turn.
def _rectangles(position: Position) -> list[_Rectangle]:
    layout, candidates, outline = position.layout, position.candidates, position.layout.outline
    if not position.is_unique or outline is None:
        return []
    found: dict[tuple[frozenset[int], DigitSet], _Rectangle] = {}
    for cell in sorted(position.bivalue_cells):
        digits = candidates[cell]
        row, column = outline.places[cell]
        sharing = [peer for peer in sorted(layout.peers[cell]) if candidates[peer] & digits]
        for across in (peer for peer in sharing if outline.places[peer][0] == row):
            for down in (peer for peer in sharing if outline.places[peer][1] == column):
                opposite = outline.cell_at(outline.places[down][0], outline.places[across][1])
                if opposite is None or not candidates[opposite] & digits:
                    continue
                corners = (cell, across, opposite, down)
                if _can_swap(layout, corners):
                    roof = tuple(sorted(corner for corner in corners if candidates[corner] - digits))
                    extras = frozenset().union(*(candidates[corner] for corner in roof)) - digits
                    found.setdefault((frozenset(corners), digits), _Rectangle(corners, digits, roof, extras))
    return list(found.values())


def _can_swap(layout: Layout, corners: RectangleCorners) -> bool:
    """Tell whether the corners could swap their two digits.

    No cage or line may hold a corner, and whatever sees one must also see a corner beside it, with the other digit.
    """
    peers = layout.peers
    for index, corner in enumerate(corners):
        beside = {corners[index - 1], corners[index - 3]}
        covered = beside.union(*(peers[other] for other in beside))
        if corner in layout.ruled or not beside <= peers[corner] <= covered or corners[index - 2] in peers[corner]:
            return False
    return True
