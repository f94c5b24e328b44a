import gc

import pytest
from driving import Driver
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from ui.window.app import application
from ui.window.main_window import MainWindow


@pytest.fixture
def launch(qtbot, monkeypatch):
    """Opens windows, and fails if one leaves a thread or a widget behind."""
    monkeypatch.setattr("ui.window.main_window.PATIENCE_SECONDS", 60)  # A busy machine is no fault of the window's.
    application()
    drivers = []

    def open_window():
        drivers.append(Driver(qtbot))
        return drivers[-1]

    yield open_window
    for driver in drivers:
        driver.window.may_lose_work = True
        driver.window.close()
        assert driver.window.threads_ended
        driver.window.deleteLater()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    assert not [
        widget for widget in QApplication.topLevelWidgets() if widget.isVisible() or isinstance(widget, MainWindow)
    ]
    gc.freeze()  # Or each test's collection would go through every loaded module again.


@pytest.fixture
def app(launch):
    return launch()
