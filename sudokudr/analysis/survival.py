"""How long starts survive before they reach a solution: the curve, the escape rate κ, and whether restarting pays.

A start that was stopped, or is still running, is censored: all that is known is that it needs more than its steps.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from sudokudr.dr import Array

CONFIDENCE = 0.95
_TRANSIENT_SHARE = 0.25  # Of the solved starts. They end before the tail begins.
_BEND_LEVEL = 0.01  # A straight line is called bent this rarely.
_FEWEST_FOR_A_SHAPE = 10  # Solved starts in the tail.
_RESAMPLES, _AGREEMENT, _LEAST_GAIN = 300, 0.99, 1.15
_FEWEST_BEFORE_A_RESTART = 5  # Solved starts. The luck of a few says nothing.
_MOST_RESAMPLED = 2000  # Starts. More would be slow, and add little.


class Escape(NamedTuple):
    """The escape rate. Past `transient` steps, the share of starts that still run falls as exp(−rate × steps)."""

    rate: float
    interval: tuple[float, float]
    transient: int


class Restart(NamedTuple):
    after: int  # Steps.
    gain: float  # So many times fewer steps to a solution than without restarting before the limit.


@dataclass(frozen=True, eq=False)
class Survival:
    steps: Array  # For each start.
    is_solved: Array  # For each start. The others are censored.

    @cached_property
    def curve(self) -> tuple[Array, Array]:
        """Return Kaplan and Meier's estimate: steps from 0 to the longest, and the share still running after each."""
        steps, place = np.unique(np.append(self.steps, 0), return_inverse=True)
        ended = np.bincount(place[:-1], minlength=len(steps))
        solved = np.bincount(place[:-1], self.is_solved, minlength=len(steps))
        return steps, _still_running(solved, ended)

    @cached_property
    def escape(self) -> Escape | None:
        """Estimate κ as the number solved in the tail, over the steps spent there. Return None if none were spent.

        Its interval is Garwood's, for a Poisson count.
        """
        from scipy.special import gammaincinv

        solved_at = np.sort(self.steps[self.is_solved])
        skipped = int(_TRANSIENT_SHARE * len(solved_at))
        transient = int(solved_at[skipped - 1]) if skipped and solved_at[skipped - 1] < self.steps.max() else 0
        exposure = float(np.maximum(self.steps - transient, 0).sum())
        if not exposure:
            return None
        count, tail = int(np.count_nonzero(solved_at > transient)), (1 - CONFIDENCE) / 2
        low = float(gammaincinv(count, tail)) if count else 0.0
        return Escape(count / exposure, (low / exposure, float(gammaincinv(count + 1, 1 - tail)) / exposure), transient)

    def fitted_line(self) -> tuple[Array, Array]:
        """Return the two ends of the line that κ draws through the tail, as steps and shares."""
        assert self.escape is not None
        steps, shares = self.curve
        ends = np.array([self.escape.transient, steps[-1]])
        return ends, shares[np.searchsorted(steps, ends[0])] * np.exp(-self.escape.rate * (ends - ends[0]))

    @cached_property
    def bend(self) -> int | None:
        """Return 0 if the tail is straight on a log axis, 1 if it levels off, and −1 if it steepens.

        The answer is None if too few starts are solved.

        At a constant rate, the solutions are spread evenly over the steps that all starts have spent. Kolmogorov and
        Smirnov's test tells whether they are.
        """
        from scipy.special import kolmogorov

        if self.escape is None:
            return None
        in_tail = self.steps > self.escape.transient
        order = np.argsort(self.steps[in_tail], kind="stable")
        steps, is_solved = self.steps[in_tail][order] - self.escape.transient, self.is_solved[in_tail][order]
        count = int(is_solved.sum())
        if count < _FEWEST_FOR_A_SHAPE:
            return None
        spent = (steps.cumsum() + steps * np.arange(len(steps))[::-1])[is_solved] / steps.sum()
        ahead = (np.arange(count) + 0.5) / count - spent
        farthest = ahead[np.abs(ahead).argmax()]
        return int(np.sign(farthest)) if kolmogorov(abs(farthest) * count**0.5) < _BEND_LEVEL else 0

    @cached_property
    def restart(self) -> Restart | None:
        """Return when to give a start up for a new one, or None unless that is seen to pay.

        Restarting after T steps costs E[min(t, T)] / P(t ≤ T) (Luby, Sinclair and Zuckerman, 1993). The best T of a
        sample always looks like a gain. So each T is judged by the gain that it keeps in nearly all resamples.
        """
        order = np.argsort(self.steps[:_MOST_RESAMPLED], kind="stable")
        steps, is_solved = self.steps[order] + 1, self.is_solved[order]  # A start costs something, even at step 0.
        if not is_solved.any():
            return None
        count = len(steps)
        resamples = np.random.default_rng(0).multinomial(count, np.full(count, 1 / count), _RESAMPLES)
        sure_gains = np.quantile(_gains(steps, is_solved, resamples), 1 - _AGREEMENT, axis=0)
        # Near either end, too few starts lie on one side of T for a resample to show their luck.
        sure_gains[(is_solved.cumsum() < _FEWEST_BEFORE_A_RESTART) | (2 * steps > steps[-1])] = 0
        best = int(sure_gains.argmax())
        if sure_gains[best] < _LEAST_GAIN:
            return None
        return Restart(int(steps[best]) - 1, float(_gains(steps, is_solved, np.ones((1, count)))[0, best]))

    def in_words(self) -> list[str]:
        """Say in sentences what the sample shows."""
        if self.escape is None:
            return []
        rate, (low, high), _ = self.escape
        if not rate:
            return [f"None escaped, so κ is below {high:.2g} a step."]
        sentences = [f"κ = {rate:.2g} a step ({CONFIDENCE:.0%}: {low:.2g} to {high:.2g})."]
        if self.bend == 0:
            sentences.append(f"The line is straight, as for transient chaos: one escape in {1 / rate:,.0f} steps.")
        elif self.bend == 1:
            sentences.append("The curve levels off, as when starts are trapped, so κ is only an average.")
        elif self.bend == -1:
            sentences.append("The curve steepens, so the starts make headway and κ is only an average.")
        if self.restart:
            after, gain = self.restart
            sentences.append(f"Restarting after {after:,} steps pays: it is about {gain:.3g} times as fast.")
        else:
            sentences.append("Restarting is not seen to pay.")
        return sentences


def _still_running(solved: Array, ended: Array) -> Array:
    """Return the share of starts that still run, along the last axis, which is in the order of the steps."""
    at_risk = ended[..., ::-1].cumsum(axis=-1)[..., ::-1]
    share: Array = np.cumprod(1 - solved / np.maximum(at_risk, 1), axis=-1)
    return share


def _gains(steps: Array, is_solved: Array, counts: Array) -> Array:
    """Return for each of the sorted `steps` how many times faster it is to restart there than at the last of them.

    Each row of `counts` is a sample, which holds each start so many times.
    """
    running = _still_running(counts * is_solved, counts)
    before = np.concatenate([np.ones((len(counts), 1)), running[:, :-1]], axis=1)
    spent = (before * np.diff(steps, prepend=0)).cumsum(axis=1)
    speeds = (1 - running) / spent  # Solutions for a step.
    gains: Array = np.divide(speeds, speeds[:, -1:], out=np.zeros(speeds.shape), where=speeds > 0)
    return gains
