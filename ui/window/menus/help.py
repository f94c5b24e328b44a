"""The actions that help: the palette, the sheet of keys and the About box."""

from html import escape

from PySide6.QtGui import QKeySequence

from sudokudr.version import __version__
from ui.window.parts import WindowParts
from ui.window.theme import appearance
from ui.window.widgets.dialogs import show_text
from ui.window.widgets.palette import Palette

_ABOUT = f"""<h2>Sudoku DR {__version__}</h2>
<p>It solves Sudokus and their variants, Queens boards and graph colorings with the Douglas–Rachford algorithm,
and shows it at work.</p>
<p>The method <i>rank</i> and the experiments are those of F. J. Aragón Artacho, R. Campoy and V. Elser,
<i>An enhanced formulation for solving graph coloring problems with the Douglas–Rachford algorithm</i>.
The methods <i>reduced</i> and <i>adaptive</i> are this project's own.</p>
<p>top95 comes from magictour.free.fr. Built with Qt for Python, pyqtgraph, NumPy, SciPy, Numba and PySAT.
MIT licence.</p>"""
_SECTIONS_ON_THE_LEFT = 5  # That makes the two columns about equally long.
_OTHER_KEYS: dict[str, tuple[tuple[str, str], ...]] = {
    "Board": (
        ("Move", "Arrows, Home, End"),
        ("Select more cells", "Drag, Shift+arrows, Ctrl+click"),
        ("Select all alike", "Double click"),
        ("Enter a digit", "1–9, A–P"),
        ("Erase", "Del, Backspace, 0"),
        ("Corner mark", "Shift+digit"),
        ("Center mark", "Ctrl+digit"),
        ("Color", "Ctrl+Shift+digit"),
        ("Next pen", "Space"),
        ("Hint, why, apply", "H"),
        ("Edit: skip a cell", "0 . Space"),
        ("Edit a graph: add, remove, join", "Ins, Del, Return"),
    ),
    "Elsewhere": (
        ("Go to the next control", "Tab"),
        ("Timeline: move the cursor", "Arrows, PgUp, PgDown"),
        ("Matrix: read an entry", "Arrows"),
        ("Playground: pick a handle, move it", "Space, Arrows"),
        ("Take a message's offer", "Alt+Return"),
    ),
}


def add_help_actions(parts: WindowParts) -> None:
    parts.commands.group = "Help"
    add = parts.commands.add
    window = parts.window

    def show_shortcuts() -> None:
        show_text(window, "Keyboard shortcuts", _shortcut_sheet(parts), markup=True)

    def show_about() -> None:
        show_text(window, "About Sudoku DR", _ABOUT, markup=True)

    tip = "Search all that the app can do"
    add(
        "palette",
        "&Find a Command…",
        "Ctrl+Shift+P",
        lambda: Palette(window, parts.commands).open(),
        tip,
        label="Commands",
    )
    add("shortcuts", "&Keyboard Shortcuts", "F1", show_shortcuts)
    add("about", "&About Sudoku DR", "Shift+F1", show_about)


def _shortcut_sheet(parts: WindowParts) -> str:
    groups = {title: list(rows) for title, rows in _OTHER_KEYS.items()}
    for title, action in parts.commands.listing:
        keys = action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
        if keys:
            groups.setdefault(title, []).append((action.text().replace("&", ""), keys))
    sections = [_section(title, rows) for title, rows in groups.items()]
    left = _column(sections[:_SECTIONS_ON_THE_LEFT])
    right = _column(sections[_SECTIONS_ON_THE_LEFT:])
    return f"<table width=100%><tr>{left}{right}</tr></table>"


def _section(title: str, rows: list[tuple[str, str]]) -> str:
    html = f"<tr><td colspan=2><br><b>{title}</b></td></tr>"
    for text, keys in rows:
        html += (
            f"<tr><td>{escape(text)}</td><td nowrap style='color:{appearance().theme.accent}'>{escape(keys)}</td></tr>"
        )
    return html


def _column(sections: list[str]) -> str:
    return f"<td width=50%><table cellpadding=2>{''.join(sections)}</table></td>"
