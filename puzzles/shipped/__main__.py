"""Remake the shipped collections: those that are named, or else all."""

import sys
from collections.abc import Iterator
from itertools import count, product

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.making.generator import generate
from puzzles.making.graded import grade_as_name, grade_of
from puzzles.puzzle import Puzzle
from puzzles.shipped import FOLDER, RECIPES, Recipe
from puzzles.storage import write_file


def made_by(recipe: Recipe) -> Iterator[Puzzle]:
    for (index, level), number in product(enumerate(recipe.difficulties), range(1, recipe.each + 1)):
        puzzle = generate(recipe.size, recipe.variant, "rotational", level, 1000 * index + number)
        yield puzzle.with_name(f"{level.capitalize()} {number}")


def renamed(puzzles: list[Puzzle], first_number: int) -> Iterator[Puzzle]:
    """Name the puzzles. One keeps its name if its level is also its grade; any other is named by grade and place."""
    grades = [grade_as_name(grade_of(puzzle)) for puzzle in puzzles]
    taken = {puzzle.name for puzzle, grade in zip(puzzles, grades, strict=True) if puzzle.name.startswith(grade)}
    for place, (puzzle, grade) in enumerate(zip(puzzles, grades, strict=True), first_number):
        name = puzzle.name
        if not name.startswith(grade):
            name = next(f"{grade} {number}" for number in count(place) if f"{grade} {number}" not in taken)
        taken.add(name)
        yield puzzle.with_name(name)


for source in sys.argv[1:] or RECIPES:
    named = renamed(list(made_by(RECIPES[source])), RECIPES[source].first_number)
    write_file(FOLDER / f"{source}.json", native.write(map(Sheet, named)))
    print(source, flush=True)
