"""The variables, the constraints, and where in the flat array x each constraint keeps its copies.

A variable is a pair (cell, color) that the givens allow. A cell's constraint holds its variables. A clique has a
constraint for each color, which holds that color's variables in its cells. A rule's diagram has one for each of its
layers, which holds the variables of that layer's cell; `paths.py` ties those together.

The constraints are numbered from the longest to the shortest, and x is stored slot by slot:

    slot 0:  c0 c1 c2 c3 c4      the first copy of every constraint
    slot 1:  c0 c1 c2 c3         the second copy of those that have two
    slot 2:  c0 c1

So one NumPy operation on a slot serves all constraints at once. The kernel has an order of its own, in `plan.py`.
"""

from typing import NamedTuple

import numpy as np

from puzzles.problem import ColoringProblem, Indices, Mask, Memberships, allowed_by, memberships
from sudokudr.concur.paths import NO_PATHS, Paths, lay_out_paths, layers_of, open_diagrams
from sudokudr.dr import Array

NONE = -1


class CopyLayout(NamedTuple):
    givens: Indices  # For each cell, with the pinned clique.
    hopeless: bool  # A cell has no color left, or a rule no path. It is let off, so that there is something to watch.
    cliques: Memberships
    cell: Indices  # For each variable.
    color: Indices  # For each variable, from 0.
    variable: Array  # For each copy.
    constraint: Array  # For each copy.
    slots: Array  # Where each slot starts, and where the last one ends.
    sizes: Indices  # For each constraint.
    exactly_one: Mask  # For each constraint. Else it is “at most one”.
    cell_cliques: Array  # For each constraint: if it is a cell's, the number of that cell's cliques. Else 0.
    of_cell: Indices  # Each cell's constraint, or NONE.
    of_clique: Indices  # Each clique's constraint for each color, or NONE.
    own_copy: Indices  # For each variable: its copy in its cell's constraint.
    paths: Paths


def lay_out(problem: ColoringProblem) -> CopyLayout:
    cliques, givens = memberships(problem.cover), _with_pinned_clique(problem)
    is_variable = allowed_by(givens, cliques, problem.colors) & (givens == 0)[:, None]
    if problem.demands:
        is_variable &= problem.allowed
    stuck = (givens == 0) & ~is_variable.any(axis=1)
    is_variable[stuck] = True
    colors = problem.colors
    cell, color = np.divmod(np.flatnonzero(is_variable), colors)  # Several times as fast as np.nonzero.
    variable_at = is_variable.cumsum().reshape(is_variable.shape) - 1
    slot_of = is_variable.cumsum(axis=1) - 1  # Among its cell's variables.
    diagrams, has_dead_rule = open_diagrams(problem, is_variable)
    layer_cell, layer_demand = layers_of(diagrams)

    # For each membership and color: whether it is a copy, and how many copies of that color come before it.
    is_copy = is_variable.take(cliques.vertex, axis=0)
    before = np.zeros((len(is_copy) + 1, colors), np.int32)
    np.cumsum(is_copy, axis=0, out=before[1:])
    before_clique = before.take(cliques.starts, axis=0)
    clique_sizes = (before_clique[1:] - before_clique[:-1]).ravel()  # For each clique and color.
    is_full = np.repeat(cliques.sizes == colors, colors)
    clique_sizes[~is_full & (clique_sizes == 1)] = 0  # At most one of one is no demand.

    cell_sizes = slot_of[:, -1] + 1
    sizes = np.concatenate([cell_sizes, clique_sizes, cell_sizes[layer_cell]])
    order, number = _longest_first(sizes)
    first_layer = len(givens) + len(clique_sizes)
    of_cell, of_clique, of_layer = number[: len(givens)], number[len(givens) : first_layer], number[first_layer:]
    slots = _slot_starts(sizes[order])

    variable = np.empty(slots[-1], np.uint32)
    own_copy = slots[slot_of[is_variable]] + of_cell[cell]
    variable[own_copy] = np.arange(len(cell))
    copies = np.flatnonzero(is_copy & (clique_sizes > 0).reshape(-1, colors).take(cliques.clique, axis=0))
    member, member_color = np.divmod(copies, colors)
    clique_color = cliques.clique[member] * colors + member_color
    slot = before.take(copies) - before_clique.take(clique_color)
    variable[slots[slot] + of_clique[clique_color]] = variable_at.take(cliques.vertex[member] * colors + member_color)
    paths = NO_PATHS
    if diagrams:
        layer, layer_color = np.nonzero(is_variable[layer_cell])
        copy_at = slots[slot_of[layer_cell]] + of_layer[:, None]  # For each layer and color.
        variable[copy_at[layer, layer_color]] = variable_at[layer_cell[layer], layer_color]
        paths = lay_out_paths(diagrams, copy_at, of_layer, layer_demand)
    return CopyLayout(
        givens=givens,
        hopeless=bool(stuck.any()) or has_dead_rule,
        cliques=cliques,
        cell=cell,
        color=color,
        variable=variable,
        constraint=(np.arange(slots[-1]) - np.repeat(slots[:-1], slots[1:] - slots[:-1])).astype(np.uint32),
        slots=slots.astype(np.uint32),
        sizes=sizes[order],
        exactly_one=np.concatenate([np.ones(len(givens), bool), is_full, np.ones(len(layer_cell), bool)])[order],
        cell_cliques=np.bincount(cliques.vertex, minlength=len(sizes))[order].astype(np.float32),
        of_cell=of_cell,
        of_clique=of_clique.reshape(-1, colors),
        own_copy=own_copy,
        paths=paths,
    )


def _with_pinned_clique(problem: ColoringProblem) -> Indices:
    """Return the givens. Where the colors are interchangeable, one largest clique is given the first ones."""
    if not problem.has_free_colors:
        return problem.givens
    givens = problem.givens.copy()
    pinned = [0]
    if problem.cover:
        # Of the largest, the one with the most neighbors leaves the fewest variables.
        cliques = memberships(problem.cover)
        degrees = np.bincount(cliques.vertex, cliques.sizes[cliques.clique])
        neighbors = np.bincount(cliques.clique, degrees[cliques.vertex])
        pinned = list(problem.cover[np.lexsort((neighbors, cliques.sizes))[-1]][: problem.colors])
    givens[pinned] = np.arange(1, len(pinned) + 1)
    return givens


def _longest_first(sizes: Indices) -> tuple[Indices, Indices]:
    """Return the order of the sizes that are not 0, largest first, and each one's place in it."""
    order = np.argsort(-sizes.astype(np.int16), kind="stable")[: np.count_nonzero(sizes)]
    number = np.full(len(sizes), NONE)
    number[order] = np.arange(len(order))
    return order, number


def _slot_starts(sizes: Indices) -> Indices:
    longer_than = len(sizes) - np.bincount(sizes, minlength=1).cumsum()[:-1]
    return np.concatenate([[0], longer_than.cumsum()])
