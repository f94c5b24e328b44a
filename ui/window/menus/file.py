"""The actions on puzzles as a whole: making, opening, saving and keeping them."""

from contextlib import suppress

from PySide6.QtWidgets import QLineEdit

from puzzles.errors import InputError
from puzzles.play.document import DocumentSummary
from ui.window.menus import exporting, figures, new_puzzle, printing, saving
from ui.window.parts import WindowParts
from ui.window.widgets import described
from ui.window.widgets.dialogs import ask

_LONGEST_NAME = 200


def add_file_actions(parts: WindowParts) -> None:
    commands, opener, workspace = parts.commands, parts.opener, parts.workspace
    commands.group = "File"
    add = commands.add
    add("blank", "&Blank Sudoku", "Ctrl+N", lambda: new_puzzle.blank(parts), "An empty 9×9 to type into")
    tip = "An empty puzzle of any kind, to type or draw"
    add("new", "&New Puzzle…", "Ctrl+Shift+N", lambda: new_puzzle.ask_for_kind(parts), tip, label="New…")
    add("clear", "New Empty Board of This Kind", "", lambda: new_puzzle.like_this(parts), "This puzzle stays as it is")
    tip = "Make a puzzle with exactly one solution"
    add("generate", "&Generate a Puzzle…", "Ctrl+G", lambda: new_puzzle.ask_to_generate(parts), tip, label="Generate…")
    add("open", "&Open…", "Ctrl+O", opener.choose_file, "Open a puzzle, a photo, a PDF or a run", label="Open a file…")
    add("previous", "Pre&vious in Collection", "Ctrl+PgUp", lambda: opener.step(-1))
    add("next", "Ne&xt in Collection", "Ctrl+PgDown", lambda: opener.step(1))
    add("go-on", "Next Puzzle", "", lambda: _go_on(parts), "The next of its collection, or else the Puzzles page")
    commands.set_icon("previous", "chevron-left")
    commands.set_icon("next", "chevron-right")
    add("rename", "Rename the Puzzle…", "Shift+F2", lambda: _ask_to_rename(parts), label="Rename…")
    tip = "Take it out of your library. Undo brings it back"
    add("delete", "Delete the Puzzle", "Del", lambda: workspace.documents.delete(_meant(parts).id), tip, label="Delete")
    tip = "All your puzzles with your progress, for another computer"
    add("export-library", "Export My Puzzles…", "", lambda: saving.export_library(parts), tip)
    add("save", "&Save Puzzle…", "Ctrl+S", lambda: saving.save_puzzle(parts))
    add("save-solution", "Save Solution…", "Ctrl+Shift+S", lambda: saving.save_puzzle(parts, solved=True))
    add("save-run", "Save &Run…", "Ctrl+Shift+R", lambda: saving.save_run_file(parts))
    add("picture", "&Export Board as PNG, SVG or PDF…", "Ctrl+E", lambda: exporting.export_board(parts))
    tip = "A view or the whole run as PDF, SVG or PNG, with its run ID"
    add("view-image", "Export a &Figure…", "Ctrl+Shift+E", lambda: figures.ask_for_figure(parts), tip)
    tip = "The run as one web page, for those who install nothing"
    add("replay", "Export a Rep&lay Page…", "", lambda: figures.export_replay(parts), tip)
    add("gif", "Export Run as Animated GIF…", "Ctrl+Shift+G", lambda: exporting.ask_for_gif(parts))
    add("csv", "Export Curves as CSV…", "Ctrl+Shift+K", lambda: exporting.export_csv(parts))
    add("npz", "Export Matrices as NPZ…", "Ctrl+Shift+M", lambda: exporting.export_npz(parts))
    add("print", "&Print…", "Ctrl+P", lambda: exporting.print_board(parts))
    add("sheet", "Print a S&heet of Puzzles…", "", lambda: printing.ask_to_print_sheet(parts))
    add("quit", "&Quit", "Ctrl+Q", parts.window.close)

    def follow() -> None:
        """Enable the actions that apply here. Outside the Puzzles page, Del belongs to the board."""
        commands["delete"].setEnabled(parts.pages.name == "puzzles")
        for key in ("previous", "next"):
            commands[key].setEnabled(bool(workspace.desk.document.origin.source))

    parts.pages.turned.connect(follow)
    workspace.desk.opened.connect(follow)


def _meant(parts: WindowParts) -> DocumentSummary:
    """Return the puzzle that is selected on the Puzzles page, or else the open one."""
    return parts.pages.puzzles.selected if parts.pages.name == "puzzles" else parts.workspace.desk.document.summary()


def _ask_to_rename(parts: WindowParts) -> None:
    summary = _meant(parts)
    name = described(QLineEdit(summary.name, maxLength=_LONGEST_NAME), "Name")
    name.selectAll()
    rename = parts.workspace.documents.rename
    ask(parts.window, "Rename", summary.description, [name], "Rename", lambda: rename(summary.id, name.text()))


def _go_on(parts: WindowParts) -> None:
    source, place = parts.workspace.desk.document.origin
    collection = parts.opener.collection
    is_last = source == parts.opener.source and collection.is_counted() and place + 1 >= collection.count_so_far()
    with suppress(InputError):
        if not is_last:
            parts.opener.step(1)
            return
    parts.pages.turn_to("puzzles")
