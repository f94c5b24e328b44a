"""The strong and weak links of a position, for chains to run along."""

from collections.abc import Iterator
from itertools import combinations, product
from typing import NamedTuple

from puzzles.logic.position import Position
from puzzles.logic.step import Candidate, Candidates, digit_in

ChainNode = Candidates  # True if one of them is. Several make a group: one digit, where a box and a line meet.
Pair = tuple[ChainNode, ChainNode]


class LinkGraph(NamedTuple):
    """The graph of links. For each node with a strong link, it has the linked nodes and the candidates ruled out."""

    strong: dict[ChainNode, list[ChainNode]]
    weak: dict[ChainNode, list[ChainNode]]
    rivals: dict[ChainNode, frozenset[Candidate]]


def in_cells(position: Position) -> Iterator[Pair]:
    """Yield the strong link in each cell with two candidates."""
    for cell in sorted(position.bivalue_cells):
        first, second = position.among([cell])
        yield (first,), (second,)


def in_houses(position: Position) -> Iterator[Pair]:
    """Yield the strong link in each house with two spots for a digit."""
    for digit in position.layout.digits:
        for _, u, v in position.conjugate_pairs(digit):
            yield digit_in(digit, [u]), digit_in(digit, [v])


def between_groups(position: Position) -> Iterator[Pair]:
    """Yield a strong link where a house's spots fall into two parts, each of which lies in a house across it."""
    layout = position.layout
    for house, digit in product(layout.houses, layout.digits):
        spots = position.spots(house, digit)
        if len(spots) > 2:
            parts = dict.fromkeys(spots & other.cells for cell in sorted(spots) for other in layout.houses_of[cell])
            for part in parts:
                rest = spots - part
                if len(part) > 1 and rest and (len(rest) == 1 or any(rest <= other < spots for other in parts)):
                    yield digit_in(digit, part), digit_in(digit, rest)


def link_graph(
    position: Position, strong_links: list[Pair], one_digit: bool = False, within_cells: bool = True
) -> LinkGraph:
    """Build the graph. A weak link keeps to `one_digit` if asked, and lies inside a cell only if `within_cells`."""
    strong: dict[ChainNode, list[ChainNode]] = {}
    for first, second in dict.fromkeys(strong_links):
        strong.setdefault(first, []).append(second)
        strong.setdefault(second, []).append(first)
    by_rules = {} if one_digit else _rivals_by_rules(position)
    rivals = {}
    for node in strong:
        digit = node[0].digit
        ruled_out = set(digit_in(digit, position.seeing_all(digit, (cell for cell, _ in node))))
        if len(node) == 1:
            ruled_out.update(by_rules.get(node[0], ()))
        if len(node) == 1 and within_cells and not one_digit:
            ruled_out.update(other for other in position.among([node[0].cell]) if other != node[0])
        rivals[node] = frozenset(ruled_out)
    starting_with: dict[Candidate, list[ChainNode]] = {}
    for node in strong:
        starting_with.setdefault(node[0], []).append(node)
    weak = {
        node: [other for rival in sorted(out) for other in starting_with.get(rival, ()) if out.issuperset(other)]
        for node, out in rivals.items()
    }
    return LinkGraph(strong, weak, rivals)


def _rivals_by_rules(position: Position) -> dict[Candidate, list[Candidate]]:
    """Return the pairs of candidates that would break a rule that has two empty cells left."""
    rivals: dict[Candidate, list[Candidate]] = {}
    for demand in position.layout.demands:
        empty = position.empty(demand.condition.cells)
        if len(empty) != 2:
            continue
        values = list(position.values)
        for first, second in combinations(position.among(empty), 2):
            values[first.cell], values[second.cell] = first.digit, second.digit
            if first.cell != second.cell and not demand.condition.holds(demand.digits(values)):
                rivals.setdefault(first, []).append(second)
                rivals.setdefault(second, []).append(first)
    return rivals
