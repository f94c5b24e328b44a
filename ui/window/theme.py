"""Light and dark looks, the size of the type, and the colors that stand for the puzzle's colors."""

from functools import cache, lru_cache

import numpy as np
from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from sudokudr.dr import Array
from sudokudr.palette import DARK as DARK
from sudokudr.palette import LIGHT as LIGHT
from sudokudr.palette import Theme as Theme
from sudokudr.palette import hue_of, ink_for, mixed

SCHEMES = ("system", "light", "dark")
PRESENTATION_SCALE = 1.4  # The most at which every page still fits 1280×720.
_SMALLEST_POINTS = 10.0  # Some systems' default type is too small for the plots' labels.
_MIDDLE_LIGHTNESS = 128


def rgb(color: str | QColor) -> tuple[int, int, int]:
    color = QColor(color)
    return color.red(), color.green(), color.blue()


def mix(first: str | QColor, second: str | QColor, share: float) -> QColor:
    """Return the first color, with this `share` of the second in it."""
    return QColor(mixed(QColor(first).name(), QColor(second).name(), share))


@lru_cache(maxsize=512)
def hue(color: int) -> QColor:
    return QColor(hue_of(color))


@lru_cache(maxsize=8)
def hue_table(colors: int) -> Array:
    """Return the red, green and blue of each color from 0 to `colors`."""
    return np.array([rgb(hue(color)) for color in range(colors + 1)], np.uint8)


def ink_on(background: QColor) -> QColor:
    return QColor(ink_for(background.name()))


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
        """Choose the color scheme or the scale. What is left out stays as it is."""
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
