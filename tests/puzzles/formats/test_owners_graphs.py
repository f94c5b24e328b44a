"""Graphs as their owners have them, and the question that is asked where a table has two readings."""

import json
import re
from itertools import combinations

import pytest
from damage import REGION_ROWS
from forms import SPACED
from support import NASTY, digits

import sudokudr
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import native
from puzzles.formats.detection import AmbiguousInputError
from puzzles.formats.reader import read_text

TAKEN = {
    "Ann": ["Algebra", "Biology", "Art History"],
    "Bob": ["Biology", "Drama"],
    "Cy": ["Drama", "French"],
    "Di": ["Algebra", "Biology"],
    "Ed": ["French", "Biology"],
}
EXAMS = ["Algebra", "Art History", "Biology", "Drama", "French"]
CLASHES = {frozenset(pair) for exams in TAKEN.values() for pair in combinations(exams, 2)}
PAIRS = sorted(map(sorted, CLASHES))
NEIGHBORS = {exam: [other for other in EXAMS if {exam, other} in CLASHES] for exam in EXAMS}


def named_edges(graph):
    return {frozenset(map(graph.label, edge)) for edge in graph.edges}


def lines(template, rows):
    return "\n".join(template.format(*row) for row in rows)


def lists(template, separator, table):
    return lines(template, [(head, separator.join(names)) for head, names in table.items()])


def square(entry, separator=","):
    rows = [["", *EXAMS]] + [[u, *(entry(u, v) for v in EXAMS)] for u in EXAMS]
    return "\n".join(separator.join(row) for row in rows)


def count(u, v):
    return sum(u in exams and v in exams for exams in TAKEN.values())


ENROLMENTS = [(student, exam) for student, exams in TAKEN.items() for exam in exams]
TICKS = {student: ["x" if exam in exams else "" for exam in EXAMS] for student, exams in TAKEN.items()}
CLEAR = {
    "enrolments": "Student ID,Course\n" + lines("{},{}", ENROLMENTS),
    "enrolments, exam first": "Spring term\n\nexam;student\n" + lines("{1};{0}", ENROLMENTS),
    "enrolments with a grade": "name,module,grade\n" + lines("{},{},A", ENROLMENTS),
    "namesakes": "first name,student id,course code,course name\n" + lines("Jo,{},{},Some course", ENROLMENTS),
    "pairs with counts": "Exam A,Exam B,Students\n"
    + lines("{},{},{}", [(u, v, count(u, v)) for u, v in combinations(EXAMS, 2)]),
    "a column of totals": "\n".join(
        f"{row},{9 if index else 'Total'}"
        for index, row in enumerate(square(lambda u, v: str(count(u, v))).split("\n"))
    ),
    "exams in columns": "student,exam 1,exam 2,exam 3\n" + lists("{},{}", ",", TAKEN),
    "exams in a field": "pupil,subjects\n" + lists('{},"{}"', ", ", TAKEN),
    "exams parted by semicolons": "student,exams\n" + lists("{},{}", ";", TAKEN),
    "students in a field": "course,students\n"
    + lists('{},"{}"', ", ", {exam: [name for name in TAKEN if exam in TAKEN[name]] for exam in EXAMS}),
    "ticks": ",".join(["student", *EXAMS]) + "\n" + lists("{},{}", ",", TICKS),
    "counts with totals": square(lambda u, v: str(count(u, v))),
    "counts with blanks": square(lambda u, v: "-" if u == v else str(count(u, v) or ""), "\t"),
    "upper half": square(lambda u, v: str(count(u, v)) if u < v else ""),
    "crosses": "Clashes\n" + square(lambda u, v: "X" if {u, v} in CLASHES else "", ";"),
    "neighbors in a field": "exam,clashes with\n" + lists('{},"{}"', ", ", NEIGHBORS),
    "neighbors first": "neighbors,exam\n" + lists('"{1}",{0}', ", ", NEIGHBORS),
    "neighbors parted by bars": "name,neighbours\n" + lists("{},{}", "|", NEIGHBORS),
    "neighbors beside other columns": "name\tseats\tadjacent\n" + lists("{}\t40\t{}", "; ", NEIGHBORS),
    "neighbors in the row": lists("{},{}", ",", NEIGHBORS),
    "neighbors by the second column": "no,exam,neighbors\n"
    + lines('{},{},"{}"', [(number, exam, ",".join(NEIGHBORS[exam])) for number, exam in enumerate(EXAMS)]),
    "neighbors with an and": lines(
        "{}: {} and {}", [(exam, ", ".join(names[:-1]), names[-1]) for exam, names in NEIGHBORS.items()]
    ),
    "answers to a form": "Timestamp,Your name,Which exams do you take?\n" + lists('3/1 9:12:01,{},"{}"', ", ", TAKEN),
    "ja and nein": square(lambda u, v: "ja" if {u, v} in CLASHES else "nein"),
    "joined by a verb": lines("{} cannot be held with {}", PAIRS),
    "followed by a verb": lines("{} and {} must not overlap.", PAIRS),
    "a header of its own": "exam,conflicts_with\n" + lines("{},{}", PAIRS),
    "a header with more columns": "exam,conflicts_with,Remarks\n" + lines("{},{},checked", PAIRS),
    "a header in lower case": "one,other\n" + lines("{},{}", PAIRS),
    "joined by a word": lines("{} and {}", PAIRS),
    "joined by a phrase": "These must not meet:\n" + lines("- {} clashes with {}.", PAIRS),
    "in a letter": "Hi all, here are the clashes for this term\n" + lines("{}, {}", PAIRS) + "\nThanks, Maria",
    "web table": "<table><tr><th>From<th>To" + lines("<tr><td>{}<td>{}", PAIRS) + "</table>",
    "LaTeX table": "\\begin{tabular}{ll}\nsource & target \\\\\n" + lines("{} & {} \\\\", PAIRS) + "\n\\end{tabular}",
}


