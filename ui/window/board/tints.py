"""The colors that a person gives to cells. Each also has a faint pattern, for eyes that confuse two of them."""

from collections.abc import Collection

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QBrush, QPainter

from ui.window.board.painter import blend
from ui.window.theme import Theme, hue

_Style = Qt.BrushStyle
_PATTERNS = (
    _Style.NoBrush,
    _Style.BDiagPattern,
    _Style.HorPattern,
    _Style.FDiagPattern,
    _Style.VerPattern,
    _Style.Dense7Pattern,
    _Style.DiagCrossPattern,
    _Style.CrossPattern,
    _Style.Dense6Pattern,
)
_FULL_TURN = 360 * 16  # Qt counts sixteenths of a degree.
_FIRST_CUT = 65 * 16  # Slanted, so that a cut is never taken for a line of the grid.


def paint_tints(painter: QPainter, rect: QRectF, tints: Collection[int], theme: Theme) -> None:
    """Paint a cell's colors. Several share the cell like slices of a pie."""
    painter.save()
    painter.setClipRect(rect, Qt.ClipOperation.IntersectClip)
    painter.setPen(Qt.PenStyle.NoPen)
    pie = rect.adjusted(-rect.width(), -rect.height(), rect.width(), rect.height())
    span = _FULL_TURN // len(tints)
    for index, tint in enumerate(sorted(tints)):
        color = hue(tint).name()
        pattern = QBrush(blend(theme.panel, color, 0.56), _PATTERNS[tint - 1])
        for brush in (QBrush(blend(theme.panel, color, 0.4)), pattern):
            painter.setBrush(brush)
            painter.drawPie(pie, _FIRST_CUT + index * span, span)
    painter.restore()
