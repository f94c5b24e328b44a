"""Forms for a new puzzle: an empty one of any kind, or a generated one."""

import random
from functools import partial

from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QWidget

from puzzles.boards import families
from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.graph import Graph
from puzzles.boards.grid import LARGEST_SIDE, SMALLEST_SIDE
from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.overlap import WELL_KNOWN, Overlap
from puzzles.boards.queens import MAX_SIDE, Queens
from puzzles.boards.sudoku import SIZES, Sudoku
from puzzles.collection import Sheet
from puzzles.making.generator import SIZES_OF, SYMMETRIES, VARIANTS
from puzzles.making.graded import GRADES, generate_graded, require_grade
from puzzles.play.document import UNNAMED, Document, new_token
from puzzles.puzzle import MAX_COLORS, MAX_VERTICES, Puzzle
from ui.window.models.editor import Pen
from ui.window.parts import WindowParts
from ui.window.widgets import LARGEST, choose, combo, described, spin
from ui.window.widgets.dialogs import ask

_SIZES = [(f"{size}×{size}", size) for size in SIZES]
_HIGHEST_MYCIELSKI_ORDER = 11  # The next has more vertices than a puzzle may.
_MOST_BLADES = 500  # With ten colors, that is about as many vertices as a puzzle may have.
_SEEDS_OFFERED = 100_000  # Short enough to be read out to a class.
_FIRST_PENS: dict[str, Pen] = {
    "Jigsaw Sudoku": "shape",
    "Graph to draw": "shape",
    "Killer or other variant": "rules",
    "KenKen": "rules",
    "Futoshiki": "rules",
}


def _begin(parts: WindowParts, puzzle: Puzzle, pen: Pen = "givens") -> None:
    workspace = parts.workspace
    workspace.documents.open(Document(new_token(), Sheet(puzzle.with_name(UNNAMED))), "edit")
    workspace.editor.take(pen)
    workspace.focus.set(cell=0 if "digits" in puzzle.editable() else None)
    parts.pages.give_keys_to_page()


def blank(parts: WindowParts) -> None:
    _begin(parts, Sudoku((0,) * 81))


def like_this(parts: WindowParts) -> None:
    _begin(parts, parts.workspace.desk.puzzle.cleared())


def _empty_sudoku(size: int, boxes: str, diagonal: bool) -> Sudoku:
    height, width = usual_shape(size)
    regions = box_regions(width, height) if boxes == "Tall" else None
    return Sudoku((0,) * size**2, diagonal=diagonal, regions=regions, no_boxes=boxes == "None")


def ask_for_kind(parts: WindowParts) -> None:
    size = combo("Size", "The Sudoku's size", _SIZES)
    choose(size, 9)
    diagonal = described(QCheckBox("Diagonals count too (X)"), "Diagonal")
    boxes = combo(
        "Boxes", "Where boxes are not square, how they lie", [(word, word) for word in ("Usual", "Tall", "None")]
    )
    digits = spin("Digits", "Cells to a row", SMALLEST_SIDE, LARGEST_SIDE, value=6)
    outlines = {name: corners for corners, name in reversed(WELL_KNOWN.items())}
    outline = combo("Outline", "How the grids overlap", [(name.capitalize(), name) for name in sorted(outlines)])
    choose(outline, "samurai")
    side = spin("Side", "Cells to a row", 1, MAX_SIDE, value=8)
    order = spin("Order", "It needs one color more", 1, _HIGHEST_MYCIELSKI_ORDER, value=4)
    colors = spin("Colors", "How many colors may be used", 1, MAX_COLORS, value=5)
    blades = spin("Blades", "How many complete graphs share the hub", 1, _MOST_BLADES, value=5)
    vertices = spin("Vertices", "How many vertices", 2, MAX_VERTICES, value=60)
    seed = spin("Seed", "Which graph", 0, LARGEST)
    fields_of: dict[str, list[QWidget]] = {
        "Sudoku": [size, boxes, diagonal],
        "Jigsaw Sudoku": [size, diagonal],
        "Killer or other variant": [size, boxes, diagonal],
        "Samurai or other overlap": [outline],
        "KenKen": [digits],
        "Futoshiki": [digits],
        "Queens": [side],
        "Graph to draw": [colors],
        "Windmill graph": [colors, blades],
        "Mycielski graph": [order],
        "Random graph": [vertices, colors, seed],
    }
    kind = combo("Kind", "The kind of puzzle", [(name, name) for name in fields_of])
    fields: list[QWidget] = [size, boxes, diagonal, outline, digits, side, order, vertices, colors, blades, seed]

    def make() -> Puzzle:
        m = colors.value()
        b = blades.value()
        n = vertices.value()
        match kind.currentData():
            case "Samurai or other overlap":
                return Overlap((), corners=outlines[outline.currentData()])
            case "KenKen":
                return KenKen((0,) * digits.value() ** 2)
            case "Futoshiki":
                return Futoshiki((0,) * digits.value() ** 2)
            case "Jigsaw Sudoku":
                return _empty_sudoku(size.currentData(), "Usual", diagonal.isChecked())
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
        return _empty_sudoku(size.currentData(), boxes.currentData(), diagonal.isChecked())

    def accept() -> None:
        puzzle = make()
        if puzzle.name:  # One of a family is whole as it comes.
            parts.workspace.documents.show(Sheet(puzzle))
        else:
            _begin(parts, puzzle, _FIRST_PENS.get(kind.currentData(), "givens"))

    def adapt(form: QFormLayout) -> None:
        for field in fields:
            form.setRowVisible(field, field in fields_of[kind.currentData()])

    form = ask(parts.window, "New puzzle", "The open puzzle stays as it is.", [kind, *fields], "Create", accept)
    kind.currentIndexChanged.connect(lambda: adapt(form))
    adapt(form)


def ask_to_generate(parts: WindowParts) -> None:
    def choice(name: str, tip: str, values: tuple[str, ...]) -> QComboBox:
        return combo(name, tip, [(value.replace("-", " ").capitalize(), value) for value in values])

    workspace = parts.workspace
    size = combo("Size", "Cells to a row of a grid")
    variant = choice("Variant", "Its rules", VARIANTS)
    grade = choice("Grade", "The hardest technique that the hints need for it", GRADES)
    symmetry = choice("Symmetry", "The pattern of the givens", tuple(SYMMETRIES))
    seed = spin("Seed", "The same seed gives the same puzzle", 0, LARGEST, random.randrange(_SEEDS_OFFERED))
    variant.setItemText(VARIANTS.index("kenken"), "KenKen")

    def offer_sizes() -> None:
        sizes = SIZES_OF[variant.currentData()]
        wanted = size.currentData() if size.currentData() in sizes else 9
        size.clear()
        for each in sizes:
            size.addItem(f"{each}×{each}", each)
        choose(size, wanted)

    def accept() -> None:
        recipe = (grade.currentData(), size.currentData(), variant.currentData(), symmetry.currentData())
        require_grade(*recipe)
        make = partial(generate_graded, *recipe, seed.value())
        workspace.notices.say("Making a puzzle…", ("Cancel", lambda: workspace.tasks.cancel("open")))
        workspace.tasks.start("open", make, lambda made: workspace.documents.show(Sheet(made), "play", keep=True))

    variant.currentIndexChanged.connect(offer_sizes)
    offer_sizes()
    intro = "It will have exactly one solution. If the grade does not turn up, you get the nearest."
    ask(parts.window, "Generate a puzzle", intro, [size, variant, grade, symmetry, seed], "Generate", accept)
