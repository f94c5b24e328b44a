"""One Sudoku and one graph, each written in the many ways in which people bring them."""

import io
import json

import networkx as nx
import numpy as np
import scipy.io
from support import ANSWER, NASTY, digits

ZEROS = NASTY.replace(".", "0")
ROWS = [NASTY[start : start + 9] for start in range(0, 81, 9)]
ANSWER_ROWS = [ANSWER[start : start + 9] for start in range(0, 81, 9)]
MATRIX = np.reshape(digits(NASTY), (9, 9))
LISTS = MATRIX.tolist()
SOLVED = np.reshape(digits(ANSWER), (9, 9)).tolist()
SPACED = "\n".join(" ".join(row) for row in ROWS)


def boxed(bar, rule):
    rows = [bar + bar.join(" " + " ".join(row[at : at + 3]) + " " for at in (0, 3, 6)) + bar for row in ROWS]
    return "\n".join([rule, *rows[:3], rule, *rows[3:6], rule, *rows[6:], rule])


def cells(separator):
    return "\n".join(separator.join(cell.strip(".") for cell in row) for row in ROWS)


def each_row(template, separator=", ", blank="0"):
    return "\n".join(template.format(separator.join(row).replace(".", blank), n) for n, row in enumerate(ROWS, 1))


def quoted_in_a_mail(text):
    return "Thanks!\n\nOn 3 May 2024 at 10:15, a friend wrote:\n" + "".join(
        f"> > {line}\n" for line in text.split("\n")
    )


