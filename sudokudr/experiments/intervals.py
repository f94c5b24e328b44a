"""Confidence intervals of 95%. Each takes the runs for independent draws, of whatever distribution."""

import math
from collections.abc import Sequence

import numpy as np

from sudokudr.dr import Array

LEVEL = 0.95
FEWEST = 6  # Of fewer values, even the least and the greatest enclose their median less often than that.
_Z = 1.959964  # The normal distribution's quantile for that level.
_RESAMPLES = 200
Interval = tuple[float, float]


def of_percent(successes: int, count: int) -> Interval:
    """Return Wilson's interval, which holds up at 0% and 100% too."""
    middle = (successes + _Z**2 / 2) / (count + _Z**2)
    reach = _Z * math.sqrt(successes * (count - successes) / count + _Z**2 / 4) / (count + _Z**2)
    return 100 * max(middle - reach, 0), 100 * min(middle + reach, 1)


def of_median(values: Sequence[float]) -> Interval | None:
    """Return the k-th least value and the k-th greatest. How many lie below the median is binomial, which fixes k."""
    ranked, count = sorted(values), len(values)
    k, ways, ways_in_tail = 0, 1, 1  # The ways for exactly k to lie below, and for up to k.
    while ways_in_tail / 2**count <= (1 - LEVEL) / 2:
        k += 1
        ways = ways * (count - k + 1) // k
        ways_in_tail += ways
    return (ranked[k - 1], ranked[-k]) if k else None


def of_profiles(times: Sequence[Array], taus: Sequence[Sequence[float]]) -> list[list[Interval]]:
    """Return the spread of each rival's ρ at each of its τ, when the problems and their starts are drawn anew.

    `times` has a table of rivals by starts for each problem, with NaN for a run that is unsolved.
    """
    if sum(table.shape[1] for table in times) < FEWEST:
        return [[] for _ in taus]
    rng = np.random.default_rng(0)
    ratios, rates = np.empty((2, len(taus), _RESAMPLES, len(times)))
    for problem, table in enumerate(times):
        drawn = table[:, rng.integers(table.shape[1], size=(_RESAMPLES, table.shape[1]))]
        solved = np.isfinite(drawn).sum(axis=2)
        means = np.where(solved, np.nansum(drawn, axis=2) / np.maximum(solved, 1), np.inf)
        best = means.min(axis=0)
        ratios[..., problem] = means / np.where(np.isfinite(best), best, 1)
        rates[..., problem] = solved / table.shape[1]
    weights = rng.multinomial(len(times), np.full(len(times), 1 / len(times)), _RESAMPLES) / len(times)
    bands = []
    for own_ratios, own_rates, own_taus in zip(ratios, rates, taus, strict=True):
        rhos = [(weights * own_rates * (own_ratios <= tau)).sum(axis=1) for tau in own_taus]
        lows, highs = np.quantile(rhos, [(1 - LEVEL) / 2, (1 + LEVEL) / 2], axis=1).tolist()
        bands.append(list(zip(lows, highs, strict=True)))
    return bands
