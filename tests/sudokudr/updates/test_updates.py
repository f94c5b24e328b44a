"""The update rules, against their formulas, and under their own names wherever a run is named."""

import numpy as np
import pytest

from sudokudr import InputError, Run, load, solve, starts
from sudokudr.experiments.plan import Trial
from sudokudr.formulations import FORMULATIONS
from sudokudr.runs.orbit import Orbit
from sudokudr.runs.run_id import from_run_id, to_run_id
from sudokudr.settings import Settings

QUEENS, EASY = load("queens:5")[0], load("easy:1")[0]
BUILT_IN = tuple(FORMULATIONS)[:6]
OTHERS = ("ap", "raar", "dm")


def iterates(puzzle, steps, **settings):
    orbit = Orbit(puzzle, Settings(**settings))
    return [orbit.position.checkpoint.iterate] + [orbit.advance(1).end.checkpoint.iterate for _ in range(steps)]


@pytest.mark.parametrize("settings", [{"lam": 2}, {"update": "ap"}, {"update": "raar"}, {"update": "dm"}], ids=str)
def test_each_rule_is_its_published_formula(settings):
    fixed = np.eye(25, dtype=bool)
    attacks = np.zeros_like(fixed)
    for unit in QUEENS.units().values():
        attacks[np.ix_(unit, unit)] = True

    def P(x):
        return np.where(fixed | (~attacks & (x > 3 / 8)), 1, -1 / 4)

    def Q(x):
        values, vectors = np.linalg.eigh(x)
        return vectors[:, -4:] * values[-4:].clip(0) @ vectors[:, -4:].T

    beta = 0.7
    run = Run(QUEENS, formulation="rank", **settings, beta=beta if settings.get("update") in ("raar", "dm") else None)
    for _ in range(3):
        x, estimate = run.frame.iterate, P(run.frame.iterate)
        reflected_twice = 2 * Q(2 * P(x) - x) - (2 * P(x) - x)
        if "lam" in settings:
            following = reflected_twice
        elif settings["update"] == "ap":
            following = Q(P(x))
        elif settings["update"] == "raar":
            following = beta / 2 * (reflected_twice + x) + (1 - beta) * P(x)
        else:
            estimate = P(Q(x) - (Q(x) - x) / beta)
            following = x + beta * (Q(P(x) + (P(x) - x) / beta) - estimate)
        np.testing.assert_allclose(run.frame.shadow, estimate, atol=1e-9)
        np.testing.assert_allclose(run.step().iterate, following, atol=1e-9)


@pytest.mark.parametrize("formulation", BUILT_IN)
@pytest.mark.parametrize("update", ["raar", "dm"])
def test_with_beta_1_it_is_dr_with_lambda_1(formulation, update):
    """For adaptive that holds the plain steps to the kernel, through two changes of the weights."""
    same = {"formulation": formulation, "projection": "exact"}
    puzzle = EASY if formulation in ("cubic", "adaptive") else QUEENS
    if formulation == "adaptive":  # From equal copies, λ = 1 leads to exact ties, which rounding decides.
        same["x0"] = np.random.default_rng(0).random(iterates(puzzle, 0, **same)[0].shape)
    ours, drs = iterates(puzzle, 15, update=update, beta=1, **same), iterates(puzzle, 15, lam=1, **same)
    np.testing.assert_allclose(ours, drs, atol=1e-4)


@pytest.mark.parametrize("formulation", ["reduced", "adaptive"])
@pytest.mark.parametrize(("update", "name"), [("ap", "alternating"), ("raar", "RAAR"), ("dm", "difference map")])
def test_a_rule_keeps_its_name_and_its_orbit_through_ids_files_and_branches(tmp_path, formulation, update, name):
    run = Run(load("nasty")[0], formulation=formulation, update=update, max_iterations=30)
    run.step(12)
    run = run.branch(5, nudge=0.01)
    run.step(10)
    run.save(tmp_path / "run.drrun")
    again = [Run.open(tmp_path / "run.drrun"), Run.from_id(run.id)]
    result = run.finish()
    again.append(Run(run.puzzle, **result.keywords))
    for other in again:
        assert other.finish().settings == result.settings
        assert (other.frame.iterate == run.frame.iterate).all()
    assert name in result.settings.describe() and "λ" not in result.settings.describe()
    assert not run.frame_at(9).departed


