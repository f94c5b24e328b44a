"""The actions on a run."""

from PySide6.QtWidgets import QCheckBox

from sudokudr.runs.breakpoints import Breakpoints
from ui.window.menus.saving import current_run
from ui.window.models.method_files import MethodFiles
from ui.window.models.session import Session
from ui.window.parts import WindowParts
from ui.window.widgets import LARGEST, ParameterSpin, combo, described, number_field, read_number, spin
from ui.window.widgets.dialogs import ask, ask_to_open
from ui.window.widgets.settings_form import ask_for_settings

# The tracked projection works in float32, where a smaller nudge is lost in rounding.
_NUDGES = (("None", 0.0), ("Tiny: 0.00001", 1e-5), ("Small: 0.001", 1e-3), ("Large: 0.1", 0.1))


def add_run_actions(parts: WindowParts) -> None:
    workspace = parts.workspace
    commands = parts.commands
    session = parts.workspace.session
    commands.group = "Run"
    add = commands.add
    add("run", "&Run or Pause", "Ctrl+R | F5", lambda: parts.pages.current.toggle(), "Watch DR work, or pause it")
    add("solve", "Solve &Now", "Ctrl+Return | Ctrl+Enter", lambda: _solve_now(parts), "Run flat out", label="Solve now")
    add("step", "&Step", "Ctrl+Right", workspace.step, "One iteration on")
    add("back", "Step &Back", "Ctrl+Left", lambda: session.step(-1), "One iteration back")
    add("live", "&Live", "Ctrl+End", session.cursor.follow_newest, "Follow the newest iteration again")
    add("more", "&Keep Going", "F7", session.keep_going, "Go on past the iteration limit", label="Keep going")
    add("reset", "R&eset", "Ctrl+Backspace | Shift+F5", session.reset, "Drop the run, and show the puzzle")
    add("faster", "&Faster", "Ctrl+Up", lambda: parts.pages.board.watch_bar.speed.shift(1))
    add("slower", "Sl&ower", "Ctrl+Down", lambda: parts.pages.board.watch_bar.speed.shift(-1))
    add("reseed", "Run with the Ne&xt Seed", "F6", lambda: _next_seed(parts))
    tip = "Lower the number of colors for as long as DR succeeds"
    add("fewest", "Find the Fewest &Colors", "Ctrl+Shift+F", lambda: _find_fewest(parts), tip, label="Fewest")
    tip = "Go on from here with another λ or a nudge"
    add("branch", "Br&anch…", "Ctrl+B", lambda: _ask_to_branch(parts), tip, label="Branch…")
    add("breakpoints", "&Pause When…", "Ctrl+Shift+B | F9", lambda: _ask_for_breakpoints(parts))
    tip = "Zoom to one period of the trap, and play it again and again"
    add("loop", "Loop the &Trap", "Shift+F7", workspace.detail.toggle_loop, tip)
    tip = "The update rule, the operator, λ, the seed, the limits, the digits that are kept, and the branches"
    add("settings", "Se&ttings…", "Ctrl+Shift+T", lambda: ask_for_settings(parts.window, _sessions(parts)[-1]), tip)
    add("defaults", "&Default Settings", "Ctrl+Shift+Backspace", lambda: _restore_defaults(parts))
    files = MethodFiles(workspace)
    tip = "Use your own method, from a Python file. The file is run, so choose only one that you trust"
    add("load-method", "Load a Met&hod…", "Shift+F12", lambda: _load_method(parts, files), tip)
    tip = "Read your methods' files again, and keep the puzzle and the seed"
    add(
        "reload-methods",
        "Reload Methods",
        "F12",
        lambda: files.reload() if files.paths else _load_method(parts, files),
        tip,
    )
    commands.set_icon("solve", "fast-forward")
    commands.set_icon("step", "step-forward")
    commands.set_icon("back", "step-backward")
    commands.set_icon("reset", "restore")
    for model in (session, workspace.detail):
        model.changed.connect(lambda: _follow(parts))
    _follow(parts)


