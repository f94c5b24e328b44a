"""Workbooks, web pages, LaTeX and Markdown. Whatever a text can hold, they can."""

import io

import pytest
from damage import OTHER
from support import ANSWER, NASTY, digits
from workbooks import ods, ods_members, xlsx, xlsx_members, zipped

from puzzles.errors import InputError
from puzzles.formats.detection import AmbiguousInputError
from puzzles.formats.reader import read_stream, read_text
from puzzles.sources import read_source

NO_FIRST_ROW = "." * 9 + OTHER[9:]
NO_LAST_COLUMN = "".join(OTHER[start : start + 8] + "." for start in range(0, 81, 9))
SMALL = "1..4.4....4.4..1"


def grid(text, left=0):
    side = round(len(text) ** 0.5)
    return [[""] * left + [value or "" for value in digits(text[at : at + side])] for at in range(0, len(text), side)]


def read(data):
    return read_stream(io.BytesIO(data), "book")


def beside(*blocks):
    return [[value for row in rows for value in [*row, ""]] for rows in zip(*blocks, strict=True)]


LABELLED = [["", *"ABCDEFGHI"]] + [[number, *row] for number, row in enumerate(grid(NASTY), 1)]
GAPPED = [[*row[:3], "", *row[3:6], "", *row[6:]] for row in grid(NASTY)]
NOTES = [["Level:", "hard"], ["Author:", "Someone"]] + [["", ""]] * 7
SHEETS = {
    "title and offset": ({"Sheet1": [[], ["", "Week 7"], [], *grid(NASTY, 2), [], ["Good luck!"]]}, [NASTY]),
    "a margin of one": ({"Sheet1": [[], *grid(NASTY, 1)]}, [NASTY]),
    "one above another": ({"Sheet1": [["Monday"], *grid(NASTY), [], ["Tuesday"], *grid(OTHER)]}, [NASTY, OTHER]),
    "without titles": ({"Sheet1": [*grid(NASTY), [], [], *grid(OTHER)]}, [NASTY, OTHER]),
    "side by side": ({"Sheet1": [["One", *[""] * 9, "Two"], *beside(grid(NASTY), grid(OTHER))]}, [NASTY, OTHER]),
    "solution beside": ({"Sheet1": beside(grid(NASTY), grid(ANSWER))}, [NASTY]),
    "a sheet each": ({"Easy": grid(OTHER, 1), "Empty": [], "Hard": grid(NASTY)}, [OTHER, NASTY]),
    "solution on the next sheet": ({"Puzzle": grid(NASTY), "Solution": grid(ANSWER, 3)}, [NASTY]),
    "an empty first row": ({"Sheet1": [["Title"], [], *grid(NO_FIRST_ROW, 1)]}, [NO_FIRST_ROW]),
    "an empty last column": ({"Sheet1": grid(NO_LAST_COLUMN, 2)}, [NO_LAST_COLUMN]),
    "gaps between boxes": ({"Sheet1": [*GAPPED[:3], [], *GAPPED[3:6], [], *GAPPED[6:]]}, [NASTY]),
    "labels": ({"Sheet1": [[], *LABELLED]}, [NASTY]),
    "labels from the corner": ({"Sheet1": LABELLED}, [NASTY]),
    "notes beside": ({"Sheet1": beside(grid(NASTY), NOTES)}, [NASTY]),
    "small": ({"Sheet1": grid(SMALL)}, [SMALL]),
    "one a row": ({"Sheet1": [["id", "puzzle"], [1, NASTY], [2, OTHER]]}, [NASTY, OTHER]),
}


@pytest.mark.parametrize("write", [xlsx, ods])
@pytest.mark.parametrize("name", SHEETS)
def test_the_grids_of_a_workbook(name, write):
    sheets, puzzles = SHEETS[name]
    found = read(write(sheets))
    assert ([puzzle.givens for puzzle in found], found.errors, found.notes) == (list(map(digits, puzzles)), [], [])


def test_a_workbook_holds_rules_overlapping_grids_and_graphs():
    assert read(xlsx({"Grid": grid(NASTY), "Cages": [["sum", "cells"], [11, "r1c1 r1c2"]]}))[0].rules[0].total == 11
    samurai = read_source("samurai:1")[0]
    at = dict(zip(samurai.outline.places, samurai.givens, strict=True))
    assert list(read(ods({"Sheet1": [[at.get((y, x)) or "" for x in range(-2, 21)] for y in range(-1, 21)]}))) == [
        samurai
    ]
    edges = [["Rooms"], [], ["", "from", "to"], ["", "Hall", "=Lab"], ["", "=Lab", "Attic"]]
    clashes = [[], ["", "", "a", "b", "c"], ["", "a", "", 2], ["", "b", 2], ["", "c"]]
    taken = [["student", "exam"], ["Ann", "Art"], ["Ann", "Law"], ["Bob", "Law"]]
    found = read(xlsx({"Edges": edges, "Clashes": clashes, "Taken": taken}))
    assert [(graph.labels, graph.edges) for graph in found] == [
        (("Hall", "=Lab", "Attic"), ((0, 1), (1, 2))),
        (("a", "b", "c"), ((0, 1),)),
        (("Art", "Law"), ((0, 1),)),
    ]


@pytest.mark.parametrize("side", [5, 7])
def test_a_grid_is_not_filled_up_to_a_larger_size(side):
    rows = [[(x + 2 * y) % side + 1 if (x + y) % 2 == 0 else "" for x in range(side)] for y in range(side)]
    assert read(xlsx({"Sheet1": [*rows, [], ["r1c1 < r1c2"]]}))[0].describe() == f"{side}×{side} futoshiki"
    with pytest.raises(InputError, match=f"rows of {side} cells"):
        read(xlsx({"Sheet1": rows}))


