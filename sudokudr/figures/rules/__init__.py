"""The registry of the rules' painters. Each is a function of a `Sketch` and a rule."""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple

from sudokudr.figures.rules import areas, lines, marks, outside
from sudokudr.figures.rules.sketch import Sketch

# In the order in which they are painted. The grid's own lines come after "under".
PaintLayer = Literal["shade", "under", "over", "corner", "top", "outside"]


class RulePainter(NamedTuple):
    layer: PaintLayer  # For "corner", pencil marks leave room at a cell's top. For "outside", the board gets a margin.
    draw: Callable[[Sketch, Any], None]


def _nothing(sketch: Sketch, rule: Any) -> None:
    """Draw nothing, for a rule that is only listed in words."""


RULE_PAINTERS: dict[str, RulePainter] = {
    "cage": RulePainter("corner", areas.killer_cage),
    "arithmetic": RulePainter("corner", areas.kenken_cage),
    "equal-sum-cage": RulePainter("corner", areas.equal_sum_cage),
    "little-killer": RulePainter("outside", outside.little_killer),
    "sandwich": RulePainter("outside", outside.sandwich),
    "skyscraper": RulePainter("outside", outside.skyscraper),
    "x-sum": RulePainter("outside", outside.x_sum),
    "arrow": RulePainter("over", lines.arrow),
    "double-arrow": RulePainter("over", lines.double_arrow),
    "thermometer": RulePainter("under", lines.thermometer),
    "slow-thermometer": RulePainter("under", lines.slow_thermometer),
    "palindrome": RulePainter("under", lines.palindrome),
    "renban": RulePainter("over", lines.renban),
    "nabner": RulePainter("over", lines.nabner),
    "whisper": RulePainter("over", lines.whisper),
    "between": RulePainter("over", lines.between),
    "region-sum": RulePainter("over", lines.region_sum),
    "zipper": RulePainter("over", lines.zipper),
    "entropic": RulePainter("over", lines.entropic),
    "modular": RulePainter("over", lines.modular),
    "parity-line": RulePainter("over", lines.parity_line),
    "difference": RulePainter("top", marks.white_dot),
    "ratio": RulePainter("top", marks.black_dot),
    "xv": RulePainter("top", marks.letter),
    "greater": RulePainter("top", marks.greater),
    "quadruple": RulePainter("top", marks.quadruple),
    "odd": RulePainter("under", marks.odd),
    "even": RulePainter("under", marks.even),
    "minimum": RulePainter("shade", marks.minimum),
    "maximum": RulePainter("shade", marks.maximum),
    "one-of": RulePainter("top", marks.one_of),
    "column-indexer": RulePainter("shade", marks.column_indexer),
    "row-indexer": RulePainter("shade", marks.row_indexer),
    "clone": RulePainter("shade", areas.clone),
    "extra-region": RulePainter("shade", areas.shaded_units),
    "falling-diagonal": RulePainter("under", areas.diagonal),
    "rising-diagonal": RulePainter("under", areas.diagonal),
    "anti-knight": RulePainter("under", _nothing),
    "anti-king": RulePainter("under", _nothing),
    "windoku": RulePainter("shade", areas.shaded_units),
    "disjoint-groups": RulePainter("under", _nothing),
    "non-consecutive": RulePainter("under", _nothing),
    "all-ratios": RulePainter("under", _nothing),
    "all-xv": RulePainter("under", _nothing),
}
