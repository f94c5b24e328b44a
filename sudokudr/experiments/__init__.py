"""The registry of experiments. Each is a function from a request to a list of runs and a way to sum them up."""

from collections.abc import Callable

from sudokudr.experiments import dimacs, nasty, precision, queens, random_graphs, sweep, top95, windmill
from sudokudr.experiments.plan import Plan, Request

EXPERIMENTS: dict[str, Callable[[Request], Plan]] = {
    "queens": queens.plan,
    "precision": precision.plan,
    "random": random_graphs.plan,
    "windmill": windmill.plan,
    "top95": top95.plan,
    "nasty": nasty.plan,
    "dimacs": dimacs.plan,
    "sweep": sweep.plan,
}


def purpose(name: str) -> str:
    return EXPERIMENTS[name].__doc__ or ""
