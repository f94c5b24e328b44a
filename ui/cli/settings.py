"""The options that decide a run, which `solve` and `starts` share."""

import argparse
from typing import Any

from sudokudr.batch.pools import available_cores
from sudokudr.formulations import FORMULATIONS
from sudokudr.settings import OPERATORS, RATE_SYMBOLS, Settings
from ui.cli.common import add_formulation, positive, seconds

_NAMES = ("formulation", "operator", "lam", *RATE_SYMBOLS, "seed", "projection", "max_iterations", "time_limit")


def add_settings(parser: argparse.ArgumentParser, usual_limit: str) -> None:
    add = parser.add_argument
    add_formulation(parser)
    add("--operator", choices=OPERATORS, help="for rank, reduced and your own method; default: c1c2")
    add("--lambda", dest="lam", type=float, metavar="L", help="between 0 and 2; default: the operator's best")
    add("--gamma", type=float, metavar="G", help="how fast adaptive's weights move; default: 0.001")
    add("--delta", type=float, metavar="D", help="adaptive's leak; default: 0.002")
    add("--threshold", type=float, metavar="T", help="above which adaptive's “at most one” takes one; default: 0.5")
    add("--boost", type=float, metavar="B", help="adaptive's extra weight on a cell, for each clique; default: 0")
    add("--projection", choices=("tracked", "exact"), help="onto C2; default: tracked for reduced, exact for rank")
    add("--seed", type=int, metavar="S", help="the first start's seed; default: 0")
    add("--max-iterations", type=int, metavar="N", help=f"for each run; default: {usual_limit}")
    add("--time-limit", type=seconds, metavar="SECONDS", help="for each run")
    add("--jobs", type=positive, default=available_cores(), metavar="N", help="cores to use; default: all")


def choices_of(options: argparse.Namespace, recorded: Settings | None) -> dict[str, Any]:
    """The keywords for `settings_for`. Flags win over a run ID."""
    given = {name: getattr(options, name) for name in _NAMES if getattr(options, name) is not None}
    return given if recorded is None else changed(recorded, given)


def changed(settings: Settings, changes: dict[str, Any]) -> dict[str, Any]:
    """The keywords of these settings, with some changed. Another formulation or operator brings its own defaults."""
    kept = settings.to_data()
    if changes.get("formulation", settings.formulation) != settings.formulation:
        kept |= dict.fromkeys(("operator", "projection", "lam", *RATE_SYMBOLS))
        if settings.max_iterations == FORMULATIONS[settings.formulation].default_limit:
            kept["max_iterations"] = None
    if changes.get("operator", settings.operator) != settings.operator:
        kept["lam"] = None
    return kept | changes
