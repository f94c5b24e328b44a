"""Menus, shortcuts, tooltips and icons."""

import sys
from collections import Counter
from types import SimpleNamespace

import pytest
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QSlider,
    QTextBrowser,
)
from support import NASTY

from ui.window.pages.stack import PAGES
from ui.window.views import VIEWS
from ui.window.widgets import shortcuts
from ui.window.widgets.icons import SHAPES, icon

RESERVED = {
    "darwin": {"Ctrl+H", "Ctrl+Alt+H", "Ctrl+M", "Ctrl+W", "Ctrl+Space", "Ctrl+Alt+D", "Ctrl+Alt+8", "F11"}
    | {"Ctrl+Shift+Q", "Ctrl+Shift+3", "Ctrl+Shift+4", "Ctrl+Shift+5", "Ctrl+Meta+Q", "Meta+Left", "Meta+Right"},
    "win32": {"Alt+F4", "Alt+Space", "Ctrl+Esc", "F10", *(f"Ctrl+Alt+{digit}" for digit in range(10))},
}


def pretend(monkeypatch, module, platform):
    monkeypatch.setattr(module, "sys", SimpleNamespace(platform=platform))


def entries_of(menu):
    for action in menu.actions():
        if action.menu():
            yield from entries_of(action.menu())
        elif action.text():
            yield action


def controls_of(window):
    kinds = (QAbstractButton, QAbstractSpinBox, QComboBox, QLineEdit, QSlider)
    found = {each for kind in kinds for each in window.findChildren(kind) if each.isVisible()}
    return {each for each in found if not each.objectName().startswith("qt_")}


def test_the_menus_and_the_first_screen_stay_small(app):
    assert len(list(entries_of(app.window.menuBar()))) <= 60
    assert len(controls_of(app.window)) <= 25
    assert app.shown == NASTY and app.bar.buttons["run"].isVisible()


def test_every_action_is_in_the_palette_with_a_key_of_its_own(app):
    actions = [action for _, action in app.window.commands.listing]
    keys = Counter(shortcut.toString() for action in actions for shortcut in action.shortcuts())
    assert max(keys.values()) == 1 and set(entries_of(app.window.menuBar())) < set(actions)
    app.press("Ctrl+Shift+P")
    listed = app.dialog.list
    rows = [listed.topLevelItem(row) for row in range(listed.topLevelItemCount())]
    assert {(row.text(0).removesuffix(" ✓"), row.text(2)) for row in rows} == {
        (action.text().replace("&", ""), action.shortcut().toString()) for action in actions
    }
    app.dialog.reject()
    app.press("F1")
    sheet = app.dialog.findChild(QTextBrowser).toPlainText()
    assert all(action.text().replace("&", "") in sheet for action in actions if action.shortcuts())


def test_the_palette_finds_an_action_by_its_words(app):
    app.command("view simplex")
    assert app.page.views.tabText(app.page.views.currentIndex()) == "Simplex"
    app.command("empty kind")
    assert (app.shown, app.workspace.editor.mode) == ("." * 81, "edit")


@pytest.mark.slow
def test_every_control_has_a_tooltip_and_an_accessible_name(app):
    seen = set()
    for turn in [
        *(lambda n=name: app.page.views.choose(n) for name in VIEWS),
        *(lambda p=pen: app.workspace.editor.take(p) for pen in ("givens", "rules", "digit")),
        *(lambda n=name: app.pages.turn_to(n) for name in PAGES),
    ]:
        turn()
        QApplication.processEvents()
        seen |= controls_of(app.window)
    assert len(seen) > 60
    assert [each for each in seen if not (each.toolTip() and each.accessibleName())] == []


@pytest.mark.parametrize("platform", RESERVED)
def test_no_shortcut_belongs_to_the_system(launch, monkeypatch, platform):
    pretend(monkeypatch, shortcuts, platform)
    app = launch()
    keys = [each.toString() for _, action in app.window.commands.listing for each in action.shortcuts()]
    assert not RESERVED[platform] & set(keys)
    assert len(keys) == len(set(keys))
    app.press(*{"darwin": ["Ctrl+Meta+2"], "win32": ["Ctrl+T", "2"]}[platform])
    assert app.window.lesson.lesson.title.startswith("2")


def test_the_icons_are_our_own_and_all_differ(app):
    images = [icon(name, "#000000", "#808080").pixmap(24, QIcon.Mode.Normal).toImage() for name in SHAPES]
    assert len({bytes(image.constBits()) for image in images}) == len(SHAPES) == 11
    assert not app.window.commands["run"].icon().isNull()
    assert "qtawesome" not in sys.modules
