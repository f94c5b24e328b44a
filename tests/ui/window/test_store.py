"""What is remembered: after a crash, a restart, on a bad disk, or with several windows open."""

import threading

import pytest
from driving import click, named
from support import NASTY, SEVERAL, sudoku

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.play import tables
from puzzles.play.library import FILE_NAME, Library
from puzzles.sources import read_source
from ui.window.store import Store


def is_saved(app):
    return not app.workspace.store.library.has_unsaved_work


def stored_sheets(home):
    library = Library(home / "data")
    return [library.sheet(summary.id) for summary in library.summaries()]


@pytest.mark.slow
def test_work_and_its_undo_survive_a_crash_and_the_layout_a_restart(launch, tmp_path):
    (tmp_path / "mine.txt").write_text(SEVERAL)
    first = launch()
    first.open(tmp_path / "mine.txt")
    first.press("Ctrl+Shift+D", "Alt+2", "Home", "9", "Right", "Shift+2", "Ctrl+Shift+5")
    first.wait(lambda: is_saved(first))
    after_a_crash = launch()  # The first window was never closed.
    assert (after_a_crash.desk.sheet, after_a_crash.workspace.editor.mode) == (first.desk.sheet, "play")
    first.page.across.setSizes([700, 550])
    sizes = first.page.across.sizes()
    first.window.close()
    second = launch()
    assert second.page.across.sizes() == pytest.approx(sizes, abs=5)
    assert second.window.commands["theme-dark"].isChecked() and second.workspace.editor.mode == "play"
    assert second.window.opener.recent == [tmp_path / "mine.txt"]
    second.press("Ctrl+Z")
    assert (second.desk.sheet.corners[1], second.desk.sheet.tints[1]) == ({2}, set())
    second.press(*["Ctrl+Z"] * 5)
    assert second.desk.sheet == Sheet(sudoku(SEVERAL))


def test_undo_never_reaches_another_puzzle(app):
    app.press("Alt+2", "Home", "Right", "4")
    app.paste(SEVERAL)
    app.press("Home", "9", *["Ctrl+Z"] * 4)
    assert app.desk.sheet == Sheet(sudoku(SEVERAL))
    app.open("nasty")
    assert app.shown[:2] == "74"


def test_a_typed_puzzle_is_kept_before_it_is_played(launch):
    app = launch()
    app.press("Ctrl+N")
    app.type("123")
    app.open("easy:1")
    app.window.close()
    [summary] = launch().workspace.store.library.summaries()
    assert (summary.name, summary.to_go, summary.is_begun) == ("My puzzle", 78, False)


def test_a_file_with_other_entries_leaves_both_versions_and_the_user_picks(app, tmp_path):
    (tmp_path / "old.json").write_text(native.write([Sheet(sudoku(NASTY), (0, 9) + (0,) * 79)]))
    app.press("Alt+2", "Home", "Right", "4", "Right", "3")
    for _ in range(2):
        app.open(tmp_path / "old.json")
        assert app.shown[:3] == "743" and "two versions" in app.notices.text
        click(named(app.window.notice_bar, "Show the other"))
        assert app.shown[:3] == "79."
    assert len(app.workspace.store.library.summaries()) == 2
    app.open("nasty")
    assert app.shown[:3] == "743"


@pytest.mark.slow
def test_two_windows_see_each_others_moves(launch):
    first, second = launch(), launch()
    first.press("Alt+2", "Home", "Right", "4")
    second.press("Alt+2", "End", "Left", "9")
    for app in (first, second):
        app.wait(lambda app=app: app.shown == "74" + NASTY[2:-2] + "97")
    assert len(first.workspace.store.library.summaries()) == 1


