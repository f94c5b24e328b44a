"""What the public functions take, and what they give back."""

import doctest
import inspect
import re
import subprocess
import sys
from dataclasses import fields

import networkx as nx
import numpy as np
import pytest
from support import ANSWER, NASTY, NONE, ROOT, digits, sudoku

import sudokudr
from sudokudr import InputError
from sudokudr.settings import Settings

ROWS = np.reshape(digits(NASTY), (9, 9))
TAKERS = [sudokudr.solve, sudokudr.Run, sudokudr.starts, sudokudr.map_starts]


@pytest.mark.parametrize(
    "source",
    [
        "nasty",
        NASTY,
        ROWS,
        ROWS.ravel(),
        ROWS.tolist(),
        ROWS.astype(np.uint8),
        np.where(ROWS, ROWS, np.nan),
        np.ma.masked_equal(np.where(ROWS, ROWS, 99), 99),
        [[digit or None for digit in row] for row in ROWS.tolist()],
        [list(NASTY[start : start + 9]) for start in range(0, 81, 9)],
        [NASTY[start : start + 9] for start in range(0, 81, 9)],
        sudokudr.load("nasty"),
        sudokudr.load("nasty")[:1],
    ],
    ids=range(13),
)
def test_a_sudoku_in_any_form(source):
    assert sudokudr.Run(source).puzzle == sudoku(NASTY)


def test_the_solution_as_a_grid_and_by_place():
    almost = np.reshape(digits(ANSWER), (9, 9)) * (1 - np.eye(9, dtype=int))
    result = sudokudr.solve(almost)
    assert np.array_equal(result.grid, np.reshape(digits(ANSWER), (9, 9)))
    assert result.coloring[0, 1] == 4 and result.coloring[1, 0] == 5
    assert sudokudr.check(almost).solutions == "one"
    unsolved = sudokudr.solve(NONE)
    assert unsolved.grid is unsolved.coloring is None


def test_a_grid_has_zeros_where_the_board_has_holes():
    samurai = sudokudr.load("samurai:1")[0]
    grid = sudokudr.Result("", "solved", Settings(), solution=(1,) * 369, puzzle=samurai).grid
    assert grid.shape == (21, 21) and grid.sum() == 369 and grid[0, 9] == 0


@pytest.mark.parametrize(
    "graph",
    [
        nx.grid_2d_graph(2, 3),
        nx.relabel_nodes(nx.cycle_graph(5), {0: 9, 1: "1", 2: 1, 3: frozenset("a"), 4: -2.5}),
        nx.MultiDiGraph([("b", "a"), ("a", "b"), ("a", "b"), ("c", "a")]),
        nx.empty_graph(["lone"]),
    ],
)
def test_a_coloring_has_the_callers_own_vertices(graph):
    run = sudokudr.Run(graph, colors=3)
    for result in (sudokudr.solve(graph, colors=3), run.finish(), run.branch(0, nudge=0.1).finish()):
        coloring = result.coloring
        assert list(coloring) == list(graph) and set(coloring.values()) <= {1, 2, 3} and result.grid is None
        assert all(coloring[u] != coloring[v] for u, v in graph.edges())


@pytest.mark.parametrize(
    ("source", "vertices"),
    [
        ("p edge 3 2\ne 1 2\ne 2 3", [1, 2, 3]),
        ("graph { Ann -- Bob -- Cy }", ["Ann", "Bob", "Cy"]),
        (sudokudr.Graph(3, ((0, 1), (1, 2)), 2), [0, 1, 2]),
        (sudokudr.Graph(3, ((0, 1), (1, 2)), 2, labels=("a", "a", "b")), [0, 1, 2]),
    ],
)
def test_vertices_keep_the_names_of_their_source(source, vertices):
    coloring = sudokudr.solve(source, colors=2).coloring
    first, middle, last = vertices
    assert list(coloring) == vertices and coloring[first] == coloring[last] != coloring[middle]


def test_colors_are_chosen_with_a_warning_at_the_callers_line():
    with pytest.warns(UserWarning, match="3 colors.*colors=") as caught:
        assert sudokudr.check(nx.cycle_graph(5)).solutions == "several"
    assert caught[0].filename == __file__
    assert sudokudr.check(nx.cycle_graph(5), colors=2).solutions == "none"
    assert sudokudr.Run("queens:5", colors=6).puzzle.colors == 6