def test_an_answer_holds_only_for_the_sheets_that_asked():
    taken = [["Ann", "Art"], ["Ann", "Law"], ["Bob", "Law"], ["Bob", "Art"]]
    book = xlsx({"Edges": [["from", "to"], ["a", "b"], ["b", "c"]], "Taken": taken})
    with pytest.raises(AmbiguousInputError, match=r"sheet “Taken”, row 1.*--as groups") as raised:
        read(book)
    found = read_stream(io.BytesIO(book), "book", kind="groups")
    assert [graph.labels for graph in found] == [("a", "b", "c"), ("Art", "Law")]
    assert list(raised.value.candidates["groups"].found) == list(found)


def test_a_message_names_the_sheet_and_the_row():
    rows = grid(NASTY)
    rows[2][0] = 77
    with pytest.raises(InputError, match="sheet “Hard”, row 5: “77” at row 3, column 1"):
        read(xlsx({"Hard": [[], [], *rows]}))


def changed(members, name, old, new):
    return zipped(members | {name: members[name].replace(old, new)})


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: zipped(xlsx_members({"A": [[1]]}) | {"padding": bytes(65 * 2**20)}), "unpacks to more than 64 MB"),
        (lambda: changed(xlsx_members({"A": [[1, 2]]}), "xl/worksheets/sheet1.xml", "B1", "XFD999999"), "spans more"),
        (
            lambda: changed(
                ods_members({"A": [[1]]}), "content.xml", "-row>", '-row table:number-rows-repeated="9999999">'
            ),
            "spans more",
        ),
        (lambda: xlsx({"A": grid(NASTY)})[:-30], "workbook is damaged"),
        (lambda: xlsx({"A": []}), "empty"),
        (lambda: zipped({"word/document.xml": ""}), "office document"),
    ],
)
def test_a_workbook_past_the_limits_is_refused(make, cause):
    with pytest.raises(InputError, match=cause):
        read(make())


def table(row, cell, blank, between=""):
    rows = [between.join(cell.format(value) if value else blank for value in values) for values in grid(NASTY)]
    return "\n".join(row.format(cells, number) for number, cells in enumerate(rows, 1))


def box(top, left):
    rows = (row[left : left + 3] for row in grid(NASTY)[top : top + 3])
    return "<td><table>" + "".join("<tr>" + "".join(f"<td>{value}" for value in row) for row in rows) + "</table>"


HTML = table("<tr>{}</tr>", '<td class="given"><b>{}</b></td>', "<td>&nbsp;</td>")
PAGES = {
    "page": f"<!DOCTYPE html><html><style>td {{width: 2em}}</style><h1>Daily</h1><table>{HTML}</table><p>Enjoy</html>",
    "page on one line": f"<table><caption>Daily</caption><tbody>{HTML}</tbody></table>".replace("\n", ""),
    "table in a layout": f"<table><tr><td>Home page</td><td><table>{HTML}</table></td></tr></table>",
    "tables for boxes": "<table>" + "".join(f"<tr>{box(y, 0)}{box(y, 3)}{box(y, 6)}" for y in (0, 3, 6)) + "</table>",
    "fields": "<table>" + table("<tr>{}", '<td><input value="{}">', "<td><input>") + "</table>",
    "headers": "<table><tr><th>" + "".join(f"<th>{c}" for c in "ABCDEFGHI") + table("<tr><th>{1}{0}", "<td>{}", "<td>"),
    "preformatted": "<html><body><pre>\n" + table("{}", "{}", ".", " ") + "\n</pre></body></html>",
    "tabular": "\\documentclass{article}\n\\begin{document}\n\\section*{Sudoku}\n\\begin{tabular}{|*{9}{c|}}\\hline\n"
    + table("{} \\\\[2pt] \\cline{{1-9}} % row {}", "\\textbf{{{}}}", "\\phantom{0}", " & ")
    + "\n\\end{tabular}\n\\end{document}",
    "matrix on one line": "$\\begin{bmatrix}"
    + table("{}\\\\", "{}", "\\cdot", "&").replace("\n", "")
    + "\\end{bmatrix}$",
    "array": "\\[\\begin{array}{ccc|ccc|ccc}\n" + table("{} \\\\", "${}$", "~", " & ") + "\n\\end{array}\\]",
    "TikZ": table("\\setrow {}", "{{{}}}", "{ }"),
    "Markdown": "| | "
    + " | ".join(f"c{n}" for n in range(1, 10))
    + " |\n"
    + "|---" * 10
    + "|\n"
    + table("| **r{1}** | {0} |", "*{}*", " ", " | "),
    "chat": "ann: try this ```" + table("{}", "{}", ".") + "``` took me an hour",
}


@pytest.mark.parametrize("name", PAGES)
def test_a_grid_in_markup(name):
    found = read_text(PAGES[name])
    assert ([puzzle.givens for puzzle in found], found.errors, found.notes) == ([digits(NASTY)], [], [])


def test_what_a_visitor_typed_is_no_given():
    page = "<table>" + table("<tr>{}", '<td><input value="{}" readonly>', "<td><input>") + "</table>"
    sheet = read_text(page.replace("<input>", '<input value="4">', 1)).sheet(0)
    assert (sheet.puzzle.givens, sheet.entries[:3]) == (digits(NASTY), (0, 4, 0))


def test_a_message_names_the_line_of_the_page():
    with pytest.raises(InputError, match="line 5: row 3 has 10 cells"):
        read_text("<html>\n\n<table>" + HTML.replace('<td>&nbsp;</td><td class="given"><b>2', "<td><td><td>2", 1))
