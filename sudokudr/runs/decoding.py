"""Turning the classes of a solved shadow into colors, by the permutation σ."""

from collections.abc import Sequence
from typing import NamedTuple


class Decoding(NamedTuple):
    classes: tuple[int, ...]  # Each vertex's class, numbered from 1 in order of appearance.
    sigma: tuple[int, ...]  # Class k has the color sigma[k − 1].

    @property
    def coloring(self) -> tuple[int, ...]:
        return tuple(self.sigma[number - 1] for number in self.classes)


def decode(labels: Sequence[int], givens: Sequence[int], colors: int) -> Decoding:
    """Find σ for `labels`, which are equal where colors are. The givens fix it; other classes take unused colors."""
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels), 1)}
    fixed = {label: given for label, given in zip(labels, givens, strict=True) if given}
    unused = iter(sorted(set(range(1, colors + 1)) - set(fixed.values())))
    sigma = tuple(fixed[label] if label in fixed else next(unused) for label in numbers)
    return Decoding(tuple(numbers[label] for label in labels), sigma)


def partly_applied(sigma: Sequence[int], count: int) -> list[int]:
    """Return the classes' colors once the first `count` have theirs.

    Each gets it by a swap, so no two ever share one.
    """
    colors = list(range(1, len(sigma) + 1))
    for index, wanted in enumerate(sigma[:count]):
        if wanted in colors:
            colors[colors.index(wanted)] = colors[index]
        colors[index] = wanted
    return colors


def class_name(number: int) -> str:
    """Name a class a, b, …, z, aa, ab, …. These are letters so that a class is never mistaken for a color."""
    before, last = divmod(number - 1, 26)
    return (class_name(before) if before else "") + chr(ord("a") + last)
