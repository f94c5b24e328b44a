"""Painting a grid of digits, with its rules: a Sudoku, a samurai, a KenKen or a futoshiki."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from PySide6.QtCore import QLineF, QPointF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from puzzles.boards.grid import Grid
from puzzles.logic.layout import layout_of
from sudokudr.figures.rules.clues import CluePainter
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.palette import translucent
from ui.window.board.hint_drawing import HintDrawing
from ui.window.board.marks import MarkPainter
from ui.window.board.painter import SquarePainter, blend, font_of, heat_wash, laid_out, shade, sureness
from ui.window.board.scene import Scene
from ui.window.board.sketching import point_of, sketch_on
from ui.window.board.tints import paint_tints
from ui.window.plots.scales import clamp
from ui.window.theme import Theme, hue

_Wash = tuple[str, float]  # A color, and its share in a cell.
_TINTS_OVER_A_DRAWING = 0.6  # Their opacity.
_GLOW = "#ffb000"
_GUTTER = 0.028  # Of the board's side.
_LEAST_GUTTER, _MOST_GUTTER = 13, 24  # Pixels.


class GridPainter(SquarePainter):
    puzzle: Grid

    def __init__(self, puzzle: Grid) -> None:
        super().__init__(puzzle)
        self._clues = CluePainter(puzzle)
        self.has_corner_clues = self._clues.are_in_corners
        self.margins = self._clues.margins
        self._marks = MarkPainter(puzzle, self._clues)

    @property
    def gutter(self) -> float:
        side = min(self.area.width(), self.area.height())
        return clamp(_GUTTER * side, _LEAST_GUTTER, _MOST_GUTTER) if self.is_numbered else 0

    def _paint_cells(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        regions = tuple(scene.regions or self.puzzle.region_map())
        key = (theme, regions, scene.fog)
        if self.puzzle.drawing:  # A setter's colors and the fog would hide whatever lay behind them.
            self._paint_still(painter, key, lambda onto: self._paint_board(onto, regions, scene.fog, theme))
        self._paint_backgrounds(painter, scene, regions, theme)
        if scene.broken and scene.heat is None:
            self._paint_trouble(painter, scene, theme)
        if not self.puzzle.drawing:
            self._paint_still(painter, key, lambda onto: self._paint_board(onto, regions, scene.fog, theme))
        self._mark_clashes(painter, scene, theme)
        self._paint_digits(painter, scene, theme)
        self._marks.paint(painter, scene, self.cells, theme)
        if scene.shaping:
            self._paint_region_numbers(painter, regions, theme)
        if scene.picked:
            self._paint_picked(painter, scene.picked, theme)

    def _paint_selection(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        sketch = sketch_on(painter, self.puzzle, self.cells, theme)
        accent = theme.accent
        if scene.area and not scene.step:
            sketch.lines(sketch.border(sorted(scene.area), inset=0.03), theme.warm, 0.05, dashed=True)
        sketch.lines(sketch.border(sorted(scene.selection), inset=0.045), accent, 0.065)
        if scene.selected is not None and scene.selection != {scene.selected}:
            sketch.lines(sketch.border([scene.selected], inset=0.12), accent, 0.02, dashed=True)
        if scene.step:
            HintDrawing(sketch, self.has_corner_clues).draw(scene.step)

    def _paint_backgrounds(self, painter: QPainter, scene: Scene, regions: Sequence[int], theme: Theme) -> None:
        """Paint the cells' backgrounds. A person's colors make way for the reason of a hint."""
        seen: frozenset[int] = frozenset()
        if scene.selected is not None and len(scene.selection) == 1 and not scene.area:
            seen = layout_of(scene.known or self.puzzle).peers[scene.selected]
        for cell, rect in enumerate(self.cells):
            if scene.shaping:
                wash: _Wash | None = (hue(regions[cell] + 1).name(), 0.3)
            elif scene.by_dr:
                wash = self._behind_guess(scene, cell, theme)
            else:
                wash = _behind_work(scene, cell, cell in seen, theme)
            if wash:
                painter.fillRect(rect, self._paint_of(wash, theme))
        painter.setOpacity(_TINTS_OVER_A_DRAWING if self.puzzle.drawing else 1)
        for cell, tints in enumerate(() if scene.step or scene.shaping else scene.tints):
            if tints:
                paint_tints(painter, self.cells[cell], tints, theme)
        painter.setOpacity(1)

    def _paint_of(self, wash: _Wash, theme: Theme) -> QColor:
        """Return a wash as a color. Over a drawing it is translucent."""
        if not self.puzzle.drawing:
            return blend(theme.panel, *wash)
        color = QColor(wash[0])
        color.setAlphaF(wash[1])
        return color

    def _behind_guess(self, scene: Scene, cell: int, theme: Theme) -> _Wash:
        if scene.heat is not None:
            return heat_wash(scene, cell, theme)
        if self.puzzle.rules or self.puzzle.drawing:  # A color for each digit would hide what is drawn.
            return theme.panel, 0
        return hue(scene.values[cell]).name(), 0.3 * sureness(scene, cell)

    def _paint_board(self, painter: QPainter, regions: Sequence[int], fog: frozenset[int], theme: Theme) -> None:
        """Paint the lines and the clues, which stand still while DR runs."""
        sketch = sketch_on(painter, self.puzzle, self.cells, theme)
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        self._clues.draw_below_the_lines(sketch, fog)
        self._paint_lines(painter, regions, range(len(self.cells)), theme, 0.25)
        self._clues.draw_above_the_lines(sketch, fog)
        self._paint_lines(painter, regions, fog, theme, 0.6)
        if self.is_numbered:
            self._paint_numbers(sketch)
        painter.restore()

    def _paint_numbers(self, sketch: Sketch) -> None:
        above, before = (room * sketch.size + 0.55 * self.gutter for room in self.margins[:2])
        height = min(0.7 * self.gutter / sketch.size, 0.6)
        corner, ink = point_of(self.bounds.topLeft()), sketch.theme.muted
        for row in range(self.outline.rows):
            sketch.write(str(row + 1), corner + complex(-before, (row + 0.5) * sketch.size), height, ink)
        for column in range(self.outline.columns):
            sketch.write(str(column + 1), corner + complex((column + 0.5) * sketch.size, -above), height, ink)

    def _paint_lines(
        self, painter: QPainter, regions: Sequence[int], cells: Collection[int], theme: Theme, strength: float
    ) -> None:
        """Paint the lines round these cells. A free grid has no frame, since its setter may hide parts of it."""
        thin: list[QLineF] = []
        walls: list[QLineF] = []
        for cell in cells:
            rect = self.cells[cell]
            sides = {
                (-1, 0): QLineF(rect.topLeft(), rect.topRight()),
                (0, -1): QLineF(rect.topLeft(), rect.bottomLeft()),
                (1, 0): QLineF(rect.bottomLeft(), rect.bottomRight()),
                (0, 1): QLineF(rect.topRight(), rect.bottomRight()),
            }
            for direction, line in sides.items():
                neighbor = self.outline.moved(cell, *direction)
                if neighbor is None:
                    (walls if self.puzzle.squares() else thin).append(line)
                elif regions[neighbor] != regions[cell]:
                    walls.append(line)
                elif neighbor > cell or neighbor not in cells:
                    thin.append(line)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        painter.setPen(QPen(blend(theme.line, theme.muted, strength), 1))
        painter.drawLines(thin)
        painter.setPen(QPen(blend(theme.text, theme.panel, 0.25), max(2, round(self.bounds.width() / 240))))
        painter.drawLines(walls)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)

    def _paint_trouble(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        """Mark the broken rules.

        One that DR breaks glows with its weight; one that a person breaks is red, with a sign.
        """
        sketch = sketch_on(painter, self.puzzle, self.cells, theme)
        color = _GLOW if scene.by_dr else theme.danger
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        strongest: dict[int, float] = {}  # Shades that added up would drown the digits where many rules meet.
        for rule, cells in scene.broken:
            strength = 0.27 + 0.35 * shade(scene.dispute.get(rule, 0)) if scene.by_dr else 0.3
            if rule.stroke == "path":
                sketch.through(rule.cells, translucent(color, strength + 0.15), 0.62)
            else:
                for cell in cells:
                    strongest[cell] = max(strength, strongest.get(cell, 0))
        for cell, strength in strongest.items():
            sketch.shade([cell], color, strength)
        if not scene.by_dr:
            for _, cells in scene.broken:
                place = sketch.beside(min(cells), (-1, 1), 0.29)
                sketch.disc(place, 0.13, color)
                sketch.write("!", place, 0.22, sketch.paper, bold=True)
        painter.restore()

    def _paint_picked(self, painter: QPainter, cells: Sequence[int], theme: Theme) -> None:
        sketch = sketch_on(painter, self.puzzle, self.cells, theme)
        sketch.shade(cells, theme.accent, 0.2)
        sketch.lines(sketch.border(cells, inset=0.02), theme.accent, 0.04)

    def _clash_corner(self, cell: int, size: float) -> list[QPointF]:
        if not self.has_corner_clues:
            return super()._clash_corner(cell, size)
        corner = self.cells[cell].bottomRight()
        return [corner, corner - QPointF(size, 0), corner - QPointF(0, size)]

    def _paint_digits(self, painter: QPainter, scene: Scene, theme: Theme) -> None:
        """Paint the digits. A given is bold. An unsure guess is smaller and paler."""
        givens = []
        by_sureness: dict[float, list[int]] = defaultdict(list)  # Changing the font is slow, so like goes with like.
        for cell, label in enumerate(scene.labels):
            if self.puzzle.givens[cell] and cell not in scene.fog:
                givens.append(cell)
            elif label:
                by_sureness[sureness(scene, cell)].append(cell)
        painter.setPen(QColor(theme.text))
        self._write(painter, scene, givens, height_share=0.6, bold=True)
        ink = theme.accent if scene.heat is None else theme.text
        for sure, cells in by_sureness.items():
            painter.setPen(blend(theme.muted, ink, sure))
            self._write(painter, scene, cells, height_share=0.36 + 0.22 * sure, bold=False)

    def _write(self, painter: QPainter, scene: Scene, cells: list[int], height_share: float, bold: bool) -> None:
        pixels = int(self.cells[0].height() * height_share)
        painter.setFont(font_of(pixels, bold))
        for cell in cells:
            text, offset = laid_out(scene.labels[cell], pixels, bold)
            painter.drawStaticText(self.cells[cell].center() + offset, text)

    def _paint_region_numbers(self, painter: QPainter, regions: Sequence[int], theme: Theme) -> None:
        painter.setFont(font_of(int(self.cells[0].height() * 0.26)))
        painter.setPen(QColor(theme.muted))
        for rect, region in zip(self.cells, regions, strict=True):
            painter.drawText(rect.adjusted(3, 0, 0, -1), Qt.AlignmentFlag.AlignBottom, self.puzzle.symbol(region + 1))


def _behind_work(scene: Scene, cell: int, is_seen: bool, theme: Theme) -> _Wash | None:
    """Return a cell's background, or None if plain. `is_seen` says that it must differ from the selected cell."""
    value = scene.values[cell]
    if scene.step and cell in scene.step.cells:
        return (theme.accent, 0.17)
    if cell in scene.area:
        return (theme.warm, 0.1 if scene.step else 0.2)
    if value and value == scene.highlighted:
        return (theme.accent, 0.26)
    if cell in scene.selection or (not value and scene.highlighted in scene.marks[cell]):
        return (theme.accent, 0.12)
    return (theme.accent, 0.055) if is_seen else None
