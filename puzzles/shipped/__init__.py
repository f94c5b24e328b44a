"""The collections that ship with the app, all made by our generator. `python -m puzzles.shipped` remakes them."""

from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).parent


class Recipe(NamedTuple):
    title: str
    size: int
    variant: str
    difficulties: tuple[str, ...]
    each: int
    shelf: str = "Sudoku"
    first_number: int = 1  # In its puzzles' names, so that they differ from those of a like collection.


_ALL = ("easy", "medium", "hard", "very-hard")
RECIPES = {
    "easy": Recipe("Easy", 9, "classic", ("easy",), 20),
    "medium": Recipe("Medium", 9, "classic", ("medium",), 20),
    "hard": Recipe("Hard to expert", 9, "classic", ("hard",), 20),
    "very-hard": Recipe("Hard to extreme", 9, "classic", ("very-hard",), 20, first_number=21),
    "diagonal": Recipe("Diagonal (X)", 9, "diagonal", _ALL, 3),
    "jigsaw": Recipe("Jigsaw", 9, "jigsaw", _ALL, 3),
    "size4": Recipe("4×4", 4, "classic", ("easy",), 8),
    "size6": Recipe("6×6", 6, "classic", _ALL[:2], 4),
    "size8": Recipe("8×8", 8, "classic", _ALL, 2),
    "size12": Recipe("12×12", 12, "classic", _ALL, 2),
    "size16": Recipe("16×16", 16, "classic", _ALL, 2),
    "size25": Recipe("25×25", 25, "classic", ("easy",), 4),
    "killer": Recipe("Killer", 9, "killer", _ALL, 2, "Variants"),
    "samurai": Recipe("Samurai", 9, "samurai", _ALL, 1, "Variants"),
    "kenken": Recipe("KenKen", 6, "kenken", _ALL, 2, "Variants"),
    "futoshiki": Recipe("Futoshiki", 6, "futoshiki", _ALL, 2, "Variants"),
}
