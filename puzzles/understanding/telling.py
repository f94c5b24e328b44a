"""A puzzle's rules in words: the setter's own, and what was understood of them."""

from puzzles.boards.grid import Grid
from puzzles.puzzle import Puzzle
from puzzles.understanding.clues import groups_in
from puzzles.understanding.naming import DECORATION, names_of, title_of

_NO_WORDS = "Its setter wrote no rules."


def title_with_author(puzzle: Puzzle) -> str:
    return f"{puzzle.name}, by {puzzle.author}" if puzzle.name and puzzle.author else puzzle.name


def rules_for_a_player(puzzle: Puzzle) -> list[str]:
    """Return the rules once, in paragraphs. A setter's words come before ours, which speak of our own colors."""
    if not puzzle.drawing:
        warning = ["⚠ Only those rules are solved and checked. Its author's words may ask for more:", puzzle.prose]
        return puzzle.meanings() + (warning if puzzle.prose else [])
    if puzzle.prose:
        return [puzzle.prose]
    return [_NO_WORDS] if puzzle.missing else as_understood(puzzle)


def rules_to_print(puzzle: Puzzle) -> list[str]:
    if puzzle.drawing:
        return rules_for_a_player(puzzle)
    return [*puzzle.meanings(), *puzzle.prose.splitlines()] if puzzle.has_more_to_say else []


def as_understood(puzzle: Puzzle) -> list[str]:
    """Return a line for each rule that DR, the checker and the hints go by, with the drawing that stands for it."""
    if not isinstance(puzzle, Grid) or not puzzle.drawing:
        return puzzle.meanings()
    lines = puzzle.own_meanings()
    for group in groups_in(puzzle):
        for kind, number in dict.fromkeys(name[1:] for name in names_of(puzzle, group)):
            rule = f"{title_of(kind)} {f'({number})' if number and kind not in ('difference', 'ratio') else ''}".strip()
            if kind != DECORATION:
                lines.append(f"{rule}." if puzzle.drawing.fog else f"{group.title.capitalize()}: {rule}.")
    lines += [rule.meaning for rule in puzzle.rules if rule not in puzzle.drawing.depicted]
    return list(dict.fromkeys(lines))
