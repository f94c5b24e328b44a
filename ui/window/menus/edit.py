"""The actions of Edit and Play. Those whose key is a plain letter work only in Play."""

from collections.abc import Callable
from functools import partial
from typing import get_args

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication

from puzzles.collection import Sheet
from puzzles.play import edits
from puzzles.play.moves import Move
from ui.window.menus import saving
from ui.window.models.editor import EditorOption, Pen, PlayPen, pens_of
from ui.window.pages.board.notes import rules_in_words
from ui.window.parts import WindowParts
from ui.window.widgets.dialogs import show_text

_PENS: dict[Pen, tuple[str, str, str]] = {
    "givens": ("Type Givens", "Y", "What you type is part of the puzzle"),
    "shape": ("Draw the Shape", "Alt+4", "Draw a jigsaw's regions, or a graph's vertices and edges"),
    "rules": ("Draw Rules", "Ctrl+Shift+V", "Draw cages, lines and dots, or switch on a rule of the whole board"),
    "drawings": ("Name the Setter's Drawings", "", "Say which rule a drawing stands for, so that it can be solved"),
    "digit": ("Enter Digits", "Z", "Enter digits"),
    "corner": ("Make Corner Marks", "X", "Small notes in a cell's corners; or hold Shift"),
    "center": ("Make Center Marks", "C", "A cell's candidates; or hold Ctrl"),
    "color": ("Color Cells", "V", "Color cells; or hold Ctrl and Shift"),
    "highlight": ("Highlight a Digit", "Q", "Show where a digit stands and where it is marked"),
}
_OPTIONS: dict[EditorOption, tuple[str, str, str]] = {
    "prune": ("Prune Marks as Digits Are Placed", "R", "A digit removes itself from the marks that it sees"),
    "fixed-marks": ("Center Marks in Fixed Places", "Shift+X", "Each candidate keeps its own place in the cell"),
    "timer": ("Show the Timer", "T", "Show or hide the timer, which runs either way"),
}
_FOR_DIGITS = ("fill", "unmark", "prune", "fixed-marks")
_FOR_ANY_PLAY = ("pause", "timer", "highlight-next", "highlight-previous")


