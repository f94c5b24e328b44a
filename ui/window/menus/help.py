"""The Help menu: the shortcut sheet and the About box."""

from html import escape
from itertools import groupby

from PySide6.QtGui import QKeySequence

from sudokudr.version import __version__
from ui.window.dialogs import show_text
from ui.window.parts import Parts
from ui.window.theme import look

_ABOUT = f"""<h2>Sudoku DR {__version__}</h2>
<p>It solves Sudokus, Queens boards and graph colorings with the Douglas–Rachford algorithm, and shows it at work.</p>
<p>The method <i>rank</i> and the experiments are those of F. J. Aragón Artacho, R. Campoy and V. Elser,
<i>An enhanced formulation for solving graph coloring problems with the Douglas–Rachford algorithm</i>.
The method <i>reduced</i> is this project's own.</p>
<p>top95 comes from magictour.free.fr. Built with Qt for Python, pyqtgraph, NumPy, SciPy and PySAT. MIT licence.</p>"""
_OTHER_KEYS = {
    "Board": (
        ("Move", "Arrows, Home, End"),
        ("Enter a value", "1–9, A–P, keypad"),
        ("Skip a cell", "0 . Space"),
        ("Pencil mark", "Shift+value"),
        ("Erase", "Del, Backspace"),
        ("Shape a graph: add, remove, join", "Ins, Del, Return"),
    ),
    "Elsewhere": (
        ("Go to the next control", "Tab"),
        ("Timeline: move the cursor", "Arrows, PgUp, PgDown"),
        ("Matrix: read an entry", "Arrows"),
        ("Playground: pick a handle, move it", "Space, Arrows"),
        ("Take a message's offer", "Alt+Return"),
    ),
}


def add_help_menu(parts: Parts) -> None:
    menu, add, window = parts.commands.menu("&Help"), parts.commands.add, parts.window
    add(
        menu,
        "shortcuts",
        "&Keyboard Shortcuts",
        "F1",
        lambda: show_text(window, "Keyboard shortcuts", _sheet(parts), True),
    )
    add(menu, "about", "&About Sudoku DR", "Shift+F1", lambda: show_text(window, "About Sudoku DR", _ABOUT, True))


def _sheet(parts: Parts) -> str:
    native = QKeySequence.SequenceFormat.NativeText
    groups = {
        title: tuple((action.text().replace("&", ""), action.shortcut().toString(native)) for _, action in entries)
        for title, entries in groupby(parts.commands.listing, lambda entry: entry[0])
    }
    tables = [
        f"<tr><td colspan=2><br><b>{title}</b></td></tr>"
        + "".join(
            f"<tr><td>{escape(text)}</td><td nowrap style='color:{look().theme.accent}'>{escape(keys)}</td></tr>"
            for text, keys in rows
        )
        for title, rows in (_OTHER_KEYS | groups).items()
    ]
    halves = (f"<td width=50%><table cellpadding=2>{''.join(half)}</table></td>" for half in (tables[:4], tables[4:]))
    return f"<table width=100%><tr>{''.join(halves)}</tr></table>"
