"""A number that tunes a method. Checks, labels, controls and the axes of a sweep all follow from its description."""

import math
import numbers
from dataclasses import KW_ONLY, dataclass

from puzzles.errors import InputError, quoted


@dataclass(frozen=True)
class Parameter:
    """A named number of a `Method`, which becomes a control in the window and an axis for a sweep.

    Parameters
    ----------
    default : float
        Its value unless another is chosen.
    low, high : float, optional
        The least and the greatest value that it may have.
    meaning : str, optional
        The tooltip of its control.
    symbol : str, optional
        What labels call it, in place of its name.
    above_low : bool, optional
        Whether `low` itself is ruled out.

    Examples
    --------
    >>> class Leaky(sudokudr.Method):
    ...     leak = sudokudr.Parameter(0.01, 0, 1)  # In its functions, self.leak is the run's value.
    """

    default: float
    low: float = -math.inf
    high: float = math.inf
    _: KW_ONLY
    meaning: str = ""
    symbol: str = ""
    above_low: bool = False

    def checked(self, value: float | None) -> float:
        """Check a value and return it as a float. None gives the default."""
        if value is None:
            return float(self.default)
        if not isinstance(value, numbers.Real):
            raise InputError(f"{self.symbol} must be a number, not {quoted(str(value))}")
        is_in_range = self.low < value <= self.high if self.above_low else self.low <= value <= self.high
        if not is_in_range or not math.isfinite(value):
            raise InputError(f"{self.symbol} must be {self.range_in_words}, not {float(value):g}")
        return float(value)

    @property
    def step(self) -> float:
        """Return a round amount by which a control moves the value: a fortieth to a hundredth of its range."""
        span = self.high - self.low
        if not 0 < span < math.inf:
            span = 10 * (abs(self.default) or 1)
        power = 10.0 ** math.floor(math.log10(span / 40))
        return next(power * times for times in (5, 2, 1) if power * times <= span / 39.9)

    @property
    def range_in_words(self) -> str:
        if math.isfinite(self.low) and math.isfinite(self.high) and not self.above_low:
            return f"from {self.low:g} to {self.high:g}"
        bounds = []
        if math.isfinite(self.low):
            bounds.append(f"{'above' if self.above_low else 'at least'} {self.low:g}")
        if math.isfinite(self.high):
            bounds.append(f"at most {self.high:g}")
        return " and ".join(bounds) or "finite"


def _rate(symbol: str, high: float, meaning: str) -> Parameter:
    return Parameter(0.0, 0.0, high, symbol=symbol, meaning=meaning)


LAMBDA = Parameter(
    1.0, 0.0, 2.0, above_low=True, symbol="λ", meaning="how far each step goes. At 2 it is Peaceman–Rachford"
)
# Those of `adaptive`, which has their defaults. At γ = 1/7 a weight would forget all of its past at once.
RATES = {
    "gamma": _rate("γ", 0.1, "how fast the weights follow the dispute. At 0 they stay, and a run is often trapped"),
    "delta": _rate("δ", 0.1, "the leak that draws each copy to what is agreed. At 0 the step is the plain rule"),
    "threshold": _rate("θ", 1.0, "above which “at most one” takes one. At 0.5 that is a projection"),
    "boost": _rate("ω", 1.0, "the extra weight of a cell for each of its cliques. A little helps on graphs"),
}
# The parameters that have a keyword and an option of their own.
SYMBOLS = {"lam": "λ", "beta": "β"} | {name: rate.symbol for name, rate in RATES.items()}
