"""Douglas–Rachford, whose step is in `dr.py`. With λ = 2 it does not average, and is known as Peaceman–Rachford."""

from sudokudr import dr
from sudokudr.parameters import LAMBDA
from sudokudr.updates.base import Update

DOUGLAS_RACHFORD = Update("dr", "Douglas–Rachford", "DR", "x ← x + λ(b − a)", dr.step, "lam", LAMBDA)
