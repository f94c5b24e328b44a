"""Short patterns on one digit: two strong links, joined by a weak one. One of the two far ends must be true."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import Literal

from puzzles.cells import Cells
from puzzles.logic.layout import Layout, NamedUnit
from puzzles.logic.position import Position
from puzzles.logic.step import Link, Step, digit_in, link
from puzzles.logic.words import unit_names

Pattern = Literal["skyscraper", "kite", "turbot fish"]


def two_pairs(position: Position, pattern: Pattern) -> Iterator[Step]:
    words = position.words
    for digit in position.layout.digits:
        symbol = words.digit(digit)
        for (house, *pair), (other_house, *other_pair) in combinations(position.conjugate_pairs(digit), 2):
            cells = frozenset(pair + other_pair)
            if len(cells) < 4:
                continue
            for (near, far), (other_near, other_far) in product((pair, pair[::-1]), (other_pair, other_pair[::-1])):
                if other_near not in position.layout.peers[near]:
                    continue
                eliminations = digit_in(digit, position.seeing_all(digit, (far, other_far)) - cells)
                if eliminations and _pattern(position.layout, house, other_house, near, other_near) == pattern:
                    yield Step(
                        look=f"Look at where {symbol} can go in {unit_names([house, other_house])}.",
                        area=house.cells | other_house.cells,
                        text=f"{symbol} has two places in {house.name} and two in {other_house.name}. "
                        f"{words.cells((near, other_near))} see each other and cannot both be {symbol}, "
                        f"so {words.cells((far, other_far), 'or')} is. Either way, {words.cannot_be(eliminations)}.",
                        eliminations=eliminations,
                        cells=cells,
                        keys=digit_in(digit, (far, other_far)),
                        others=digit_in(digit, (near, other_near)),
                        roles=("one of these is true", "these cannot both be"),
                        links=(
                            link(digit, far, near, is_strong=True),
                            link(digit, near, other_near, is_strong=False),
                            link(digit, other_near, other_far, is_strong=True),
                        ),
                    )


def _pattern(layout: Layout, house: NamedUnit, other_house: NamedUnit, near: int, other_near: int) -> Pattern:
    shapes = {house.shape, other_house.shape}
    if shapes == {"row", "column"}:
        return "kite"
    stands_on_a_line = any(line.shape != "box" and other_near in line.cells for line in layout.houses_of[near])
    return "skyscraper" if "box" not in shapes and stands_on_a_line else "turbot fish"


def empty_rectangles(position: Position) -> Iterator[Step]:
    """Find empty rectangles. A box whose spots lie on one row and one column is a strong link between the two."""
    words = position.words
    for digit in position.layout.digits:
        symbol = words.digit(digit)
        pairs = [pair for pair in position.conjugate_pairs(digit) if pair[0].shape != "box"]
        for box, line, arm, other_arm in _crosses(position, digit):
            for house, *pair in pairs:
                if box.cells.intersection(pair):
                    continue
                for near, far in (pair, pair[::-1]):
                    if near not in line.cells:
                        continue
                    if eliminations := digit_in(digit, position.seeing_all(digit, other_arm | {far}) - box.cells):
                        yield Step(
                            look=f"Look at where {symbol} can go in {box.name} and {house.name}.",
                            area=box.cells | house.cells,
                            text=f"In {house.name}, {symbol} is in {words.cells(pair, 'or')}. If it is in "
                            f"{words.cell(near)}, then {box.name} cannot have it in {line.name}, and has it in "
                            f"{words.cells(other_arm, 'or')}. Either way, {words.cannot_be(eliminations)}.",
                            eliminations=eliminations,
                            cells=arm | other_arm | {near, far},
                            keys=digit_in(digit, other_arm | {far}),
                            others=digit_in(digit, arm | {near}),
                            roles=("one of these is true", "only one of these can be"),
                            links=(
                                link(digit, far, near, is_strong=True),
                                Link(digit_in(digit, [near]), digit_in(digit, arm), is_strong=False),
                                Link(digit_in(digit, arm), digit_in(digit, other_arm), is_strong=True),
                            ),
                        )


def _crosses(position: Position, digit: int) -> Iterator[tuple[NamedUnit, NamedUnit, Cells, Cells]]:
    """Yield a box, a line through it, the box's spots on that line, and its other spots, on a line across."""
    layout = position.layout
    for box in layout.houses:
        if box.shape != "box":
            continue
        spots = position.spots(box, digit)
        lines = dict.fromkeys(line for cell in sorted(spots) for line in layout.houses_of[cell] if line.shape != "box")
        for line in lines:
            rest = spots - line.cells
            if rest and any(across.shape != line.shape and rest <= across.cells for across in lines):
                yield box, line, spots & line.cells, rest
