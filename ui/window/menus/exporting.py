"""Pictures and numbers for other programs, and printing."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QWidget

from puzzles.errors import InputError
from sudokudr.runs.exports import export_curves, export_matrices
from ui.window.board import pictures
from ui.window.board.scene import Scene
from ui.window.menus.recording import Recording
from ui.window.menus.saving import current_run
from ui.window.parts import WindowParts
from ui.window.widgets import combo, spin
from ui.window.widgets.dialogs import ask, ask_to_save

_MOST_FRAMES = 200  # All are held in memory, at up to 3 MB each.
_USUAL_FRAMES = 60  # Six seconds.
WHOLE_WINDOW = "The whole window"


def ask_for_path(parts: WindowParts, title: str, kinds: dict[str, str]) -> Path | None:
    return ask_to_save(parts.window, parts.workspace.store, title, parts.workspace.desk.puzzle.name, kinds)


def shown_scene(parts: WindowParts) -> Scene:
    """Return the board's scene as on screen, and a graph with the places that it has there."""
    board = parts.pages.board.board
    return replace(board.scene, puzzle=board.painter.as_placed())


def export_board(parts: WindowParts) -> None:
    scene = shown_scene(parts)
    if path := ask_for_path(parts, "Export the board", pictures.KINDS):
        pictures.save_picture(scene, path, form=path.suffix.lower().removeprefix("."))
        parts.workspace.notices.say(f"Saved {path}")


def print_board(parts: WindowParts) -> None:
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    scene = shown_scene(parts)
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    if not QPrintDialog(printer, parts.window).exec():
        return
    if not pictures.draw_page(printer, scene):
        raise InputError("The printer did not take the page.")


def areas_of(parts: WindowParts) -> dict[str, list[QWidget]]:
    page = parts.pages.board
    return {
        "The board and the view": [page.panel, page.view_card],
        "The view": [page.views.current],
        "The board": [page.board],
        "The timeline": [page.timeline],
        WHOLE_WINDOW: [parts.window],
    }


def export_csv(parts: WindowParts) -> None:
    history = current_run(parts).history
    if path := ask_for_path(parts, "Export the curves", {".csv": "CSV"}):
        parts.workspace.export(path, partial(export_curves, history, path))


def export_npz(parts: WindowParts) -> None:
    frame = parts.workspace.session.frame or current_run(parts).frame
    if path := ask_for_path(parts, "Export the matrices", {".npz": "NumPy arrays"}):
        parts.workspace.export(path, partial(export_matrices, frame, path))


def ask_for_gif(parts: WindowParts) -> None:
    workspace = parts.workspace
    newest = current_run(parts).iteration
    areas = areas_of(parts)
    workspace.session.pause()
    workspace.editor.choose_mode("watch")
    first = spin("From iteration", "The first picture", 0, newest, workspace.session.cursor.iteration or 0)
    last = spin("To iteration", "The last picture", 0, newest, newest)
    frames = spin("Pictures", "They are evenly spaced, and shown ten a second", 2, _MOST_FRAMES, _USUAL_FRAMES)
    what = combo("Show", "What the animation shows", [(name, name) for name in areas])

    def accept() -> None:
        if first.value() >= last.value():
            raise InputError("The stretch must end after it starts.")
        if path := ask_for_path(parts, "Export an animation", {".gif": "Animated GIF"}):
            evenly_spaced = np.linspace(first.value(), last.value(), frames.value())
            iterations = np.unique(evenly_spaced.round().astype(int))
            Recording(
                workspace,
                parts.pages.board.board.sigma_animation,
                areas[what.currentData()],
                iterations.tolist(),
                path,
            )

    ask(parts.window, "Export an animation", "A stretch of this run.", [first, last, frames, what], "Export…", accept)
