import gzip

import networkx as nx
import pytest
from forms import GRAPH, GRAPH_FORMS

from puzzles.errors import InputError
from puzzles.formats.reader import read_file, read_text

PATH = ((0, 1), (1, 2))


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("p edge 4 2\ne 1 2\ne 2 3", ""),
        ("c hello\n\np  edges  4  4\ne 1 2\ne 2 1\n\ne 2 3\ne 3 2", ""),
        ("p col 4 9\ne 1 2\ne 2 3", "header"),
        ("p edge 4 3\ne 1 2\ne 2 3\ne 4 4", "Self-loops"),
        ("p edge 4 2\nn 1 7\ne 1 2\ne 2 3", "weights"),
    ],
)
def test_dimacs_as_it_is_found(text, note, tmp_path):
    (tmp_path / "g.col.gz").write_bytes(gzip.compress(text.encode()))
    for found in (read_text(text), read_file(tmp_path / "g.col.gz")):
        assert (found[0].vertices, found[0].edges, found[0].colors) == (4, PATH, 2)
        assert len(found.notes) == 1 + bool(note)
        assert note in found.notes[0]


@pytest.mark.parametrize("form", GRAPH_FORMS)
def test_every_form_gives_the_same_graph(form):
    for title, ending in (("", "\n"), ("My network\n\n", "\r\n"), ("Rätsel für Sonntag\n", "\r")):
        found = read_text((title + GRAPH_FORMS[form] + "\n").replace("\n", ending))
        assert (len(found), found[0].vertices, found.errors) == (1, 10, []), title
        assert nx.is_isomorphic(nx.Graph(found[0].edges), GRAPH), title


def test_binary_dimacs(tmp_path):
    (tmp_path / "g.col.b").write_bytes(b"11\np edge 3 4\n" + bytes([0, 0b10000000, 0b01000000]))
    found = read_file(tmp_path / "g.col.b")
    assert found[0].edges == PATH
    assert not any("header" in note for note in found.notes)


def test_a_single_allowed_color_is_a_given():
    graph = read_text("p edge 3 2\ne 1 2\ne 2 3\nf 1 3\nf 2 1 2 3")[0]
    assert (graph.givens, graph.colors) == ((3, 0, 0), 3)


@pytest.mark.parametrize("text", ["1 2\n2 3", "0 1\n1 2", "source,target\n1,2\n2,3", "# mine\n1\t2\n2\t3"])
def test_edge_lists(text):
    assert read_text(text)[0].edges == PATH


def test_a_table_of_named_edges():
    graph = read_text('Trains\n\nline;Source;Target\n1;São Paulo;"A; B"\n2;"A; B";<b>C</b>\n')[0]
    assert (graph.edges, graph.labels) == (PATH, ("São Paulo", "A; B", "<b>C</b>"))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("p band 3 1\ne 1 2 4", "line 1.*p band"),
        ("p edge 3 1\ne 1 4", "line 2: vertex 4"),
        ("p edge 999999999 1\ne 1 2", "line 1.*5,000"),
        ("p edge 3 1\ne 1 2\nf 1 1 2\nf 2 1 2 3", "line 3.*list coloring"),
        ("source,target\nAnn,Bob\nBob,", "line 3"),
        ("1 2\n2 3\n3 4 5\n4 1", "line 3"),
        ("10 17\n0 1\n1 2\n2 3", "line 1.*counts"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2", "line 2.*2 entries"),
        ("%%MatrixMarket matrix coordinate pattern general\n999999999 999999999 1\n1 2", "line 2.*5,000"),
        ("graph {\n a -- b\n b --\n}", "line 4.*DOT"),
        ("*Vertices 2\n*Edges\n1 2", "line 1.*Pajek"),
        ('<graphml><graph><node id="a"/>\n<edge source="a"/></graph></graphml>', "line 2.*edge"),
    ],
)
def test_refusals(text, message):
    with pytest.raises(InputError, match=message):
        read_text(text)