def test_an_exported_library_opens_elsewhere_with_its_progress(launch, tmp_path, monkeypatch):
    app = launch()
    app.press("Alt+2", "Home", "Right", "Shift+4", "Ctrl+Shift+2")
    app.desk.spend(70, hints=3)
    app.open("queens:4")
    app.press("Home", "2")
    app.will_choose(tmp_path / "all.json")
    app.command("export my puzzles")
    app.wait(lambda: "all.json" in app.notices.text)
    app.window.close()
    monkeypatch.setenv("SUDOKUDR_HOME", str(tmp_path / "elsewhere"))
    app = launch()
    app.open(tmp_path / "all.json")
    click(named(app.window.notice_bar, "Add all to my puzzles"))
    app.window.close()
    queens, nasty = sorted(stored_sheets(tmp_path / "elsewhere"), key=lambda sheet: sheet.puzzle.kind)
    assert (queens.entries[0], nasty.corners[1], nasty.tints[1], nasty.hints) == (2, {4}, {2}, 3)
    assert nasty.seconds >= 70


@pytest.mark.parametrize("entries", [(0, 0), (0, 4)])
def test_an_exported_library_can_be_added_however_few_of_its_puzzles_are_begun(app, tmp_path, entries):
    puzzles = [read_source(f"queens:{side}")[0] for side in (4, 5)]
    sheets = [Sheet(each, (entry, *each.givens[1:])) for each, entry in zip(puzzles, entries, strict=True)]
    (tmp_path / "all.json").write_text(native.write(sheets))
    app.open(tmp_path / "all.json")
    click(named(app.window.notice_bar, "Add all to my puzzles"))
    library = app.workspace.store.library
    assert [library.sheet(each.id) for each in library.summaries()] == sheets


def test_two_versions_of_a_puzzle_keep_their_names_when_a_library_is_added(app, tmp_path):
    nasty = app.desk.puzzle
    names = {4: "nasty (other version)", 3: "nasty"}
    sheets = [Sheet(nasty, (0, digit, *[0] * 79)).with_name(name) for digit, name in names.items()]
    (tmp_path / "all.json").write_text(native.write(sheets))
    app.open(tmp_path / "all.json")
    click(named(app.window.notice_bar, "Add all to my puzzles"))
    versions = [each.sheet for each in app.workspace.store.library.versions(nasty)]
    assert [(each.entries[1], each.puzzle.name) for each in versions] == [(3, names[3]), (4, names[4])]


def test_a_slow_disk_does_not_stall_typing(app, home, monkeypatch):
    is_writing, may_go_on, append = threading.Event(), threading.Event(), tables.append
    monkeypatch.setattr(tables, "append", lambda *args: (is_writing.set(), may_go_on.wait(60), append(*args)))
    app.press("Alt+2", "Home", "Right", "4")
    app.wait(is_writing.is_set)
    app.press("Right", "3", "Right", "8")
    assert app.shown[:4] == "7438" and not is_saved(app)
    may_go_on.set()
    app.wait(lambda: is_saved(app))
    assert stored_sheets(home) == [app.desk.sheet]


@pytest.mark.slow
def test_a_full_disk_is_said_and_tried_again_and_holds_quitting_up_once(app, home, full_disk):
    with full_disk(0):
        app.press("Alt+2", "Home", "Right", "4")
        app.wait(lambda: "not saved yet" in app.notices.text)
        app.open("easy:1")
        app.open("nasty")
        assert app.shown[:2] == "74"
        app.window.close()
        assert app.window.isVisible() and app.notices.offer[0] == "Quit anyway"
    app.wait(lambda: is_saved(app))
    assert stored_sheets(home) == [app.desk.sheet]


def test_a_damaged_library_is_named_and_work_goes_on(launch, home):
    (home / "data").mkdir(parents=True)
    (home / "data" / FILE_NAME).write_text("precious" * 100)
    app = launch()
    assert "could not be read" in app.notices.text
    app.press("Alt+2", "Home", "Right", "4")
    app.window.close()
    assert stored_sheets(home)[0].entries[1] == 4


@pytest.mark.slow
def test_the_settings_of_two_windows_merge(launch, tmp_path):
    first, second = launch(), launch()
    first.press("Ctrl+Shift+D")
    second.press("Alt+2", "T")
    for app, name in ((first, "a.txt"), (second, "b.txt")):
        (tmp_path / name).write_text(NASTY)
        app.open(tmp_path / name)
    first.window.close()
    second.window.close()
    store = Store()
    assert (store.get("theme", ""), store.get("hand-timer", True)) == ("dark", False)
    assert store.get("recent", []) == [str(tmp_path / "b.txt"), str(tmp_path / "a.txt")]
