"""What the kernel takes: flat arrays of fixed types, so that one compilation serves every puzzle."""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from puzzles.problem import ColoringProblem
from sudokudr.concur.layout import NONE, CopyLayout, lay_out
from sudokudr.dr import Array

LANES = 8  # So many float32 fill a vector of AVX2.
IDLE = -1  # In place of a start: the lane has none.
RATES = ("lam", "gamma", "delta", "threshold", "boost")  # The settings in which lanes may differ.
VISITED_SIZE = 251  # A prime, so that every bit of a fingerprint counts.
_CACHE_LINE_BYTES = 64


class KernelPlan(NamedTuple):
    """A layout in the kernel's order, in which the copies of a constraint lie together."""

    hopeless: bool
    uses: int  # How many copies each variable has, if all have equally many. Else 0.
    groups: Array  # Where each group of constraints of one size starts, and where the last one ends.
    first_copy: Array  # For each constraint: where its copies start. And where the last one's end.
    floor: Array  # For each constraint: 0 if a copy must exceed the threshold to be chosen, and else −∞.
    cell_cliques: Array  # For each constraint, as in the layout.
    variable: Array  # For each copy.
    label: Array  # The same again. Read from here, a number goes to all lanes without passing through a register.
    in_layout: Array  # For each copy: its place in the layout's order.
    first_use: Array  # For each variable: where its uses start. A use is a copy, listed under its variable.
    use_copy: Array  # For each use.
    use_constraint: Array  # For each use.
    owner: Array  # For each variable: its cell's constraint.
    color: Array  # For each variable, from 1.
    of_cliques: Array  # The constraints that belong to cliques.
    of_layers: Array  # Those that belong to layers of rules.
    roots: Array  # This and the rest are the rules' diagrams, as in `Paths`.
    first_arc: Array
    node_constraint: Array
    arc_copy: Array
    arc_target: Array


@lru_cache(maxsize=1)  # A race, the remark on its answer and the replay of its winner all ask for the same.
def planned(problem: ColoringProblem) -> tuple[CopyLayout, KernelPlan]:
    layout = lay_out(problem)
    return layout, _plan_of(layout)


def _plan_of(layout: CopyLayout) -> KernelPlan:
    in_layout = _stable_order(layout.constraint, len(layout.sizes))
    variable = layout.variable[in_layout]
    use_copy = _stable_order(variable, len(layout.cell))
    in_plan = np.empty_like(in_layout)
    in_plan[in_layout] = np.arange(len(in_layout))
    uses, paths = np.bincount(variable), layout.paths
    of_each_size = np.bincount(layout.sizes)[::-1]
    return KernelPlan(
        hopeless=layout.hopeless,
        uses=int(uses[0]) if len(uses) and (uses == uses[0]).all() else 0,
        groups=_starts(of_each_size[of_each_size > 0]),
        first_copy=_starts(layout.sizes),
        floor=np.where(layout.exactly_one, np.float32(-np.inf), np.float32(0)),
        cell_cliques=layout.cell_cliques,
        variable=variable,
        label=variable,
        in_layout=in_layout,
        first_use=_starts(uses),
        use_copy=use_copy,
        use_constraint=layout.constraint[in_layout[use_copy]],
        owner=layout.of_cell[layout.cell].astype(np.uint32),
        color=(layout.color + 1).astype(np.uint32),
        of_cliques=np.sort(layout.of_clique[layout.of_clique != NONE]).astype(np.uint32),
        of_layers=paths.of_layer,
        roots=paths.roots,
        first_arc=paths.first_arc,
        node_constraint=paths.constraint,
        arc_copy=in_plan[paths.copy],
        arc_target=paths.target,
    )


def _stable_order(numbers: Array, bound: int) -> Array:
    """Return the order that sorts numbers below `bound`. NumPy sorts short integers several times as fast."""
    return numbers.astype(np.min_scalar_type(bound)).argsort(kind="stable").astype(np.uint32)


def _starts(sizes: Array) -> Array:
    starts = np.zeros(len(sizes) + 1, np.uint32)
    starts[1:] = sizes.cumsum()
    return starts


