"""A method with a step, a state and parameters of its own, which takes rules too. Run it with:

sudokudr solve killer:1 --formulation weighted.py --set rate=0.01
"""

import numpy as np
from scipy.optimize import linear_sum_assignment

import sudokudr


class Weighted(sudokudr.Method):
    """Each clique and each rule has its own copy of its cells, and a weight that grows while it is in dispute."""

    takes_rules = True
    rate = sudokudr.Parameter(0.005, 0, 0.1, meaning="how fast the weights follow the dispute")
    leak = sudokudr.Parameter(0.002, 0, 0.1, meaning="how far x is drawn to what is agreed")

    def __init__(self, problem):
        self.allowed, self.rules = problem.allowed, problem.rules
        groups = [rule.cells for rule in self.rules] + problem.cliques
        self.cell = np.concatenate(groups)  # For each row of x.
        self.sizes = np.array([len(group) for group in groups])
        self.firsts = np.cumsum(self.sizes) - self.sizes
        self.state = {"weights": np.ones(len(groups))}

    def start(self, rng):
        return rng.random(self.allowed.shape)[self.cell]

    def project_a(self, x):
        """The copies of a cell agree, and are 0 at each color that is ruled out."""
        return (self.scores(x) * self.allowed)[self.cell]

    def project_b(self, x):
        """Each rule holds on its own copy, and in a clique's no two cells take one color."""
        blocks = np.split(x, self.firsts[1:])
        for rule, block in zip(self.rules, blocks, strict=False):
            block[:] = rule.project(block)
        for block in blocks[len(self.rules) :]:
            chosen = linear_sum_assignment(block, maximize=True)
            block[:] = 0
            block[chosen] = 1
        return x

    def scores(self, x):
        """The weighted mean of each cell's copies."""
        weights = np.repeat(self.state["weights"], self.sizes)
        sums = np.zeros(self.allowed.shape)
        np.add.at(sums, self.cell, weights[:, None] * x)
        return sums / np.bincount(self.cell, weights)[:, None]

    def step(self, x):
        a = self.project_a(x)
        b = self.project_b(2 * a - x)
        dispute = np.sqrt(np.add.reduceat(((b - a) ** 2).sum(axis=1), self.firsts) / self.sizes) + 1e-9
        self.state["weights"] += self.rate * (dispute / dispute.mean() - self.state["weights"])
        return x + self.lam * (b - a) - self.leak * (x - a), a, b