def test_the_starts_and_the_window_take_the_same(monkeypatch):
    graph = nx.cycle_graph(5)
    assert sudokudr.starts(graph, 2, colors=3).solved == 2
    assert sudokudr.map_starts(graph, colors=3, pixels=2, radius=0.1).puzzle.vertices == 5
    shown = []
    monkeypatch.setattr("sudokudr.showing.open_window", lambda what, block: shown.append(what))
    sudokudr.show(ROWS)
    sudokudr.show("dr1/nasty/rank/c1c2/0.5/7/exact")
    assert shown[0] == sudoku(NASTY) and shown[1].settings.seed == 7


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("easy", r"“easy” holds \d+ puzzles"),
        (f"{NASTY}\n{NASTY[:-1]}\n", "a part of it cannot be read: line 2"),
        ([sudoku(NASTY)] * 2, "this holds 2 puzzles"),
        (ROWS[:8], r"the shape \(8, 9\)"),
        ([[1, 2, 3, 4], [1, 2], [0] * 4, [0] * 4], "row 2 has 2 cells"),
        (np.where(ROWS == 9, 10, ROWS), "row 1, column 6 holds “10”"),
        (ROWS + 0.5, "row 1, column 1 holds “7.5”"),
        (ROWS - 1, "row 1, column 2 holds “-1”"),
        (nx.to_numpy_array(nx.path_graph(9)), "adjacency matrix"),
        ([(0, 1), (1, 2)], r"networkx.Graph\(edges\)"),
        (nx.Graph([("a", "b"), ("b", "b")]), "“b” has an edge to itself"),
        (nx.Graph(), "not 0"),
        (None, "not a NoneType"),
        ({"a": ["b"]}, "not a dict"),
    ],
    ids=range(14),
)
def test_what_is_no_one_whole_puzzle_is_refused(source, cause):
    with pytest.raises(InputError, match=cause):
        sudokudr.check(source)


def test_a_text_with_several_readings_says_how_to_choose():
    text = "1 1 2 2\n1 1 2 2\n3 3 4 4\n3 3 4 4"
    with pytest.raises(InputError, match=r'load\(…, kind="map"\)'):
        sudokudr.solve(text)
    assert sudokudr.load(text, kind="map")[0].vertices == 4
    with pytest.raises(InputError, match="straight to solve"):
        sudokudr.load(ROWS)


def test_a_run_id_brings_its_settings_and_keywords_win():
    run = sudokudr.Run("queens:5", formulation="rank", lam=0.6, seed=3)
    assert sudokudr.Run(run.id).id == run.id
    assert sudokudr.solve(run.id).iterations == run.finish().iterations
    assert sudokudr.Run(run.id, seed=4).id == run.id.replace("/3/", "/4/")


@pytest.mark.parametrize("formulation", ["rank", "adaptive"])
def test_a_given_start_is_used_and_no_id_replays_another_run(formulation, tmp_path):
    seeded = sudokudr.Run("queens:5", formulation=formulation, seed=5)
    x0 = seeded.frame.iterate.copy()
    run = sudokudr.Run("queens:5", formulation=formulation, x0=x0)
    result = sudokudr.solve("queens:5", formulation=formulation, x0=x0)
    x0[:] = 0
    assert np.array_equal(run.step(3).iterate, seeded.step(3).iterate)
    assert (result.solution, result.seed) == (seeded.finish().solution, None)
    assert sudokudr.solve("queens:5", **result.keywords).iterations == result.iterations
    with pytest.raises(InputError, match="start"):
        sudokudr.Run.from_id(run.id)
    run.save(tmp_path / "run.drrun")
    assert sudokudr.Run.open(tmp_path / "run.drrun").finish().solution == result.solution
    with pytest.raises(InputError, match="x0"):
        sudokudr.starts(tmp_path / "run.drrun")


@pytest.mark.parametrize("function", TAKERS)
def test_the_keywords_are_those_of_the_settings(function):
    parameters = inspect.signature(function).parameters
    settings = {field.name for field in fields(Settings)} - ({"x0"} if "starts" in function.__name__ else set())
    its_own = {"puzzle", "colors", "race", "count", "cell", "step", "radius", "pixels"}
    assert set(parameters) - its_own == settings
    assert all(each.kind == each.KEYWORD_ONLY for name, each in parameters.items() if name in settings)


def test_each_keyword_reaches_the_run():
    keywords = {"update": "raar", "beta": 0.9, "operator": "c2c1", "seed": 2, "offset": (0.5, 0), "digits": 9}
    keywords |= {"formulation": "rank", "max_iterations": 3, "time_limit": 50, "branches": [(1, None, 0.1)]}
    wanted = Settings(**keywords)
    assert sudokudr.solve("nasty", **keywords).settings == sudokudr.Run("nasty", **keywords).finish().settings == wanted
    assert sudokudr.starts("nasty", 1, **keywords).settings == wanted


def public_functions():
    methods = [name for name in vars(sudokudr.Run) if not name.startswith("_")]
    members = [getattr(sudokudr.Run, name) for name in methods] + [getattr(sudokudr, name) for name in sudokudr.__all__]
    return [sudokudr.Run, *filter(inspect.isroutine, members)]


@pytest.mark.parametrize("function", public_functions(), ids=lambda function: function.__name__)
def test_every_parameter_is_documented(function):
    section = inspect.getdoc(function).partition("Parameters\n----------\n")[2].split("\n\n")[0]
    documented = {name for line in re.findall(r"^(\w[^:\n]*)", section, re.M) for name in line.strip().split(", ")}
    assert documented == set(inspect.signature(function).parameters) - {"self"}
    example = doctest.DocTestParser().get_doctest(inspect.getdoc(function), {}, "", None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0


def test_importing_loads_nothing_heavy_and_the_types_are_marked():
    code = "import sys, sudokudr; print({'PySide6', 'matplotlib', 'networkx', 'sudokudr.figures'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
    assert all((ROOT / package / "py.typed").exists() for package in ("sudokudr", "puzzles"))
