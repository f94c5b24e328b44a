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
PRESENTATION_SCALE = 1.4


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


LIGHT = Theme("#f1f3f6", "#ffffff", "#d0d6de", "#1a2029", "#566170", "#0b5fbe", "#b3261e", "#b85c00")
DARK = Theme("#14171c", "#1e232b", "#3a424e", "#e9ecf1", "#a0aab8", "#72b4ff", "#ff8f85", "#ffb454")


def mix(first: str | QColor, second: str | QColor, share: float) -> QColor:
    """`share` of the second color in the first."""
    a, b = QColor(first), QColor(second)
    pairs = ((a.red(), b.red()), (a.green(), b.green()), (a.blue(), b.blue()))
    red, green, blue = (round(x + share * (y - x)) for x, y in pairs)
    return QColor(red, green, blue)


@lru_cache(maxsize=512)
def hue(color: int) -> QColor:
    """The one color for color number `color`, in every view. Its number is always shown too."""
    cycle, index = divmod(color - 1, len(HUES))
    return mix(HUES[index], ("#ffffff", "#ffffff", "#000000")[cycle % 3], (0, 0.5, 0.35)[cycle % 3])


@lru_cache(maxsize=8)
def hue_table(colors: int) -> Array:
    """The red, green and blue of each color from 0 to `colors`."""
    return np.array([(each.red(), each.green(), each.blue()) for each in map(hue, range(colors + 1))], np.uint8)


def ink_on(background: QColor) -> QColor:
    luma = 0.299 * background.red() + 0.587 * background.green() + 0.114 * background.blue()
    return QColor("#10141a" if luma > 135 else "#ffffff")


class Look(QObject):
    """The application's current appearance."""

    changed = Signal()

    def __init__(self, app: QApplication) -> None:
        super().__init__(app)
        self._app, self._points = app, max(app.font().pointSizeF(), 10.0)
        self.scheme, self.scale, self.theme = "system", 1.0, LIGHT
        self._started_dark = app.palette().window().color().lightness() < 128
        app.setStyle("Fusion")
        app.styleHints().colorSchemeChanged.connect(self._apply)
        self._apply()

    @property
    def presenting(self) -> bool:
        return self.scale > 1

    def choose(self, scheme: str | None = None, scale: float | None = None) -> None:
        wanted = (scheme or self.scheme, scale or self.scale)
        if wanted != (self.scheme, self.scale):
            self.scheme, self.scale = wanted
            self._apply()

    def _apply(self) -> None:
        system = self._app.styleHints().colorScheme()
        system_dark = self._started_dark if system == Qt.ColorScheme.Unknown else system == Qt.ColorScheme.Dark
        self.theme = DARK if self.scheme == "dark" or (self.scheme == "system" and system_dark) else LIGHT
        font = self._app.font()
        font.setPointSizeF(self._points * self.scale)
        self._app.setFont(font)
        self._app.setPalette(_palette(self.theme))
        self._app.setStyleSheet(_style_sheet(self.theme, font.pointSizeF(), self.scale))
        self.changed.emit()


@cache
def look() -> Look:
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    return Look(app)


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


def _style_sheet(t: Theme, points: float, scale: float) -> str:
    wash, faint = mix(t.panel, t.accent, 0.16).name(), mix(t.muted, t.panel, 0.4).name()
    tab_points = points / scale**0.6  # Tabs grow less in a presentation, so that all fit beside a lesson.
    return f"""
        QWidget {{ font-size: {points:.1f}pt; }}
        QLabel[role=title] {{ font-size: {points * 1.2:.1f}pt; font-weight: 600; }}
        QLabel[role=muted] {{ color: {t.muted}; }}
        QFrame[role=card] {{ background: {t.panel}; border: 1px solid {t.line}; border-radius: 6px; }}
        QFrame[role=sheet] {{ background: {t.panel}; }}
        QFrame[role=notice] {{ background: {wash}; border: 1px solid {t.accent}; border-radius: 6px; }}
        QFrame[role=problem] {{ background: {mix(t.panel, t.danger, 0.12).name()};
            border: 1px solid {t.danger}; border-radius: 6px; }}
        QPushButton, QToolButton {{ background: {t.panel}; border: 1px solid {t.line}; border-radius: 5px;
            padding: 4px 8px; }}
        QToolButton[role=flat] {{ background: transparent; border-color: transparent; padding: 2px 6px; }}
        QToolButton[role=small] {{ padding: 2px 1px; }}
        QToolButton[role=key] {{ padding: 3px 0; }}
        QToolButton[role=offer] {{ color: {t.accent}; border-color: {t.accent}; padding: 2px 6px; }}
        QPushButton[role=lesson] {{ color: {t.accent}; border-color: {t.accent}; }}
        QPushButton:hover, QToolButton:hover, QToolButton:checked {{ background: {wash}; }}
        QToolButton:checked {{ border-color: {mix(t.panel, t.accent, 0.55).name()}; }}
        QPushButton:focus, QToolButton:focus {{ border: 1px solid {t.text}; }}
        QToolButton[role=primary], QPushButton[role=primary] {{ background: {t.accent}; color: {t.panel};
            font-weight: 600; }}
        QPushButton:disabled, QToolButton:disabled {{ color: {faint}; background: transparent; }}
        QCheckBox::indicator:unchecked, QTreeView::indicator:unchecked {{ background: {t.panel};
            border: 1px solid {faint}; }}
        QCheckBox:focus {{ background: {wash}; }}
        QTabWidget::pane {{ border: 0; border-top: 1px solid {t.line}; }}
        QTabBar {{ font-size: {tab_points:.1f}pt; }}
        QTabBar::tab {{ padding: 5px 5px; border-bottom: 2px solid transparent; color: {t.muted}; }}
        QTabBar::tab:selected {{ border-color: {t.accent}; color: {t.text}; }}
        QTabBar::tab:selected:focus {{ background: {wash}; }}
        QTreeView, QTableView, QListWidget, QTextBrowser, QScrollArea {{ border: 0; background: {t.panel}; }}
        QTreeView::item, QListWidget::item {{ padding: 2px 0; }}
        QHeaderView::section {{ background: {t.panel}; color: {t.muted}; border: 0;
            border-bottom: 1px solid {t.line}; padding: 3px 6px; }}
        QSplitter::handle {{ background: transparent; }}
        QMenuBar {{ background: {t.window}; border: 0; }}
        QMenuBar::item {{ padding: 6px 8px; }}
        QMenuBar::item:selected {{ background: {wash}; }}
        QStatusBar::item {{ border: 0; }}
        QToolTip {{ background: {t.panel}; color: {t.text}; border: 1px solid {t.line}; padding: 4px; }}
    """
