"""Light and dark looks, the size of the type, and the colors that stand for the puzzle's colors."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from sudokudr.dr import Array
from sudokudr.palette import HUES

SCHEMES = ("system", "light", "dark")
PRESENTATION_SCALE = 1.4  # The most at which every page still fits 1280×720.
_SMALLEST_POINTS = 10.0  # Some systems' default type is too small for the plots' labels.
_MIDDLE_LIGHTNESS = 128
_DARK_INK_ABOVE = 135  # The luma, of 255, from which dark type reads better than white.
# When the hues run out they come round again, first lighter and then darker.
_TINTS = (("#ffffff", 0.0), ("#ffffff", 0.5), ("#000000", 0.35))


@dataclass(frozen=True)
class Theme:
    window: str
    panel: str
    line: str
    text: str
    muted: str
    accent: str
    danger: str
    warm: str


LIGHT = Theme(
    window="#f1f3f6",
    panel="#ffffff",
    line="#d0d6de",
    text="#1a2029",
    muted="#566170",
    accent="#0b5fbe",
    danger="#b3261e",
    warm="#b85c00",
)
DARK = Theme(
    window="#14171c",
    panel="#1e232b",
    line="#3a424e",
    text="#e9ecf1",
    muted="#a0aab8",
    accent="#72b4ff",
    danger="#ff8f85",
    warm="#ffb454",
)


def rgb(color: str | QColor) -> tuple[int, int, int]:
    color = QColor(color)
    return color.red(), color.green(), color.blue()


def mix(first: str | QColor, second: str | QColor, share: float) -> QColor:
    """`share` of the second color in the first."""
    red, green, blue = (round(a + share * (b - a)) for a, b in zip(rgb(first), rgb(second), strict=True))
    return QColor(red, green, blue)


@lru_cache(maxsize=512)
def hue(color: int) -> QColor:
    """The one color for color number `color`, in every view. Its number is always shown too."""
    cycle, index = divmod(color - 1, len(HUES))
    tint, share = _TINTS[cycle % len(_TINTS)]
    return mix(HUES[index], tint, share)


@lru_cache(maxsize=8)
def hue_table(colors: int) -> Array:
    """The red, green and blue of each color from 0 to `colors`."""
    return np.array([rgb(hue(color)) for color in range(colors + 1)], np.uint8)


def ink_on(background: QColor) -> QColor:
    """Dark or white, whichever can be read on it. The weights are those of ITU-R BT.601."""
    luma = 0.299 * background.red() + 0.587 * background.green() + 0.114 * background.blue()
    return QColor("#10141a" if luma > _DARK_INK_ABOVE else "#ffffff")


class Appearance(QObject):
    """The application's current appearance."""

    changed = Signal()

    def __init__(self, app: QApplication) -> None:
        super().__init__(app)
        self._app = app
        self._points = max(app.font().pointSizeF(), _SMALLEST_POINTS)
        self.scheme = "system"
        self.scale = 1.0
        self.theme = LIGHT
        self._started_dark = app.palette().window().color().lightness() < _MIDDLE_LIGHTNESS
        app.setStyle("Fusion")
        app.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    @property
    def presenting(self) -> bool:
        return self.scale > 1

    def choose(self, scheme: str | None = None, scale: float | None = None) -> None:
        """What is left out stays as it is."""
        scheme = scheme or self.scheme
        scale = scale or self.scale
        if scheme != self.scheme or scale != self.scale:
            self.scheme = scheme
            self.scale = scale
            self._apply()

    def _is_dark(self) -> bool:
        if self.scheme != "system":
            return self.scheme == "dark"
        system = self._app.styleHints().colorScheme()
        if system == Qt.ColorScheme.Unknown:
            return self._started_dark
        return system == Qt.ColorScheme.Dark

    def _apply(self) -> None:
        self.theme = DARK if self._is_dark() else LIGHT
        font = self._app.font()
        font.setPointSizeF(self._points * self.scale)
        self._app.setFont(font)
        self._app.setPalette(_palette(self.theme))
        self._app.setStyleSheet(_style_sheet(self.theme, font.pointSizeF(), self.scale))
        self.changed.emit()


