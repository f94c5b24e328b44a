"""Whether a reading of a published puzzle is taken for its rules, and else what is missing.

The setter's solution can only reject a reading. The rules come from the drawings and the words, and one that is only
guessed from them is accepted with a caveat.
"""

import re
from collections.abc import Iterable
from dataclasses import replace
from itertools import chain

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.drawing.colors import words_for
from puzzles.errors import quoted
from puzzles.puzzle import Puzzle
from puzzles.rules import broken_rules, conflicts
from puzzles.understanding.clues import ClueGroup, groups_in
from puzzles.understanding.guessing import guesses, sifted_reading
from puzzles.understanding.naming import DIAGONAL, PRODUCT, SUM, names_of
from puzzles.understanding.readings import negatives, readings
from puzzles.understanding.wording import Statement, statements_in

SECONDS = 10.0  # For all of a puzzle's exact checks.
_MOST_CHECKS = 4
_MOST_MARKS = 3000  # Finding the clues among more would take long, and no Sudoku needs them.
_QUOTED_WORDS = 70  # Characters.
_GROUPS_NAMED = 3
_MOSTLY_DECORATION = ("cells", "other marks", "regions")
# The rules that may carry out what a sentence says, besides those of its own kinds.
_ALSO = {
    DIAGONAL: {"rising-diagonal", "falling-diagonal", "extra-region"},
    "extra-region": {"windoku"},
    "disjoint-groups": {"extra-region"},
    "difference": {"non-consecutive"},
    "ratio": {"all-ratios"},
    "xv": {"all-xv"},
    "maximum": {"greater"},
    "minimum": {"greater"},
    "cage": {SUM, PRODUCT, "equal-sum-cage", "arithmetic"},
}


def understood(puzzle: Puzzle, cancelled: Cancelled = never) -> Puzzle:
    """Return the puzzle with its rules, or else with its likeliest reading and with what is `missing` from that."""
    if not isinstance(puzzle, Grid) or puzzle.drawing is None or not puzzle.drawing.task:
        return puzzle
    is_named = puzzle.drawing.task == "check"
    board = replace(puzzle, drawing=replace(puzzle.drawing, task=""), missing="")
    if len(puzzle.drawing.marks) > _MOST_MARKS:
        return replace(board, missing="its drawing has too many parts to be read")
    groups = groups_in(board)
    statements = statements_in(board.prose or ("" if puzzle.drawing.states_rules else _hint_in(board.name)))
    candidates = [] if is_named else list(readings(board, groups, statements))
    if not candidates or puzzle.drawing.states_rules:
        candidates.append(board)
    candidates = [each for index, each in enumerate(candidates) if each not in candidates[:index]]
    if not is_named and _is_plain(board, candidates[0], groups, statements):
        return board
    fitting = [each for each in candidates if _keeps_the_solution(each)]
    budget = Budget(SECONDS, cancelled=cancelled)
    causes = []
    for candidate in fitting[:_MOST_CHECKS]:
        unread = _unread(candidate, groups, statements, is_named)
        causes.append(_objection(candidate, unread, candidate.rules == board.rules and not is_named, budget))
        stop_if(cancelled)
        if not causes[-1]:
            return _accepted(candidate, unread)
    if _solution(board) and not is_named and (guess := _guessed(board, groups, statements, fitting, budget)):
        return guess
    likeliest = (fitting or candidates)[0]
    cause = causes[0] if causes else "the rules as they were read do not fit the setter's solution"
    return replace(likeliest, missing=_unread(likeliest, groups, statements, is_named) or cause)


def _guessed(
    board: Grid, groups: list[ClueGroup], statements: list[Statement], tried: list[Grid], budget: Budget
) -> Grid | None:
    """Return a reading that leaves out what the setter's solution rejects, and guesses where the words are unclear."""
    if any(statement.has_a_twist for statement in statements) or not _keeps_the_solution(board):
        return None
    sifted = sifted_reading(board, groups, statements, _keeps_the_solution)
    unread = _unread(sifted, groups, statements, is_named=False)
    seen = [set(each.rules) for each in tried[:_MOST_CHECKS]]
    for reading in chain([sifted], guesses(sifted, groups, statements, _keeps_the_solution)):
        stop_if(budget.cancelled)
        if set(reading.rules) in seen:
            continue
        seen.append(set(reading.rules))
        if _objection(reading, unread, False, budget):
            continue
        if reading is sifted:
            return _accepted(reading, unread)
        return _with_caveat(reading, f"{unread or 'its words are unclear'}, but a guess leads to the setter's solution")
    return None


def _is_plain(board: Grid, reading: Grid, groups: list[ClueGroup], statements: list[Statement]) -> bool:
    """Tell whether its data says all. It is then a puzzle like any other, however many solutions it has."""
    assert board.drawing is not None
    has_more = board.drawing.unmodelled or _solution(board) or any(each.asks_for_something for each in statements)
    is_all_named = all(names_of(board, group) for group in groups)
    return board.drawing.states_rules and not has_more and is_all_named and reading.rules == board.rules


