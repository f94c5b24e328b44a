"""The error curve, which is also the timeline."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QResizeEvent

from sudokudr.runs.frame import Frame
from ui.window.models.workspace import Workspace
from ui.window.plots.curves import CurvePlot, overlaid_curves, own_curves
from ui.window.views.base import View
from ui.window.widgets import action_button, button, column, container, row, styled
from ui.window.widgets.commands import Commands
from ui.window.widgets.qt_names import Key

_LONGEST_CONDITIONS = 24  # Characters. The button's form has them all.
_NARROW_IN_LINES = 22
_BESIDE_A_BUTTON = 12  # Pixels.
_FITTED_TYPE = 0.82  # A caption can shrink its type so far, with some room to spare.
_PAGES_A_RUN = 20  # Page Up and Page Down cross any run in a few seconds.


class Timeline(View):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace, caption_lines=1)
        self.plot = CurvePlot("Timeline; the arrow keys move its cursor", log=True, time=self.detail.time)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)
        back = action_button(commands["back"], "flat", text=False)
        forward = action_button(commands["step"], "flat", text=False)
        self.live = action_button(commands["live"], "flat")
        self.branch = branch = action_button(commands["branch"], "flat")
        commands.set_icon("live", "to-the-end")
        commands.set_icon("branch", "fork")
        self.more = action_button(commands["more"], "slim")
        self.loop = action_button(commands["loop"], "slim")
        self.whole = button("Show all", "Zoom out to the whole run", self.detail.time.reset, "slim")
        self.pauses = action_button(commands["breakpoints"], "slim")
        heading = row(self.plot.legend, back, forward, self.live, branch, grow=self.plot.legend)
        self._remarks = container(row(self.caption, self.pauses, self.loop, self.whole, self.more, grow=self.caption))
        heading.setContentsMargins(6, 0, 0, 0)
        heading.setSpacing(0)
        self._remarks.setContentsMargins(6, 0, 0, 0)
        layout = column(heading, self.plot, self._remarks, grow=self.plot, margin=4)
        layout.setSpacing(0)
        styled(self, "card").setLayout(layout)
        self.plot.pressed.connect(self.seek)
        self.plot.dragged.connect(self.seek)

    def draw(self, frame: Frame | None) -> None:
        curves = own_curves(self.session.run, self.detail, ("error", "gap"))
        self.plot.show_curves(
            curves + overlaid_curves(self.workspace.kept.overlays(), "error"), self.session.cursor.iteration
        )
        self.more.setVisible(self.session.stopped)
        self.loop.setVisible(self.detail.place is not None)
        conditions = self.session.setup.breakpoints.describe(self.session.puzzle)
        self.pauses.setText(f"Pauses {conditions}" if len(conditions) <= _LONGEST_CONDITIONS else "Pauses are set")
        self.pauses.setVisible(bool(conditions))
        self._remarks.setFixedHeight(self.more.sizeHint().height())  # With its buttons or without.
        self.whole.setVisible(self.detail.time.is_zoomed)
        *longer, shortest = self._about(frame)
        buttons = [each for each in (self.pauses, self.loop, self.whole, self.more) if not each.isHidden()]
        room = self._remarks.width() - sum(each.sizeHint().width() + _BESIDE_A_BUTTON for each in buttons)
        fitting = (text for text in longer if _FITTED_TYPE * self.fontMetrics().horizontalAdvance(text) <= room)
        self.caption.setText(next(fitting, shortest))

    def _about(self, frame: Frame | None) -> list[str]:
        """Return the caption in several versions, with ever fewer words."""
        if frame is None:
            return ["The error curve will grow here.", "No run yet."]
        if place := self.detail.place:
            with_cells = [place.describe(self.session.puzzle, most_cells) for most_cells in (3, 1)]
            return [*with_cells, f"Trapped since about {place.entered:,}.", f"Since {place.entered:,}"]
        if self.session.playing or not self.detail.is_sampled:
            return ["Drag to go back in time; the wheel zooms.", "Drag to go back in time.", ""]
        return ["The Error is sampled: zoom in with the wheel for every step.", "The Error is sampled.", ""]

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Hide the buttons' words in a narrow timeline, which leaves the legend its line."""
        is_narrow = self.width() < _NARROW_IN_LINES * self.fontMetrics().height()
        styles = Qt.ToolButtonStyle
        for each in (self.live, self.branch):
            each.setToolButtonStyle(styles.ToolButtonIconOnly if is_narrow else styles.ToolButtonTextOnly)
        super().resizeEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        report = self.session.report
        key = event.key()
        leap = max(report.newest // _PAGES_A_RUN, 1) if report else 1
        moves: dict[int, int] = {Key.Key_Left: -1, Key.Key_Right: 1, Key.Key_PageUp: -leap, Key.Key_PageDown: leap}
        if report and key in moves:
            here = report.newest if self.session.cursor.iteration is None else self.session.cursor.iteration
            self.session.cursor.seek(here + moves[key])
        elif key == Key.Key_Home:
            self.session.cursor.seek(0)
        elif key == Key.Key_End:
            self.session.cursor.follow_newest()
        else:
            super().keyPressEvent(event)
