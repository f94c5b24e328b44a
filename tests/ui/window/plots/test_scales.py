"""Thinning long curves."""

import numpy as np

from sudokudr.figures.moments import thinned


def test_thinning_keeps_the_peaks():
    y = np.zeros(50_000)
    y[[123, 40_001]] = 9, -4
    x, kept = thinned(np.arange(len(y)), y, 300)
    assert (kept.max(), kept.min(), x[-1]) == (9, -4, 49_999)
    assert len(x) <= 601
