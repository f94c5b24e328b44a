"""Each projection lands in its set, stays there, and no sampled member is nearer."""

from typing import NamedTuple

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sudokudr.analysis.plane import PlaneSet
from sudokudr.sets.indicators import BinaryUsingEveryColor, OnePerGroup, Pinned
from sudokudr.sets.low_rank import LowRank
from sudokudr.sets.product import Diagonal, Product
from sudokudr.sets.rounded import to_digits
from sudokudr.sets.slack import SlackSums
from sudokudr.sets.two_valued import TwoValued


class Case(NamedTuple):
    subject: object
    shape: tuple
    contains: object
    symmetric: bool = False
    weights: object = 1


SAME, DIFFERENT = np.eye(6, dtype=bool), np.eye(6, k=1, dtype=bool) | np.eye(6, k=-1, dtype=bool)
BASIS, SCALE = np.linalg.qr(np.random.default_rng(0).normal(size=(6, 4)))[0], np.linspace(0.5, 2, 6)
WEIGHTS, ENTRIES = np.outer(SCALE, SCALE), np.arange(12).reshape(4, 3)


def low_rank(x):
    values = np.linalg.eigvalsh(x)
    return values[0] > -1e-8 and values[-3] < 1e-8


def on_face(x):
    return low_rank(x) and np.allclose(BASIS @ BASIS.T @ x, x)


def two_valued(x):
    return (
        (np.isclose(x, 1) | np.isclose(x, -0.5)).all() and np.allclose(x[SAME], 1) and np.allclose(x[DIFFERENT], -0.5)
    )


def binary(x):
    return np.isin(x, (0, 1)).all()


CASES = {
    "C1": Case(TwoValued(SAME, DIFFERENT, -0.5), (6, 6), two_valued, True),
    "C2": Case(LowRank(2), (6, 6), low_rank, True),
    "face": Case(LowRank(2, BASIS), (6, 6), on_face, True),
    "weighted face": Case(LowRank(2, BASIS, SCALE), (6, 6), lambda x: on_face(x * WEIGHTS), True, WEIGHTS),
    "diagonal": Case(Diagonal(), (3, 2, 2), lambda x: np.allclose(x, x[0])),
    "product": Case(
        Product([TwoValued(SAME, DIFFERENT, -0.5), LowRank(2)]),
        (2, 6, 6),
        lambda x: two_valued(x[0]) and low_rank(x[1]),
        True,
    ),
    "one per group": Case(
        OnePerGroup(ENTRIES, ENTRIES != 4), (4, 3), lambda x: binary(x) and (x.sum(axis=1) == 1).all() and not x[1, 1]
    ),
    "pinned": Case(Pinned(np.array([0, 7])), (4, 3), lambda x: x[0, 0] == x[2, 1] == 1),
    "every color": Case(BinaryUsingEveryColor(3), (4, 3), lambda x: binary(x) and x[:3].any(axis=0).all()),
    "slack": Case(
        SlackSums(3, [(0, 1), (0, 1, 2)]), (5, 2), lambda x: np.allclose(x[3:], [x[0] + x[1], x[:3].sum(axis=0)])
    ),
    "line": Case(PlaneSet("line", ((0, 1), (1, 3))), (2,), lambda p: np.isclose(p[1], 2 * p[0] + 1)),
    "circle": Case(PlaneSet("circle", ((1, 0), (3, 0))), (2,), lambda p: np.isclose(np.hypot(p[0] - 1, p[1]), 2)),
    "disc": Case(PlaneSet("disc", ((1, 0), (3, 0))), (2,), lambda p: np.hypot(p[0] - 1, p[1]) <= 2 + 1e-9),
    "points": Case(PlaneSet("points", ((0, 0), (1, 2))), (2,), lambda p: tuple(p) in ((0, 0), (1, 2))),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", CASES)
@given(seed=st.integers(0, 2**32), size=st.sampled_from([0, 0.1, 1, 10]))
def test_projection(name, seed, size):
    case, rng = CASES[name], np.random.default_rng(seed)

    def noise():
        x = rng.normal(size=case.shape)
        return x + np.swapaxes(x, -1, -2) if case.symmetric else x

    x = size * noise()
    before, nearest = x.copy(), case.subject.project(x)
    assert np.array_equal(x, before)
    assert case.contains(nearest)
    assert np.allclose(case.subject.project(nearest), nearest)
    for spread in (0.01, 0.1, 0.3, 1, 3):
        member = case.subject.project(x + spread * noise())
        assert np.linalg.norm((x - nearest) * case.weights) <= np.linalg.norm((x - member) * case.weights) + 1e-9


def test_digits_are_emulated_by_bits():
    assert to_digits(np.array([0, 1 + 2.0**-19, -1 - 2.0**-21]), 5).tolist() == [0, 1 + 2.0**-19, -1]
    assert to_digits(np.array([1 / 3]), 15) == 1 / 3


def test_ties_round_to_lo():
    assert TwoValued(SAME, DIFFERENT, -0.5).project(np.full((6, 6), 0.25))[0, 3] == -0.5
