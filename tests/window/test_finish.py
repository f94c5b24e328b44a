from collections import Counter

import pytest
from driving import pixels
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QSlider,
    QTextBrowser,
)

import sudokudr
from ui.window.pages.stack import PAGES
from ui.window.theme import DARK, LIGHT, look
from ui.window.views import VIEWS


def test_every_action_has_a_menu_entry_and_a_shortcut_of_its_own(app):
    actions = {action for title in app.window.menuBar().actions() for action in title.menu().actions() if action.text()}
    keys = Counter(shortcut.toString() for action in actions for shortcut in action.shortcuts())
    assert len(actions) > 60
    assert all(action.shortcut().toString() for action in actions)
    assert max(keys.values()) == 1
    app.press("F1")
    sheet = app.dialog.findChild(QTextBrowser).toPlainText()
    assert all(action.text().replace("&", "") in sheet for action in actions)


def test_every_control_has_a_tooltip_and_an_accessible_name(app):
    seen = set()
    for turn in [
        *(lambda n=name: app.solver.views.choose(n) for name in VIEWS),
        *(lambda n=name: app.pages.turn_to(n) for name in PAGES),
    ]:
        turn()
        QApplication.processEvents()
        for kind in (QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QSlider):
            seen |= {
                each
                for each in app.window.findChildren(kind)
                if each.isVisible() and not each.objectName().startswith("qt_")
            }
    assert len(seen) > 60
    assert [each for each in seen if not (each.toolTip() and each.accessibleName())] == []


def test_tab_reaches_the_library_the_board_and_the_timeline(app):
    reached = set()
    for _ in range(45):
        app.press("Tab")
        reached.add(app.window.focusWidget())
    solver = app.solver
    assert reached >= {
        solver.library.tree,
        solver.board,
        solver.timeline.plot,
        solver.settings.seed,
        solver.buttons["run"],
    }


@pytest.mark.parametrize("presenting", [False, True])
def test_every_page_fits_1280_by_720_beside_a_lesson(app, presenting):
    app.press("Ctrl+Alt+1", *["F8"] * presenting)
    app.idle()
    for name in PAGES:
        app.pages.turn_to(name)
        QApplication.processEvents()
        assert app.window.size().toTuple() == (1280, 720)
    tabs = app.solver.views.tabBar()
    assert tabs.width() >= tabs.sizeHint().width()


def test_presenting_enlarges_the_board_and_the_type(app):
    def sizes():
        QApplication.processEvents()
        return app.board.painter.bounds.width(), app.solver.buttons["run"].fontMetrics().height()

    before = sizes()
    app.press("F8")
    app.wait(lambda: all(new > old for new, old in zip(sizes(), before, strict=True)), seconds=5)


def test_themes(app):
    app.press("Ctrl+Shift+D")
    assert pixels(app.window).mean() < 80
    app.press("Ctrl+Shift+H")
    assert pixels(app.window).mean() > 200 and look().theme is LIGHT


@pytest.mark.parametrize("theme", [LIGHT, DARK])
def test_text_colors_have_enough_contrast(theme):
    def luminance(color):
        levels = [((level / 255 + 0.055) / 1.055) ** 2.4 for level in bytes.fromhex(color[1:])]
        return 0.05 + sum(weight * level for weight, level in zip((0.2126, 0.7152, 0.0722), levels, strict=True))

    for color in (theme.text, theme.muted, theme.accent, theme.danger, theme.warm):
        low, high = sorted(map(luminance, (color, theme.panel)))
        assert high / low >= 4.5


def test_about_cites_the_paper_and_there_is_an_icon(app):
    app.press("Shift+F1")
    text = app.dialog.findChild(QTextBrowser).toPlainText()
    assert all(part in text for part in (sudokudr.__version__, "Aragón Artacho", "An enhanced formulation"))
    assert not app.window.windowIcon().pixmap(32).isNull()
