"""Remake the shipped collections: those that are named, or else all."""

import sys
from itertools import product

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.making.generator import generate
from puzzles.shipped import FOLDER, RECIPES
from puzzles.storage import write_file

for name in sys.argv[1:] or RECIPES:
    recipe = RECIPES[name]
    sheets = []
    for (index, level), number in product(enumerate(recipe.difficulties), range(1, recipe.each + 1)):
        puzzle = generate(recipe.size, recipe.variant, "rotational", level, 1000 * index + number)
        sheets.append(Sheet(puzzle.with_name(f"{level.replace('-', ' ').capitalize()} {number}")))
    write_file(FOLDER / f"{name}.json", native.write(sheets))
    print(name, flush=True)
