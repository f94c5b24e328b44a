"""The diagrams of a puzzle's rules, all in one set of flat arrays. `puzzles/rules/diagram.py` says what a diagram is.

A rule's set holds its copies where they are 1 along a path of its diagram, and else 0. Each such point has one 1 in
each layer, so the nearest is the path whose copies have the greatest weighted sum.

All diagrams share the end, node 0. Arcs lead to lower numbers, so one pass upward finds each node's best way on.
"""

from typing import NamedTuple

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask, Unrolled, unroll_all
from puzzles.rules.diagram import END
from sudokudr.dr import Array


class Paths(NamedTuple):
    roots: Array  # For each diagram.
    first_arc: Array  # For each node: where its arcs start. And where the last one's end.
    constraint: Array  # For each node: that of its layer.
    copy: Array  # For each arc: the copy that is 1 where it is taken.
    target: Array  # For each arc.
    of_layer: Array  # Each layer's constraint.
    layer_demand: Array  # For each layer: the number of its demand.


def open_diagrams(problem: ColoringProblem, is_variable: Mask) -> tuple[dict[int, Unrolled], bool]:
    """Return the diagrams that still demand something, by their demands' numbers, and whether one cannot be met."""
    if not problem.demands:
        return {}, False
    is_given = problem.givens[:, None] == np.arange(1, problem.colors + 1)
    diagrams = {}
    has_dead_rule = False
    for number, unrolled in enumerate(unroll_all(problem.demands, is_variable | is_given)):
        if not unrolled.diagram.is_satisfiable:
            has_dead_rule = True
        elif not unrolled.diagram.allows_all(unrolled.options):
            diagrams[number] = unrolled
    return diagrams, has_dead_rule


def _positions(unrolled: Unrolled) -> list[int]:
    return sorted({node.position for node in unrolled.diagram.nodes})


def layers_of(diagrams: dict[int, Unrolled]) -> tuple[Indices, Indices]:
    """Return each layer's cell, and its demand."""
    cells, demands = [], []
    for number, unrolled in diagrams.items():
        for position in _positions(unrolled):
            cells.append(unrolled.cells[position])
            demands.append(number)
    return np.array(cells, np.intp), np.array(demands, np.intp)


def lay_out_paths(diagrams: dict[int, Unrolled], copy_at: Indices, of_layer: Indices, layer_demand: Indices) -> Paths:
    """Put the diagrams into flat arrays.

    `copy_at` has the copy for each layer and color. The other arrays have an entry for each layer.
    """
    roots = []
    first_arc = [0, 0]  # The end has no arcs.
    node_layer: list[int] = []
    arcs = []
    layers_before = 0
    for unrolled in diagrams.values():
        nodes_before = len(node_layer)
        layer_at = {position: layer for layer, position in enumerate(_positions(unrolled), layers_before)}
        for position, leaving in unrolled.diagram.nodes:
            node_layer.append(layer_at[position])
            for digit, target in leaving:
                arcs.append((layer_at[position], digit - 1, END if target == END else nodes_before + target))
            first_arc.append(len(arcs))
        roots.append(len(node_layer))
        layers_before += len(layer_at)
    arc_layer, arc_color, arc_target = np.array(arcs, np.intp).reshape(-1, 3).T
    arrays = Paths(
        roots=np.array(roots),
        first_arc=np.array(first_arc),
        constraint=np.append(0, of_layer[node_layer]),
        copy=copy_at[arc_layer, arc_color],
        target=arc_target,
        of_layer=of_layer,
        layer_demand=layer_demand,
    )
    return Paths(*(array.astype(np.uint32) for array in arrays))


NO_PATHS = lay_out_paths({}, np.zeros((0, 1), np.intp), np.zeros(0, np.intp), np.zeros(0, np.intp))