@pytest.mark.parametrize("name", CLEAR)
def test_a_clear_table_opens_at_once_and_in_its_own_names(name):
    (graph,) = read_text(CLEAR[name])
    assert (sorted(graph.labels), named_edges(graph)) == (EXAMS, CLASHES)


@pytest.mark.parametrize(
    ("text", "kinds"),
    [
        (lines("{},{}", ENROLMENTS), {"groups", "edges"}),
        (lists("{}: {}", ", ", TAKEN), {"groups"}),
        (lists("{},{}", ",", TAKEN), {"groups"}),
    ],
)
def test_groups_without_a_header_are_a_question(text, kinds):
    with pytest.raises(AmbiguousInputError, match=r"line 1.*--as groups") as raised:
        read_text(text)
    assert set(raised.value.candidates) == kinds
    assert named_edges(sudokudr.load(text, kind="groups")[0]) == CLASHES


def test_an_unknown_title_is_no_student():
    assert sorted(read_text("reg,module\n" + lines("{},{}", ENROLMENTS), kind="groups")[0].labels) == EXAMS


def test_lines_of_padded_codes_are_each_a_student_s_exams():
    text = "0005\n0001 0002 0003\n0002 0004"
    with pytest.raises(AmbiguousInputError, match="--as groups"):
        read_text(text)
    (graph,) = read_text(text, kind="groups")
    assert (graph.vertices, set(graph.edges)) == (5, {(0, 1), (0, 2), (1, 2), (1, 3)})


@pytest.mark.parametrize("header", ["student,course", "exam,conflicts_with"])
def test_a_line_break_within_a_field_cuts_no_name_in_two(header):
    with pytest.raises(InputError, match=r"line 2.*line break"):
        read_text(f'{header}\nAnn,"Art\nHistory"\nAnn,Law\nBo,Law\nBo,Drama')


def test_an_edge_must_end_at_a_listed_vertex():
    with pytest.raises(InputError, match=r"line 2.*“z”"):
        read_text("V = {a, b}\nE = {{a, b}, {b, z}}")


def test_a_kind_is_taken_at_its_word():
    assert sudokudr.load(lines("{},{}", ENROLMENTS), kind="edges")[0].vertices == len(TAKEN) + len(EXAMS)
    for text in (json.dumps(TAKEN), json.dumps(list(TAKEN.values())), lists("{1}", ",", TAKEN)):
        assert named_edges(read_text(text, kind="groups")[0]) == CLASHES
    assert read_text(SPACED, kind="matrix")[0].vertices == 9
    assert read_text("0 1 0 1\n1 0 1 0\n0 1 0 1\n1 0 1 0", kind="sudoku")[0].givens[:4] == (0, 1, 0, 1)
    assert read_text(NASTY, kind="sudoku")[0].givens == digits(NASTY)
    with pytest.raises(InputError, match=r"line 1.*does not start a list of edges"):
        read_text(NASTY, kind="edges")
    with pytest.raises(InputError, match="“graph” is none of"):
        sudokudr.load(NASTY, kind="graph")


