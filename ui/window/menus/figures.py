"""Taking a run out of the window: as a figure for a paper, or as a replay page. What draws them is imported late."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QWidget

from puzzles.cancelling import Cancelled
from puzzles.storage import write_file
from sudokudr.runs.run_id import to_run_id
from sudokudr.settings import Settings
from ui.window.board import pictures
from ui.window.menus.exporting import WHOLE_WINDOW, areas_of, ask_for_path, shown_scene
from ui.window.menus.saving import current_run
from ui.window.models.session import Session
from ui.window.parts import WindowParts
from ui.window.views.starts import StartsView
from ui.window.widgets import combo, described
from ui.window.widgets.dialogs import ask

_WHOLE_RUN = "The whole run"
_PNG = {".png": "PNG image"}
_KINDS = {".pdf": "PDF figure", ".svg": "SVG figure", **_PNG}


def ask_for_figure(parts: WindowParts) -> None:
    areas, sessions = _on_offer(parts)
    for session in sessions:
        session.pause()
    what = combo("Show", "What the figure shows", [(name, name) for name in areas])
    captioned = described(QCheckBox("With the captions"), "With the captions", "Keep the sentences below the pictures")

    def accept() -> None:
        name = what.currentData()
        if not (path := ask_for_path(parts, "Export a figure", _PNG if name == WHOLE_WINDOW else _KINDS)):
            return
        form = path.suffix.lower().removeprefix(".")
        if name == _WHOLE_RUN:
            _export_whole_run(parts, path, form)
            return
        if name == WHOLE_WINDOW:
            pictures.save_snapshot(parts.window, path)
        else:
            write_file(path, _drawn(parts, areas[name], sessions, form, captioned.isChecked()))
        parts.workspace.notices.say(f"Saved {path}")

    intro = "A figure for a paper, on white and with the run ID. PDF and SVG stay sharp at any size."
    ask(parts.window, "Export a figure", intro, [what, captioned], "Export…", accept)


def _on_offer(parts: WindowParts) -> tuple[dict[str, list[QWidget]], list[Session]]:
    """Return the parts of the page on show, by name, and the sessions whose runs they show."""
    pages, session = parts.pages, parts.workspace.session
    window: dict[str, list[QWidget]] = {WHOLE_WINDOW: [parts.window]}
    if pages.name == "board" and parts.workspace.editor.mode == "watch":
        areas = areas_of(parts) | {"The board": [pages.board.board, pages.board.panel.caption]}
        return {"The view": areas["The view"], **({_WHOLE_RUN: []} if session.run else {}), **areas}, [session]
    if pages.name == "board":
        return {"The board": [pages.board.board], **window}, []
    if pages.name == "compare":
        return {"The comparison": [pages.compare], **window}, pages.compare.sessions
    if pages.name == "lab":
        chart = pages.lab.results.widget(0)
        assert chart is not None
        return {"The chart": [chart], **window}, []
    return ({"The playground": [pages.current], **window} if pages.name == "playground" else window), []


def _drawn(parts: WindowParts, widgets: list[QWidget], sessions: list[Session], form: str, captioned: bool) -> bytes:
    from sudokudr.figures import captions
    from ui.window.menus import vector

    puzzle, runs = parts.workspace.desk.puzzle, _runs_in(widgets, sessions)
    lines = [captions.title_of(puzzle)] if parts.pages.name in ("board", "compare") else []
    lines += [f"Method: {settings.describe()}{remark}" for settings, remark in runs]
    if len(sessions) < 2:  # A comparison's pickers say what its methods say.
        lines.append(" · ".join(vector.choices_in(widgets)))
    words = vector.FigureText(
        heading="\n".join(filter(None, lines)),
        stamp="\n".join(captions.stamp_of(puzzle, settings) for settings, _ in runs),
        run_ids="\n".join(to_run_id(puzzle, settings) for settings, _ in runs),
    )
    return vector.figure_of(widgets, words, form, captioned)


def _runs_in(widgets: list[QWidget], sessions: list[Session]) -> list[tuple[Settings, str]]:
    """Return the runs on show, each with a remark. The Starts view has its own, maybe of another method."""
    runs = []
    if not isinstance(widgets[0], StartsView):
        runs += [(each.settings, f", at iteration {each.frame.iteration:,}" if each.frame else "") for each in sessions]
    for view in (each for widget in widgets for each in (widget, *widget.findChildren(StartsView))):
        if not isinstance(view, StartsView) or not view.isVisible():
            continue
        if view.model.picture == "survival":
            runs += [(each.settings, f", the first of {each.count:,} starts") for each in view.model.curves]
        elif start_map := view.model.map:
            middle, width = len(start_map.values) // 2, 2 * start_map.region.radius
            remark = f", in the middle of a square {width:.2g} wide\n{start_map.subject.in_words(start_map.puzzle)}"
            runs.append((start_map.settings_at(middle, middle), remark))
    return runs


def _export_whole_run(parts: WindowParts, path: Path, form: str) -> None:
    session = parts.workspace.session
    frame, puzzle, borrowed = session.frame or current_run(parts).frame, shown_scene(parts).puzzle, session.borrow()

    def write(cancelled: Cancelled) -> None:
        from sudokudr.figures.whole_run import figure_of

        with borrowed as run:
            figure = figure_of(run, frame, puzzle)
        write_file(path, figure.as_bytes(form), cancelled=cancelled)

    parts.workspace.export(path, write)


def export_replay(parts: WindowParts) -> None:
    session = parts.workspace.session
    current_run(parts)
    session.pause()
    puzzle, borrowed = shown_scene(parts).puzzle, session.borrow()

    def write(path: Path, cancelled: Cancelled) -> None:
        from sudokudr.figures.replay import page_of

        with borrowed as run:
            page = page_of(run, puzzle, cancelled)
        write_file(path, page, cancelled=cancelled)

    if path := ask_for_path(parts, "Export a replay page", {".html": "Web page"}):
        parts.workspace.export(path, partial(write, path))
