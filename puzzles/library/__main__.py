"""Remake the shipped collections."""

from itertools import product

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.generator import generate
from puzzles.library import FOLDER, RECIPES
from puzzles.storage import write_file

for name, recipe in RECIPES.items():
    made = (
        generate(recipe.size, recipe.variant, "rotational", level, 1000 * index + number)
        for (index, level), number in product(enumerate(recipe.difficulties), range(1, recipe.each + 1))
    )
    write_file(FOLDER / f"{name}.json", native.write(map(Sheet, made)))
    print(name, flush=True)
