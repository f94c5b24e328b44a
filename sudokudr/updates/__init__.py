"""The registry of update rules: the ways to make the next iterate from two projections. No rule knows the sets."""

from sudokudr.updates.alternating import ALTERNATING
from sudokudr.updates.base import Update
from sudokudr.updates.difference_map import DIFFERENCE_MAP
from sudokudr.updates.douglas_rachford import DOUGLAS_RACHFORD
from sudokudr.updates.raar import RAAR

__all__ = ["DOUGLAS_RACHFORD", "UPDATES", "Update"]

UPDATES: dict[str, Update] = {rule.name: rule for rule in (DOUGLAS_RACHFORD, ALTERNATING, RAAR, DIFFERENCE_MAP)}
