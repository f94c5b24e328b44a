"""Printing a sheet of puzzles, or saving it as a PDF."""

import random
from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox

from puzzles.cancelling import Cancelled
from puzzles.errors import InputError
from puzzles.making.graded import GRADES, generate_graded
from puzzles.puzzle import Puzzle
from puzzles.storage import write_file
from ui.window.board.booklet import COLUMNS_AND_ROWS, BookletEntry, booklet_pdf, draw_booklet, prepared
from ui.window.parts import WindowParts
from ui.window.widgets import choose, combo, described, spin
from ui.window.widgets.dialogs import ask, ask_to_save

_MOST_PUZZLES = 48  # They are drawn on the GUI thread. The command line takes any number.
_USUAL_COUNT = 4
_SEEDS = 1_000_000  # Short enough to be typed from the paper, to make the same puzzle again.
PuzzleSource = Callable[[int, Cancelled], Puzzle]  # Gives the puzzle with this index on the sheet.


def ask_to_print_sheet(parts: WindowParts) -> None:
    opener, workspace = parts.opener, parts.workspace
    collection, first, puzzle = opener.collection, workspace.desk.document.origin.place, workspace.desk.puzzle
    is_from_it = bool(opener.source) and opener.source == workspace.desk.document.origin.source
    following = collection.count_so_far() - first if is_from_it else 0
    choices = [("This puzzle", "this")]
    if following > 1:
        choices.append((f"From the open collection, starting at number {first + 1:,}", "collection"))
    choices += [(f"New Sudokus, {grade}", grade) for grade in GRADES]
    which = combo("Puzzles", "What goes on the sheet", choices)
    count = spin("How many", "How many puzzles", 1, _MOST_PUZZLES, _USUAL_COUNT)
    per_page = combo("To a page", "How many puzzles share a page", [(str(each), each) for each in COLUMNS_AND_ROWS])
    solutions = described(QCheckBox("Solutions on later pages"), "Solutions", "By the exact checker")
    solutions.setChecked(True)
    output = combo(
        "Send to", "Where the pages go", [("A printer", ""), ("A PDF, A4", "a4"), ("A PDF, Letter", "letter")]
    )
    choose(output, workspace.store.get("paper", ""))

    def follow_choice() -> None:
        is_one = which.currentData() == "this"
        count.setEnabled(not is_one)
        count.setMaximum(min(following, _MOST_PUZZLES) if which.currentData() == "collection" else _MOST_PUZZLES)
        count.setValue(1 if is_one else _USUAL_COUNT)
        choose(per_page, count.value() if is_one else _USUAL_COUNT)

    def accept() -> None:
        level, seed = which.currentData(), random.randrange(_SEEDS)
        sources: dict[str, PuzzleSource] = {
            "this": lambda *_: puzzle,
            "collection": lambda at, _: collection[first + at],
        }
        source = sources.get(level, lambda at, stale: generate_graded(level, seed=seed + at, cancelled=stale))
        workspace.store.put(paper=output.currentData())
        if deliver := _way_out(parts, output.currentData(), per_page.currentData(), solutions.isChecked()):
            _prepare(parts, source, count.value(), deliver)

    which.currentIndexChanged.connect(follow_choice)
    follow_choice()
    intro = "Each puzzle is printed blank, with its grade and any special rules."
    ask(parts.window, "Print a sheet of puzzles", intro, [which, count, per_page, solutions, output], "Print…", accept)


def _prepare(
    parts: WindowParts, source: PuzzleSource, count: int, deliver: Callable[[list[BookletEntry]], str]
) -> None:
    tasks, notices = parts.workspace.tasks, parts.workspace.notices

    def work(stale: Cancelled) -> list[BookletEntry]:
        return [prepared(source(index, stale), stale) for index in range(count)]

    def done(entries: list[BookletEntry]) -> None:
        with notices.catching():
            notices.say(deliver(entries))

    notices.say("Preparing the sheet…", ("Cancel", lambda: tasks.cancel("print")))
    tasks.start("print", work, done)


def _way_out(
    parts: WindowParts, paper: str, per_page: int, solutions: bool
) -> Callable[[list[BookletEntry]], str] | None:
    """Ask for a file or a printer. Return a function that sends the pages there, or None if the user cancels."""
    from PySide6.QtPrintSupport import QPrintDialog, QPrinter

    if paper:
        path = ask_to_save(parts.window, parts.workspace.store, "Save the sheet", "sheet", {".pdf": "PDF document"})

        def save(entries: list[BookletEntry]) -> str:
            assert path is not None
            write_file(path, booklet_pdf(entries, per_page, solutions, paper))
            return f"Saved {path}"

        return save if path else None
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)

    def send(entries: list[BookletEntry]) -> str:
        if not draw_booklet(printer, entries, per_page, solutions):
            raise InputError("The printer did not take the pages.")
        return "The sheet was sent to the printer."

    return send if QPrintDialog(printer, parts.window).exec() else None