def _follow(parts: WindowParts) -> None:
    commands = parts.commands
    session = parts.workspace.session
    text = "Pause" if session.playing else "Run"
    if commands["run"].iconText() != text:
        commands["run"].setIconText(text)
        commands.set_icon("run", "pause" if session.playing else "play", on_accent=True)
    detail = parts.workspace.detail
    commands["loop"].setEnabled(detail.place is not None)
    commands["loop"].setIconText("Stop the loop" if detail.is_looping else "Loop it")
    commands["reset"].setEnabled(session.active)
    commands["back"].setEnabled(session.run is not None)
    commands["branch"].setEnabled(session.run is not None)
    commands["fewest"].setEnabled(not session.puzzle.has_fixed_colors)
    commands["more"].setEnabled(session.stopped)
    commands["live"].setEnabled(session.cursor.iteration is not None)


def _sessions(parts: WindowParts) -> list[Session]:
    """Return the sessions on show. Where an action needs one of two that are compared, it takes the right one."""
    return parts.pages.compare.sessions if parts.pages.name == "compare" else [parts.workspace.session]


def _restore_defaults(parts: WindowParts) -> None:
    for session in _sessions(parts):
        session.restore_defaults()


def _load_method(parts: WindowParts, files: MethodFiles) -> None:
    title = "Load a method: the file is run"
    if path := ask_to_open(parts.window, parts.workspace.store, title, "Python files (*.py)"):
        files.load(path, _sessions(parts)[-1:])


def _solve_now(parts: WindowParts) -> None:
    if parts.pages.name == "compare":
        parts.pages.compare.start(hurry=True)
    else:
        parts.workspace.start(fastest=True)


def _find_fewest(parts: WindowParts) -> None:
    parts.workspace.editor.choose_mode("watch")
    parts.workspace.fewest.start()


def _next_seed(parts: WindowParts) -> None:
    if parts.pages.name == "compare":
        parts.pages.compare.start_with_next_seeds()
        return
    session = parts.workspace.session
    session.take_next_seed()
    parts.workspace.start(session.pace.hurried)


def _ask_to_branch(parts: WindowParts) -> None:
    workspace = parts.workspace
    run = current_run(parts)
    workspace.session.pause()
    iteration = workspace.session.frame.iteration if workspace.session.frame else 0
    parameter = run.settings.policy.parameters.get("lam")
    lam = ParameterSpin(parameter, run.settings.lam_at(iteration)) if parameter else None
    nudge = combo("Nudge", "The size of noise added to x", _NUDGES)
    nudge.setCurrentIndex(1)
    intro = f"A new run parts from this one at iteration {iteration:,}. This run's curve stays on the timeline."
    ask(
        parts.window,
        "Branch",
        intro,
        [lam, nudge] if lam else [nudge],
        "Branch",
        lambda: workspace.branch(iteration, lam.value() if lam else None, nudge.currentData()),
    )


def _ask_for_breakpoints(parts: WindowParts) -> None:
    workspace = parts.workspace
    old = workspace.session.setup.breakpoints
    cell = old.cell if workspace.focus.cell is None else workspace.focus.cell
    iteration = spin("At iteration", "Pause on reaching this iteration", 0, LARGEST, old.iteration or 0)
    iteration.setSpecialValueText("never")
    error = number_field("Error below", "Pause when the Error falls below this value", old.error_below)
    if cell is None:
        text = "Select a cell first to watch its guess"
    else:
        text = f"The guess at {workspace.desk.puzzle.cell_name(cell)} changes"
    changes = described(QCheckBox(text.replace("&", "&&")), "A cell changes", "Pause when DR's guess there changes")
    cycle = described(QCheckBox("A cycle is detected"), "A cycle is detected", "Pause when DR is seen to be trapped")
    changes.setEnabled(cell is not None)
    changes.setChecked(old.cell is not None)
    cycle.setChecked(old.cycle)

    def accept() -> None:
        breakpoints = Breakpoints(
            iteration=iteration.value() or None,  # 0 is shown as “never”.
            error_below=read_number(error),
            cell=cell if changes.isChecked() else None,
            cycle=cycle.isChecked(),
        )
        workspace.session.set_breakpoints(breakpoints)

    intro = "The conditions hold until you change them. Watching the Error or a cell slows the run."
    ask(parts.window, "Pause when", intro, [iteration, error, changes, cycle], "Set", accept)
