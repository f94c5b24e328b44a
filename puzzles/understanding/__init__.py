"""From a setter's drawings and words to our rules.

marks → clues, in groups that look alike ─┐
                                          ├→ readings → the exact checker accepts one, or none
prose → statements ───────────────────────┘
"""

from puzzles.understanding.accepting import understood

__all__ = ["understood"]
