"""Saving and copying a puzzle, its solution or its run."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication

from puzzles.cancelling import Cancelled
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import native, writers
from puzzles.rules import is_solution
from puzzles.storage import stop_if, write_file
from sudokudr.runs.run import EngineRun
from sudokudr.runs.run_file import SUFFIX, save_run
from sudokudr.runs.run_id import to_run_id
from ui.window.parts import WindowParts
from ui.window.widgets import combo
from ui.window.widgets.dialogs import ask, ask_to_save


def current_run(parts: WindowParts) -> EngineRun:
    if parts.workspace.session.run is None:
        raise InputError("There is no run yet. Press Run first.")
    return parts.workspace.session.run


def _sheet(parts: WindowParts, solved: bool) -> Sheet:
    """Return the sheet to save. If a solution is wanted, it is DR's, or else the user's own."""
    parts.workspace.progress.record()
    sheet = parts.workspace.desk.sheet
    result = parts.workspace.session.result
    if not solved:
        return sheet if sheet.is_worked_on else Sheet(sheet.puzzle)  # The time of a mere look is no progress.
    values = result.solution if result and result.solution else sheet.values
    if not is_solution(sheet.puzzle, values):
        raise InputError("There is no solution on the board yet. Press Solve now first.")
    return Sheet(sheet.puzzle.with_givens(values))


def save_puzzle(parts: WindowParts, solved: bool = False) -> None:
    workspace = parts.workspace
    sheet = _sheet(parts, solved)
    names = {form.suffix: name for name, form in writers.FORMATS.items()}
    kinds = {form.suffix: form.title for form in writers.FORMATS.values()}
    title = "Save the solution" if solved else "Save the puzzle"
    stem = f"{sheet.puzzle.name} solution" if solved else sheet.puzzle.name
    if path := ask_to_save(parts.window, workspace.store, title, stem, kinds):
        name = names[path.suffix.lower()]
        write_file(path, "".join(writers.write([sheet], name)))
        parts.opener.remember(path)
        workspace.notices.say(f"Saved {path}. {_loss(sheet, name)}".strip())


def export_library(parts: WindowParts) -> None:
    workspace = parts.workspace
    library = workspace.store.library
    workspace.progress.record()
    ids = [summary.id for summary in library.summaries()]
    if not ids:
        raise InputError("Your library is empty. A puzzle enters it with your first move.")

    def write(path: Path, cancelled: Cancelled) -> None:
        write_file(path, native.write(filter(None, map(library.sheet, ids))), cancelled=cancelled)

    if path := ask_to_save(parts.window, workspace.store, "Export my puzzles", "my puzzles", {".json": "Puzzles"}):
        workspace.export(path, partial(write, path))


def _loss(sheet: Sheet, name: str) -> str:
    """Say what this format leaves out, in a sentence."""
    if loss := writers.loss(sheet.puzzle, name):
        return loss
    if sheet.is_worked_on and name != "json":
        return "It holds the givens alone; json keeps your work too."
    return ""


def copy(parts: WindowParts, solved: bool = False, name: str = "") -> None:
    """Copy the puzzle or its solution. By default it is a grid, unless that would lose the puzzle's rules."""
    sheet = _sheet(parts, solved)
    if not name:
        fits_a_grid = not writers.loss(sheet.puzzle, "grid")
        name = "grid" if solved or fits_a_grid else "json"
    QApplication.clipboard().setText("".join(writers.write([sheet], name)))
    if solved:
        parts.workspace.notices.say("Copied the solution.")
    else:
        parts.workspace.notices.say(f"Copied the puzzle. {_loss(sheet, name)}".strip())


def ask_to_copy(parts: WindowParts) -> None:
    what = combo("What", "The givens, or the solved board", [("The puzzle", False), ("Its solution", True)])
    form = combo("Format", "How it is written", [(form.title, name) for name, form in writers.FORMATS.items()])
    form.setCurrentIndex(1)
    intro = "Copy it to the clipboard as text."
    ask(
        parts.window,
        "Copy as",
        intro,
        [what, form],
        "Copy",
        lambda: copy(parts, what.currentData(), form.currentData()),
    )


def copy_run_id(parts: WindowParts) -> None:
    workspace = parts.workspace
    QApplication.clipboard().setText(to_run_id(workspace.desk.puzzle, workspace.session.settings))
    workspace.notices.say("Copied the run's ID. Paste it into this window, or pass it to sudokudr as SOURCE.")


def save_run_file(parts: WindowParts) -> None:
    workspace = parts.workspace
    name = current_run(parts).puzzle.name
    workspace.session.pause()
    borrowed = workspace.session.borrow()
    path = ask_to_save(parts.window, workspace.store, "Save the run", name, {SUFFIX: "Sudoku DR run"})
    if path is None:
        return

    def write(cancelled: Cancelled) -> None:
        with borrowed as run:
            stop_if(cancelled)
            save_run(run, path)

    def saved() -> None:
        parts.opener.remember(path)
        workspace.notices.say(f"Saved {path}")

    workspace.exports.write(workspace.exports.begin(path), write, saved)
