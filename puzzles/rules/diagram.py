"""A condition's automaton, unrolled over the digits that its cells may take: a layered decision diagram.

Each path from the root to the end spells one way to satisfy the condition. Here two cells of 1…3 add up to 4:

    root ─1→ ○ ─3→ end
         ─2→ ○ ─2↗
         ─3→ ○ ─1↗

Dead ends are pruned, and nodes with the same future are merged. A cell with only one digit left gets no layer.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from puzzles.errors import InputError
from puzzles.rules.base import Condition, State

Options = tuple[tuple[int, ...], ...]  # For each of a condition's cells, the digits that it may take.
END = 0
MOST_STEPS = 300_000  # Of the automaton, for one diagram: about a fifth of a second.


class TooLargeError(InputError):
    """A diagram is past its bound."""


class Node(NamedTuple):
    position: int  # Which of the condition's cells it asks about.
    arcs: tuple[tuple[int, int], ...]  # Each digit that leads on, with the node that it leads to.


class Diagram(NamedTuple):
    """A decision diagram. `nodes[k]` has the number k + 1, and its arcs lead to lower numbers. The last is the root."""

    nodes: tuple[Node, ...]
    is_satisfiable: bool
    steps: int  # The work that it took.

    def usable(self, options: Options) -> Options:
        """Return, for each cell, the digits that lie on some path."""
        if not self.is_satisfiable:
            return ((),) * len(options)
        used: list[set[int]] = [set(digits) if len(digits) == 1 else set() for digits in options]
        for node in self.nodes:
            used[node.position].update(digit for digit, _ in node.arcs)
        return tuple(tuple(sorted(digits)) for digits in used)

    def allows_all(self, options: Options) -> bool:
        """Tell whether the diagram demands nothing, as for an odd cell that has only odd digits left."""
        has_one_node_a_layer = len({node.position for node in self.nodes}) == len(self.nodes)
        return self.is_satisfiable and has_one_node_a_layer and self.usable(options) == options


def unroll(condition: Condition, options: Options) -> Diagram:
    # Equal conditions in other places have the same diagram.
    return _unroll(replace(condition, cells=tuple(range(len(options)))), options)


@lru_cache(maxsize=2048)
def _unroll(condition: Condition, options: Options) -> Diagram:
    layers: list[dict[State, list[tuple[int, State]]]] = []
    states = [condition.start()]
    steps = 0
    for position, digits in enumerate(options):
        steps += len(states) * len(digits)
        if steps > MOST_STEPS:
            raise TooLargeError(f"it can be filled in too many ways (its diagram passes {MOST_STEPS:,} steps)")
        layers.append({state: _moves(condition, state, digits, position) for state in states})
        states = list(dict.fromkeys(after for moves in layers[-1].values() for _, after in moves))

    # Back from the end, give a node to each state that reaches it.
    numbers: dict[Node, int] = {}
    node_of = {state: END for state in states if condition.accepts(state)}
    for position in reversed(range(len(options))):
        earlier = {}
        for state, moves in layers[position].items():
            arcs = tuple((digit, node_of[after]) for digit, after in moves if after in node_of)
            if arcs and len(options[position]) == 1:
                earlier[state] = arcs[0][1]
            elif arcs:
                earlier[state] = numbers.setdefault(Node(position, arcs), len(numbers) + 1)
        node_of = earlier
    return Diagram(tuple(numbers), bool(node_of), steps)


def _moves(condition: Condition, state: State, digits: Sequence[int], position: int) -> list[tuple[int, State]]:
    moves = ((digit, condition.step(state, digit, position)) for digit in digits)
    return [(digit, after) for digit, after in moves if after is not None]


@lru_cache(maxsize=4096)
def may_hold(condition: Condition, digits: tuple[int, ...], colors: int) -> bool:
    """Tell whether the cells that are 0 can be filled so that the condition holds. If that takes long, say yes."""
    if all(digits):
        return condition.holds(digits)
    seen: set[tuple[int, State]] = set()
    waiting = [(0, condition.start())]
    while waiting and len(seen) * colors < MOST_STEPS // 20:  # It is asked at every keystroke.
        position, state = waiting.pop()
        if position == len(digits):
            if condition.accepts(state):
                return True
        elif (position, state) not in seen:
            seen.add((position, state))
            choices = [digits[position]] if digits[position] else range(1, colors + 1)
            waiting += [(position + 1, after) for _, after in _moves(condition, state, choices, position)]
    return bool(waiting)