class EditActions(QObject):
    def __init__(self, parts: WindowParts) -> None:
        super().__init__(parts.window)
        self._parts = parts
        self._workspace = workspace = parts.workspace
        self._add_edit_actions()
        self._add_play_actions()
        for model in (workspace.desk, workspace.editor, workspace.progress, workspace.documents):
            model.changed.connect(self._follow)
        parts.pages.turned.connect(self._follow)

    def _add_edit_actions(self) -> None:
        parts, workspace = self._parts, self._workspace
        parts.commands.group = "Edit"
        add = parts.commands.add
        add("undo", "&Undo", "Ctrl+Z", self._undo)
        add("redo", "&Redo", "Ctrl+Shift+Z | Ctrl+Y", self._redo)
        add(
            "paste", "&Paste Puzzle or Run ID", "Ctrl+V", lambda: parts.opener.take(QApplication.clipboard().mimeData())
        )
        add("copy", "&Copy Puzzle", "Ctrl+C", lambda: saving.copy(parts))
        add("copy-solution", "Copy &Solution", "Ctrl+Shift+C", lambda: saving.copy(parts, solved=True))
        add("copy-as", "Copy As…", "Ctrl+Shift+A", lambda: saving.ask_to_copy(parts))
        add("copy-id", "Copy Run &ID", "Ctrl+I", lambda: saving.copy_run_id(parts))
        for pen, (text, keys, tip) in _PENS.items():
            add(f"pen-{pen}", text, keys, partial(self._take, pen), tip, label=pen.capitalize(), checkable=True)
        add("select-all", "Select All Cells", "Ctrl+A", self._select_all)
        tip = "This puzzle's rules in words"
        add("list-rules", "List the Rules…", "Ctrl+Shift+I", self._list_rules, tip, label="All rules")
        tip = "The single changes that leave exactly one solution"
        add("typo", "Find My &Typo", "Ctrl+F", self._find_typo, tip, label="Find my typo")
        tip = "Mark the cells where two solutions differ"
        add("differences", "Show Differences", "Ctrl+D", workspace.checks.show_differences, tip, label="Show where")

    def _add_play_actions(self) -> None:
        workspace = self._workspace
        editor, progress = workspace.editor, workspace.progress
        self._parts.commands.group = "Play"
        add = self._parts.commands.add
        tip = "Where to look; again for why; again to apply it"
        add("hint", "&Hint", "Ctrl+Shift+J", self._in_play(workspace.hints.advance), tip)
        tip = "Ask DR for the selected cell; again to put it in"
        add("reveal", "Reveal One Cell", "Ctrl+J", self._in_play(self._reveal), tip)
        add("check", "Chec&k Entries", "Ctrl+K", self._in_play(workspace.checks.check_entries), label="Check")
        tip = "Fill in every cell's candidates"
        add("fill", "&Fill In All Candidates", "W", partial(self._play, edits.fill_candidates), tip, label="Fill")
        add("unmark", "Clear All Marks", "Shift+W", partial(self._play, edits.clear_marks))
        add("clear-entries", "Clear All Entries", "", self._in_play(partial(self._play, edits.clear_entries)))
        tip = "Clear your work and the timer. Undo brings both back"
        add("start-over", "Start &Over", "Ctrl+Shift+X", self._in_play(self._start_over), tip)
        add("highlight-next", "Highlight the Next Digit", "S", partial(self._highlight, 1))
        add("highlight-previous", "Highlight the Previous Digit", "Shift+S", partial(self._highlight, -1))
        for option, (text, keys, tip) in _OPTIONS.items():
            add(option, text, keys, partial(editor.switch, option), tip, label=option.capitalize(), checkable=True)
        tip = "Stop the timer and cover the board, or go on"
        add("pause", "Pause or Resume the Timer", "P | Pause", lambda: progress.set_paused(not progress.is_paused), tip)

    def _in_play(self, do: Callable[[], object]) -> Callable[[], object]:
        def turn_and_do() -> None:
            self._workspace.editor.choose_mode("play")
            do()

        return turn_and_do

    def _play(self, move_on: Callable[[Sheet], Move]) -> None:
        self._workspace.desk.play(move_on(self._workspace.desk.sheet))

    def _undo(self) -> None:
        if self._parts.pages.name == "puzzles":
            self._workspace.documents.undo_delete()
        else:
            self._show_change(self._workspace.desk.undo)

    def _redo(self) -> None:
        self._show_change(self._workspace.desk.redo)

    def _show_change(self, change: Callable[[], None]) -> None:
        """Make a change, and switch from Watch to Play if it would go unseen there."""
        desk, editor = self._workspace.desk, self._workspace.editor
        before = desk.sheet
        change()
        if editor.mode == "watch" and desk.sheet != before and desk.puzzle == before.puzzle:
            editor.choose_mode("play")

    def _take(self, pen: Pen) -> None:
        self._workspace.editor.take(pen)
        self._parts.pages.board.board.setFocus()

    def _select_all(self) -> None:
        focus = self._workspace.focus
        focus.select(range(len(self._workspace.desk.sheet.entries)), focus.cell or 0)

    def _highlight(self, step: int) -> None:
        focus = self._workspace.focus
        focus.highlight((focus.highlighted + step) % (self._workspace.desk.puzzle.colors + 1))

    def _list_rules(self) -> None:
        show_text(self._parts.window, "The rules", rules_in_words(self._workspace.desk.puzzle))

    def _find_typo(self) -> None:
        self._workspace.typos.start()
        self._workspace.notices.clear()
        self._parts.opener.picture_check.hide()
        self._workspace.editor.choose_mode("edit")

    def _reveal(self) -> None:
        hints = self._workspace.hints
        if hints.is_drs:
            hints.advance()
        else:
            hints.ask_dr(self._workspace.focus.cell)

    def _start_over(self) -> None:
        self._workspace.progress.record()
        self._play(edits.start_over)

    def _follow(self) -> None:
        workspace, commands, page = self._workspace, self._parts.commands, self._parts.pages.name
        editor, document, pens = workspace.editor, workspace.desk.document, pens_of(workspace.desk.puzzle)
        is_at_work = page == "board" and editor.mode != "watch"
        is_playing = is_at_work and editor.mode == "play"
        commands["undo"].setEnabled(
            bool(workspace.documents.deleted) if page == "puzzles" else page == "board" and document.can_undo
        )
        commands["redo"].setEnabled(page == "board" and document.can_redo)
        commands["select-all"].setEnabled(is_at_work)
        for pen in _PENS:
            is_at_hand = is_playing if pen in get_args(PlayPen) else is_at_work or pen != "givens"
            commands[f"pen-{pen}"].setEnabled(pen in pens and is_at_hand)
            commands[f"pen-{pen}"].setChecked(pen == editor.pen)
        for key in _FOR_ANY_PLAY:
            commands[key].setEnabled(is_playing)
        for key in _FOR_DIGITS:
            commands[key].setEnabled(is_playing and "center" in pens)
        for option in _OPTIONS:
            commands[option].setChecked(editor.option(option))
        commands["pause"].setIconText("Resume" if workspace.progress.is_paused else "Pause")
