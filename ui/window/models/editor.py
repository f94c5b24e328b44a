"""The one editor: the board's mode, the pen in hand, and what a digit does to the selected cells."""

from typing import Literal, get_args

from puzzles.collection import TINTS
from puzzles.drawing.fog import as_known
from puzzles.logic.step import Step
from puzzles.play import edits
from puzzles.play.moves import Layer
from puzzles.puzzle import Puzzle
from ui.window.models.desk import Desk
from ui.window.models.focus import Focus
from ui.window.models.qt import QObject, Signal
from ui.window.store import Store

Mode = Literal["edit", "play", "watch"]
EditPen = Literal["givens", "shape", "rules", "drawings"]
PlayPen = Literal["digit", "corner", "center", "color", "highlight"]
Pen = EditPen | PlayPen
EditorOption = Literal["prune", "fixed-marks", "timer"]
_DEFAULTS: dict[EditorOption, bool] = {"prune": True, "fixed-marks": False, "timer": True}
_LAYER_OF: dict[Pen, Layer] = {"digit": "entries", "corner": "corners", "center": "marks", "color": "tints"}


def pens_of(puzzle: Puzzle) -> set[Pen]:
    editable = puzzle.editable()
    pens: set[Pen] = {"givens", "digit"}
    if "digits" in editable:
        pens.update(get_args(PlayPen))
    if editable & {"regions", "edges"}:
        pens.add("shape")
    if "rules" in editable:
        pens.add("rules")
    if "drawings" in editable:
        pens.add("drawings")
    return pens


class Editor(QObject):
    changed = Signal()
    mode_chosen = Signal()  # Even if it is the same mode, since the board may be out of sight.
    edit_ended = Signal()

    def __init__(self, desk: Desk, focus: Focus, store: Store) -> None:
        super().__init__(desk)
        self._desk = desk
        self.focus = focus
        self._store = store
        self.usual_mode: Mode = "play" if store.get("by-hand", False) else "watch"  # The last that was not Edit.
        self.mode: Mode = self.usual_mode
        self.pen: Pen = "digit"
        self.brush = 1  # The color of the queen that a click places.
        self.rule = desk.puzzle.usual_rule  # The kind of rule that a drag draws.
        desk.puzzle_changed.connect(self._fit)
        desk.opened.connect(self._begin)

    def option(self, name: EditorOption) -> bool:
        return self._store.get(f"hand-{name}", _DEFAULTS[name])

    def switch(self, name: EditorOption) -> None:
        self._store.put(**{f"hand-{name}": not self.option(name)})
        self.changed.emit()

    # The mode and the pen.

    def choose_mode(self, mode: Mode) -> None:
        if mode != self.mode:
            self.pen = "givens" if mode == "edit" else "digit"
        self._enter(mode)

    def leave_edit(self) -> None:
        self.choose_mode(self.usual_mode)

    def take(self, pen: Pen, for_now: bool = False) -> None:
        """Take a pen, and switch to its mode. With `for_now`, the mode stays as it is."""
        if pen in pens_of(self._desk.puzzle):
            self.pen = pen
            pens_mode: Mode = "edit" if pen in get_args(EditPen) else "play"
            self._enter(self.mode if for_now else pens_mode)

    def take_next_pen(self) -> None:
        pens = list(_LAYER_OF)
        self.take(pens[(pens.index(self.pen) + 1) % len(pens)] if self.pen in pens else "digit")

    def choose_rule(self, kind: str) -> None:
        self.rule = kind
        self.changed.emit()

    def choose_brush(self, color: int) -> None:
        self.brush = color
        self.changed.emit()

    def _enter(self, mode: Mode) -> None:
        has_ended_edit = self.mode == "edit" != mode
        self.mode = mode
        if mode not in ("edit", self.usual_mode):
            self.usual_mode = mode
            self._store.put(**{"by-hand": mode == "play"})  # At once, so that a crash does not forget it.
        self.changed.emit()
        self.mode_chosen.emit()
        if has_ended_edit:
            self.edit_ended.emit()

    def _fit(self) -> None:
        self.brush = min(self.brush, self._desk.puzzle.colors)
        if self.pen not in pens_of(self._desk.puzzle):
            self.pen = "givens" if self.mode == "edit" else "digit"
        self.changed.emit()

    def _begin(self) -> None:
        self.mode, self.pen, self.brush, self.rule = self.usual_mode, "digit", 1, self._desk.puzzle.usual_rule
        self.changed.emit()

    # Writing.

    def keys_of(self, pen: Pen) -> range:
        return TINTS if pen == "color" else range(1, self._desk.puzzle.colors + 1)

    def write(self, digit: int, pen: Pen) -> None:
        """Write a digit into the selected cells; 0 erases. In Play with no cell selected, highlight the digit."""
        sheet, cells = self._desk.sheet, self.focus.cells
        layer = _LAYER_OF.get(pen, "givens")
        if digit and digit not in self.keys_of(pen):
            return
        if pen == "highlight" or (not cells and pen != "color" and self.mode == "play"):
            self.focus.highlight(digit)
        elif digit:
            prunes = self.option("prune") and "digits" in sheet.puzzle.editable()
            self._desk.play(edits.write(sheet, layer, cells, digit, prunes))
        else:
            self._desk.play(edits.erase(sheet, layer, cells))

    def take_hint(self, step: Step) -> None:
        self._desk.play(edits.take_hint(self._desk.sheet, step, self.option("prune")))

    def select_alike(self, cell: int) -> None:
        """Select the cells that show what this one does: its digit, or else its colors or its marks."""
        sheet = self._desk.sheet
        values = as_known(sheet).values
        if values[cell] and self.pen != "color":
            self.focus.select((other for other, value in enumerate(values) if value == values[cell]), cell)
            return
        for sets in (sheet.tints, sheet.marks, sheet.corners):
            if sets[cell]:
                shown = (other for other in range(len(sets)) if sets is sheet.tints or not values[other])
                self.focus.select((other for other in shown if sets[cell] <= sets[other]), cell)
                return
