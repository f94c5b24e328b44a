"""Bringing documents from the library to the desk, and keeping, renaming and deleting them."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from puzzles.collection import Sheet
from puzzles.errors import InputError, printable, quoted
from puzzles.play import edits
from puzzles.play.document import NOWHERE, Document, Origin, is_blank, state_in_words
from puzzles.play.library import Library
from ui.window.models.autosave import Autosave
from ui.window.models.desk import Desk
from ui.window.models.editor import Editor, Mode
from ui.window.models.notices import Notices
from ui.window.models.qt import QObject, Signal


class Documents(QObject):
    changed = Signal()  # The list of documents may be another.

    def __init__(self, library: Library, desk: Desk, editor: Editor, autosave: Autosave, notices: Notices) -> None:
        super().__init__(desk)
        self.library = library
        self._desk = desk
        self._editor = editor
        self._autosave = autosave
        self._notices = notices
        self.deleted: list[str] = []  # The IDs that undo can bring back. The last is next.
        autosave.changed.connect(self.changed)
        editor.edit_ended.connect(self._find_typed_puzzle)

    def show(self, sheet: Sheet, mode: Mode | None = None, origin: Origin = NOWHERE, keep: bool = False) -> None:
        """Open the document of this puzzle. It enters the library with the first move, or at once with `keep`."""
        document, other = self.library.find(sheet)
        document.sheet = replace(document.sheet, reading=sheet.reading)
        if keep and not is_blank(sheet.puzzle):
            document.keep()
        self.open(document, mode or ("play" if sheet.is_worked_on else None), origin)
        if other:
            self._offer(other)

    def open(self, document: Document, mode: Mode | None = None, origin: Origin = NOWHERE) -> None:
        self._notices.clear()
        self._desk.open(document, origin)
        puzzle = document.sheet.puzzle
        if puzzle.drawing and (puzzle.missing or puzzle.drawing.fog):
            mode = mode or "play"
        is_for_typing = is_blank(puzzle) or puzzle.flaw()
        self._editor.choose_mode(mode or ("edit" if is_for_typing else self._editor.usual_mode))

    def resume(self, id: str) -> None:
        document = self.library.get(id)
        if document is None:
            raise InputError("That puzzle is no longer in the library.")
        self.open(document, "play" if document.sheet.is_worked_on else None)

    def keep_all(self, sheets: Sequence[Sheet]) -> None:
        self.library.keep_all(sheets)
        self._desk.open(self.library.get(self._desk.document.id) or self._desk.document)
        self._notices.say("They are in My puzzles now.")
        self._announce()

    def rename(self, id: str, name: str) -> None:
        if not name.strip():
            raise InputError("A puzzle needs a name.")
        name = printable(name.strip())
        self.library.change(id, lambda document: document.play(edits.rename(document.sheet, name)))
        self._announce()

    def delete(self, id: str) -> None:
        """Delete a document. If it is open, it stays on the board, as one that is merely looked at."""
        sheet = self.library.sheet(id)
        if sheet is None:
            return
        self.library.change(id, lambda document: document.set_deleted(True))
        self.deleted.append(id)
        if id == self._desk.document.id:
            self._desk.open(self.library.find(Sheet(sheet.puzzle)).document)
        self._notices.say(f"Deleted {quoted(sheet.puzzle.name)}.", ("Undo", self.undo_delete))
        self._announce()

    def undo_delete(self) -> None:
        if not self.deleted:
            return
        self.library.change(self.deleted.pop(), lambda document: document.set_deleted(False))
        if not self._desk.document.kept_at:
            self._desk.open(self.library.find(self._desk.sheet).document)
        self._notices.clear()
        self._announce()

    def _announce(self) -> None:
        self._desk.refresh()
        self._autosave.soon()
        self.changed.emit()

    def _offer(self, other: Document) -> None:
        shown = self._desk.document
        here, there = (state_in_words(each.summary()).lower() for each in (shown, other))

        def switch() -> None:
            self.open(self.library.get(other.id) or other, "play")
            self._offer(shown)

        text = f"You have two versions of this puzzle, and both are kept: this one ({here}) and another ({there})."
        self._notices.say(text, ("Show the other", switch), about="puzzle")

    def _find_typed_puzzle(self) -> None:
        """Offer the earlier work on a puzzle that was typed in again."""
        typed = self._desk.document
        if not typed.kept_at or typed.sheet.is_worked_on or is_blank(typed.sheet.puzzle):
            return
        if begun := [each for each in self.library.versions(typed.sheet.puzzle) if each.sheet.is_worked_on]:
            text = f"You have begun this puzzle before, as {quoted(begun[0].sheet.puzzle.name)}."
            self._notices.say(text, ("Go on with that", partial(self.resume, begun[0].id)), about="sheet")
