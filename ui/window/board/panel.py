"""The board with what surrounds it in every mode: its name, the verdict, the rules, and a caption or σ."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QStackedLayout, QWidget

from puzzles.errors import InputError, counted
from puzzles.play.document import UNNAMED
from puzzles.puzzle import MAX_COLORS, Puzzle
from ui.window.board.board import BoardWidget
from ui.window.board.captions import caption_of
from ui.window.board.sigma import SigmaTable
from ui.window.models.workspace import Workspace
from ui.window.theme import appearance
from ui.window.widgets import SteadyLabel, action_button, column, container, label, row, signals_blocked, spin, styled
from ui.window.widgets.commands import Commands

_SIGNS = {"one": "✓", "several": "≠", "none": "✗", "unknown": "?"}
_ONLY_PLAYED = "This puzzle can be played, but not yet solved here."
_NARROWEST_WITH_EXTRAS = 400  # Pixels, times the scale of the type. Below that, they would crowd out the title.
_LONGEST_BRIEF = 60  # Characters. More do not fit on the line, and then the rules are only named.


def _in_brief(puzzle: Puzzle, is_editing: bool) -> str:
    """Sum up the rules that need explaining."""
    if puzzle.drawing:
        titles = dict.fromkeys(rule.title for rule in puzzle.rules)
        if puzzle.missing:
            is_of_use = is_editing and not puzzle.drawing.task
            return f"{puzzle.missing[0].upper()}{puzzle.missing[1:]}." if is_of_use else ""
        return "Understood as: " + (" · ".join(titles) or puzzle.describe())
    own, *others = puzzle.meanings() or [""]
    text = " ".join(others) or own
    warning = "⚠ Its author's words may ask for more. " if puzzle.prose else ""
    if len(warning + text) > _LONGEST_BRIEF and puzzle.rules:
        titles = dict.fromkeys(rule.title for rule in puzzle.rules)
        text = "Special rules: " + " · ".join(titles)
    return warning + text


class BoardPanel(QFrame):
    picker: QWidget  # The released recipe for a rule finds Edit's rule picker here.

    def __init__(self, workspace: Workspace, commands: Commands, board: BoardWidget) -> None:
        super().__init__()
        self._workspace = workspace
        self.board = board
        self.title = SteadyLabel("title")
        self.kind = SteadyLabel("muted")
        self.verdict = SteadyLabel()
        self.rules = SteadyLabel("muted")
        self.caption = SteadyLabel("muted", lines=2)
        self.sigma = SigmaTable()
        self.kind.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.colors = spin("Colors", "How many colors may be used", 1, MAX_COLORS)
        self.only = spin("Color shown alone", "Show one color alone", 0, MAX_COLORS)
        self.only.setSpecialValueText("all")
        self.fewest = action_button(commands["fewest"], "slim")
        self._extras = container(row(self.fewest, label("Show"), self.only))
        self._options = container(row(label("Colors"), self.colors, self._extras))
        self._neighbors = [action_button(commands[key], "slim", text=False) for key in ("previous", "next")]
        self._differences, self._typo, self._all_rules = (
            action_button(commands[key], "slim") for key in ("differences", "typo", "list-rules")
        )
        heading = row(self.title, self.kind, self._options, *self._neighbors)
        self.title.setMinimumWidth(8 * self.fontMetrics().averageCharWidth())
        heading.setStretch(0, 2)
        heading.setStretch(1, 3)
        self._verdict_line = container(row(self.verdict, self._differences, self._typo, grow=self.verdict))
        self._rules_line = container(row(self.rules, self._all_rules, grow=self.rules))
        self._foot = QStackedLayout()
        for part in (self.caption, self.sigma):
            self._foot.addWidget(part)
        layout = column(heading, self._verdict_line, self._rules_line, board, self._foot, grow=board, margin=8)
        layout.setSpacing(1)
        styled(self, "card").setLayout(layout)
        self.colors.valueChanged.connect(self._recolor)
        self.only.valueChanged.connect(lambda color: workspace.focus.set(only_color=color))
        for model in (workspace.desk, workspace.verdicts, workspace.focus, workspace.editor, appearance()):
            model.changed.connect(self._show_puzzle)
            model.changed.connect(self._show_foot)
        for source in (workspace.session, board.sigma_animation):
            source.changed.connect(self._show_foot)
        workspace.session.setup.settings_changed.connect(self._show_foot)
        self._show_puzzle()
        self._show_foot()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._extras.setVisible(self.width() >= _NARROWEST_WITH_EXTRAS * appearance().scale)

    def _recolor(self, colors: int) -> None:
        try:
            self._workspace.desk.reshape(self._workspace.desk.puzzle.with_colors(colors))
        except InputError as error:
            self._workspace.notices.complain(f"Remove that given first: {error}", about="puzzle")
            self._show_puzzle()

    def _show_puzzle(self) -> None:
        workspace = self._workspace
        puzzle, verdict = workspace.desk.puzzle, workspace.verdicts.current
        is_presenting, is_watching = appearance().presenting, workspace.editor.mode == "watch"
        self.title.setText(puzzle.name or UNNAMED)
        given = len(puzzle.givens) - puzzle.givens.count(0)
        givens = "" if puzzle.drawing else f", {counted(given, 'given')}"  # Fog may hide some.
        self.kind.setText(f"by {puzzle.author}" if puzzle.author else puzzle.describe() + givens)
        self.kind.setVisible(puzzle.has_fixed_colors)
        self._options.setVisible(not puzzle.has_fixed_colors)
        for neighbor in self._neighbors:
            neighbor.setVisible(bool(workspace.desk.document.origin.source))
        with signals_blocked(self.colors, self.only):
            self.colors.setValue(puzzle.colors)
            self.only.setMaximum(puzzle.colors)
            self.only.setValue(workspace.focus.only_color)
        said = f"{_SIGNS[verdict.solutions]} {verdict.reason}" if verdict else "Checking…"
        self.verdict.setText(_ONLY_PLAYED if puzzle.missing else puzzle.flaw() or said)
        if puzzle.drawing and puzzle.drawing.task:
            self.verdict.setText("Working out its rules…")
        self.rules.setText(_in_brief(puzzle, workspace.editor.mode == "edit"))
        self._all_rules.setVisible(puzzle.has_more_to_say)
        self._typo.setVisible(workspace.typos.is_called_for and is_watching)
        self._differences.setVisible(bool(verdict and verdict.differences))
        # These lines are as high with their buttons as without, so that the board stays where it is.
        for line in (self._verdict_line, self._rules_line):
            line.setFixedHeight(self._typo.sizeHint().height())
        self.caption.set_lines(1 if is_presenting else 2)
        self._verdict_line.setVisible(not is_presenting or bool(verdict and verdict.solutions == "none"))
        self._rules_line.setVisible(not is_presenting or puzzle.has_more_to_say)

    def _show_foot(self) -> None:
        puzzle = self._workspace.desk.puzzle
        sigma = self._workspace.session.sigma_here if self._workspace.editor.mode == "watch" else None
        if sigma:
            symbols = [puzzle.symbol(color) for color in sigma]
            self.sigma.show_sigma(sigma, symbols, self.board.sigma_animation.relabelled)
        caption = caption_of(self._workspace, self.board)
        self.caption.setText(caption.replace("\n", " ") if appearance().presenting else caption)
        self._foot.setCurrentWidget(self.sigma if sigma and self._workspace.focus.cell is None else self.caption)
