"""A user's method with a step, a state and parameters of its own, and with the puzzle's rules."""

from itertools import product

import numpy as np
import pytest
from support import ROOT

from puzzles.problem import to_problem
from sudokudr import InputError, Problem, Run, check, load, solve

QUEENS, KILLER = load("queens:6")[0], load("killer:1")[0]
HEAVY_BALL = """
    momentum = sudokudr.Parameter(0.25, 0, 1)

    def step(self, x):
        a = self.project_a(x)
        b = self.project_b(2 * a - x)
        self.state["v"] = self.momentum * self.state["v"] + b - a
        return x + self.lam * self.state["v"], a, b

    def start(self, rng):
        self.state["v"] = rng.random() * np.ones((len(self.vertex), self.allowed.shape[1]))
"""


@pytest.fixture
def heavy(mine):
    mine.replace("\n    def start(self, rng):\n", HEAVY_BALL)
    return mine


def test_its_step_state_and_parameters_are_used_and_survive_every_way_back(heavy, tmp_path):
    run = Run(QUEENS, formulation=heavy.path, lam=0.1, parameters={"momentum": 0.5}, seed=2, max_iterations=80)
    v, past = np.random.default_rng(2).random(), []
    for _ in range(70):
        frame = run.frame
        past.append(frame.iterate)
        v = 0.5 * v + frame.second - frame.shadow
        np.testing.assert_allclose(run.step().iterate, frame.iterate + 0.1 * v)
    assert all((run.frame_at(k).iterate == past[k]).all() for k in (66, 3))
    run.save(tmp_path / "run.drrun")
    others = [Run.open(tmp_path / "run.drrun"), Run.from_id(run.id), run.branch(65)]
    assert "its own step, λ 0.1, momentum 0.5" in run.finish().settings.describe()
    for other in others:
        other.step(80 - other.frame.iteration)
        assert (other.frame.iterate == run.frame.iterate).all()


def test_an_id_that_names_no_rule_is_drs_even_for_a_method_with_a_step(heavy):
    by_dr = Run(QUEENS, formulation=heavy.path, update="dr", max_iterations=1)
    first, again = by_dr.frame, Run.from_id(by_dr.id)
    assert "/u" not in by_dr.id
    np.testing.assert_allclose(again.step().iterate, first.iterate + first.second - first.shadow)
    assert Run(QUEENS, **again.result.keywords).id == by_dr.id


def test_a_step_that_returns_x_alone_is_shown_with_both_projections(heavy):
    heavy.replace('self.lam * self.state["v"], a, b', 'lam * self.state["v"]')
    heavy.replace("step(self, x)", "step(self, x, lam)")
    frame = Run(QUEENS, formulation=heavy.path).step(3)
    assert frame.gap == pytest.approx(frame.error)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("step(self, x)", "step(self, a, b)", "step is the update rule"),
        (", a, b\n", ", a\n", r"returned 2 values"),
        ("        return x + self.lam", "        self.state['w'] = 1\n        return x + self.lam", "added or removed"),
        (' * self.state["v"] + b - a', "", r"self.state\['v'\] with the shape \(\)"),
        (' * self.state["v"] + b - a', " * b * np.nan", r"self.state\['v'\] with NaN"),
        ("(0.25, 0, 1)", "(2, 0, 1)", "the default of momentum must be from 0 to 1"),
        ("momentum = sudokudr", "seed = sudokudr", "cannot be called seed"),
    ],
)
def test_a_fault_is_named_with_its_line(heavy, old, new, cause):
    heavy.replace(old, new)
    with pytest.raises(InputError, match=rf"line \d+: .*{cause}"):
        Run(QUEENS, formulation=heavy.path)


def test_a_parameter_may_have_the_name_of_one_of_ours(heavy):
    heavy.replace("momentum = ", "beta = ")
    heavy.replace("self.momentum", "self.beta")
    run = Run(QUEENS, formulation=heavy.path, beta=0.75, max_iterations=2)
    assert Run.from_id(run.id).finish().settings.describe().endswith("its own step, λ 1, β 0.75, seed 0")
    with pytest.raises(InputError, match="own or dr or ap, not"):
        Run(QUEENS, formulation=heavy.path, update="raar")


def test_a_rules_projection_is_the_nearest_table_that_satisfies_it():
    problem, rng = Problem(to_problem(KILLER)), np.random.default_rng(0)
    small = [rule for rule in problem.rules if len(rule.cells) <= 3]
    assert small
    for rule in small:
        table = rng.normal(size=(len(rule.cells), 9))
        choices = product(*(np.flatnonzero(problem.allowed[cell]) for cell in rule.cells))
        members = [np.eye(9)[list(colors)] for colors in choices if rule.holds(np.add(colors, 1))]
        assert (rule.project(table) == min(members, key=lambda member: np.linalg.norm(member - table))).all()


def test_the_example_solves_a_killer():
    result = solve(KILLER, formulation=ROOT / "docs/examples/weighted.py", max_iterations=20_000)
    assert result.status == "solved" and check(KILLER.with_givens(result.solution)).solutions == "one"
