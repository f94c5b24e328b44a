"""Every step of every technique, not only the simplest, agrees with the solution."""

import random
from itertools import islice

import pytest
from boards import MAKERS, made

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.logic.position import Position
from puzzles.logic.step import Step
from puzzles.logic.techniques import TECHNIQUES, simplest_step

pytestmark = pytest.mark.slow

STEPS_OF_EACH = 30


def assert_true(position, step, solution):
    assert step.placements or step.eliminations
    for cell, digit in step.placements:
        assert digit == solution[cell] and digit in position.candidates[cell], step.text
    for cell, digit in step.eliminations:
        assert digit != solution[cell] and digit in position.candidates[cell], step.text
    drawn = [*step.keys, *step.others, *(end for link in step.links for end in link.start + link.end)]
    assert all(digit in position.candidates[cell] for cell, digit in drawn), step.text
    assert step.area and step.look.endswith(".") and step.text.endswith(".")


def thinned(position, solution, rng):
    """Without a fifth of its false candidates, as if a person had seen through them."""
    false = [each for each in position.among(range(len(solution))) if each.digit != solution[each.cell]]
    gone = rng.sample(false, -(-len(false) // 5))
    return position.after(Step(look="", area=frozenset(), text="", eliminations=tuple(gone)))


def check_all_techniques(kind, seed):
    puzzle, solution = made(kind, seed)
    position, rng, used = Position.of(puzzle, is_unique=True), random.Random(seed), set()
    while any(len(digits) > 1 for digits in position.candidates):
        for technique in TECHNIQUES.values():
            for step in islice(technique.steps(position), STEPS_OF_EACH):
                assert_true(position, step, solution)
                used.add(technique.name)
        position = thinned(position, solution, rng)
        for _ in range(3):
            if step := simplest_step(position):
                position = position.after(step)
    return used


@pytest.mark.parametrize("kind", MAKERS)
def test_no_technique_makes_a_false_step(kind):
    assert len(check_all_techniques(kind, seed=1)) > 10


@pytest.mark.parametrize("kind", MAKERS)
def test_with_several_solutions_no_step_loses_one(kind):
    puzzle, solution = made(kind, seed=2)
    if not any(puzzle.givens):
        puzzle = puzzle.with_rules(puzzle.rules[: len(puzzle.rules) // 2])
    dropped = next((cell for cell, given in enumerate(puzzle.givens) if given), None)
    puzzle = puzzle.with_givens(0 if cell == dropped else given for cell, given in enumerate(puzzle.givens))
    verdict = judge(puzzle, Budget())
    assert verdict.solutions == "several"
    position = Position.of(puzzle)
    while step := simplest_step(position):
        for each in (solution, *verdict.examples):
            assert_true(position, step, each)
        position = position.after(step)
