"""Forms for a new puzzle: an empty one of any kind, or a generated Sudoku."""

import random

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from puzzles import families
from puzzles.collection import Sheet
from puzzles.difficulty import DIFFICULTIES
from puzzles.errors import InputError
from puzzles.generator import SYMMETRIES, VARIANTS, generate
from puzzles.graph import Graph
from puzzles.puzzle import MAX_COLORS, MAX_VERTICES, Puzzle
from puzzles.queens import MAX_SIDE, Queens
from puzzles.sudoku import SIZES, Sudoku
from ui.window.dialogs import ask
from ui.window.focus import Mode
from ui.window.parts import Parts
from ui.window.widgets import LARGEST, choose, combo, described, spin

_SIZES = [(f"{size}×{size}", size) for size in SIZES]
_KINDS = ("Sudoku", "Jigsaw Sudoku", "Queens", "Graph to draw", "Windmill graph", "Mycielski graph", "Random graph")


def _begin(parts: Parts, puzzle: Puzzle, mode: Mode = "givens") -> None:
    parts.workspace.show(Sheet(puzzle.with_name(puzzle.name or "My puzzle")))
    parts.workspace.focus.set(mode=mode, cell=0 if isinstance(puzzle, Sudoku) else None)
    parts.pages.solver.board.setFocus()


def blank(parts: Parts) -> None:
    _begin(parts, Sudoku((0,) * 81))


def ask_for_kind(parts: Parts) -> None:
    kind = combo("Kind", "The kind of puzzle", [(name, name) for name in _KINDS])
    size, diagonal = (
        combo("Size", "The Sudoku's size", _SIZES),
        described(QCheckBox("Diagonals count too (X)"), "Diagonal"),
    )
    side, order = spin("Side", "Cells to a row", 1, MAX_SIDE, 8), spin("Order", "It needs one color more", 1, 11, 4)
    colors = spin("Colors", "How many colors may be used", 1, MAX_COLORS, 5)
    blades = spin("Blades", "How many complete graphs share the hub", 1, 500, 5)
    vertices, seed = spin("Vertices", "How many vertices", 2, MAX_VERTICES, 60), spin("Seed", "Which graph", 0, LARGEST)
    choose(size, 9)
    wanted = (
        (size, diagonal),
        (size, diagonal),
        (side,),
        (colors,),
        (colors, blades),
        (order,),
        (vertices, colors, seed),
    )
    fields: list[QWidget] = [size, diagonal, side, order, vertices, colors, blades, seed]

    def make() -> Puzzle:
        m, b, n = colors.value(), blades.value(), vertices.value()
        match kind.currentData():
            case "Queens":
                return Queens(side.value(), name=f"queens:{side.value()}")
            case "Graph to draw":
                return Graph(2, ((0, 1),), m, positions=((0.35, 0.5), (0.65, 0.5)))
            case "Windmill graph":
                return families.windmill(m, b).with_name(f"windmill:{m},{b}")
            case "Mycielski graph":
                return families.mycielski(order.value()).with_name(f"mycielski:{order.value()}")
            case "Random graph":
                return families.random_colorable(n, m, seed.value()).with_name(f"random:{n},{m},{seed.value()}")
        return Sudoku((0,) * size.currentData() ** 2, diagonal=diagonal.isChecked())

    def accept() -> None:
        _begin(parts, make(), "shape" if kind.currentData() in ("Jigsaw Sudoku", "Graph to draw") else "givens")

    def adapt(form: QFormLayout) -> None:
        for field in fields:
            form.setRowVisible(field, field in wanted[kind.currentIndex()])

    form = ask(parts.window, "New puzzle", "Undo brings the present puzzle back.", [kind, *fields], "Create", accept)
    kind.currentIndexChanged.connect(lambda: adapt(form))
    adapt(form)


def ask_to_generate(parts: Parts) -> None:
    def choice(name: str, tip: str, values: tuple[str, ...]) -> QComboBox:
        return combo(name, tip, [(value.replace("-", " ").capitalize(), value) for value in values])

    workspace = parts.workspace
    size, variant = combo("Size", "The Sudoku's size", _SIZES), choice("Variant", "Its rules", VARIANTS)
    level = choice("Difficulty", "The simplest reasoning that finishes it", DIFFICULTIES)
    symmetry = choice("Symmetry", "The pattern of the givens", tuple(SYMMETRIES))
    seed = spin("Seed", "The same seed gives the same puzzle", 0, LARGEST, random.randrange(100_000))
    choose(size, 9)

    def accept() -> None:
        recipe = (size.currentData(), variant.currentData(), symmetry.currentData(), level.currentData(), seed.value())
        if size.currentData() == 4 and level.currentIndex():
            raise InputError("A 4×4 is too small to be anything but easy.")
        workspace.notices.say("Making a puzzle…", ("Cancel", lambda: workspace.tasks.cancel("open")))
        workspace.tasks.start(
            "open", lambda stale: generate(*recipe, stale), lambda made: _begin(parts, made, "entries")
        )

    intro = "It will have exactly one solution."
    ask(parts.window, "Generate a Sudoku", intro, [size, variant, level, symmetry, seed], "Generate", accept)
