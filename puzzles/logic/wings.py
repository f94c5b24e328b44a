"""Wings: whichever way a few cells with two or three candidates go, one of them holds a certain digit."""

from collections.abc import Iterator
from itertools import combinations

from puzzles.logic.position import Position
from puzzles.logic.step import Link, Step, digit_in, link


def xy_wings(position: Position) -> Iterator[Step]:
    return _wings(position, pivot_size=2)


def xyz_wings(position: Position) -> Iterator[Step]:
    return _wings(position, pivot_size=3)


def _wings(position: Position, pivot_size: int) -> Iterator[Step]:
    """Find wings. The pivot has x and y, and perhaps z. It sees two pincers, one with x and z and one with y and z."""
    words, candidates = position.words, position.candidates
    for pivot, digits in enumerate(candidates):
        if len(digits) != pivot_size:
            continue
        for first, second in combinations(sorted(position.layout.peers[pivot] & position.bivalue_cells), 2):
            shared = candidates[first] & candidates[second]
            if len(shared) != 1 or candidates[first] ^ candidates[second] != digits - shared:
                continue
            (z,), (x,), (y,) = shared, candidates[first] - shared, candidates[second] - shared
            cells = frozenset((pivot, first, second))
            holders = cells & position.places[z]
            if eliminations := digit_in(z, position.seeing_all(z, holders)):
                yield Step(
                    look=f"Look at {words.cell(pivot)}, and the cells with two candidates that it sees.",
                    area=position.layout.peers[pivot] & position.bivalue_cells | {pivot},
                    text=f"{words.cell(pivot)} is {words.digits(digits, 'or')}. If it is {words.digit(x)}, then "
                    f"{words.cell(first)} is {words.digit(z)}; if it is {words.digit(y)}, then {words.cell(second)} "
                    f"is. So {words.cells(holders, 'or')} is {words.digit(z)}, and {words.cannot_be(eliminations)}.",
                    eliminations=eliminations,
                    cells=cells,
                    keys=digit_in(z, holders),
                    others=position.among(cells, (x, y)),
                    roles=("one of these is true", "the candidates that join them"),
                    links=(link(x, pivot, first, is_strong=False), link(y, pivot, second, is_strong=False)),
                )


def w_wings(position: Position) -> Iterator[Step]:
    """Find W-wings.

    Two cells with the same two candidates cannot both take the one that some house would then have no spot for.
    """
    words, peers = position.words, position.layout.peers
    for first, second in combinations(sorted(position.bivalue_cells), 2):
        digits = position.candidates[first]
        if digits != position.candidates[second] or second in peers[first]:
            continue
        low, high = sorted(digits)
        for x, z in ((low, high), (high, low)):
            eliminations = digit_in(z, position.seeing_all(z, (first, second)))
            for house in position.layout.houses if eliminations else ():
                spots = position.spots(house, x)
                near, far = spots & peers[first], spots - peers[first]
                if near and far and far <= peers[second] and not spots & {first, second}:
                    yield Step(
                        look=f"Look at the cells that can only be {words.digits(digits, 'or')}.",
                        area=frozenset(cell for cell in position.bivalue_cells if position.candidates[cell] == digits),
                        text=f"{words.cells((first, second))} are each {words.digits(digits, 'or')}. If both were "
                        f"{words.digit(x)}, {house.name} would have no place for it. So one of them is "
                        f"{words.digit(z)}, and {words.cannot_be(eliminations)}.",
                        eliminations=eliminations,
                        cells=spots | {first, second},
                        keys=digit_in(z, (first, second)),
                        others=digit_in(x, spots | {first, second}),
                        roles=("one of these is true", "the candidates that join them"),
                        links=(
                            Link(digit_in(x, [first]), digit_in(x, near), is_strong=False),
                            Link(digit_in(x, near), digit_in(x, far), is_strong=True),
                            Link(digit_in(x, far), digit_in(x, [second]), is_strong=False),
                        ),
                    )
