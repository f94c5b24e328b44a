"""The whole run as a figure, and the displays in a notebook."""

import base64
import io
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

import nbformat
import numpy as np
import pypdfium2
import pytest
from matplotlib.figure import Figure
from nbclient import NotebookClient
from setting import FOGGY, RIDDLE, link
from support import ANSWER, ROOT
from variants import EVERY_DRAWN_RULE

import sudokudr
from sudokudr.figures.tiles import tiles_of

MARKUP = '<img src=x onerror="alert(1)"></script> & $\\nope$'


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.text += data


def written_on(shown):
    """The texts of the board that a notebook shows."""
    [source] = [attributes["src"] for tag, attributes in Parsed(shown._repr_html_()).tags if tag == "img"]
    picture = ElementTree.fromstring(base64.b64decode(source.partition(",")[2]))
    return [each.text for each in picture.iter("{http://www.w3.org/2000/svg}text")]


def test_the_figure_is_outlines_and_text_with_the_runs_own_numbers(tmp_path):
    run = sudokudr.Run(sudokudr.load("nasty")[0].with_name(MARKUP), update="raar")
    run.step(30)
    figure = run.figure(20)
    board, _, _, curves = figure.axes
    assert isinstance(figure, Figure)
    assert [int(text.get_text()) for text in board.texts] == run.frame_at(20).guess.tolist()
    assert np.array_equal(curves.lines[0].get_ydata(), run.curve("gap")[1])
    figure.savefig(tmp_path / "run.pdf")
    document = pypdfium2.PdfDocument(tmp_path / "run.pdf")
    text = document[0].get_textpage().get_text_range()
    assert run.id in text and MARKUP in text and "with RAAR" in text and "DR" not in text
    assert pypdfium2.raw.FPDF_PAGEOBJ_IMAGE not in {each.type for each in document[0].get_objects()}
    assert b"/Type3" not in (tmp_path / "run.pdf").read_bytes()


@pytest.mark.slow
def test_a_long_id_is_whole_among_the_properties():
    graph = sudokudr.load("random:120,8")[0].with_name("mine")
    run, drawing = sudokudr.Run(graph, formulation="binary"), io.BytesIO()
    run.figure().savefig(drawing, format="svg")
    root = ElementTree.fromstring(drawing.getvalue())
    assert len(run.id) > 900 and run.id in root.itertext()


def test_tiles_cover_a_picture_exactly():
    pixels = np.random.default_rng(0).choice([0, 128, 255], (12, 20, 1), p=[0.7, 0.2, 0.1]).repeat(3, 2).astype("u1")
    painted = np.full(pixels.shape, 7)
    for tile in tiles_of(pixels):
        for corner, _, opposite, _ in tile.parts:
            rows, columns = slice(int(corner.imag), int(opposite.imag)), slice(int(corner.real), int(opposite.real))
            painted[rows, columns] = list(bytes.fromhex(tile.fill[1:]))
    assert np.array_equal(painted, pixels)


def test_puzzles_and_results_show_their_boards():
    assert "".join(written_on(sudokudr.solve("0" + ANSWER[1:]))) == ANSWER
    assert {"12", "4÷", "13", "25", "R"} <= set(written_on(EVERY_DRAWN_RULE))
    assert len(written_on(sudokudr.solve("queens:5"))) == 25
    stopped = Parsed(sudokudr.solve("nasty", update="ap", max_iterations=3)._repr_html_()).text
    assert "Stopped unsolved after 3 iterations" in stopped and "alternating projections" in stopped


def test_fog_hides_a_puzzle_but_not_its_solution():
    foggy = sudokudr.load(link(FOGGY))[0]
    assert written_on(foggy) == written_on(sudokudr.solve(foggy, update="ap", max_iterations=0)) == []
    assert {"6", "secret"} <= set(written_on(sudokudr.solve(foggy)))
    assert "secret" in [text.get_text() for text in sudokudr.Run(foggy).figure().axes[0].texts]


def test_a_puzzle_that_can_only_be_played_says_so():
    text = Parsed(sudokudr.load(link(RIDDLE))[0]._repr_html_()).text
    assert "Trial, by Ann" in text and "climbs like a goat" in text and "can be played, but not yet solved" in text
    for function in (sudokudr.solve, sudokudr.Run):
        with pytest.raises(sudokudr.InputError, match="can be played"):
            function(link(RIDDLE))


def test_users_text_stays_text():
    graph = sudokudr.Graph(2, ((0, 1),), 2, labels=("<b>&\0", "</text>"), name=MARKUP)
    grid = sudokudr.Sudoku((1,) + (0,) * 15, symbols="<&\"'", prose=MARKUP)
    for shown in (graph, grid, sudokudr.solve(graph)):
        page = Parsed(shown._repr_html_())
        assert MARKUP in page.text and {tag for tag, _ in page.tags} == {"div", "img", "p", "b"}
        assert not any("onerror" in attributes for _, attributes in page.tags)
    assert written_on(graph) == ["<b>& ", "</text>"] and written_on(grid) == ["<"]


def test_a_notebook_shows_the_same_page_as_the_file(tmp_path):
    run = sudokudr.Run(sudokudr.Queens(5, name=MARKUP))
    run.save_replay(tmp_path / "run.html")
    [(tag, frame)] = Parsed(run._repr_html_()).tags
    assert (tag, frame["sandbox"]) == ("iframe", "allow-scripts")
    assert frame["srcdoc"] == (tmp_path / "run.html").read_text(encoding="utf-8")


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:Proactor event loop")  # zmq says that it adds a thread on Windows.
def test_the_example_notebook_runs(tmp_path, monkeypatch):
    for name in ("IPYTHONDIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR"):  # So that no kernel of the user's is found.
        monkeypatch.setenv(name, str(tmp_path / name))
    notebook = nbformat.read(ROOT / "docs/examples/tour.ipynb", as_version=4)
    NotebookClient(notebook, timeout=200, resources={"metadata": {"path": tmp_path}}).execute()
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", ())]
    pages = [output.data["text/html"] for output in outputs if "text/html" in output.get("data", ())]
    assert [bool(re.search("Solved in", page)) for page in pages] == [False, True, True, True, True]
    assert any("image/png" in output.get("data", ()) for output in outputs)
    assert [output.text for output in outputs if output.output_type == "stream"] == ["stopped\n"]