def _hint_in(title: str) -> str:
    """Return the rules that a title such as “Anti-Knight Killer” names. Without prose, that is all there is."""
    return "\n".join(re.findall(r"anti.?knight|anti.?king|non.?consecutive|disjoint", title.lower()))


def _keeps_the_solution(board: Grid) -> bool:
    """Tell whether the setter's solution keeps these rules. That spares the exact checker most wrong readings."""
    solution = _solution(board)
    return not solution or not (conflicts(board, solution) or broken_rules(board, solution))


def _solution(board: Grid) -> tuple[int, ...]:
    return board.drawing.solution if board.drawing else ()


def _objection(board: Grid, unread: str, is_as_published: bool, budget: Budget) -> str:
    """Say why this reading is not accepted. The answer is empty if it is."""
    assert board.drawing is not None
    solution, states_rules = _solution(board), board.drawing.states_rules
    if board.drawing.unmodelled:
        return unread
    if unread and not solution and (not states_rules or any(each.has_a_twist for each in statements_in(board.prose))):
        return unread  # Nothing could show that what is left unread changes nothing.
    verdict = judge(board, budget, blames=False)
    if verdict.solutions == "unknown":
        needs_no_proof = states_rules and is_as_published and not unread
        return "" if needs_no_proof else "the exact checker could not confirm in time how its rules were read"
    if verdict.solutions == "several":
        return "the rules as they were read leave several solutions, so there is more to them"
    if verdict.solutions == "none":
        return "its rules seem to have a twist that is not understood"
    is_the_setters = all(wanted in (0, digit) for wanted, digit in zip(solution, verdict.examples[0], strict=False))
    return "" if is_the_setters else "the rules as they were read do not fit the setter's solution"


def _unread(board: Grid, groups: list[ClueGroup], statements: list[Statement], is_named: bool) -> str:
    """Return the first thing that this reading leaves out, as the end of a sentence."""
    assert board.drawing is not None
    if board.drawing.unmodelled:
        return f"it has a rule that Sudoku DR does not model ({_listed(board.drawing.unmodelled)})"
    kinds = {rule.kind for rule in (*board.rules, *board.own_rules())} | {name.kind for name in board.drawing.names}
    kinds |= {kind for kind, others in _ALSO.items() if kinds & others}
    asking = [each for each in statements if each.asks_for_something]
    spoken_of = kinds.union(*(each.kinds for each in statements))
    sentences = [each for each in asking if not each.is_read_as(kinds) or _is_read_of_others(each, board, groups)]
    sentences += [each for each in statements if not kinds.issuperset(negatives(each, spoken_of))]
    if is_named:  # A person has read the words, and only a twist can still make a unique solution the wrong one.
        sentences = [each for each in sentences if each.has_a_twist]
    unnamed = [group for group in groups if not names_of(board, group) and group.form not in _MOSTLY_DECORATION]
    is_spoken_of = any(_speaks_of(each, group) for each in asking for group in unnamed)
    is_decoration = bool(asking) and not (sentences or is_named or is_spoken_of)  # The words account for all the rules.
    if unnamed and not is_decoration and not board.drawing.fog:  # What lies in fog is not even named.
        return f"no rule is known for its {_listed(group.title for group in unnamed)}"
    if sentences:
        return f"the rule {quoted(sentences[0].written, _QUOTED_WORDS)} is not understood"
    return "no rule is known for some of its drawings" if unnamed and not is_decoration else ""


def _is_read_of_others(statement: Statement, board: Grid, groups: list[ClueGroup]) -> bool:
    """Tell whether a sentence is about lines of some color, and none of those has a rule that it names."""
    meant = [group for group in groups if group.form.startswith("lines") and _speaks_of(statement, group)]
    kinds = {name.kind for group in meant for name in names_of(board, group)}
    return bool(statement.colors and statement.kinds and kinds) and kinds.isdisjoint(statement.kinds)


def _speaks_of(statement: Statement, group: ClueGroup) -> bool:
    """Tell whether a sentence names this group's form, and no color but its own."""
    has_its_color = not (statement.colors and group.color) or not statement.colors.isdisjoint(words_for(group.color))
    return has_its_color and group.form.split()[0].removesuffix("s") in statement.words


def _listed(names: Iterable[str]) -> str:
    *others, last = list(dict.fromkeys(names))[:_GROUPS_NAMED]
    return f"{', '.join(others)} and {last}" if others else last


def _accepted(board: Grid, unread: str) -> Grid:
    proof = "the setter's solution" if _solution(board) else "exactly one solution"
    return _with_caveat(board, f"{unread}, but the other rules already lead to {proof}") if unread else board


def _with_caveat(board: Grid, caveat: str) -> Grid:
    assert board.drawing is not None
    return replace(board, drawing=replace(board.drawing, caveat=f"{caveat[0].upper()}{caveat[1:]}."))
