"""The window as a whole: its main job, its size, and the way through it."""

from dataclasses import replace
from itertools import pairwise

import pytest
from driving import click, count_near, named, pixels
from PySide6.QtCore import QPoint, QSize
from PySide6.QtGui import QScreen
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QMenuBar,
    QTextBrowser,
)
from support import ANSWER, NASTY, sudoku

import sudokudr
from puzzles.collection import Sheet
from ui.window.main_window import MainWindow
from ui.window.pages.stack import PAGES
from ui.window.store import Store
from ui.window.theme import appearance


@pytest.mark.slow
def test_type_a_sudoku_watch_it_and_read_the_solution(app):
    app.press("Ctrl+N")
    app.type(NASTY[:40] + NASTY[40:60].replace(".", "0") + NASTY[60:].replace(".", " "))
    assert app.shown == NASTY
    pictures, lengths, boards, drawn = set(), [], [], []
    view, timeline = app.page.views.current, app.page.timeline.plot

    def look_at_it():
        boards.append(app.shown)
        if app.session.frame and len(lengths) < 25:
            pictures.add(pixels(view.plot).tobytes())
            lengths.append(len(timeline.lines[0].getData()[0]))
            drawn.append(count_near(timeline, appearance().theme.accent))

    app.session.changed.connect(look_at_it)
    app.board.sigma_animation.changed.connect(look_at_it)
    click(app.bar.buttons["run"])
    app.wait(lambda: len(lengths) >= 20 and len(pictures) > 5)
    assert app.bar.buttons["run"].text() == "Pause"
    assert app.board.scene.confidence
    click(app.bar.buttons["solve"])
    app.wait(lambda: app.session.result and not app.board.sigma_animation.playing)
    assert lengths[0] < lengths[19]
    assert drawn[19] > 100
    classes = ANSWER.translate(str.maketrans(ANSWER[:9], "abcdefghi"))
    assert boards.index(classes) < boards.index(classes.replace("a", "7")) < len(boards) - 1
    assert app.shown == ANSWER
    assert app.page.panel.sigma.isVisible()
    assert "".join(symbol for _, symbol, _ in app.page.panel.sigma.pairs) == ANSWER[:9]
    assert app.status.startswith("Solved in") and app.status.endswith("checked")


def test_tab_reaches_the_controls_the_board_and_the_timeline(app):
    reached = set()
    for _ in range(45):
        app.press("Tab")
        reached.add(app.window.focusWidget())
    assert reached >= {
        app.page.board,
        app.page.timeline.plot,
        app.bar.settings.seed,
        app.bar.buttons["run"],
    }


@pytest.mark.slow
@pytest.mark.parametrize("presenting", [False, True])
def test_every_page_fits_1280_by_720_beside_a_lesson(app, presenting):
    app.press("Ctrl+Alt+1", *["F8"] * presenting)
    app.idle()
    for name in PAGES:
        app.pages.turn_to(name)
        QApplication.processEvents()
        assert app.window.size().toTuple() == (1280, 720)
    tabs = app.page.views.tabBar()
    assert tabs.width() >= tabs.sizeHint().width()


@pytest.mark.slow
@pytest.mark.parametrize("keys", [[], ["Ctrl+Alt+1"], ["F8"]], ids=["alone", "lesson", "presenting"])
def test_every_page_fits_a_small_screen(app, keys):
    app.window.resize(1008, 560)
    app.press(*keys)
    app.idle()
    for name in PAGES:
        app.pages.turn_to(name)
        QApplication.processEvents()
        assert app.window.size().toTuple() == (1008, 560), name


@pytest.mark.slow
def test_on_a_small_screen_the_board_keeps_its_height_and_no_ticks_touch(app):
    app.window.resize(1008, 560)
    app.solve()
    assert app.board.painter.bounds.width() > 220
    for keys in ("Ctrl+1", "F8"):
        app.press(keys)
        app.idle()
        plot = app.page.timeline.plot
        app.page.timeline.refresh()
        [ticks] = plot.canvas.getPlotItem().getAxis("left")._tickLevels
        heights = sorted(plot.to_screen(0, place).y() for place, _ in ticks)
        assert len(heights) > 1 and all(
            below - above >= plot.fontMetrics().ascent() for above, below in pairwise(heights)
        )


