"""An author's words about a puzzle's rules. They are kept and shown, with a warning, but never turned into rules."""

import re
from dataclasses import replace

from puzzles.boards.grid import Grid
from puzzles.errors import InputError, printable, quoted
from puzzles.formats.assembly.remarks import are_usual_rules
from puzzles.formats.assembly.rule_names import CLASSIC, missing_rules, rules_in_prose

_USUAL_RULES = r"(?:normal|standard|classic|regular|usual)(?: \d+ ?[x×] ?\d+)?(?: sudoku)?(?: rules?)?"
_FAREWELL = r"enjoy|have fun|good luck|(?:and )?that['’]s (?:it|all)"
_ONLY_USUAL = re.compile(rf"(?:just |only |the |an? )*{_USUAL_RULES}(?: appl(?:y|ies))?(?:\W+(?:{_FAREWELL}))*\W*")
_DENIED = re.compile(rf"{_USUAL_RULES} (?:do not|don['’]t|does not|doesn['’]t|no longer) apply\s*(?:[.!]|$)")
_LONGEST_PROSE = 20_000
_QUOTED_PROSE = 600  # The window shows all of it.


def with_prose(board: Grid, prose: str, hidden: list[str]) -> tuple[Grid, str]:
    """Return the board with the words to show beside it, and a warning. `hidden` names what else was not read."""
    words = " ".join(prose[:_LONGEST_PROSE].lower().split())
    if _DENIED.search(words) and any(board.region_map()) and not board.rules:
        raise InputError(
            f"its words deny the usual rules, and it has no others, so it was not opened: {quoted(prose, 200)}"
        )
    is_usual = _ONLY_USUAL.fullmatch(words) or (are_usual_rules(words) and any(board.region_map()))
    if not hidden and (not prose or is_usual):
        return board, ""
    warnings = []
    lines = prose[:_LONGEST_PROSE].splitlines()
    if hidden:
        listed = ", ".join(dict.fromkeys(hidden))
        warnings.append(f"this puzzle has {listed}, which may hide a rule that was not read")
        lines += ["", f"(It also has {listed}, not shown here.)"]
    if missing := missing_rules([name for name in rules_in_prose(prose) if name != CLASSIC], board):
        warnings.append(f"its rules speak of {', '.join(missing)}, but its data has no such rule")
    if prose:
        warnings.append(f"check that its author's words ask for no more than was read: {quoted(prose, _QUOTED_PROSE)}")
    text = "\n".join(map(printable, lines)).strip()
    return replace(board, prose=text), "; ".join(warnings)
