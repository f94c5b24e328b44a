"""Alternating inference chains. Strong and weak links take turns, with a strong one at each end.

If the first node is false, the second is true, the third false, and so on, and the last is true. So one end or the
other is true, and whatever both ends rule out is false.
"""

from collections.abc import Iterator
from itertools import pairwise

from puzzles.logic.links import ChainNode, LinkGraph, between_groups, in_cells, in_houses, link_graph
from puzzles.logic.position import Position
from puzzles.logic.step import Candidate, Link, Step
from puzzles.logic.words import Words

Chain = tuple[ChainNode, ...]
_MOST_STRONG_LINKS = 12  # Nobody follows a longer chain.


def x_chains(position: Position) -> Iterator[Step]:
    return _steps(position, link_graph(position, [*in_houses(position)], one_digit=True))


def xy_chains(position: Position) -> Iterator[Step]:
    return _steps(position, link_graph(position, [*in_cells(position)], within_cells=False))


def inference_chains(position: Position) -> Iterator[Step]:
    return _steps(position, link_graph(position, [*in_cells(position), *in_houses(position)]), closes_loops=True)


def grouped_chains(position: Position) -> Iterator[Step]:
    links = [*in_cells(position), *in_houses(position), *between_groups(position)]
    return _steps(position, link_graph(position, links), closes_loops=True)


def _steps(position: Position, graph: LinkGraph, closes_loops: bool = False) -> Iterator[Step]:
    for chain in _useful_chains(graph):
        first, last = chain[0], chain[-1]
        losers = graph.rivals[first] & graph.rivals[last]
        is_loop = closes_loops and first in graph.weak[last]
        if is_loop:  # Each of its weak links joins the two ends of some chain.
            for true, false in zip(chain[1::2], chain[2::2], strict=False):
                losers |= graph.rivals[true] & graph.rivals[false]
        yield _step(position, chain, losers, is_loop)


def _useful_chains(graph: LinkGraph) -> Iterator[Chain]:
    """Yield the shortest chain between each two nodes that rule out something in common, shorter chains first."""
    # If a node is true: for each node that is then true too, the false one between them.
    leads_to = {
        node: {true: false for false in reversed(others) for true in graph.strong[false]}
        for node, others in graph.weak.items()
    }
    chains: list[Chain] = [(start, true) for start, partners in graph.strong.items() for true in partners]
    reached = {start: set(partners) for start, partners in graph.strong.items()}
    for _ in range(_MOST_STRONG_LINKS - 1):
        longer = []
        for chain in chains:
            seen = reached[chain[0]]
            for true, false in leads_to[chain[-1]].items():
                if true not in seen and false not in chain and true not in chain[1:]:
                    seen.add(true)
                    longer.append((*chain, false, true))
        chains = longer
        yield from (chain for chain in chains if not graph.rivals[chain[0]].isdisjoint(graph.rivals[chain[-1]]))


def _step(position: Position, chain: Chain, losers: frozenset[Candidate], is_loop: bool) -> Step:
    words = position.words
    first, last = chain[0], chain[-1]
    links = [Link(start, end, is_strong=index % 2 == 0) for index, (start, end) in enumerate(pairwise(chain))]
    proves_itself = first == last and len(first) == 1
    if proves_itself:
        conclusion = f"That contradicts itself, so {_is_true(words, first)}."
    elif is_loop:
        links.append(Link(last, first, is_strong=False))
        conclusion = f"That closes a loop, in which one end of every link is true. So {words.cannot_be(losers)}."
    else:
        conclusion = f"So {_is_true(words, first)} or {_is_true(words, last)}. Either way, {words.cannot_be(losers)}."
    later = "; ".join(_instead(words, link.start, link.end) for link in links[2::2])
    cells = frozenset(cell for node in chain for cell, _ in node)
    digits = {digit for node in chain for _, digit in node}
    is_in_a_cell = first[0].digit != chain[1][0].digit
    opening = f"it is {words.digit(chain[1][0].digit)}" if is_in_a_cell else _is_true(words, chain[1])
    start = f"Look for a chain from {words.cell(first[0].cell)}"
    return Step(
        look=f"{start}, on the digit {words.digits(digits)}." if len(digits) == 1 else f"{start}.",
        area=cells,
        text=f"If {_place(words, first)} is not {words.digit(first[0].digit)}, {opening}. Then {later}. {conclusion}",
        placements=first if proves_itself else (),
        eliminations=() if proves_itself else tuple(sorted(losers)),
        cells=cells,
        keys=tuple(candidate for node in chain[1::2] for candidate in node),
        others=tuple(candidate for node in chain[::2] for candidate in node),
        roles=("true, along the chain", "false, along the chain"),
        links=tuple(links),
    )


def _place(words: Words, node: ChainNode) -> str:
    return "/".join(words.cell(cell) for cell, _ in node)


def _is_true(words: Words, node: ChainNode) -> str:
    return f"{_place(words, node)} is {words.digit(node[0].digit)}"


def _instead(words: Words, false: ChainNode, true: ChainNode) -> str:
    if false[0].digit == true[0].digit:
        return f"{words.digit(true[0].digit)} is not in {_place(words, false)} but in {_place(words, true)}"
    return f"{_place(words, true)} is not {words.digit(false[0].digit)} but {words.digit(true[0].digit)}"
