"""The card of words beside the board: the hint or the help with typing, the grade, and the rules in full."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QScrollArea, QSizePolicy

from puzzles.play.cage_sums import cages_in_words
from puzzles.puzzle import Puzzle
from puzzles.understanding.telling import as_understood, rules_for_a_player
from ui.window.models.workspace import Workspace
from ui.window.pages.board.hint_box import HintBox
from ui.window.pages.board.typo_box import TypoBox
from ui.window.widgets import column, container, label, styled
from ui.window.widgets.commands import Commands


def rules_in_words(puzzle: Puzzle) -> str:
    """Return all that there is to say of the rules: a setter's own words, and then what was made of them."""
    paragraphs = rules_for_a_player(puzzle)
    if puzzle.drawing and puzzle.missing:
        paragraphs.append(puzzle.flaw())
        if "drawings" in puzzle.editable():
            paragraphs.append("To name the rule of a drawing yourself, choose Edit and then Drawings.")
    elif puzzle.drawing and puzzle.prose:
        paragraphs += ["\n".join(["As understood here:", *as_understood(puzzle)]), puzzle.drawing.caveat]
    return "\n\n".join(filter(None, paragraphs))


class Notes(QFrame):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace = workspace
        self.hint = HintBox(workspace, commands)
        self.typos = TypoBox(workspace, commands)
        self.cages = label(role="title", wrap=True)
        self.grade = label(wrap=True)
        self.rules = label(role="muted", wrap=True)
        for words in (self.cages, self.grade, self.rules):
            words.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = column(self.cages, self.hint, self.typos, None, self.grade, self.rules, margin=6)
        layout.setSpacing(10)
        # Long rules and large type make the card scroll, and never the window grow.
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        scroll.setWidget(container(layout, "sheet"))
        styled(self, "card").setLayout(column(scroll, margin=3))
        for model in (workspace.desk, workspace.grades, workspace.editor):
            model.changed.connect(self._show)
        self._show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.hint.fit_type(self.width())

    def _show(self) -> None:
        workspace = self._workspace
        puzzle, verdict = workspace.desk.puzzle, workspace.verdicts.current
        has_none = verdict is not None and verdict.solutions == "none"
        cages = cages_in_words(puzzle) if not puzzle.drawing and (workspace.editor.mode == "edit" or has_none) else ""
        self.cages.setText(cages)
        self.cages.setVisible(bool(cages))
        self.hint.setVisible(workspace.editor.mode == "play" and not has_none)
        self.typos.setVisible(has_none)
        self.grade.setText(workspace.grades.text)
        self.grade.setVisible(not puzzle.missing)
        caveat = [puzzle.drawing.caveat] if puzzle.drawing and puzzle.drawing.caveat else []
        self.rules.setText("\n\n".join([*rules_for_a_player(puzzle), *caveat]))
        self.rules.setVisible(puzzle.has_more_to_say)  # Else the line above the board says it all.