MARKDOWN = each_row("| {} |", " | ", " ")
SUDOKU_FORMS = {
    **{f"line with {blank}": NASTY.replace(".", blank) for blank in ".0*_-xX?"},
    "id and rating": f"0a1b2c3d4e5f {ZEROS}  7.2",
    "uuid": f"123e4567-e89b-12d3-a456-426614174000,{ZEROS}",
    "comment": f"# hard\n{NASTY} # very",
    "numbered": f"#1 {NASTY}",
    "url": f"https://example.org/play?board={ZEROS}&level=3",
    "url with a bare query": f"https://example.org/?{ZEROS}",
    "code span": f"Try `{NASTY}`, it is nasty.",
    "bold": f"Try **{ZEROS}** today",
    "sentence": f"Here is the one from 3 May: {ZEROS}. Good luck!",
    "line in groups": " ".join(ROWS),
    "line with slashes": "/".join(ROWS),
    "line with commas": ",".join(ZEROS),
    "line and solution": f"{NASTY}\n{ANSWER}",
    "solution first": f"{ANSWER} {NASTY}",
    "rows": "\n".join(ROWS),
    "rows in threes": "\n".join(" ".join(row.replace(".", "0")[at : at + 3] for at in (0, 3, 6)) for row in ROWS),
    "bands": "\n\n".join("\n".join(ROWS[at : at + 3]) for at in (0, 3, 6)),
    "double spaced": SPACED.replace("\n", "\n\n"),
    "spaced": SPACED,
    "size first": "9 9\n" + SPACED,
    "labelled rows": each_row("Row {1}: {0}", " "),
    "numbered rows": each_row("{1}: {0}", " "),
    "grid and solution": f"Puzzle\n{SPACED}\n\nSolution\n" + "\n".join(ANSWER_ROWS),
    "side by side": "\n".join(f"{row}   {full}" for row, full in zip(ROWS, ANSWER_ROWS, strict=True)),
    "bars": boxed("|", "+-------+-------+-------+"),
    "dotted border": boxed("|", ".-------.-------.-------."),
    "box drawing": boxed("│", "├───────┼───────┼───────┤"),
    "mail": quoted_in_a_mail(boxed("|", "+-------+-------+-------+")),
    "amid prose": f"Hi all,\nI am stuck (again) on this, from page 12:\n{SPACED}\nAny ideas? I tried 3 times.\n-- \nMe",
    "forum code": f"[code]\n{SPACED}\n[/code]",
    "markdown table": "|" + " |" * 9 + "\n|" + "---|" * 9 + "\n" + MARKDOWN,
    "markdown table with labels": "| A | B | C | D | E | F | G | H | I |\n|" + ":-:|" * 9 + "\n" + MARKDOWN,
    "markdown table from row 1": MARKDOWN.replace("\n", "\n|" + "---|" * 9 + "\n", 1),
    "markdown spans": each_row("`{}`", "", "."),
    "markdown fence": f"```text\n{cells(',')}\n```",
    "latex": "\\begin{tabular}{ccccccccc}\n" + each_row("{} \\\\ \\hline", " & ", " ") + "\n\\end{tabular}",
    "tabs": cells("\t"),
    "commas": cells(","),
    "semicolons": cells(";"),
    "pandas": ",0,1,2,3,4,5,6,7,8\n" + "\n".join(f"{n}," + ",".join(map(str, row)) for n, row in enumerate(LISTS)),
    "triples": "row,col,value\n" + "\n".join(f"{c // 9 + 1},{c % 9 + 1},{v}" for c, v in enumerate(NASTY) if v != "."),
    "json": json.dumps(LISTS),
    "json indented": json.dumps(LISTS, indent=1),
    "json flat": json.dumps(digits(NASTY)),
    "json nulls": json.dumps([[value or None for value in row] for row in LISTS]),
    "json strings": json.dumps([list(row) for row in ROWS]),
    "json rows": json.dumps(ROWS, indent=1),
    "json solution first": json.dumps({"solution": SOLVED, "puzzle": LISTS, "difficulty": "hard"}, indent=1),
    "json nested": json.dumps({"newboard": {"grids": [{"value": LISTS, "solution": SOLVED}], "results": 1}}),
    "json unset rules": json.dumps({"board": ZEROS, "cages": [], "diagonal": False, "variant": "classic"}),
    "json cells": json.dumps([[{"value": value or None, "readOnly": value > 0} for value in row] for row in LISTS]),
    "json clues": json.dumps([{"row": c // 9, "col": c % 9, "value": int(v)} for c, v in enumerate(NASTY) if v != "."]),
    "json with line ends": json.dumps({"grid": "\n".join(ROWS)}),
    "python": "import numpy\n\nboard = [\n"
    + each_row("    [{}],  # row {}")
    + "\n]\nfor i in range(9):\n    f(board[i])",
    "python rows": each_row("[{}]"),
    "python tuples": "BOARD = (\n" + each_row("    ({}),") + "\n)",
    "python string": 'grid = """\n' + "\n".join(ROWS) + '\n"""',
    "java": "int[][] board = new int[][] {\n" + each_row("  {{{}}},") + "\n};",
    "kotlin": "val b = arrayOf(\n" + each_row("  intArrayOf({}),") + "\n)",
    "rust": "let b = vec![\n" + each_row("  vec![{}],") + "\n];",
    "r": "m <- matrix(c(\n" + each_row("  {},", blank="NA").removesuffix(",") + "), nrow = 9, byrow = TRUE)",
    "prolog": "problem(1, [\n" + each_row("  [{}],", ",", "_").removesuffix(",") + "]).",
    "minizinc": "start = [|\n" + each_row(" {} |") + "];",
    "julia": "A = [" + each_row("{}", " ") + "]",
    "yaml": "puzzle:\n" + each_row("  - [{}]"),
    "numpy print": str(MATRIX),
    "numpy repr": repr(MATRIX),
    "numpy floats": str(MATRIX.astype(float)),
    "numpy scalars": str([list(row) for row in MATRIX]),
    "numpy savetxt": "\n".join(" ".join(f"{digit:.18e}" for digit in row) for row in MATRIX),
    "kaggle": f"quizzes,solutions\n{ZEROS},{ANSWER}",
    "csv solution first": f"id;solution;puzzle;clues\n7;{ANSWER};{NASTY};22",
    "headless csv": f"{ZEROS},{ANSWER}",
    "qqwing": f"Puzzle,Solution,Givens,Difficulty,\n{NASTY},{ANSWER},22,Expert,",
    "sdk": "#ANobody\n#DA puzzle\n" + "\n".join(ROWS),
    "long sdk": "[Puzzle]\n" + "\n".join(ROWS) + "\n[State]\n" + "\n".join(ANSWER_ROWS),
    "pencil marks": "\n".join(" ".join(cell.replace(".", "1369") for cell in row) for row in ROWS),
    "hodoku": f":0000:x:{NASTY}:::",
    "opensudoku": f'<?xml version="1.0"?>\n<opensudoku><game data="{ZEROS}"/></opensudoku>',
    "tatham": "3x3:7d9a5b1e3c2_3b7d4_5c7a8e2g6_4c9b1e8b6f5_4d7",
    "word processor": "\n".join(ROWS).replace("...", "…"),
    "full width": "\n".join("\u00a0".join(chr(0xFF10 + digit) for digit in row) for row in MATRIX),
}

GRAPH = nx.petersen_graph()
EDGES = sorted(GRAPH.edges)
NAMES = ["Aa", "Bb", "Cc", "Dd", "Ee", "Ff", "Gg", "Hh", "Ii", "Jj"]
ADJACENCY = nx.to_numpy_array(GRAPH, dtype=int)


def each_edge(template, names=range(10)):
    return "\n".join(template.format(names[u], names[v], weight) for weight, (u, v) in enumerate(EDGES, 1))


def each_vertex(template, separator, names=range(10)):
    lists = [(names[u], separator.join(str(names[v]) for v in sorted(GRAPH[u]))) for u in GRAPH]
    return "\n".join(template.format(*pair) for pair in lists)


def matrix_market():
    file = io.BytesIO()
    scipy.io.mmwrite(file, nx.to_scipy_sparse_array(GRAPH))
    return file.getvalue().decode().strip()


FROM_ONE = range(1, 11)
GRAPH_FORMS = {
    "pairs": each_edge("{} {}"),
    "pairs from 1": each_edge("{}\t{}", FROM_ONE),
    "ids": each_edge("{},{}", range(90_000, 100_000, 1000)),
    "counts first": "10 15\n" + each_edge("{} {}"),
    "counts on two lines": "10\n15\n" + each_edge("{} {} 0.{}"),
    "weights": each_edge("{} {} {}"),
    "attributes": each_edge("{} {} {{'weight': {}, 'kind': 'a b'}}"),
    "no attributes": each_edge("{} {} {{}}"),
    "tuples": each_edge("({}, {})"),
    "hyphens": each_edge("{}-{}"),
    "arrows": each_edge("{} -> {}", NAMES),
    "names": each_edge("{} {}", NAMES),
    "names and weights": each_edge("{},{},{}.5", NAMES),
    "snap": "# Undirected graph\n# FromNodeId\tToNodeId\n" + each_edge("{}\t{}"),
    "gephi": "Source,Target,Type,Id\n" + each_edge("{},{},Undirected,{}", NAMES),
    "id first": "id,from,to\n" + each_edge("{2},{0},{1}"),
    "any header": "person,friend\n" + each_edge("{},{}"),
    "any header with weights": "person,friend,years\n" + each_edge("{},{},{}", NAMES),
    "paired header": "city1;city2\n" + each_edge("{};{}", NAMES),
    "markdown": "| from | to |\n|---|---|\n" + each_edge("| {} | {} |", NAMES),
    "mail": quoted_in_a_mail(each_edge("{} {}")),
    "dimacs": "c Petersen\np edge 10 15\n" + each_edge("e {} {}", FROM_ONE),
    "matrix": "\n".join(" ".join(map(str, row)) for row in ADJACENCY),
    "matrix packed": "10\n" + "\n".join("".join(map(str, row)) for row in ADJACENCY),
    "matrix with names": ",".join(["", *NAMES])
    + "".join(f"\n{name}," + ",".join(map(str, row)) for name, row in zip(NAMES, ADJACENCY, strict=True)),
    "matrix of weights": "\n".join(" ".join(f"{2.5 * cell}" for cell in row) for row in ADJACENCY),
    "matrix printed": str(ADJACENCY),
    "neighbors": each_vertex("{}: {}", ", ", NAMES),
    "adjlist": "\n".join(nx.generate_adjlist(GRAPH)),
    "metis": "10 15\n" + each_vertex("{1}", " ", FROM_ONE),
    "trivial": "".join(f"{n} {name}\n" for n, name in enumerate(NAMES)) + "#\n" + each_edge("{} {}"),
    "json pairs": json.dumps(EDGES, indent=1),
    "python pairs": f"edges = {EDGES}",
    "json edges": json.dumps({"n": 10, "edges": EDGES}),
    "node link": json.dumps(nx.node_link_data(GRAPH, edges="links"), indent=1),
    "adjacency data": json.dumps(nx.adjacency_data(GRAPH)),
    "dict of lists": str(nx.to_dict_of_lists(GRAPH)),
    "dot": 'graph G {\n node [shape="circle"];\n' + each_edge(' {} -- {} [label="{}"];', NAMES) + "\n}",
    "graphml": "\n".join(nx.generate_graphml(GRAPH)),
    "gexf": "\n".join(nx.generate_gexf(GRAPH)),
    "gml": "\n".join(nx.generate_gml(GRAPH)),
    "graph6": nx.to_graph6_bytes(GRAPH, header=False).decode(),
    "sparse6": nx.to_sparse6_bytes(GRAPH).decode(),
    "matrix market": matrix_market(),
}
