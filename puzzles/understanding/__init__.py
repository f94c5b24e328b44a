"""Working our rules out from a setter's drawings and words.

marks → clues, in groups that look alike ─┐
                                          ├→ readings → the exact checker accepts one, or none
prose → statements ───────────────────────┘
"""

from puzzles.understanding.accepting import understood

__all__ = ["understood"]
