import numpy as np
import pytest
from support import NASTY, NONE, sudoku

from sudokudr import load
from sudokudr.runs.run import EngineRun
from sudokudr.sets.low_rank import LowRank
from sudokudr.sets.tracked import TrackedLowRank
from sudokudr.settings import Settings


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "formulation"),
    [
        ("nasty", "reduced"),
        ("nasty", "rank"),
        ("size16:3", "reduced"),
        ("random:150,8", "reduced"),
        ("windmill:6,30", "reduced"),
    ],
)
def test_tracking_stays_close_along_a_run(name, formulation):
    run = EngineRun(
        load(name)[0], Settings(formulation=formulation, projection="tracked", max_iterations=500), remember=False
    )
    exact, excess = run.formulation.c2, []
    weights = 1 if exact.scale is None else np.outer(exact.scale, exact.scale)
    while not run.result:
        x, tracked = run.frame.reflection.astype(float), run.frame.second
        nearest = exact.project(x)
        # Near a tie at the cut the two may be far apart and equally good, so compare their distances from x.
        excess.append(
            (np.sum(((x - tracked) * weights) ** 2) - np.sum(((x - nearest) * weights) ** 2))
            / np.sum((nearest * weights) ** 2)
        )
        assert np.allclose(exact.project(tracked.astype(float)), tracked, atol=2e-3)
        run.advance(3)
    assert np.median(excess) < 0.02
    assert max(excess) < 0.3
    assert run.formulation.tracker.exact_steps < 5 + run.iteration / 10


def spectrum(values, seed=0):
    vectors = np.linalg.qr(np.random.default_rng(seed).normal(size=(len(values),) * 2))[0]
    return (vectors * values @ vectors.T).astype(np.float32)


@pytest.mark.parametrize("size", [1, 2, 5, 40, 100])
def test_degenerate_spectra_and_jumps(size):
    exact = LowRank(3)
    tracked, ramp = TrackedLowRank(exact, size), np.linspace(-1, 1, size)
    sequence = [
        0 * ramp,
        1 + 0 * ramp,
        0 * ramp - 5,
        np.sign(ramp),
        10 * ramp,
        np.where(ramp < -0.5, -1e6, ramp),
        1e4 * ramp,
    ]
    for index, values in enumerate(sequence):
        x = spectrum(values, index)
        for _ in range(30):
            result = tracked.project(x)
            assert np.isfinite(result).all()
        assert np.linalg.norm(x - result) <= 1.001 * np.linalg.norm(x - exact.project(x)) + 1e-3


@pytest.mark.slow
def test_100000_steps_on_an_unsolvable_puzzle():
    run = EngineRun(sudoku(NONE), Settings())
    run.advance()
    assert (run.result.status, run.iteration) == ("stopped", 100_000)
    assert all(np.isfinite(run.history.curve(name)[1]).all() for name in ("error", "gap", "norm"))
    assert run.history.nbytes < 256e6


@pytest.mark.parametrize("lam", [0.01, 1.99])
def test_extreme_lambdas(lam):
    run = EngineRun(sudoku(NASTY), Settings(lam=lam), remember=False)
    run.advance(2000)
    assert np.isfinite(run.frame.iterate).all()