class Lanes(NamedTuple):
    """The state of eight runs.

    Each array but the clock has a column for each lane; those after `visited` are scratch.
    """

    clock: Array  # One number: the steps that were taken so far.
    start: Array  # One row: the number of the lane's start, or IDLE.
    born: Array  # One row: the clock at the lane's iteration 0.
    rates: Array  # A row for each of RATES.
    x: Array  # For each copy.
    weights: Array  # For each constraint.
    mean: Array  # For each variable: the weighted mean of x.
    visited: Array  # A table of the states that were seen lately.
    chosen: Array  # For each constraint: the variable whose copy is 1 in a.
    dispute: Array  # For each constraint.
    fingerprint: Array  # One row.
    b: Array  # For each variable.
    share: Array  # For each variable: 1 over the total weight of its copies.
    best_sum: Array  # For each node of a diagram: that of the best path from there to the end.
    best_arc: Array  # For each node: the first arc of that path.


def idle_lanes(plan: KernelPlan) -> Lanes:
    constraints, variables, nodes = len(plan.floor), len(plan.color), len(plan.node_constraint)
    x, weights, mean, chosen, dispute, b, share, best_sum, best_arc = _aligned_tables(
        len(plan.variable), constraints, variables, constraints, constraints, variables, variables, nodes, nodes
    )
    weights[:] = 1
    return Lanes(
        clock=np.zeros(1, np.int64),
        start=np.full(LANES, IDLE, np.int64),
        born=np.zeros(LANES, np.int64),
        rates=np.zeros((len(RATES), LANES), np.float32),
        x=x,
        weights=weights,
        mean=mean,
        visited=np.zeros((VISITED_SIZE, LANES), bool),
        chosen=chosen.view(np.uint32),
        dispute=dispute,
        fingerprint=np.zeros((1, LANES), np.uint32),
        b=b,
        share=share,
        best_sum=best_sum,
        best_arc=best_arc.view(np.uint32),
    )


def _aligned_tables(*lengths: int) -> list[Any]:
    """Return tables of zeros in which no row straddles two cache lines, which would double the cost of loading it."""
    spare = np.zeros(sum(lengths) * LANES + _CACHE_LINE_BYTES, np.float32)
    skipped = -spare.ctypes.data % _CACHE_LINE_BYTES // spare.itemsize
    rows = spare[skipped : skipped + sum(lengths) * LANES].reshape(-1, LANES)
    tables = []
    for length in lengths:
        tables.append(rows[:length])
        rows = rows[length:]
    return tables


class Queue(NamedTuple):
    """Starts that wait for a lane. Each array has a row for each."""

    numbers: Array  # By which the caller knows them.
    points: Array  # A value for each variable, at which all of its copies start.
    rates: Array  # A value for each of RATES.


def empty_queue(plan: KernelPlan) -> Queue:
    return Queue(
        np.zeros(0, np.int64), np.zeros((0, len(plan.color)), np.float32), np.zeros((0, len(RATES)), np.float32)
    )


ADMITTED, ENDED = range(2)  # The counts of a log.


class Log(NamedTuple):
    """What happened in one call of the kernel."""

    counts: Array  # How many starts left the queue, and how many ended.
    endings: Array  # For each start that ended: its number, its iteration, 1 if it is solved, its lane, the clock.
    reported: Array  # The constraints of the cells whose colors are wanted.
    colors: Array  # For each start that ended: the colors of those cells.
    gaps: Array  # For each iteration of the call, the first included, and each lane. With no rows, none are computed.
    fingerprints: Array  # The same, but filled only where a fingerprint is due.


def empty_log(queue: Queue, reported: Array, traced_iterations: int) -> Log:
    starts = LANES + len(queue.numbers)
    return Log(
        counts=np.zeros(2, np.int64),
        endings=np.empty((starts, 5), np.int64),
        reported=reported,
        colors=np.empty((starts, len(reported)), np.uint32),
        gaps=np.empty((traced_iterations, LANES), np.float32),
        fingerprints=np.zeros((traced_iterations, LANES), np.uint32),
    )
