"""Coloring: a digit's conjugate pairs join into clusters of two sides, of which one is all true and one all false."""

from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

from puzzles.cells import Cells
from puzzles.logic.position import Position
from puzzles.logic.step import Link, Step, digit_in, link


class _Cluster(NamedTuple):
    sides: tuple[Cells, Cells]
    links: tuple[Link, ...]

    @property
    def cells(self) -> Cells:
        return self.sides[0] | self.sides[1]

    @property
    def both_ways(self) -> tuple[tuple[Cells, Cells], ...]:
        return self.sides, (self.sides[1], self.sides[0])


def simple_coloring(position: Position) -> Iterator[Step]:
    words = position.words
    for digit in position.layout.digits:
        symbol = words.digit(digit)
        for cluster in _clusters(position, digit):
            first, second = cluster.sides
            either = f"Following the houses with two places for {symbol}, it is either in {words.cells(first)}, "
            either += f"or in {words.cells(second)}."
            outcomes = [
                (side, f"But {words.cells(clashing)} cannot all have it, so")
                for side in cluster.sides
                if (clashing := side & _seen_from(position, side))
            ]
            trapped = _seen_from(position, first) & _seen_from(position, second) & position.places[digit]
            outcomes.append((trapped - cluster.cells, "A cell that sees both sets loses it:"))
            for losers, reason in outcomes:
                if eliminations := digit_in(digit, losers):
                    yield Step(
                        look=words.look_at_digit(digit),
                        area=position.places[digit],
                        text=f"{either} {reason} {words.cannot_be(eliminations)}.",
                        eliminations=eliminations,
                        cells=cluster.cells,
                        keys=digit_in(digit, first),
                        others=digit_in(digit, second),
                        roles=("either all of these", "or all of these"),
                        links=cluster.links,
                    )


def multi_coloring(position: Position) -> Iterator[Step]:
    """Find multi-coloring steps. If sides of two clusters see each other, one of the two opposite sides is true."""
    words = position.words
    for digit in position.layout.digits:
        symbol = words.digit(digit)
        for cluster, other in permutations(_clusters(position, digit), 2):
            for (near, far), (other_near, other_far) in product(cluster.both_ways, other.both_ways):
                touching = [(u, v) for u in sorted(near) for v in sorted(position.layout.peers[u] & other_near)]
                if not touching:
                    continue
                losers = _seen_from(position, far) & _seen_from(position, other_far) & position.places[digit]
                if eliminations := digit_in(digit, losers):
                    u, v = touching[0]
                    yield Step(
                        look=words.look_at_digit(digit),
                        area=position.places[digit],
                        text=f"{words.cells((u, v))} cannot both be {symbol}. Following the houses with two places "
                        f"for it, {symbol} is then in {words.cells(far)}, or else in {words.cells(other_far)}. "
                        f"Either way, {words.cannot_be(eliminations)}.",
                        eliminations=eliminations,
                        cells=cluster.cells | other.cells,
                        keys=digit_in(digit, far | other_far),
                        others=digit_in(digit, near | other_near),
                        roles=("true in one cluster or the other", "their opposites"),
                        links=(*cluster.links, link(digit, u, v, is_strong=False), *other.links),
                    )


def _seen_from(position: Position, cells: Cells) -> Cells:
    return frozenset().union(*(position.layout.peers[cell] for cell in cells))


def _clusters(position: Position, digit: int) -> list[_Cluster]:
    partners: dict[int, list[int]] = {}
    for _, u, v in position.conjugate_pairs(digit):
        partners.setdefault(u, []).append(v)
        partners.setdefault(v, []).append(u)
    clusters: list[_Cluster] = []
    side_of: dict[int, bool] = {}
    for start in sorted(partners):
        if start in side_of:
            continue
        side_of[start] = True
        reached, links = [start], []
        for cell in reached:
            for partner in partners[cell]:
                if partner not in side_of:
                    side_of[partner] = not side_of[cell]
                    reached.append(partner)
                    links.append(link(digit, cell, partner, is_strong=True))
        first = frozenset(cell for cell in reached if side_of[cell])
        clusters.append(_Cluster((first, frozenset(reached) - first), tuple(links)))
    return clusters