def test_a_grid_of_regions_is_a_map_or_a_jigsaw():
    text = "Week 3\n" + "\n".join(REGION_ROWS)
    with pytest.raises(AmbiguousInputError, match=r"--as map.*--as regions") as raised:
        read_text(text)
    assert raised.value.candidates["map"].unused == [(1, "Week 3")]
    jigsaw = read_text(text, kind="regions")[0]
    assert (set(jigsaw.givens), len(set(zip(jigsaw.regions, "".join(REGION_ROWS), strict=True)))) == ({0}, 9)
    corners = read_text("AABB\nAABB\nCCDD\nCC..", kind="map")[0]
    assert named_edges(corners) == set(map(frozenset, ["AB", "AC", "BD", "CD"]))
    with pytest.raises(InputError, match="“A” has 3 cells"):
        read_text("AABB\nABBB\nCCDD\nCCDD", kind="regions")


def test_a_grid_that_is_no_sudoku_never_opens_as_one():
    counts = [[(u * v) % 4 if u != v else 0 for v in range(1, 10)] for u in range(1, 10)]
    for blank in ("", ".", "0"):
        whole = "\n".join(",".join(str(value or blank) for value in row) for row in counts)
        half = "\n".join(
            ",".join(str((v > u and value) or blank) for v, value in enumerate(row)) for u, row in enumerate(counts)
        )
        assert read_text(whole)[0].edges == read_text(half)[0].edges
        assert len(read_text(whole)[0].edges) == sum(value > 0 for row in counts for value in row) / 2
    counts[0][1] = 3
    with pytest.raises(AmbiguousInputError, match=r"--as matrix"):
        read_text("\n".join(" ".join(map(str, row)) for row in counts))
    mistyped = read_text("77" + NASTY[2:])
    assert (mistyped[0].givens[:2], mistyped.notes) == ((7, 7), [])


