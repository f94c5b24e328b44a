"""The interface of a tool, which takes the mouse and some keys while a board's shape or rules are edited."""

from abc import ABC, abstractmethod

from PySide6.QtCore import QPointF
from PySide6.QtGui import QKeyEvent

from ui.window.board.canvas import Canvas
from ui.window.board.scene import Scene
from ui.window.models.workspace import Workspace


class Tool(ABC):
    def __init__(self, workspace: Workspace, canvas: Canvas) -> None:
        self._workspace = workspace
        self._canvas = canvas

    @property
    @abstractmethod
    def instructions(self) -> str: ...

    @abstractmethod
    def click(self, point: QPointF, remove: bool) -> None: ...

    @abstractmethod
    def drag(self, point: QPointF) -> None: ...

    @abstractmethod
    def release(self, point: QPointF) -> None: ...

    def press(self, event: QKeyEvent) -> bool:
        """Handle a key. Return True if it was used."""
        return False

    def decorate(self, scene: Scene) -> None:  # noqa: B027 (not every tool shows something)
        """Add to the scene what the tool is about to do."""