@cache
def appearance() -> Appearance:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    return Appearance(app)


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.panel), QColor(theme.window))
    groups = {
        theme.panel: (role.Base, role.Button, role.ToolTipBase, role.HighlightedText),
        theme.window: (role.AlternateBase,),
        theme.text: (role.WindowText, role.Text, role.ButtonText, role.ToolTipText),
        theme.muted: (role.PlaceholderText,),
        theme.accent: (role.Highlight, role.Link, role.Accent),
    }
    for color, roles in groups.items():
        for each in roles:
            palette.setColor(each, QColor(color))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, mix(theme.muted, theme.panel, 0.4))
    return palette


def _style_sheet(theme: Theme, points: float, scale: float) -> str:
    wash = mix(theme.panel, theme.accent, 0.16).name()
    faint = mix(theme.muted, theme.panel, 0.4).name()
    icon_pixels = round(16 * scale)
    tab_points = points / scale**0.6  # Tabs grow less in a presentation, so that all fit beside a lesson.
    tab_padding = 5 if scale == 1 else 3
    return f"""
        QWidget {{ font-size: {points:.1f}pt; }}
        QLabel[role=title] {{ font-size: {points * 1.2:.1f}pt; font-weight: 600; }}
        QLabel[role=muted] {{ color: {theme.muted}; }}
        QFrame[role=card] {{ background: {theme.panel}; border: 1px solid {theme.line}; border-radius: 6px; }}
        QFrame[role=modes] {{ background: {theme.panel}; border-radius: 6px; }}
        QFrame[role=sheet] {{ background: {theme.panel}; }}
        QFrame[role=notice] {{ background: {wash}; border: 1px solid {theme.accent}; border-radius: 6px; }}
        QFrame[role=problem] {{ background: {mix(theme.panel, theme.danger, 0.12).name()};
            border: 1px solid {theme.danger}; border-radius: 6px; }}
        QPushButton, QToolButton {{ background: {theme.panel}; border: 1px solid {theme.line}; border-radius: 5px;
            padding: 4px 8px; }}
        QToolButton {{ qproperty-iconSize: {icon_pixels}px {icon_pixels}px; }}
        QToolButton[role=flat] {{ background: transparent; border-color: transparent; padding: 2px 6px; }}
        QToolButton[role=slim], QPushButton[role=slim] {{ background: transparent; border-color: transparent;
            color: {theme.accent}; padding: 0 2px; }}
        QPushButton[role=summary] {{ background: transparent; border-color: transparent; color: {theme.accent};
            text-align: left; }}
        QToolButton[role=key] {{ padding: 3px 0; }}
        QPushButton[role=lesson] {{ color: {theme.accent}; border-color: {theme.accent}; }}
        QPushButton:hover, QToolButton:hover, QToolButton:checked {{ background: {wash}; }}
        QToolButton:checked {{ border-color: {mix(theme.panel, theme.accent, 0.55).name()}; }}
        QPushButton:focus, QToolButton:focus {{ border: 1px solid {theme.text}; }}
        QToolButton[role=primary], QPushButton[role=primary] {{ background: {theme.accent}; color: {theme.panel};
            font-weight: 600; }}
        QPushButton:disabled, QToolButton:disabled {{ color: {faint}; background: transparent; }}
        QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked {{ background: {theme.panel};
            border: 1px solid {faint}; }}
        QCheckBox:focus {{ background: {wash}; }}
        QTabWidget::pane {{ border: 0; border-top: 1px solid {theme.line}; }}
        QTabBar {{ font-size: {tab_points:.1f}pt; }}
        QTabBar::tab {{ padding: 5px {tab_padding}px; border-bottom: 2px solid transparent; color: {theme.muted}; }}
        QTabBar::tab:selected {{ border-color: {theme.accent}; color: {theme.text}; }}
        QTabBar::tab:selected:focus {{ background: {wash}; }}
        QTreeView, QTableView, QListView, QTextBrowser, QScrollArea {{ border: 0; background: {theme.panel}; }}
        QTreeView::item, QListWidget::item {{ padding: 2px 0; }}
        QListWidget::item:disabled {{ color: {theme.muted}; padding-top: 8px; }}
        QHeaderView::section {{ background: {theme.panel}; color: {theme.muted}; border: 0;
            border-bottom: 1px solid {theme.line}; padding: 3px 6px; }}
        QSplitter::handle {{ background: transparent; }}
        QMenuBar {{ background: {theme.window}; border: 0; }}
        QMenuBar::item {{ padding: 6px 8px; }}
        QMenuBar::item:selected {{ background: {wash}; }}
        QStatusBar::item {{ border: 0; }}
        QToolTip {{ background: {theme.panel}; color: {theme.text}; border: 1px solid {theme.line}; padding: 4px; }}
    """