def test_no_two_rules_share_an_id_or_a_key_and_those_of_dr_are_as_released():
    variants = [Settings(formulation="rank", update=update) for update in ("dr", *OTHERS)]
    variants.append(Settings(formulation="rank", update="raar", beta=0.8))
    ids = [to_run_id(QUEENS, each) for each in variants]
    assert len(set(ids)) == len({Trial(QUEENS, each).key for each in variants}) == len(variants)
    assert ids[0] == "dr1/queens:5/rank/c1c2/0.75/0/exact"
    assert not {"update", "beta", "parameters", "x0"} & set(variants[0].to_data())
    for cut in (1, 2):
        with pytest.raises(InputError, match="cut short"):
            from_run_id(ids[-1].rsplit("/", cut)[0])


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"update": "raar", "lam": 1}, "reduced with RAAR has no λ"),
        ({"beta": 0.5}, "has no β; the update rule raar or dm has"),
        ({"update": "ap", "beta": 0.5}, "has no β"),
        ({"update": "dm", "beta": 0}, "β must be from 0.01 to 1"),
        ({"update": "dm", "projection": "tracked"}, "difference map must be exact"),
        ({"update": "ap", "branches": [(3, 1.0, 0)]}, "has no λ"),
        ({"update": "newton"}, "dr or ap or raar or dm"),
        ({"lam": 2.01}, "above 0 and at most 2"),
        ({"lam": float("nan")}, "above 0 and at most 2"),
        ({"parameters": {"leak": 1}}, "has no “leak”"),
    ],
)
def test_a_setting_that_would_be_ignored_is_refused(settings, cause):
    with pytest.raises(InputError, match=cause):
        Settings(**settings)


def test_a_change_keeps_what_still_applies():
    raar = Settings(formulation="rank", operator="c2c1", seed=3).changed(update="raar", beta=0.9)
    assert raar == Settings(formulation="rank", operator="c2c1", seed=3, update="raar", beta=0.9)
    assert raar.changed(formulation="adaptive") == Settings(formulation="adaptive", seed=3, update="raar", beta=0.9)
    assert raar.changed(update="dm").beta == Settings(update="dm").beta
    assert raar.changed(update="dr") == Settings(formulation="rank", operator="c2c1", seed=3)
    assert Settings().changed(update="dm").changed(update="dr") == Settings()


def test_a_run_from_x0_is_never_taken_for_a_seeds(tmp_path):
    seeded = Run(QUEENS, formulation="rank", seed=4)
    own = Run(QUEENS, formulation="rank", x0=seeded.frame.iterate, max_iterations=9)
    result = own.finish()
    assert (own.frame.iterate == seeded.step(9).iterate).all()
    assert "seed" not in result.settings.describe()
    with pytest.raises(InputError, match="own x0"):
        Run.from_id(own.id)
    own.save(tmp_path / "own.drrun")
    assert Run.open(tmp_path / "own.drrun").id == own.id == Run(QUEENS, **result.keywords).id
    for x0, cause in [(np.zeros((5, 5)), r"\(25, 25\)"), (np.tri(25), "symmetric"), ([[np.nan]], "finite")]:
        with pytest.raises(InputError, match=cause):
            Run(QUEENS, formulation="rank", x0=x0)


def test_many_starts_and_races_run_the_rule_and_not_the_kernel():
    chosen = {"formulation": "adaptive", "update": "dm", "max_iterations": 300}
    alone = [Run(EASY, seed=seed, **chosen).finish().iterations for seed in range(3)]
    assert starts(EASY, 3, **chosen).steps == alone
    assert solve(EASY, race=3, **chosen).iterations == min(alone)
    assert solve(EASY, **chosen).iterations == alone[0]
