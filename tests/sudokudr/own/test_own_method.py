import re
import subprocess
import sys

import numpy as np
import pytest
from support import solves

import sudokudr
from puzzles.errors import InputError
from sudokudr.batch.pools import LocalPool
from sudokudr.experiments import EXPERIMENTS
from sudokudr.experiments.journal import Journal
from sudokudr.experiments.plan import Request
from sudokudr.experiments.runner import run_plan
from sudokudr.own import loading

HARD = sudokudr.load("hard:1")[0]
GRAM = """
import numpy as np
import sudokudr

class Gram(sudokudr.Method):
    lam = 0.75
    def start(self, rng):
        return rng.random((self.problem.vertices, self.problem.vertices))
    def project_a(self, x):
        return x > 0.5
    def project_b(self, x):
        return (x + x.T) / 2
    def scores(self, x):
        return np.zeros((self.problem.vertices, self.problem.colors))
"""


@pytest.mark.parametrize("operator", ["c1c2", "c2c1", "product"])
@pytest.mark.parametrize("source", ["easy:1", "queens:5", "mycielski:4"])
def test_the_example_solves_every_kind_of_puzzle_with_every_operator(mine, source, operator):
    puzzle = sudokudr.load(source)[0]
    result = sudokudr.solve(puzzle, formulation=mine.path, operator=operator, max_iterations=3000)
    assert solves(puzzle, result.solution)
    assert re.fullmatch(r"mine\.py@[0-9a-f]{8}", result.formulation)


def test_a_vertex_with_no_neighbor_is_a_clique_too(mine):
    graph = sudokudr.Graph(3, (), colors=2, givens=(0, 2, 0))
    assert solves(graph, sudokudr.solve(graph, formulation=mine.path).solution)


def test_a_method_that_works_in_place_cannot_change_the_past(mine):
    run = sudokudr.Run(sudokudr.load("nasty")[0], formulation=mine.path)
    early = run.step(5)
    assert np.array_equal(early.reflection, 2 * early.shadow - early.iterate)
    run.step(80)
    again = run.frame_at(5)
    assert np.array_equal(again.iterate, early.iterate) and not again.departed
    assert run.branch(40, nudge=0.1).frame.gap != run.frame_at(40).gap


def test_sets_that_meet_are_no_solution_unless_the_scores_are_one(mine):
    mine.path.write_text(GRAM)
    run = sudokudr.Run(HARD, formulation=mine.path, max_iterations=200)
    result = run.finish()
    assert (result.status, result.solution, result.settings.lam) == ("stopped", None, 0.75)
    assert run.frame.matrix("iterate").shape == (81, 81)


@pytest.mark.parametrize(
    ("function", "code", "at_the_def", "words"),
    [
        ("__init__", "problem.rows", False, "AttributeError: .*rows.*, in “problem.rows”"),
        ("__init__", "raise sudokudr.InputError('only Queens, please')", False, "only Queens, please$"),
        ("start", "raise SystemExit(3)", False, "SystemExit: 3"),
        ("start", "return 1.0", True, r"start returned the shape \(\)"),
        ("project_a", "np.linalg.inv(x)", False, r"LinAlgError.*\(at iteration 0\)"),
        ("project_a", "return x.T", True, r"project_a returned the shape \(9, 243\), not \(243, 9\)"),
        ("project_a", "return", True, "project_a returned None"),
        ("project_a", "return x * 1j", True, "project_a returned values of the type complex128"),
        ("project_b", "x[4, 2] = np.nan; return x", True, r"project_b returned NaN at \[4, 2\]"),
        ("project_b", "return 1e9 * x", True, r"project_b returned .* too large .*\(at iteration 3\)"),
    ],
)
def test_a_fault_is_named_with_its_line(mine, function, code, at_the_def, words):
    line = mine.begin(function, code) - at_the_def
    with pytest.raises(InputError, match=rf"^mine\.py, line {line}: {words}"):
        sudokudr.solve(HARD, formulation=mine.path)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("def start(self, rng):", "def start(self, rng)", "SyntaxError"),
        ("import sudokudr\n", "import no_such_module\n", "ModuleNotFoundError"),
        ("import sudokudr\n", "import mine\n", "ModuleNotFoundError.* A method is one file"),
        ("import sudokudr\n", "import sudokudr; sudokudr.show(sudokudr.Queens(5))\n", "show cannot be called"),
        ("    def start(", "    lam = 3\n    def start(", "lam must be a number above 0 and at most 2"),
        ("class Assignment(", "class Half(sudokudr.Method): pass\nclass Other(object or ", "Half lacks project_a and"),
    ],
)
def test_a_fault_in_loading_is_named_with_its_line(mine, old, new, words):
    line = mine.replace(old, new)
    with pytest.raises(InputError, match=rf"^mine\.py, line {line}: {words}"):
        loading.load(mine.path)


def test_a_file_holds_one_method_and_rules_that_it_cannot_see_are_refused(mine):
    with pytest.raises(InputError, match="cannot express these rules"):
        sudokudr.solve(sudokudr.load("killer:1")[0], formulation=mine.path)
    mine.path.write_text(GRAM + "class Slow(Gram): lam = 0.25")
    assert sudokudr.solve(HARD, formulation=mine.path, max_iterations=1).settings.lam == 0.25
    for text, words in [(GRAM + "class A(Gram): pass\nclass B(Gram): pass", "A and B"), ("x = 1", "no subclass")]:
        mine.path.write_text(text)
        with pytest.raises(InputError, match=words):
            loading.load(mine.path)


@pytest.mark.slow
def test_a_saved_run_needs_its_file_named_and_its_text_unchanged(mine, tmp_path):
    mark = mine.leave_a_mark()
    run = sudokudr.Run(HARD, formulation=mine.path)
    gap = run.step(7).gap
    run.save(tmp_path / "run.drrun")
    mark.unlink()
    script = f"""
import pathlib, pytest, sudokudr
for source in ["run.drrun", {run.id!r}, "dr1/nasty/mine.py/c1c2/1.0/0/exact"]:
    with pytest.raises(sudokudr.InputError, match="runs only if you name its file"):
        sudokudr.load(source)
assert not pathlib.Path("mine.ran").exists()
assert sudokudr.Run.open("run.drrun", formulation="mine.py").frame.gap == {gap!r}
assert sudokudr.Run.from_id({run.id!r}, formulation="mine.py").step(7).gap == {gap!r}
"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)
    with pytest.raises(InputError, match="had another text"):
        sudokudr.Run.from_id(re.sub("@[0-9a-f]+", "@00000000", run.id), formulation=mine.path)


@pytest.mark.slow
def test_workers_run_the_text_that_was_loaded_and_an_edit_has_results_of_its_own(mine, tmp_path):
    def sweep(name, pool):
        plan = EXPERIMENTS["sweep"](Request(puzzles=[HARD], formulations=[name], starts=2))
        with Journal(tmp_path / "sweep.jsonl") as journal:
            new = list(run_plan(plan, journal, pool))
            return len(new), [record.outcome.iterations for record in journal.records(plan)]

    first = loading.load(mine.path)
    expected = [sudokudr.solve(HARD, formulation=first, seed=seed).iterations for seed in (0, 1)]
    mine.replace("rng.random(", "rng.normal(size=")
    assert sweep(first, LocalPool(1)) == (2, expected)
    count, edited = sweep(loading.load(mine.path), None)
    assert count == 2 and edited != expected
    mine.restore()
    assert sweep(loading.load(mine.path), None) == (0, expected)