def test_the_page_switch_is_in_the_window_where_the_menus_are_not(launch, monkeypatch):
    monkeypatch.setattr(QMenuBar, "isNativeMenuBar", lambda _: True)
    app = launch()
    app.window.menuBar().hide()
    click(named(app.window.centralWidget(), "Lab"))
    assert app.pages.name == "lab"


def test_the_window_opens_within_a_small_screen(launch, monkeypatch):
    monkeypatch.setattr(QScreen, "availableSize", lambda _: QSize(1024, 600))
    window = MainWindow(Store(read_only=True))
    window.show()
    size = window.frameGeometry().size()
    window.close()
    window.deleteLater()
    assert 1000 <= size.width() <= 1024 and 550 <= size.height() <= 600


def test_about_cites_the_paper_and_there_is_an_icon(app):
    app.press("Shift+F1")
    text = app.dialog.findChild(QTextBrowser).toPlainText()
    assert all(part in text for part in (sudokudr.__version__, "Aragón Artacho", "An enhanced formulation"))
    assert not app.window.windowIcon().pixmap(32).isNull()


@pytest.mark.slow
def test_a_projected_lesson_fits_a_small_screen_with_the_widest_toolbar(app):
    app.window.resize(1024, 600)
    app.open("killer:1")
    app.press("Ctrl+Alt+9", "F8")
    app.idle()
    QApplication.processEvents()
    assert app.window.size().toTuple() == (1024, 600)


def places_of(app):
    for _ in range(3):  # Each layout asks the one around it in turn.
        QApplication.processEvents()
    widgets = [app.board, app.page.timeline.plot, *app.bar.findChildren(QAbstractButton), *app.bar.settings.parts]
    return [(each.mapTo(app.window, QPoint()), each.size(), each.isVisible()) for each in widgets]


@pytest.mark.slow
@pytest.mark.parametrize(("size", "keys"), [((1280, 720), []), ((1024, 600), []), ((1024, 600), ["F8"])])
def test_nothing_moves_when_a_message_appears_or_a_run_starts(app, size, keys):
    app.window.resize(*size)
    app.press(*keys)
    app.wait(lambda: app.workspace.verdicts.current)
    before = places_of(app)
    app.notices.complain("Something is wrong, and it takes a good many words to say what. " * 2)
    assert app.window.notice_bar.isVisible() and places_of(app) == before
    app.press("Ctrl+R")
    app.wait(lambda: app.session.frame)
    assert places_of(app) == before
    app.solve()
    assert places_of(app) == before


def test_the_board_stays_where_it_is_in_every_mode_and_a_short_message_leaves_it_free(app):
    places = set()
    for keys in ("Alt+1", "Ctrl+Shift+V", "Alt+2", "Alt+3"):
        app.press(keys)
        app.window.grab()
        places.add(app.board.painter.bounds.translated(app.board.mapTo(app.window, QPoint())).getRect())
    [(_, top, _, height)] = places
    app.notices.say("Saved.")
    assert app.window.notice_bar.y() >= top + height


def test_a_long_message_leaves_the_board_free_in_a_small_window(app):
    app.window.resize(1024, 600)
    app.notices.say("Saved.")
    app.window.grab()
    app.notices.clear()  # The next message must not be measured by this one's size.
    app.notices.say("This message takes a good many words to say what it has to say. " * 3)
    board = app.board.painter.bounds.translated(app.board.mapTo(app.window, QPoint()))
    bar = app.window.notice_bar.geometry()
    assert bar.top() >= board.bottom() and app.window.rect().contains(bar)
    app.window.grab()
    assert app.window.notice_bar.heightForWidth(bar.width()) <= bar.height()


def test_a_single_iteration_is_counted_in_the_singular(app):
    app.session.configure(replace(app.session.settings, max_iterations=1))
    app.press("Ctrl+Return")
    app.wait(lambda: "limit of 1 iteration " in app.status)


@pytest.mark.slow
def test_the_error_curve_has_a_quarter_of_the_height(app):
    app.solve()
    app.window.grab()
    assert app.page.timeline.plot.box.height() >= app.window.height() / 4


def test_long_rules_scroll_on_a_small_screen(app):
    app.window.resize(1024, 600)
    app.workspace.show(Sheet(replace(sudoku(NASTY), prose="A long rule. " * 400 + "x" * 300)), to_play=True)
    app.window.grab()
    assert app.window.size().toTuple() == (1024, 600) and app.board.painter.bounds.width() > 330
    assert app.page.notes.hint.next.visibleRegion().boundingRect() == app.page.notes.hint.next.rect()
