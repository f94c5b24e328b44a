"""The options that decide a run, which `solve` and `starts` share."""

import argparse
from typing import Any

from puzzles.errors import quoted
from sudokudr.auto import AUTO
from sudokudr.batch.pools import available_cores
from sudokudr.parameters import SYMBOLS
from sudokudr.settings import OPERATORS, Settings
from sudokudr.updates import UPDATES
from ui.cli.common import add_formulation, positive, seconds

_NAMES: tuple[str, ...] = ("formulation", "update", "operator", *SYMBOLS, "parameters", "projection")
_NAMES += ("seed", "max_iterations", "time_limit")
_FOR_ANY_METHOD = ("update", "beta", "seed", "offset", "branches", "digits", "max_iterations", "time_limit")
RULES_IN_WORDS = ", ".join(f"{rule.name} ({rule.title})" for rule in UPDATES.values())


def add_settings(parser: argparse.ArgumentParser, usual_limit: str) -> None:
    add = parser.add_argument
    add_formulation(parser)
    add("--update", metavar="RULE", help=f"{RULES_IN_WORDS}; default: dr, or your method's own step")
    add("--operator", choices=OPERATORS, help="for rank, reduced and your own method; default: c1c2")
    add(
        "--lambda",
        dest="lam",
        type=float,
        metavar="L",
        help="for dr, up to 2; default: the operator's best",
    )
    add("--beta", type=float, metavar="B", help="for raar and dm, at most 1; default: 0.995 and 0.8")
    add("--gamma", type=float, metavar="G", help="how fast adaptive's weights move; default: 0.001")
    add("--delta", type=float, metavar="D", help="adaptive's leak; default: 0.002")
    add("--threshold", type=float, metavar="T", help="above which adaptive's “at most one” takes one; default: 0.5")
    add("--boost", type=float, metavar="B", help="adaptive's extra weight on a cell, for each clique; default: 0")
    tip = "a parameter of your own method; may be repeated"
    add("--set", dest="parameters", type=assignment, action="append", metavar="NAME=VALUE", help=tip)
    add("--projection", choices=("tracked", "exact"), help="onto C2; default: tracked for reduced, exact for rank")
    add("--seed", type=int, metavar="S", help="the first start's seed; default: 0")
    add("--max-iterations", type=int, metavar="N", help=f"for each run; default: {usual_limit}")
    add("--time-limit", type=seconds, metavar="SECONDS", help="for each run")
    add("--jobs", type=positive, default=available_cores(), metavar="N", help="cores to use; default: all")


def assignment(text: str) -> tuple[str, float]:
    name, _, value = text.partition("=")
    try:
        return name.strip(), float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"needs NAME=NUMBER, not {quoted(text)}") from None


def choices_of(options: argparse.Namespace, recorded: Settings | None) -> dict[str, Any]:
    """Return the keywords for `settings_for`. Flags win over a run ID."""
    given = {name: getattr(options, name) for name in _NAMES if getattr(options, name) is not None}
    return given if recorded is None else changed(recorded, given)


def changed(settings: Settings, changes: dict[str, Any]) -> dict[str, Any]:
    """Return the keywords of these settings, with some changed.

    `auto` picks anew, so it keeps only the start and limits.
    """
    if changes.get("formulation") != AUTO:
        return settings.changed(**changes).to_data()
    kept = {name: value for name, value in settings.to_data().items() if name in _FOR_ANY_METHOD}
    if settings.max_iterations == settings.policy.kind.default_limit:
        del kept["max_iterations"]
    return kept | changes
