"""Drawing the reason of a hint. Each role has a shape as well as a color, and `legend` names those in use."""

from puzzles.logic.step import Candidate, Candidates, Link, Step
from sudokudr.figures.rules.sketch import Sketch
from sudokudr.figures.shapes import ComplexPoint
from sudokudr.palette import translucent
from ui.window.board.marks import MarkPlace, fixed_place

_BEND = 0.12  # Of a link's length, so that it does not run through the candidates in between.
_MOST_BEND = 0.35  # In cells.
_CURVE_POINTS = 16


def legend(step: Step) -> list[str]:
    strengths = {link.is_strong for link in step.links}
    meanings = {
        f"●  {step.roles[0]}": step.keys,
        f"■  {step.roles[1]}": step.others,
        "━  at least one end is true": True in strengths,
        "┅  at most one end is true": False in strengths,
        "⊘  to be removed": step.eliminations or step.erasures,
        "◯  to be put in": step.placements or step.restorations,
    }
    return [meaning for meaning, is_used in meanings.items() if is_used]


class HintDrawing:
    def __init__(self, sketch: Sketch, below_clue: bool) -> None:
        self._sketch = sketch
        self._below_clue = below_clue
        theme = sketch.theme
        self._accent, self._warm, self._danger = theme.accent, theme.warm, theme.danger

    def draw(self, step: Step) -> None:
        sketch = self._sketch
        for cell in step.cells:
            sketch.lines(sketch.border([cell], inset=0.03), self._accent, 0.025)
        for link in step.links:
            self._link(link)
        for candidate in step.others:
            sketch.square(self._centre(candidate), 1.05 * self._place(candidate).size, self._warm)
            self._write(candidate, sketch.paper)
        for candidate in step.keys:
            sketch.disc(self._centre(candidate), 0.58 * self._place(candidate).size, self._accent)
            self._write(candidate, sketch.paper)
        for candidate in step.eliminations:
            sketch.disc(self._centre(candidate), 0.5 * self._place(candidate).size, sketch.paper)
            self._strike(self._centre(candidate), 0.6 * self._place(candidate).size)
            self._write(candidate, sketch.ink)
        for cell in step.erasures:
            self._strike(sketch.centre(cell), 0.38)
        for candidate in (*step.restorations, *(step.placements if step.keys else ())):
            sketch.disc(self._centre(candidate), 0.68 * self._place(candidate).size, sketch.paper, self._accent)
            self._write(candidate, self._accent)
        for cell, digit in () if step.keys else step.placements:
            sketch.disc(sketch.centre(cell), 0.38, sketch.paper, self._accent)
            sketch.write(sketch.board.symbol(digit), sketch.centre(cell), 0.52, self._accent)

    def _place(self, candidate: Candidate) -> MarkPlace:
        return fixed_place(candidate.digit, self._sketch.board.colors, self._below_clue)

    def _centre(self, candidate: Candidate) -> ComplexPoint:
        x, y, _ = self._place(candidate)
        return self._sketch.centre(candidate.cell) + complex(x - 0.5, y - 0.5) * self._sketch.size

    def _write(self, candidate: Candidate, color: str) -> None:
        symbol = self._sketch.board.symbol(candidate.digit)
        self._sketch.write(symbol, self._centre(candidate), 0.92 * self._place(candidate).size, color, bold=True)

    def _strike(self, centre: ComplexPoint, radius: float) -> None:
        arm = complex(0.7, -0.7) * (radius * self._sketch.size)
        self._sketch.disc(centre, radius, translucent(self._danger, 0.2), self._danger)
        self._sketch.line([centre - arm, centre + arm], self._danger, 0.025)

    def _link(self, link: Link) -> None:
        """Draw a link between the nearest candidates of its two ends. A band joins the candidates of a group."""
        for group in (link.start, link.end):
            self._band(group)
        lines = ((self._centre(first), self._centre(second)) for first in link.start for second in link.end)
        start, end = min(lines, key=lambda line: abs(line[1] - line[0]))
        way = end - start
        if not way:
            return
        bulge = -1j * way * min(_BEND, _MOST_BEND * self._sketch.size / abs(way))  # At a right angle to the way.
        shares = (index / _CURVE_POINTS for index in range(_CURVE_POINTS + 1))
        curve = [start + way * share + bulge * (4 * share * (1 - share)) for share in shares]
        self._sketch.line(curve, self._sketch.ink, 0.03 if link.is_strong else 0.022, dashed=not link.is_strong)

    def _band(self, group: Candidates) -> None:
        if len(group) > 1:
            band = translucent(self._sketch.ink, 0.13)
            self._sketch.line([self._centre(each) for each in group], band, 1.3 * self._place(group[0]).size)
