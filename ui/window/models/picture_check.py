"""Checking the board against the picture that it was read from."""

from puzzles.pictures.reading import Doubt, Reading
from ui.window.models.qt import QObject, Signal
from ui.window.models.workspace import Workspace

DOUBT_SIGN = "?"
CHANGE_SIGN = "!"


def sign_of(doubt: Doubt) -> str:
    return CHANGE_SIGN if doubt.changed else DOUBT_SIGN


class PictureCheck(QObject):
    """The check of a board against its picture. The reading travels with the sheet, so collections have theirs."""

    changed = Signal()
    typing_wanted = Signal()  # The board should take the keyboard.

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self.reading: Reading | None = None
        self.is_shown = False
        self._accepted: set[tuple[Reading, int]] = set()
        self._visited = -1  # Typing moves the selection on, so it cannot tell which doubt comes next.
        workspace.desk.changed.connect(self._follow_sheet)
        workspace.editor.mode_chosen.connect(self._give_way_to_run)

    @property
    def doubts(self) -> list[Doubt]:
        """Return the doubts that the user has neither corrected nor accepted."""
        reading = self.reading
        if reading is None:
            return []
        values = self._workspace.desk.sheet.values
        untouched = (doubt for doubt in reading.doubts if values[doubt.cell] == reading.values[doubt.cell])
        return [doubt for doubt in untouched if (reading, doubt.cell) not in self._accepted]

    @property
    def selected(self) -> Doubt | None:
        return next((doubt for doubt in self.doubts if doubt.cell == self._workspace.focus.cell), None)

    @property
    def warnings(self) -> list[str]:
        """Return the reading's warnings. Once the board is edited, its own verdict replaces the reading's."""
        if self.reading is None:
            return []
        is_as_read = self._workspace.desk.sheet.values == self.reading.values
        verdict = self._workspace.verdicts.current
        is_solved = verdict is not None and verdict.solutions == "one"
        still_unsolved = self.reading.unsolved and is_as_read and not is_solved
        return [*self.reading.warnings, self.reading.unsolved] if still_unsolved else list(self.reading.warnings)

    def show(self) -> None:
        if self.reading:
            self._workspace.editor.choose_mode("edit")
            self.is_shown = True
            self._visited = -1
            self._workspace.focus.set(cell=None)
            self._publish()
            self.step()

    def hide(self) -> None:
        if self.is_shown:
            self.is_shown = False
            self._workspace.focus.set(badges={})
            if self._workspace.editor.mode == "edit":
                self._workspace.editor.take("givens")
            self.changed.emit()

    def finish(self) -> None:
        self.hide()
        self._workspace.editor.leave_edit()

    def step(self, backwards: bool = False) -> None:
        """Select the next doubtful cell."""
        cells = [doubt.cell for doubt in self.doubts]
        if not cells:
            return
        selected = self._workspace.focus.cell
        was_typed_over = self._visited not in cells and selected == self._visited + 1
        place = self._visited if selected is None or was_typed_over else selected
        if backwards:
            self.select(max((cell for cell in cells if cell < place), default=cells[-1]))
        else:
            self.select(min((cell for cell in cells if cell > place), default=cells[0]))

    def select(self, cell: int) -> None:
        """Select a cell, so that typing corrects what was read there, be it a given or an entry."""
        self._visited = cell
        self._workspace.editor.take("digit" if self._workspace.desk.sheet.entries[cell] else "givens", for_now=True)
        self._workspace.focus.set(cell=cell)
        self._publish()
        self.typing_wanted.emit()

    def accept(self) -> None:
        """Accept the selected cell as it was read."""
        if self.reading and self.selected:
            self._visited = self.selected.cell
            self._accepted.add((self.reading, self._visited))
            self._publish()
            self.step()

    def _follow_sheet(self) -> None:
        reading = self._workspace.desk.sheet.reading
        if reading is self.reading:
            self._publish()
            return
        self.reading = reading
        self.is_shown = False
        self.changed.emit()

    def _give_way_to_run(self) -> None:
        if self._workspace.editor.mode == "watch":
            self.hide()

    def _publish(self) -> None:
        if self.is_shown:
            self._workspace.focus.set(badges={doubt.cell: sign_of(doubt) for doubt in self.doubts})
            self.changed.emit()