@pytest.mark.parametrize(
    ("text", "labels", "edges", "note"),
    [
        ("Ash Elm\nElm Oak\nYew", "Ash Elm Oak Yew", 2, "line 3.*“Yew”"),
        ("from,to\nAsh,Elm\nYew,\nElm,Oak", "Ash Elm Oak Yew", 2, "line 3.*“Yew”"),
        ("Ash\nElm\nOak\nYew\nAsh Elm\nElm Oak", "Ash Elm Oak Yew", 2, "“Yew”"),
        ("Yew\nAsh Elm\nElm Oak", "Ash Elm Oak", 2, "“Yew” was read as a title"),
        ("1 2\n2 3\n4", "1 2 3 4", 2, "“4”"),
        ("Ash Elm\nElm Oak\nGood luck", "Ash Elm Oak", 2, "line 3.*prose"),
        ("Ash Elm\nElm Oak\nFir Yew", "Ash Elm Oak Fir Yew", 3, "named vertices"),
        ("Ash Elm\nElm Oak\nASH Oak", "Ash Elm Oak ASH", 3, "“Ash” and “ASH” were read as two"),
        ("Café,Gare\nCafe\u0301,Port", "Café Gare Port", 2, "named vertices"),
        ("(0, 0) (0,1) {}\n(0, 1) (1, 1) {}", "(0,0) (0,1) (1,1)", 2, "named vertices"),
        ('"(0, 0)","(0, 1)"\n"(0, 1)","(1, 1)"', "(0,0) (0,1) (1,1)", 2, "named vertices"),
        ("((0, 0), (0, 1))\n((0, 1), (1, 1))", "(0,0) (0,1) (1,1)", 2, "named vertices"),
        ("[((0, 0), (0, 1)), ((0, 1), (1, 1))]", "(0,0) (0,1) (1,1)", 2, "named vertices"),
        ("Ash,Elm\nWait, there is one more pair!\nElm,Oak\nOak,Ash", "Ash Elm Oak", 3, "line 2.*prose"),
        ("V = {a, b, c, d}\nE = {{a,b}, {b,c}}", "a b c d", 2, ""),
        ("V = {a, b, c, d}\nE = {ab, bc}", "a b c d", 2, ""),
        ("Vertices: A, B, C, D\nEdges: A-B, B-C", "A B C D", 2, ""),
        ("edges = [\n  ('a', 'b'),\n  ('b', 'c'),\n]\nnodes = ['a', 'b', 'c', 'd']", "a b c d", 2, ""),
        ("n = 4\nedges = [(0, 1), (1, 2)]", "0 1 2 3", 2, "from 0"),
        ("const nodes = ['a', 'b', 'c'];\nconst edges = [['a', 'b']];", "a b c", 1, ""),
        ("V = {1, 2, 3}\nE = {(1,2)}\nColor it with 2 colors.", "1 2 3", 1, ""),
        ("n = 4;\nedges = [| 1,2 | 2,3 |];", "1 2 3 4", 2, "from 1"),
        ("A -- B, C\nB -- A\nC -- A", "A B C", 2, "neighbors"),
        ("A: B, C\nB: A\nC: A\nD: (no neighbors)", "A B C D", 2, "neighbors"),
        ("A-B, A-C\nB-C, B-D", "A B C D", 4, "named vertices"),
        ("CS-1, MA-2\nMA-2, PH-3", "CS-1 MA-2 PH-3", 2, "named vertices"),
        ("state\tborders\nA\tB, C\nB\tA\nC\tA\nD\t—", "A B C D", 2, "neighbors"),
        ("a b\nb c\ncolors 3", "a b c", 2, "line 3.*prose"),
        ("0\n2 0\n0 1 0\n4 0 1 0\n0 0 0 0 0", "1 2 3 4 5", 4, "matrix"),
        ("A1 A2 3\nA2 B2 4\nB1 B2 5\nA1 B1 2", "A1 A2 B2 B1", 4, "weights"),
    ],
)
def test_what_stands_among_the_edges(text, labels, edges, note):
    found = read_text(text)
    graph = found[0]
    assert [graph.label(vertex).replace(" ", "") for vertex in range(graph.vertices)] == labels.split()
    assert len(graph.edges) == edges
    assert re.search(note, " ".join(found.notes))


def node_link(*colors):
    nodes = [
        {"id": name} | ({} if color is None else {"color": color}) for name, color in zip("abc", colors, strict=True)
    ]
    return json.dumps({"nodes": nodes, "links": [{"source": "a", "target": "b"}, {"source": "b", "target": "c"}]})


@pytest.mark.parametrize(
    ("text", "givens", "first_color"),
    [
        (
            'graph { a [style=filled, color=black, fillcolor="Red"]; c [color=red]; a -- b -- c [color=blue] }',
            "101",
            "red",
        ),
        ("graph { node [color=red]; a -- b -- c }", "000", "1"),
        ("graph { a [color=red]; b [color=red]; a -- b -- c }", "000", "1"),
        (node_link(3, None, 1), "301", "1"),
        (node_link(0, 1, None), "120", "0"),
        (node_link(0, 0, 2), "002", "1"),
        (node_link("green", None, "blue"), "102", "green"),
        ('{"edges": [["a", "b"], ["b", "c"]], "precolored": {"a": 2}}', "200", "1"),
        ("graph [ node [ id 0 color 2 ] node [ id 1 ] edge [ source 0 target 1 ] ]", "20", "1"),
    ],
)
def test_a_vertex_s_color_is_a_given(text, givens, first_color):
    graph = read_text(text)[0]
    assert (dict(zip(graph.labels, graph.givens, strict=True)), graph.color_name(1)) == (
        dict(zip(sorted(graph.labels), digits(givens), strict=True)),
        first_color,
    )


def ring(left, bottom, right, top):
    return [[left, bottom], [right, bottom], [right, top], [left, top], [left, bottom]]


