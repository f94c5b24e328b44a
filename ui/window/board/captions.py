"""The sentence under the board, which says what it shows or what can be done on it."""

from sudokudr.formulations import FORMULATIONS
from ui.window.board.board import BoardWidget
from ui.window.models.editor import Pen
from ui.window.models.workspace import Workspace
from ui.window.widgets.shortcuts import key_names

_CTRL = key_names("Ctrl+1").removesuffix("1").removesuffix("+")
_OF_PENS: dict[Pen, str] = {
    "digit": f"Drag to select several cells.\nHold Shift for corner marks, {_CTRL} for center marks, both for colors.",
    "corner": "Corner marks are your own notes, such as where a digit can go in a box. Space takes the next pen.",
    "center": "Center marks are a cell's candidates, and hints start from them. Space takes the next pen.",
    "color": "1 to 9 switch a color on or off, and a cell can have several. A double click selects all alike.",
    "highlight": "Choose a digit to see where it stands and where it is marked. The same digit again ends that.",
    "givens": "Type the puzzle straight through; 0, . or space skips a cell. Return confirms.",
}


def caption_of(workspace: Workspace, board: BoardWidget) -> str:
    editable = workspace.desk.puzzle.editable()
    if workspace.editor.mode == "watch":
        return _of_run(workspace, board)
    if board.tool:
        return board.tool.instructions
    if "pieces" in editable:
        return "Pick a color, and click to place a queen. A second click takes it away."
    if "digits" not in editable:
        return "Select a vertex, and type its color. Two digits in quick succession make one number."
    return _OF_PENS[workspace.editor.pen]


def _of_run(workspace: Workspace, board: BoardWidget) -> str:
    session, focus, sheet = workspace.session, workspace.focus, workspace.desk.sheet
    frame, puzzle = session.frame, sheet.puzzle
    rule = session.settings.policy.update.label
    if puzzle.missing:
        return ""
    if frame is None:
        if outlook := FORMULATIONS[session.settings.formulation].outlook(puzzle):
            return f"⚠ {outlook}"
        if sheet.is_worked_on:
            return "A run starts from the givens alone. Your own work waits in Play."
        return puzzle.remark() or f"Run lets you watch {rule} at work. To solve it yourself, choose Play."
    if focus.cell is not None:
        return f"Shaded: the {focus.matrix}'s entries for {puzzle.cell_name(focus.cell)}. Esc lets go."
    if focus.finding:
        return focus.finding.caption
    if focus.churn:
        return "Heat: the cells whose guess keeps changing."
    if session.solved_here:
        return f"This solution was found by {rule}, and it is checked."
    if frame.weights and focus.weights:
        return "Heat: the constraints that are most in dispute."
    if puzzle.demands():
        return f"Guesses of {rule}: the rules in dispute glow, and {board.painter.clash_mark} marks a clash."
    return f"Guesses of {rule}: paler where it is less sure; {board.painter.clash_mark} marks a clash."
