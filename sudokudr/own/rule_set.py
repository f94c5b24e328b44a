"""A cage, a line or a dot, as a set that a user's method can project onto."""

import math
from collections.abc import Sequence

import numpy as np

from puzzles.errors import InputError
from puzzles.rules.base import Demand
from puzzles.rules.diagram import END, Diagram, Options
from sudokudr.dr import Array


class RuleSet:
    """The 0/1 tables that satisfy one condition, with a row for each of its `cells` and a column for each color."""

    def __init__(self, demand: Demand, diagram: Diagram, options: Options, colors: int) -> None:
        self.name, self.cells = demand.name, list(demand.condition.cells)
        self._condition, self._diagram, self._options, self._colors = demand.condition, diagram, options, colors

    def holds(self, colors: Sequence[int]) -> bool:
        """Tell whether these colors, from 1 and one for each of its cells, satisfy the condition."""
        return self._condition.holds(tuple(map(int, colors)))

    def project(self, table: Array) -> Array:
        """Return the nearest such table with allowed colors.

        All have one norm, so it is the one with the greatest sum.
        """
        shape = (len(self.cells), self._colors)
        if np.shape(table) != shape:
            raise InputError(f"{self.name} projects a table of the shape {shape}, not {np.shape(table)}")
        if not self._diagram.is_satisfiable:
            raise InputError(f"the givens leave no way to satisfy {self.name}")
        nearest = np.zeros(shape)
        nearest[np.arange(len(self.cells)), np.array(self._best_colors(np.asarray(table).tolist())) - 1] = 1
        return nearest

    def _best_colors(self, gains: list[list[float]]) -> list[int]:
        """Find the best path through the diagram, by dynamic programming from the end to the root."""
        nodes = self._diagram.nodes
        best_sums, best_arcs = [0.0], [(0, END)]
        for position, arcs in nodes:
            best_sum, best_arc = -math.inf, arcs[0]
            for color, target in arcs:
                if (total := gains[position][color - 1] + best_sums[target]) > best_sum:
                    best_sum, best_arc = total, (color, target)
            best_sums.append(best_sum)
            best_arcs.append(best_arc)
        colors = [options[0] for options in self._options]  # A cell with one color left is on no path.
        node = len(nodes)
        while node != END:
            position = nodes[node - 1].position
            colors[position], node = best_arcs[node]
        return colors
