"""The rules' painters live in `sudokudr.figures.rules`. Released recipes import these two names from here."""

from sudokudr.figures.rules import RULE_PAINTERS, RulePainter

__all__ = ["RULE_PAINTERS", "RulePainter"]
