"""Carrying out a button's orders, whatever an earlier lesson or the user has left behind."""

import os
from pathlib import Path

from puzzles.collection import Sheet
from sudokudr import auto
from sudokudr.analysis.plane import EXAMPLES
from sudokudr.analysis.start_map import USUAL_STEP
from sudokudr.analysis.starts import USUAL_COUNT
from sudokudr.runs.breakpoints import Breakpoints
from ui.window.lessons.orders import OTHER, SETTINGS, Orders, choices, has_other, is_comparison, rate_of
from ui.window.lessons.saved_state import SavedState
from ui.window.models.session import Session
from ui.window.models.starts import StartsModel
from ui.window.parts import WindowParts
from ui.window.views.starts import StartsView


class Stage:
    def __init__(self, parts: WindowParts) -> None:
        self._parts = parts
        self._workspace = parts.workspace
        self._saved: SavedState | None = None
        # The puzzle that a button last put on the desk, and where it is from.
        self._sheet: Sheet | None = None
        self._document_id = ""
        self._source: str | Path = ""
        self._users_page = ""

    def carry_out(self, orders: Orders, folder: Path) -> None:
        self._users_page = self._users_page or self._parts.pages.name
        if "example" in orders:
            self._play(orders)
            return
        self._save_state(orders)
        source = _source_of(orders, folder)
        # Opening ends the run, and the views would blink between two looks at the same one.
        looks_again = "at" in orders and source == self._source and self._has_own_puzzle()
        if source and not looks_again:
            self._parts.opener.open(source, lambda: self._take_puzzle(source, orders), only_to_look=True)
        else:
            self._set_up(orders)

    def clear(self) -> None:
        """Give the user back what the lessons changed. A board on which they have worked since then stays."""
        if self._saved:
            self._workspace.tasks.cancel("open")  # A button's puzzle may still be on its way.
            with_board = self._has_own_puzzle()
            self._saved.give_back(with_board)
            if with_board:
                self._parts.pages.turn_to(self._users_page)
        self._saved = None
        self._users_page = ""
        self._sheet = None
        self._document_id = ""

    def _save_state(self, orders: Orders) -> None:
        if self._saved is None:
            self._saved = SavedState(self._parts)
        elif self._workspace.desk.document.id != self._document_id:
            self._saved.note_board()  # The user has gone on to something of their own.
        if is_comparison(orders):
            self._saved.note_comparison()

    def _has_own_puzzle(self) -> bool:
        return self._workspace.desk.sheet == self._sheet

    def _take_puzzle(self, source: str | Path, orders: Orders) -> None:
        self._sheet = self._workspace.desk.sheet
        self._document_id = self._workspace.desk.document.id
        self._source = source
        self._set_up(orders)

    def _play(self, orders: Orders) -> None:
        page = self._parts.pages.playground
        self._parts.pages.turn_to("playground")
        page.show_example(orders["example"])
        page.basins.setChecked(orders.get("basins") == "on")
        if step := {SETTINGS[name]: orders[name] for name in ("update", "lambda", "beta") if name in orders}:
            example = EXAMPLES[orders["example"]]._replace(**step)
            page.canvas.show_example(example._replace(alternating=example.alternating and example.update != "ap"))
        if orders.get("do") == "step":
            page.toggle()

    def _set_up(self, orders: Orders) -> None:
        """Set a run or a comparison up. Orders without a seed keep the toolbar's, so that a student can try others."""
        seed = self._workspace.session.settings.seed
        if is_comparison(orders):
            self._set_up_comparison(orders, seed)
        else:
            self._set_up_run(orders, seed)

    def _set_up_comparison(self, orders: Orders, seed: int) -> None:
        compare = self._parts.pages.compare
        self._parts.pages.turn_to("compare")
        compare.speed.set_rate(rate_of(orders))
        for session, prefix in zip(compare.sessions, ("", OTHER), strict=True):
            session.reset()
            _configure(session, orders, seed, prefix)
        if "do" in orders:
            compare.start(hurry=orders["do"] == "solve")

    def _set_up_run(self, orders: Orders, seed: int) -> None:
        def names_any(*keys: str) -> bool:
            return any(key in orders for key in keys)

        workspace = self._workspace
        page = self._parts.pages.board
        workspace.editor.choose_mode("watch")
        if names_any("puzzle", "seed", *SETTINGS):
            _configure(workspace.session, orders, seed)
            workspace.kept.end_overlays()
        if names_any("puzzle", "seed", "pause", *SETTINGS):
            workspace.session.set_breakpoints(orders.get("pause", Breakpoints()))
        if names_any("puzzle", "speed"):
            page.watch_bar.speed.set_rate(rate_of(orders))
        if names_any("view", "matrix"):
            page.show_view(orders.get("view", "matrix"))
            workspace.focus.set(matrix=orders.get("matrix", "shadow"), by_class=orders.get("order") == "color")
            workspace.focus.set(curves=orders.get("curves", "progress"))
        if isinstance(view := page.views.current, StartsView) and "view" in orders:
            _set_up_starts(view.model, orders, workspace.session)
        if "at" in orders:
            self._show_iteration(orders["at"])
        elif orders.get("do") == "step":
            workspace.step()
        elif "do" in orders:
            workspace.start(hurry=orders["do"] == "solve")

    def _show_iteration(self, iteration: int) -> None:
        session = self._workspace.session
        if not session.active:
            self._workspace.step()  # The first step only shows the start.
        if not session.active:
            return  # The method cannot take this puzzle, and a message says so.
        session.pause()
        session.cursor.follow_newest()
        newest = session.report.newest if session.report else 0
        session.step(iteration - newest)


def _source_of(orders: Orders, folder: Path) -> str | Path:
    """Return the puzzle that the orders name, or an empty text. A file beside the lesson comes before a name."""
    source: str = orders.get("puzzle", "")
    is_file = os.path.isfile(folder / source)  # noqa: PTH113 (Path.is_file raises on a name as long as a puzzle's text)
    return folder / source if is_file else source


def _set_up_starts(starts: StartsModel, orders: Orders, session: Session) -> None:
    other = choices(orders, session.settings.seed, OTHER)
    starts.keep(auto.settings_for(session.puzzle, **other) if has_other(orders) else None)
    starts.choose(orders.get("starts", "survival"), USUAL_COUNT, orders.get("step", USUAL_STEP))


def _configure(session: Session, orders: Orders, seed: int, prefix: str = "") -> None:
    chosen = choices(orders, seed, prefix)
    is_named = chosen.get("formulation", auto.AUTO) != auto.AUTO
    if not is_named:
        session.leave_method_to_auto()
    session.configure(auto.settings_for(session.puzzle, **chosen), pin_method=is_named)