def geojson(**regions):
    features = [
        {"type": "Feature", "properties": {"code": 7, "NAME_1": name}, "geometry": geometry}
        for name, geometry in regions.items()
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


def polygon(*rings):
    return {"type": "Polygon", "coordinates": list(rings)}


def test_regions_that_share_a_border_must_differ():
    found = read_text(
        geojson(
            West=polygon(ring(0, 0, 3, 3), ring(1, 1, 2, 2)),
            Enclave=polygon(ring(1, 1, 2, 2)),
            East=polygon(ring(3 + 1e-9, 0.5, 4, 1.5)),
            Corner=polygon(ring(3, 3, 4, 4)),
            Isles={"type": "MultiPolygon", "coordinates": [[ring(6, 0, 7, 1)], [ring(4, 3, 5, 4)]]},
            Capital={"type": "Point", "coordinates": [0.5, 0.5]},
        )
    )
    graph = found[0]
    assert named_edges(graph) == set(map(frozenset, [("West", "Enclave"), ("West", "East"), ("Corner", "Isles")]))
    assert "no polygons were left out: 1" in found.notes[-1]
    assert [len(shape) for shape in graph.shapes] == [2, 1, 1, 1, 2]
    assert graph.positions[3][1] < graph.positions[2][1], "north is up"
    saved = native.write([Sheet(graph)])
    assert (json.loads(saved)["version"], read_text(saved)[0].shapes) == (3, graph.shapes)


@pytest.mark.parametrize(
    ("geometry", "cause"),
    [
        (polygon([[0, 0], [1, "x"], [1, 1], [0, 0]]), "feature 1 has damaged coordinates"),
        (polygon([[0, 0], [1, 1], [2, 2], [0, 0]]), "feature 1 encloses no area"),
        (None, "no polygons"),
    ],
)
def test_a_broken_map_is_refused(geometry, cause):
    with pytest.raises(InputError, match=cause):
        read_text(geojson(Only=geometry))


@pytest.mark.parametrize(
    "text",
    [
        "Who sits apart\n\nGuest 1,Guest 2,Why\n" + lines("{},{},an old feud", PAIRS),
        lists("- **{}**: {}", ", ", NEIGHBORS),
        lists("{} borders {}.", ", ", NEIGHBORS),
        "| exam | neighbors |\n|--|--|\n" + lists("| [{}](page.html) | {} |", " / ", NEIGHBORS),
        "exam1,exam2,clash\n" + lines("{},{},{}", [(u, v, count(u, v) > 0) for u, v in combinations(EXAMS, 2)]),
    ],
)
def test_dress_is_no_part_of_a_name(text):
    (graph,) = read_text(text)
    assert (sorted(graph.labels), named_edges(graph)) == (EXAMS, CLASHES)


@pytest.mark.parametrize("key", ["color", "fixed_colour", "preassignedColor"])
def test_any_key_that_says_color_gives_a_vertex_its_own(key):
    nodes = [{"id": "a", key: 2}, {"id": "b", "fontcolor": "red"}, {"id": "c"}]
    node_link = json.dumps({"nodes": nodes, "links": [["a", "b"], ["a", "c"]]})
    for text in (node_link, f"graph {{ a [{key}=2]; a -- b; a -- c }}", f'name,{key},neighbors\na,2,"b,c"\nb,,a\nc,,a'):
        assert read_text(text)[0].givens == (2, 0, 0)


def strips(names, gap):
    rings = [[[x + gap, 0], [x + 1, 0], [x + 1, 1], [x + gap, 1], [x + gap, 0]] for x in range(len(names))]
    features = [
        {"properties": {"name": name}, "geometry": {"type": "Polygon", "coordinates": [ring]}}
        for name, ring in zip(names, rings, strict=True)
    ]
    return json.dumps({"type": "FeatureCollection", "features": features})


def test_a_sliver_between_two_regions_does_not_part_them():
    assert read_text(strips("abc", gap=1e-5))[0].edges == ((0, 1), (1, 2))
    assert read_text(strips("abc", gap=1e-2))[0].edges == ()


def test_features_that_share_a_name_are_noted():
    assert "called “a”" in read_text(strips("aba", gap=0)).notes[-1]


def test_a_default_color_in_dot_holds_for_the_vertices_below_it():
    assert read_text("graph { { node [color=red] a c } a -- b -- c }")[0].givens == (1, 1, 0)
    assert not any(read_text("graph { node [color=red] a -- b -- c }")[0].givens)


def test_a_map_keeps_the_colors_of_some_regions():
    assert read_text(strips("abc", gap=0).replace('"name": "b"', '"name": "b", "color": "red"'))[0].givens == (0, 1, 0)
    assert not any(read_text(strips("abc", gap=0).replace('"name"', '"color": "red", "name"'))[0].givens)
