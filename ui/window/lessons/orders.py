"""What a lesson's button asks for. Its link holds orders such as app:puzzle=five&method=rank&do=run."""

from collections.abc import Callable, Collection
from functools import partial
from typing import Any
from urllib.parse import parse_qsl

from puzzles.boards.queens import Queens
from puzzles.errors import InputError, quoted
from sudokudr import auto
from sudokudr.analysis.plane import EXAMPLES
from sudokudr.formulations import FORMULATIONS
from sudokudr.parameters import SYMBOLS
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.runs.frame import MATRICES
from sudokudr.settings import OPERATORS
from sudokudr.updates import UPDATES
from ui.window.models.pace import AUTO, FLAT_OUT
from ui.window.models.starts import PICTURES
from ui.window.views import VIEWS
from ui.window.views.curve_panes import PANES
from ui.window.widgets import LARGEST
from ui.window.widgets.run_controls import RATES

Orders = dict[str, Any]
OTHER = "other-"  # Marks an order for the right side of a comparison.
_PARAMETERS = {"lambda" if name == "lam" else name: name for name in SYMBOLS}
# The field of Settings that each order sets.
SETTINGS = {
    "method": "formulation",
    "update": "update",
    "operator": "operator",
    **_PARAMETERS,
    "digits": "digits",
    "limit": "max_iterations",
}
_NUMBERED_SPEEDS = {str(rate): rate for rate in RATES if rate not in (AUTO, FLAT_OUT)}
_SPEEDS = {"auto": AUTO, "max": FLAT_OUT, **_NUMBERED_SPEEDS}


def _require_among(choices: Collection[str], value: str) -> str:
    if value not in choices:
        raise InputError(f"{quoted(value)} is none of {', '.join(choices)}")
    return value


def _among(choices: Collection[str]) -> Callable[[str], str]:
    return partial(_require_among, choices)


def _iteration(value: str) -> int:
    if not 0 <= int(value) <= LARGEST:
        raise InputError(f"an iteration must be from 0 to {LARGEST:,}, not {quoted(value)}")
    return int(value)


def _breakpoints(value: str) -> Breakpoints:
    if value == "cycle":
        return Breakpoints(cycle=True)
    return Breakpoints(iteration=_iteration(value) or None)


_SETTING_READERS: dict[str, Callable[[str], Any]] = {
    "method": _among((auto.AUTO, *FORMULATIONS)),
    "operator": _among(OPERATORS),
    "update": _among(UPDATES),
    **dict.fromkeys(_PARAMETERS, float),
    "digits": int,
    "limit": int,
}
_READERS: dict[str, Callable[[str], Any]] = {
    **_SETTING_READERS,
    **{OTHER + name: read for name, read in _SETTING_READERS.items()},
    "example": _among(EXAMPLES),
    "basins": _among(("on", "off")),
    "puzzle": str,
    "seed": int,
    "pause": _breakpoints,
    "at": _iteration,
    "view": _among(VIEWS),
    "curves": _among(PANES),
    "starts": _among(PICTURES),
    "step": _iteration,
    "matrix": _among(MATRICES),
    "order": _among(("color", "cell")),
    "speed": _among(_SPEEDS),
    "do": _among(("run", "solve", "step")),
}


def parse(text: str) -> Orders:
    orders = {}
    for key, value in parse_qsl(text, keep_blank_values=True):
        _require_among(_READERS, key)
        read = _READERS[key]
        try:
            orders[key] = read(value)
        except InputError:
            raise
        except ValueError:
            raise InputError(f"{key} needs a number, not {quoted(value)}") from None
    if "at" in orders and "do" in orders:
        raise InputError("at shows one iteration, so it cannot go with do")
    if is_comparison(orders) and ("at" in orders or "pause" in orders):
        raise InputError("at and pause are for a single run, and cannot go with a comparison")
    if ("starts" in orders or "step" in orders) and orders.get("view") != "starts":
        raise InputError("starts and step are for the Starts view, so they need view=starts")
    if "curves" in orders and orders.get("view") != "curves":
        raise InputError("curves is for the Curves view, so it needs view=curves")
    for prefix in ("", OTHER):
        # Settings that cannot be are refused now, and not when the button is pressed. Any puzzle will do.
        auto.settings_for(Queens(1), **choices(orders, 0, prefix))
    return orders


def choices(orders: Orders, seed: int, prefix: str = "") -> dict[str, Any]:
    """Return the settings that the orders ask for.

    A comparison's other side has the first's, but for its own orders.

    Under another rule, it does not take over the first one's λ or β.
    """
    chosen = {"seed": orders.get("seed", seed)}
    has_other_rule = orders.get(prefix + "update", orders.get("update", "dr")) != orders.get("update", "dr")
    for name, field in SETTINGS.items():
        if prefix + name in orders:
            chosen[field] = orders[prefix + name]
        elif name in orders and not (has_other_rule and field in ("lam", "beta")):
            chosen[field] = orders[name]
    return chosen


def rate_of(orders: Orders) -> float:
    return _SPEEDS[orders.get("speed", "auto")]


def has_other(orders: Orders) -> bool:
    return any(key.startswith(OTHER) for key in orders)


def is_comparison(orders: Orders) -> bool:
    """Tell whether the orders ask for a comparison. In the Starts view, other settings make a second curve instead."""
    return has_other(orders) and orders.get("view") != "starts"
