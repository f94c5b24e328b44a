"""The one runner of experiments."""

import importlib
from collections.abc import Generator
from contextlib import closing

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from sudokudr.batch.pools import Pool, run_all
from sudokudr.batch.solving import run_to_end, solve_unless_refuted
from sudokudr.concur import loading
from sudokudr.experiments.journal import Journal
from sudokudr.experiments.plan import REFUSED, Outcome, Plan, Record, Trial
from sudokudr.own.loading import with_methods
from sudokudr.own.source import MethodError, RefusalError
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

_CURVE_POINTS = 200  # Enough for a figure, and still a short line in the results file.


def carry_out(trial: Trial) -> Outcome:
    """Run one trial. A puzzle that the method cannot take ends this run; a fault in a user's code, the experiment."""
    _warm_up(trial.settings)
    try:
        return _outcome_of(trial)
    except InputError as error:
        if isinstance(error, MethodError) and not isinstance(error, RefusalError):
            raise
        return Outcome(REFUSED, 0, 0.0, str(error))


def _outcome_of(trial: Trial) -> Outcome:
    if trial.keeps_curve:
        return _with_curve(trial)
    if trial.screened:
        result = solve_unless_refuted(trial.puzzle, trial.settings)
    else:
        result = run_to_end(trial.puzzle, trial.settings)
    return Outcome(result.status, result.iterations, result.seconds, result.note)


def _warm_up(settings: Settings) -> None:
    """Load what a run needs in advance, so that a worker's first run is not charged for it."""
    if settings.formulation.startswith("binary"):
        for module in ("networkx", "scipy.sparse"):
            importlib.import_module(module)
    if settings.policy.kind.compiled:
        loading.kernel()


def _with_curve(trial: Trial) -> Outcome:
    run = EngineRun(trial.puzzle, trial.settings)
    run.advance()
    assert run.result is not None
    iterations, errors = run.history.curve("error")
    points = list(zip(iterations.tolist(), errors.tolist(), strict=True))
    stride = len(points) // _CURVE_POINTS + 1
    first = (len(points) - 1) % stride  # So that the last point is among those kept.
    curve = points[first::stride]
    return Outcome(run.result.status, run.iteration, run.seconds, run.result.note, tuple(curve))


def run_plan(
    plan: Plan, journal: Journal, pool: Pool | None, cancelled: Cancelled = never
) -> Generator[Record, None, None]:
    """Do the runs that the journal lacks. Each is on disk before it is yielded."""
    journal.require_same_revisions(plan)
    waiting = [trial for trial in plan.trials if trial.key not in journal.outcomes]
    work = with_methods(carry_out, (trial.settings.formulation for trial in waiting))
    with closing(run_all(work, waiting, pool, cancelled=cancelled)) as results:
        for trial, outcome in results:
            record = Record(trial, outcome)
            journal.append(record)
            yield record
