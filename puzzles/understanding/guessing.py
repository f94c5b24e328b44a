"""Guessing rules when the setter's words are unclear, which is safe only where a test can reject wrong guesses.

Every guess is a common rule for a drawing that is there, or a rule that the words hint at. The test only says no.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import islice

from puzzles.boards.grid import Grid
from puzzles.errors import InputError
from puzzles.rules import RULES, Rule
from puzzles.understanding.clues import ClueGroup, Form
from puzzles.understanding.naming import FIRST_DIGITS, FIRST_SUM, PRODUCT, SUM, G, Meaning, names_of, with_meanings
from puzzles.understanding.readings import Option, habits_of, options_among, options_for, unseen_rules
from puzzles.understanding.wording import Statement

Test = Callable[[Grid], bool]
# For each form, the kinds that are least likely to fit by chance come first.
_COMMON: dict[Form, tuple[str, ...]] = {
    "cages": ("cage", SUM, PRODUCT),
    "lines": (
        "palindrome",
        "renban",
        "whisper",
        "zipper",
        "entropic",
        "modular",
        "region-sum",
        "nabner",
        "parity-line",
    ),
    "lines with a bulb": ("thermometer", "arrow", "zipper", "slow-thermometer"),
    "lines between circles": ("double-arrow", "between"),
    "dots": ("ratio", "difference"),
    "circles": ("odd", "even", "maximum", "minimum"),
    "squares": ("even", "odd", "maximum", "minimum"),
    "cells": ("clone", "column-indexer", "row-indexer", "even", "odd", "maximum", "minimum", "extra-region"),
    "numbers outside": ("sandwich", "x-sum", "skyscraper", FIRST_SUM, FIRST_DIGITS),
}
_UNMARKED = r"\ball\b|every|negative|absen|without|unmarked|\bno\b"
_HINTS = {
    "anti-knight": r"knight",
    "anti-king": r"king|touch|diagonally",
    "disjoint-groups": r"disjoint|position|place|location",
    "non-consecutive": rf"consecutive|differ by|^(?=.*dot).*(?:{_UNMARKED})",
    "all-ratios": rf"^(?=.*(?:dot|ratio)).*(?:{_UNMARKED})",
    "all-xv": rf"^(?=.*\b(?:x|v|xv)s?\b).*(?:{_UNMARKED})",
    "rising-diagonal": r"diagonal",
    "falling-diagonal": r"diagonal",
}
_FEWEST_CELLS = 6  # A smaller group would too often fit an unusual kind by chance.
_GUESSES_TRIED = 2


def sifted_reading(board: G, groups: list[ClueGroup], statements: list[Statement], fits: Test) -> G:
    """Return the reading with all that the words propose and that fits."""
    for group in groups:
        if not names_of(board, group):
            board = next(_with_each(board, group, options_for(board, group, statements), fits), board)
    return _with_all(board, unseen_rules(board, statements), fits)


def guesses(board: G, groups: list[ClueGroup], statements: list[Statement], fits: Test) -> Iterator[G]:
    """Yield readings that add guesses to this one, for the drawings and the words that it leaves out."""
    words = " ".join([board.name.lower(), *(statement.words for statement in statements)])
    hinted = [RULES[kind]() for kind, hint in _HINTS.items() if re.search(hint, words)]
    unnamed = [group for group in groups if not names_of(board, group)]
    for attempt in range(1, _GUESSES_TRIED + 1):
        guess = board
        for group in unnamed:
            options = options_among(board, group, _common(group, words))
            *_, guess = guess, *islice(_with_each(guess, group, options, fits), attempt)
        yield _with_all(guess, hinted, fits)


def _common(group: ClueGroup, words: str) -> list[Meaning]:
    unusual = _COMMON.get(group.form, ()) if len(group.cells) >= _FEWEST_CELLS else ()
    meanings = list(map(Meaning, (*habits_of(group), *unusual)))
    may_be_dutch = group.form == "lines" and (group.title == "orange lines" or re.search(r"dutch|\b4\b", words))
    return [*meanings, Meaning("whisper", "4")] if may_be_dutch else meanings


def _with_each(board: G, group: ClueGroup, options: list[Option], fits: Test) -> Iterator[G]:
    """Yield the board under each of these options that fits."""
    for option in filter(None, options):
        with suppress(InputError):
            if fits(reading := with_meanings(board, [(group, meaning) for meaning in option], [])):
                yield reading


def _with_all(board: G, rules: Iterable[Rule], fits: Test) -> G:
    """Return the board with all of these rules that fit."""
    for rule in rules:
        with suppress(InputError):
            if rule not in (*board.rules, *board.own_rules()) and fits(reading := with_meanings(board, [], [rule])):
                board = reading
    return board
