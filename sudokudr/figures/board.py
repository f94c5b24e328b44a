"""Any puzzle's board as plain shapes, for figures, the replay page and notebooks."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace

from puzzles.boards.graph import Graph
from puzzles.boards.grid import Grid
from puzzles.boards.outline import Outline
from puzzles.cells import Edge
from puzzles.collection import Sheet
from puzzles.drawing.fog import fogged_cells
from puzzles.problem import to_problem
from puzzles.puzzle import Puzzle
from sudokudr.figures.layout import spread_out
from sudokudr.figures.rules.clues import CluePainter, Margins
from sudokudr.figures.rules.sketch import SIDES, Segment, Sketch, vector
from sudokudr.figures.shapes import Box, ComplexPoint, Lines, Shape, TextShape
from sudokudr.palette import Theme, hue_of, ink_for, mixed, translucent

SIDE = 480  # Pixels. Every board fits a square of this side.
CROWN = ((0.2, 0.88), (0.08, 0.24), (0.32, 0.42), (0.5, 0.1), (0.68, 0.42), (0.92, 0.24), (0.8, 0.88))
_BORDER = 3
_EDGES_DRAWN, _CLASHES_DRAWN = 5000, 200  # More lines only darken the same haze.
_NAMES_UP_TO, _NAME_CHARACTERS = 30, 12  # More names, or longer ones, run into each other.
_RIMS_UP_TO = 1000  # Vertices. Where they are more, their rims would hide their colors.
_SMALLEST_TYPE = 6
_LETTER_WIDTH = 0.58  # Of the type's height.
_UNSURE_TYPE = 0.62  # The share of its height that the least sure digit keeps.


@dataclass
class BoardShapes:
    """The shapes of a board. What stands still lies `under` and `over` the cells, which are filled and labelled."""

    puzzle: Puzzle
    theme: Theme
    under: list[Shape] = field(default_factory=list)
    cells: list[Box | Lines] = field(default_factory=list)
    over: list[Shape] = field(default_factory=list)
    labels: list[TextShape] = field(default_factory=list)
    strengths: tuple[float, float] = (0.4, 1.0)  # Of a cell's color, when DR is least and most sure of it.
    has_digits: bool = False  # Then a label is a digit on paper. Else it stands on its color.
    corners: list[list[ComplexPoint]] = field(default_factory=list)  # For each square, the triangle that marks a clash.
    fog: frozenset[int] = frozenset()  # These cells show no given.

    def shapes(
        self, values: Sequence[int], sureness: Sequence[float] | None = None, faults: Lines | None = None
    ) -> list[Shape]:
        """Return the picture for a color or 0 in each cell. The replay page's script does the same for a run."""
        filled: list[Shape] = []
        written: list[Shape] = []
        weakest, strongest = self.strengths
        is_answer = any(value != given for value, given in zip(values, self.puzzle.givens, strict=True))
        for cell, value in enumerate(values):
            is_given = bool(self.puzzle.givens[cell])
            sure = 1.0 if sureness is None or is_given else sureness[cell]
            fill = self.theme.panel
            if value and (is_answer or not self.has_digits):
                fill = mixed(fill, hue_of(value), round(weakest + sure * (strongest - weakest), 2))
            if value or not self.corners:  # An empty square has nothing on it.
                filled.append(self.cells[cell]._replace(fill=fill))
            if value and cell not in self.fog and (label := self.labels[cell]).height:
                label = label._replace(text=self.puzzle.symbol(value), color=ink_for(fill))
                if self.has_digits:
                    ink = self.theme.text if is_given else mixed(self.theme.muted, self.theme.accent, round(sure, 1))
                    label = label._replace(color=ink, height=label.height * (_UNSURE_TYPE + (1 - _UNSURE_TYPE) * sure))
                written.append(label)
        return [*self.under, *filled, *self.over, *([faults] if faults and faults.parts else []), *written]

    def faults(self, clashes: Sequence[Edge], culprits: Collection[int] = ()) -> Lines:
        """Return a folded corner on each square that breaks a rule, or a dashed line along each edge that does."""
        if self.corners:
            cells = sorted({*culprits, *(cell for edge in clashes for cell in edge)})
            return Lines([self.corners[cell] for cell in cells], None, 0, fill=self.theme.danger)
        lines = []
        for u, v in clashes[:: len(clashes) // _CLASHES_DRAWN + 1]:
            start, end = self.labels[u].place, self.labels[v].place
            shape = self.cells[u]
            clear = min(shape.radius / (abs(end - start) or 1), 0.5) if isinstance(shape, Box) else 0.25
            lines.append([start + clear * (end - start), end - clear * (end - start)])
        return Lines(lines, self.theme.danger, 2.5 if len(self.cells) <= 100 else 1.2, dashed=True)


def placed(puzzle: Puzzle) -> Puzzle:
    """Give each cell a place, which can take a second or two. A puzzle of an unknown kind becomes a graph."""
    if puzzle.outline is not None:
        return puzzle
    if not isinstance(puzzle, Graph):
        edges = tuple(map(tuple, to_problem(puzzle).edges.tolist()))
        puzzle = Graph(len(puzzle.givens), edges, puzzle.colors, givens=puzzle.givens, name=puzzle.name)
    return puzzle if puzzle.positions else replace(puzzle, positions=spread_out(puzzle))


def board_of(puzzle: Puzzle, theme: Theme, in_fog: bool = True) -> BoardShapes:
    """Return a puzzle's board. A run or a solution gives the whole puzzle away, so it is not shown `in_fog`."""
    puzzle = placed(puzzle)
    if isinstance(puzzle, Graph):
        return _map(puzzle, theme) if puzzle.shapes else _graph(puzzle, theme)
    return _grid(puzzle, theme, in_fog) if isinstance(puzzle, Grid) else _pieces(puzzle, theme)


def _squares(outline: Outline, margins: Margins) -> tuple[list[ComplexPoint], float]:
    """Return the centres of the cells, and their side."""
    top, left, bottom, right = margins
    size = (SIDE - 2 * _BORDER) / max(top + outline.rows + bottom, left + outline.columns + right)
    span = complex(outline.columns - 1 + right - left, outline.rows - 1 + bottom - top)
    first = (complex(SIDE, SIDE) - size * span) / 2
    return [first + vector(place) * size for place in outline.places], size


def _corner(centre: ComplexPoint, size: float, toward: ComplexPoint) -> list[ComplexPoint]:
    tip = centre + toward * size / 2
    return [tip, tip - 0.26 * size * toward.real, tip - 0.26j * size * toward.imag]


def _grid(grid: Grid, theme: Theme, in_fog: bool) -> BoardShapes:
    clues, fog = CluePainter(grid), fogged_cells(Sheet(grid)) if in_fog else frozenset()
    centres, size = _squares(grid.outline, clues.margins)
    # Among cages and lines, a color for each digit would hide what is drawn.
    board = BoardShapes(grid, theme, strengths=(0, 0 if grid.rules or grid.drawing else 0.3), has_digits=True, fog=fog)
    for centre, given in zip(centres, grid.givens, strict=True):
        board.cells.append(Box(centre, size, size))
        board.labels.append(TextShape("", centre, 0.58 * size, theme.text, bold=bool(given)))
        board.corners.append(_corner(centre, size, 1 + 1j if clues.are_in_corners else -1 - 1j))
    sketch = Sketch(board.over.append, grid, centres, size, theme)
    clues.draw_below_the_lines(sketch, fog)
    _rule_the_grid(sketch)
    clues.draw_above_the_lines(sketch, fog)
    if fog:
        _rule_the_grid(sketch)
    return board


def _rule_the_grid(sketch: Sketch) -> None:
    outline, regions, theme = sketch.board.outline, sketch.board.region_map(), sketch.theme
    thin: list[Segment] = []
    walls: list[Segment] = []
    for cell, region in enumerate(regions):
        for side in SIDES:
            neighbor = outline.moved(cell, *side)
            if neighbor is None or neighbor > cell:
                middle, half = sketch.beside(cell, side, 0.5), vector(side) * 0.5j * sketch.size
                lines = walls if neighbor is None or regions[neighbor] != region else thin
                lines.append((middle - half, middle + half))
    sketch.draw(Lines(thin, mixed(theme.line, theme.muted, 0.25), 1))
    sketch.draw(Lines(walls, mixed(theme.text, theme.panel, 0.25), 2.2))


def _pieces(puzzle: Puzzle, theme: Theme) -> BoardShapes:
    """Draw queens on a chessboard. A square board of any other kind gets discs."""
    assert puzzle.outline is not None
    centres, size = _squares(puzzle.outline, Margins())
    board = BoardShapes(puzzle, theme)
    for centre, (row, column), given in zip(centres, puzzle.outline.places, puzzle.givens, strict=True):
        checker = mixed(theme.panel, theme.text, 0.11 if (row + column) % 2 else 0.03)
        board.under.append(Box(centre, size, size, fill=checker))
        rim, rim_width = (theme.text, max(size / 16, 1.5)) if given else (theme.muted, 0.7)
        if puzzle.kind == "queens":
            crown = [centre + complex(x - 0.5, y - 0.5) * size for x, y in CROWN]
            board.cells.append(Lines([crown], rim, rim_width, fill=theme.panel))
            board.labels.append(TextShape("", centre + 0.135j * size, 0.4 * size, theme.text, bold=True))
        else:
            board.cells.append(Box(centre, 0.8 * size, 0.8 * size, 0.4 * size, None, rim, rim_width))
            board.labels.append(TextShape("", centre, 0.4 * size, theme.text, bold=True))
        board.corners.append(_corner(centre, size, -1 - 1j))
    return board


def _graph(graph: Graph, theme: Theme) -> BoardShapes:
    radius = max(min(SIDE / 22, SIDE * 0.19 / math.sqrt(graph.vertices)), 1.5)
    has_names = graph.vertices <= _NAMES_UP_TO
    margin = radius + (22 if has_names else _BORDER)
    centres = [complex(x, y) * (SIDE - 2 * margin) + complex(margin, margin) for x, y in graph.positions]
    edges = [(centres[u], centres[v]) for u, v in graph.edges[:: len(graph.edges) // _EDGES_DRAWN + 1]]
    opacity = min(max(7 / math.sqrt(len(edges) + 1), 0.15), 0.9)  # The more edges, the fainter each.
    board = BoardShapes(
        graph, theme, under=[Lines(edges, translucent(theme.muted, opacity), 1.5 if len(edges) < 400 else 0.7)]
    )
    height = 1.1 * radius if 1.1 * radius >= _SMALLEST_TYPE else 0
    for cell, centre in enumerate(centres):
        rim, rim_width = (theme.text, max(radius / 6, 1.5)) if graph.givens[cell] else (theme.muted, 0.7)
        has_rim = graph.vertices <= _RIMS_UP_TO
        board.cells.append(Box(centre, 2 * radius, 2 * radius, radius, None, rim if has_rim else None, rim_width))
        board.labels.append(TextShape("", centre, height, theme.text, bold=True))
        if has_names:
            board.over.append(_name_beside(graph.label(cell), centre, radius, theme))
    return board


def _name_beside(name: str, centre: ComplexPoint, radius: float, theme: Theme) -> TextShape:
    """Write a name above or below its vertex, on the side that faces away from the middle."""
    name, height = _short(name), 13
    half = _LETTER_WIDTH * height * len(name) / 2
    down = math.copysign(radius + 0.8 * height, centre.imag - SIDE / 2 - 1)
    return TextShape(name, complex(min(max(centre.real, half), SIDE - half), centre.imag + down), height, theme.muted)


def _short(name: str) -> str:
    return name if len(name) <= _NAME_CHARACTERS else f"{name[: _NAME_CHARACTERS - 1]}…"


def _map(graph: Graph, theme: Theme) -> BoardShapes:
    middle, extent = _bounds([complex(*point) for shape in graph.shapes for ring in shape for point in ring])
    scale = (SIDE - 2 * _BORDER) / (max(extent.real, extent.imag) or 1)

    def onto_board(point: tuple[float, float]) -> ComplexPoint:
        return (complex(*point) - middle) * scale + complex(SIDE, SIDE) / 2

    # Its names stand on the colors, so these stay pale enough for the theme's own ink.
    board = BoardShapes(graph, theme, strengths=(0.2, 0.55))
    for cell, shape in enumerate(graph.shapes):
        rings = [[onto_board(point) for point in ring] for ring in shape]
        board.cells.append(Lines(rings, theme.text, 2.5 if graph.givens[cell] else 0.9, fill=theme.panel))
        _, room = _bounds([point for ring in rings for point in ring])
        centre, height = onto_board(graph.positions[cell]), min(room.real / 2.5, room.imag / 3.5, 17)
        name = _short(graph.label(cell))
        name = f"#{name}" if name.isdecimal() else name  # Or it would look like a color's number.
        name_height = min(0.8 * height, 0.7 * room.real / (_LETTER_WIDTH * max(len(name), 1)))
        if name_height >= _SMALLEST_TYPE:
            board.over.append(TextShape(name, centre - 0.6j * name_height, name_height, theme.text))
            centre += 0.55j * height
        board.labels.append(TextShape("", centre, height if height >= _SMALLEST_TYPE else 0, theme.text, bold=True))
    return board


def _bounds(points: Sequence[ComplexPoint]) -> tuple[ComplexPoint, ComplexPoint]:
    """Return the middle of the rectangle round these points, and its width and height."""
    across, down = [point.real for point in points] or [0], [point.imag for point in points] or [0]
    low, high = complex(min(across), min(down)), complex(max(across), max(down))
    return (low + high) / 2, high - low
