"""Working the window as a person does, with real key and mouse events."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, Qt, QTimer
from PySide6.QtGui import QImage, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QLineEdit, QMessageBox, QPushButton, QWidget

from ui.window.main_window import MainWindow
from ui.window.store import Store
from ui.window.widgets.shortcuts import shortcut

LEFT, RIGHT = Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton


def pixels(widget):
    image = widget.grab().toImage().convertToFormat(QImage.Format.Format_RGBA8888)
    return np.array(image.constBits()).reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def count_near(widget, color):
    """How many rendered pixels have about this color."""
    return int((np.abs(pixels(widget) - list(bytes.fromhex(color[1:]))).max(axis=2) < 40).sum())


def move(widget, point, held=Qt.MouseButton.NoButton):
    point = QPointF(point)
    event = QMouseEvent(
        QEvent.Type.MouseMove,
        point,
        widget.mapToGlobal(point),
        Qt.MouseButton.NoButton,
        held,
        Qt.KeyboardModifier.NoModifier,
    )
    QApplication.sendEvent(widget, event)


def drag(widget, *points):
    QTest.mousePress(widget, LEFT, pos=QPointF(points[0]).toPoint())
    for point in points[1:]:
        move(widget, point, LEFT)
    QTest.mouseRelease(widget, LEFT, pos=QPointF(points[-1]).toPoint())


def click(widget, point=None, button=LEFT):
    QTest.mouseClick(widget, button, pos=widget.rect().center() if point is None else QPointF(point).toPoint())


def named(parent, name):
    return next(
        widget for widget in parent.findChildren(QWidget) if widget.accessibleName() == name and widget.isVisible()
    )


class Driver:
    def __init__(self, qtbot):
        self._qtbot = qtbot
        self.window = window = MainWindow(Store())
        self.workspace, self.pages, self.page = window.workspace, window.pages, window.pages.board
        self.session, self.desk, self.notices = self.workspace.session, self.workspace.desk, self.workspace.notices
        self.board, self.bar, self.focus = self.page.board, self.page.watch_bar, self.workspace.focus
        window.resize(1280, 720)
        window.show()
        self._activate()

    def _activate(self):
        self.window.activateWindow()
        self.wait(self.window.isActiveWindow)

    def wait(self, condition, seconds=120):
        self._qtbot.waitUntil(lambda: bool(condition()), timeout=1000 * seconds)

    def press(self, *shortcuts):
        self._activate()
        for keys in shortcuts:
            sequence = shortcut(keys)  # Some systems have other keys, or two in a row.
            for each in (sequence[index] for index in range(sequence.count())):
                QTest.keyClick(self.window.focusWidget() or self.window, each.key(), each.keyboardModifiers())

    def command(self, words):
        """Run the palette's first match."""
        self.press("Ctrl+Shift+P")
        search = self.dialog.search
        QTest.keyClicks(search, words)
        QTest.keyClick(search, Qt.Key.Key_Return)
        QTest.qWait(1)

    def type(self, text):
        QTest.keyClicks(self.window.focusWidget(), text)

    def idle(self):
        self.wait(
            lambda: (
                not any(map(self.workspace.tasks.busy, ("open", "shelf", "check", "hint", "lesson")))
                and self.session.settled
            )
        )

    def open(self, source):
        self.window.opener.open(source)
        self.idle()

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.board.setFocus()
        self.press("Ctrl+V")
        self.idle()

    def solve(self):
        self.press("Ctrl+Return")
        self.wait(lambda: self.session.result and not self.board.sigma_animation.playing)

    def run_to(self, iteration):
        self.workspace.step()
        self.idle()
        self.session.step(iteration - self.session.frame.iteration)
        self.idle()

    def centre(self, cell):
        return self.board.painter.cells[cell].center()

    @property
    def shown(self):
        return "".join(label or "." for label in self.board.scene.labels)

    @property
    def status(self):
        return self.window.status.state.text()

    @property
    def dialog(self):
        return next(dialog for dialog in self.window.findChildren(QDialog) if dialog.isVisible())

    def confirm(self):
        click(self.dialog.findChild(QPushButton))

    def will_choose(self, path):
        """Type this path into the next file chooser, and agree to replace a file that is there."""
        timer = QTimer(self.window, interval=10)

        def agree():
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                box.button(QMessageBox.StandardButton.Yes).click()

        def answer():
            if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
                timer.stop()
                dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
                QTimer.singleShot(0, agree)
                dialog.accept()

        timer.timeout.connect(answer)
        timer.start()

    def export(self, shortcut, path, form=False):
        self.will_choose(path)
        self.press(shortcut)
        if form:
            self.confirm()
        self.wait(lambda: str(path) in self.notices.text)
        return path
