"""What a lesson's button does. Its link holds orders such as app:puzzle=five&method=rank&view=simplex&do=run."""

import os
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any
from urllib.parse import parse_qsl

from puzzles.errors import InputError, quoted
from sudokudr.formulations import FORMULATIONS
from sudokudr.frame import MATRICES
from sudokudr.plane import EXAMPLES
from sudokudr.settings import OPERATORS, Settings
from ui.window.controls import RATES
from ui.window.parts import Parts
from ui.window.views import VIEWS
from ui.window.worker import AUTO, FLAT_OUT

Orders = dict[str, Any]
_SETTINGS = {
    "method": "formulation",
    "operator": "operator",
    "lambda": "lam",
    "digits": "digits",
    "limit": "max_iterations",
}
_SPEEDS = {"auto": AUTO, "max": FLAT_OUT} | {str(rate): rate for rate in RATES if rate not in (AUTO, FLAT_OUT)}


def _among(choices: Collection[str]) -> Callable[[str], str]:
    def check(value: str) -> str:
        if value not in choices:
            raise InputError(f"{quoted(value)} is none of {', '.join(choices)}")
        return value

    return check


_SETTING_READERS: dict[str, Callable[[str], Any]] = {
    "method": _among(FORMULATIONS),
    "operator": _among(OPERATORS),
    "lambda": float,
    "digits": int,
    "limit": int,
}
_READERS: dict[str, Callable[[str], Any]] = (
    _SETTING_READERS
    | {f"other-{name}": read for name, read in _SETTING_READERS.items()}
    | {
        "example": _among(EXAMPLES),
        "puzzle": str,
        "seed": int,
        "view": _among(VIEWS),
        "matrix": _among(MATRICES),
        "order": _among(("color", "cell")),
        "speed": _among(_SPEEDS),
        "do": _among(("run", "solve", "step")),
    }
)


def parse(text: str) -> Orders:
    orders = {}
    for key, value in parse_qsl(text, keep_blank_values=True):
        read = _READERS[_among(_READERS)(key)]
        try:
            orders[key] = read(value)
        except InputError:
            raise
        except ValueError:
            raise InputError(f"{key} needs a number, not {quoted(value)}") from None
    for prefix in ("", "other-"):
        _settings(orders, 0, prefix)
    return orders


def _settings(orders: Orders, seed: int, prefix: str = "") -> Settings:
    """The other side of a comparison is like the first, except where it has orders of its own."""
    chosen = {field: orders[key] for name, field in _SETTINGS.items() for key in (name, prefix + name) if key in orders}
    return Settings(seed=orders.get("seed", seed), **chosen)


def carry_out(parts: Parts, orders: Orders, folder: Path) -> None:
    if "example" in orders:
        _play(parts, orders)
    elif source := orders.get("puzzle"):
        beside = folder / source
        parts.opener.open(beside if os.path.isfile(beside) else source, lambda: _set_up(parts, orders))  # noqa: PTH113
    else:
        _set_up(parts, orders)


def _play(parts: Parts, orders: Orders) -> None:
    page = parts.pages.playground
    parts.pages.turn_to("playground")
    page.show_example(orders["example"])
    if "lambda" in orders:
        page.canvas.show_example(page.canvas.example._replace(lam=orders["lambda"]))
    if orders.get("do") == "step":
        page.toggle()


def _set_up(parts: Parts, orders: Orders) -> None:
    """A button that names no seed keeps the one in the toolbar, so that a student can try others."""
    workspace, solver, do = parts.workspace, parts.pages.solver, orders.get("do")
    seed = workspace.session.settings.seed
    if any(key.startswith("other-") for key in orders):
        compare = parts.pages.compare
        parts.pages.turn_to("compare")
        compare.speed.set_rate(_SPEEDS[orders.get("speed", "auto")])
        for session, prefix in zip(compare.sessions, ("", "other-"), strict=True):
            session.reset()
            session.configure(_settings(orders, seed, prefix))
        if do:
            compare.start(hurry=do == "solve")
        return
    parts.pages.turn_to("solver")
    if orders.keys() & {"puzzle", "seed", *_SETTINGS}:
        workspace.session.configure(_settings(orders, seed))
    if orders.keys() & {"puzzle", "speed"}:
        solver.speed.set_rate(_SPEEDS[orders.get("speed", "auto")])
    if orders.keys() & {"view", "matrix"}:
        solver.views.choose(orders.get("view", "matrix"))
        workspace.focus.set(matrix=orders.get("matrix", "shadow"), by_class=orders.get("order") == "color")
    if do == "step":
        workspace.step()
    elif do:
        workspace.start(hurry=do == "solve")
