"""Small accidents to a file, and what a reader may make of them without a word."""

import json
import re
from collections import Counter
from typing import NamedTuple

from forms import ANSWER_ROWS, GRAPH_FORMS, LISTS, ROWS, SPACED, SUDOKU_FORMS, ZEROS, cells
from support import ANSWER, NASTY, SEVERAL

from puzzles.errors import InputError
from puzzles.formats.reader import read_text

OTHER = "8.6..1..3....6..8..31.5.....925....7.8.4.2.5.3....782.....2.94..6..4....9..1..2.6"
OTHER_ANSWER = "846271593529364781731859462492538617687412359315697824153726948268943175974185236"
OTHER_ROWS = [OTHER[start : start + 9] for start in range(0, 81, 9)]
REGIONS = "111222333111222363111222363444555363444555566444556666777899999777888899777888899"
REGION_ROWS = [REGIONS[start : start + 9] for start in range(0, 81, 9)]
COLLECTIONS = {
    "list": f"{NASTY}\n{SEVERAL}\n{OTHER}",
    "list with solutions": f"{NASTY}\n{ANSWER}\n{OTHER}\n{OTHER_ANSWER}",
    "csv": f"id,puzzle,solution\na,{ZEROS},{ANSWER}\nb,{OTHER},{OTHER_ANSWER}\nc,{SEVERAL},",
    "grids": "\n".join(["Grid A", *ROWS, "Grid B", *OTHER_ROWS]),
    "grids without a gap": "\n".join([*ROWS, *OTHER_ROWS]),
    "grids and solutions": "\n".join([*ROWS, "", *ANSWER_ROWS, "", *OTHER_ROWS]),
    "mixed": f"{OTHER}\n{LISTS}\n\n{cells(',')}",
    "json list": json.dumps([NASTY, SEVERAL, OTHER], indent=1),
    "json records": json.dumps([{"puzzle": NASTY, "solution": ANSWER}, {"puzzle": OTHER}], indent=1),
    "json lines": "\n".join(json.dumps({"quiz": puzzle}) for puzzle in (NASTY, SEVERAL, OTHER)),
    "xml": "<opensudoku>\n" + "".join(f'<game data="{p}"/>\n' for p in (ZEROS, SEVERAL)) + "</opensudoku>",
    "diagonal": f"Sudoku X\n{SPACED}",
    "jigsaw": "\n".join([*ROWS, "", *REGION_ROWS]),
    "jigsaw in one line": f"{NASTY} {REGIONS}",
    "jigsaw json": json.dumps({"grid": ROWS, "regions": REGION_ROWS}, indent=1),
}
FILES = SUDOKU_FORMS | COLLECTIONS | {f"graph: {name}": text for name, text in GRAPH_FORMS.items()}
# Nothing is left to show that these were cut short: sparse6 has no count, and METIS without one is an edge list.
del FILES["graph: sparse6"]
FILES["graph: metis"] = "5 5\n2 3 4\n1 3\n1 2\n1 5\n4"
_PLACE = re.compile(r"\b(lines?|puzzle|byte) \d")
_CELL = re.compile(r"[0-9.]|\b[A-J][a-j]\b")


class Accident(NamedTuple):
    kind: str
    line: str  # As it was.
    text: str  # The whole file, afterwards.


def accidents(text):
    """Each line dropped, doubled and cut in half; each cell dropped, doubled and smudged."""
    lines = text.split("\n")
    for index, line in enumerate(lines):
        changes = [("line dropped", []), ("line doubled", [line, line]), ("line cut", [line[: len(line) // 2]])]
        for cell in _CELL.finditer(line):
            for kind, written in (("cell dropped", ""), ("cell doubled", cell[0] * 2), ("cell smudged", "§")):
                changes.append((kind, [line[: cell.start()] + written + line[cell.end() :]]))
        for kind, changed in changes:
            yield Accident(kind, line, "\n".join([*lines[:index], *changed, *lines[index + 1 :]]))


def silent_loss(before, accident):
    """What the reader lost or invented without naming a place. Empty if nothing."""
    try:
        after = read_text(accident.text)
    except InputError as error:
        return "" if _PLACE.search(str(error)) or not accident.text.strip() else f"no place in: {error}"
    known = {re.sub(r"\d", "", note) for note in before.notes}
    if any(_PLACE.search(said) for said in after.errors + after.notes if re.sub(r"\d", "", said) not in known):
        return ""
    if before[0].kind == "graph":
        return _graph_loss(before[0], after, accident)
    return _sudoku_loss(list(before), list(after), accident)


def _graph_loss(graph, after, accident):
    if {puzzle.kind for puzzle in after} != {"graph"}:
        return "the graph became a Sudoku"
    # A line of neighbors holds up to three edges, and a changed name can merge two.
    lost = {"line dropped": 3 if len(_CELL.findall(accident.line)) > 3 else 1, "line doubled": 0}.get(accident.kind, 1)
    if accident.kind == "line cut":
        lost = 2
    if not len(graph.edges) - lost <= len(after[0].edges) <= len(graph.edges) + 1:
        return f"{len(after[0].edges)} edges"
    return ""


def _sudoku_loss(before, after, accident):
    if {puzzle.kind for puzzle in after} != {"sudoku"}:
        return "the Sudoku became a graph"
    holds_a_puzzle = len(accident.line) >= 81 or accident.line.startswith("3x3:")
    if accident.kind in ("line dropped", "line doubled") and holds_a_puzzle:
        # The file now has one puzzle fewer, or one more, or a solution that stands alone.
        lost = Counter(before) - Counter(after)
        strangers = [puzzle for puzzle in after if puzzle not in before and not all(puzzle.givens)]
        return "other puzzles changed" if strangers or lost.total() > (accident.kind == "line dropped") else ""
    if accident.kind == "line cut" and len(accident.line) == 2 * 81 + 1:
        return ""  # One of its two tables is left, and is all that the file now says.
    if len(after) != len(before):
        return f"{len(after)} puzzles"
    for old, new in zip(before, after, strict=True):
        if len(old.givens) != len(new.givens) or sum(a != b for a, b in zip(old.givens, new.givens, strict=True)) > 2:
            return "other givens"
        if (old.diagonal, old.regions) != (new.diagonal, new.regions) and "Sudoku X" not in accident.line:
            return "other rules"
    return ""
