"""Hints for a person's own sheet, and finding a typo."""

from dataclasses import replace
from itertools import islice

import pytest
from boards import made
from support import ANSWER, NASTY, NONE, SEVERAL, digits, sudoku

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict, judge
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.logic.hints import applied, next_hint
from puzzles.logic.typos import find_typos
from puzzles.making.generator import generate


def hint(sheet):
    return next_hint(sheet, judge(sheet.puzzle, Budget()), Budget())


def changed(values, changes):
    return tuple(changes.get(cell, value) for cell, value in enumerate(values))


def worked(text, entries=None, marks=None):
    sheet = Sheet(sudoku(text))
    marks = {cell: frozenset(noted) for cell, noted in (marks or {}).items()}
    return replace(sheet, entries=changed(sheet.entries, entries or {}), marks=changed(sheet.marks, marks))


@pytest.mark.parametrize("kind", ["classic", "killer", "overlap"])
def test_applying_hint_after_hint_solves_it_without_a_repeat(kind):
    puzzle, solution = made(kind, seed=3)
    sheet, verdict, texts = Sheet(puzzle), judge(puzzle, Budget()), []
    while step := next_hint(sheet, verdict, Budget()):
        assert step.text not in texts
        texts.append(step.text)
        sheet = applied(sheet, step)
    assert sheet.values == solution


def test_a_wrong_entry_comes_first_then_a_missing_candidate():
    sheet = worked(NASTY, entries={1: 3}, marks={2: {6, 8}})
    first = hint(sheet)
    assert (first.technique, first.erasures, first.placements) == ("Wrong entry", (1,), ())
    second = hint(applied(sheet, first))
    assert (second.technique, second.restorations) == ("Missing candidate", ((2, 3),))
    assert applied(sheet, second).marks[2] == {3, 6, 8}


def test_a_hint_starts_from_the_persons_marks():
    sheet = Sheet(sudoku(NASTY))
    while (step := hint(sheet)).placements:
        sheet = applied(sheet, step)
    cell = sheet.values.index(0)
    sheet = replace(sheet, marks=changed(sheet.marks, {cell: frozenset([digits(ANSWER)[cell]])}))
    assert step.eliminations and "single" in hint(sheet).technique


def test_with_several_solutions_an_entry_is_wrong_only_if_none_has_it():
    for solution in judge(sudoku(SEVERAL), Budget()).examples:
        step = hint(worked(SEVERAL, entries={0: solution[0], 1: solution[1]}))
        assert step is None or not step.erasures
    assert hint(worked(SEVERAL, entries={0: 1})).erasures == (0,)
    assert hint(worked(SEVERAL, marks={0: {1, 2}})).technique == "Missing candidate"


def test_a_plain_clash_is_named_even_if_the_checker_gives_up():
    step = next_hint(worked(SEVERAL, entries={0: 1}), Verdict("unknown"), Budget(conflicts=-1))
    assert step.erasures == (0,)


def test_there_is_no_hint_without_a_solution():
    with pytest.raises(InputError, match="no solution"):
        hint(Sheet(sudoku(NONE)))


@pytest.mark.parametrize("verb", ["Change", "Move", "Swap"])
def test_a_typo_is_found_and_every_fix_leaves_one_solution(verb):
    meant = generate(difficulty="easy", seed=1)
    givens = meant.givens
    pairs = [(u, v) for u, v in meant.outline.pairs() if givens[u]]
    slips = {
        "Change": [{u: givens[u] % 9 + 1} for u, _ in pairs],
        "Move": [{u: 0, v: givens[u]} for u, v in pairs if not givens[v]],
        "Swap": [{u: givens[v], v: givens[u]} for u, v in pairs if givens[v]],
    }
    mistyped = (meant.with_givens(changed(givens, slip)) for slip in slips[verb])
    for typed in islice((each for each in mistyped if judge(each, Budget()).solutions == "none"), 3):
        fixes = find_typos(typed, Budget()).fixes
        assert all(judge(typed.with_givens(fix.givens(typed)), Budget()).solutions == "one" for fix in fixes)
        assert [fix.text.split()[0] for fix in fixes if fix.givens(typed) == givens] == [verb]


def test_a_search_for_typos_says_when_it_was_cut_short():
    assert find_typos(sudoku(NASTY), Budget()) == ([], True)
    assert "limit" in find_typos(sudoku(NONE), Budget(conflicts=-1)).summary
