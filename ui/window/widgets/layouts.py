"""Rows, columns and panes."""

from collections.abc import Iterable, Mapping
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLayout,
    QSplitter,
    QVBoxLayout,
    QWidget,
)

from ui.window.widgets.basics import styled

LayoutPart = QWidget | QLayout | None  # None is a stretch.
_GAP = 6
_SHARE_SCALE = 10  # A splitter takes sizes as proportions only if they exceed its panes' least sizes.


def _fill(layout: QBoxLayout, parts: tuple[LayoutPart, ...], grow: LayoutPart, margin: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(_GAP)
    for part in parts:
        stretch = 1 if part is grow else 0
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part, stretch)
        else:
            layout.addWidget(part, stretch)
    return layout


def row(*parts: LayoutPart, grow: LayoutPart = None, margin: int = 0) -> QBoxLayout:
    return _fill(QHBoxLayout(), parts, grow, margin)


def column(*parts: LayoutPart, grow: LayoutPart = None, margin: int = 0) -> QBoxLayout:
    return _fill(QVBoxLayout(), parts, grow, margin)


def container(layout: QLayout, role: str = "") -> QFrame:
    made = styled(QFrame(), role)
    made.setLayout(layout)
    return made


def splitter(orientation: Qt.Orientation, shares: Mapping[Any, int]) -> QSplitter:
    """Make panes that the user can resize, each with its share of the room."""
    made = QSplitter(orientation, childrenCollapsible=False, handleWidth=_GAP)
    for pane in shares:
        made.addWidget(pane)
    share_out(made, shares.values())
    return made


def share_out(panes: QSplitter, shares: Iterable[int]) -> None:
    panes.setSizes([_SHARE_SCALE * share for share in shares])
