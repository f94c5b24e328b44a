"""What the main board shows in each mode, composed from the models."""

from dataclasses import replace
from functools import lru_cache

import numpy as np

from puzzles.collection import Sheet
from puzzles.logic.hints import position_of
from sudokudr.analysis.disputes import heat_of_cells
from ui.window.board.scene import Scene, guess_scene, sheet_scene, solved_scene, symbols_of
from ui.window.models.checks import WRONG
from ui.window.models.workspace import Workspace


@lru_cache(maxsize=1)  # The selection changes more often than the sheet.
def _sheet_scene(sheet: Sheet, drawing: str | None) -> Scene:
    """Return the scene of a sheet. The drawing's identity tells a puzzle in fog from an equal one without."""
    return sheet_scene(sheet)


def compose(workspace: Workspace, relabelled: int) -> Scene:
    """Return the scene of the main board. `relabelled` says how far σ has come, if DR has just solved the puzzle."""
    focus, verdict = workspace.focus, workspace.verdicts.current
    is_watching = workspace.editor.mode == "watch"
    scene = _run_scene(workspace, relabelled) if is_watching else _scene_of(workspace.desk.sheet)
    scene.selected, scene.selection = focus.cell, focus.cells
    scene.pointed, scene.only_color = focus.pointed, focus.only_color
    scene.badges = scene.badges | focus.badges
    if verdict:  # While the models take up another puzzle, this may still speak of the last one's cells.
        scene.suspects = [cell for cell in verdict.culprits if cell < len(scene.values)]
    if is_watching:
        _add_analysis(scene, workspace)
    else:
        _add_help(scene, workspace)
    return scene


def _scene_of(sheet: Sheet) -> Scene:
    """Return a sheet's scene. An equal puzzle may have other looks, so the scene gets this very one."""
    scene = _sheet_scene(sheet, sheet.puzzle.drawing and sheet.puzzle.drawing.identity)
    return replace(scene, puzzle=sheet.puzzle, labels=symbols_of(sheet.puzzle, scene.values))


def _run_scene(workspace: Workspace, relabelled: int) -> Scene:
    session, puzzle = workspace.session, workspace.desk.puzzle
    if session.solved_here:
        return solved_scene(puzzle, session.solved_here, relabelled)
    if session.frame:
        return guess_scene(puzzle, session.frame)
    return _scene_of(Sheet(puzzle))  # DR starts from the givens alone.


def _add_analysis(scene: Scene, workspace: Workspace) -> None:
    focus, detail = workspace.focus, workspace.detail
    run, frame = workspace.session.run, workspace.session.frame
    scene.badges = {cell: text for cell, text in scene.badges.items() if text != WRONG}
    if run is None or frame is None:
        return
    if detail.is_looping and detail.place:
        taking_part = detail.place.digits.items()
        scene.badges |= {cell: "/".join(map(scene.puzzle.symbol, digits)) for cell, digits in taking_part}
    if focus.cell is not None:
        matrix = frame.matrix(focus.matrix)
        low = run.formulation.low
        # A table has no row of cells; what matches it is the column of the cell's color.
        color = frame.guess[focus.cell]
        values = matrix[focus.cell] if run.formulation.pairwise else matrix[:, color - 1]
        scene.heat = np.clip((values - low) / (1 - low), 0, 1).tolist()
    elif focus.finding and len(focus.finding.heat) == len(scene.values):
        scene.heat, scene.heat_is_unrest = focus.finding.heat, True
    elif focus.churn:
        scene.heat = run.history.churn(frame.iteration).tolist()
        scene.heat_is_unrest = True
    elif focus.weights and frame.disputes and not workspace.session.solved_here:
        scene.heat = heat_of_cells(scene.puzzle, frame.disputes.by_place()).tolist()
        scene.heat_is_unrest = True


def _add_help(scene: Scene, workspace: Workspace) -> None:
    """Add the highlighted digit, and the typo or the hint that is on show."""
    hints, fix = workspace.hints, workspace.typos.chosen
    scene.has_fixed_marks = workspace.editor.option("fixed-marks")
    selected_digits = {scene.values[cell] for cell in scene.selection}
    scene.highlighted = workspace.focus.highlighted
    if not scene.highlighted and len(selected_digits) == 1 and not hints.step:
        scene.highlighted = selected_digits.pop()
    if fix or (hints.step and hints.stage == "why"):
        scene.selected, scene.selection, scene.highlighted, scene.suspects = None, frozenset(), 0, ()
    if fix and fix.clue:
        scene.picked = fix.clue[0].cells
    elif fix:
        scene.pointed = [cell for cell, _ in fix.changes]
        scene.badges = {cell: f"→{scene.puzzle.symbol(digit) if digit else '∅'}" for cell, digit in fix.changes}
    elif step := hints.step:
        scene.area = step.area
        scene.step = step if hints.stage == "why" else None
        if scene.step and (step.eliminations or step.keys or step.restorations):
            # The reason speaks of candidates, so all of them are shown, whether or not they were noted.
            scene.marks = position_of(workspace.desk.sheet).candidates
            scene.corners = (frozenset(),) * len(scene.marks)
            scene.has_fixed_marks = True
