"""A user's own experiment."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

from puzzles.errors import InputError, quoted
from sudokudr.experiments import intervals
from sudokudr.experiments import statistics as stats
from sudokudr.experiments.plan import Chart, HeatMap, HeatTile, Plan, Record, Request, Summary, Table, Trial
from sudokudr.policy import Policy, choice, policy_for
from sudokudr.settings import Settings

_MOST_AXES = 2  # A heat map has no more.
_MOST_RUNS = 1_000_000
_MOST_RIVALS = 12  # In a profile beside a heat map. More curves cannot be told apart.


class Axis(NamedTuple):
    name: str
    symbol: str
    values: Sequence[float]

    def place_of(self, record: Record) -> float | None:
        """Return its value in a run, or None if the run's method has no such parameter."""
        return record.trial.settings.values.get(self.name)


def plan(request: Request) -> Plan:
    """Your own puzzles, over the methods, update rules, parameters and starts that you choose."""
    if not request.puzzles:
        raise InputError("sweep needs puzzles: name at least one SOURCE")
    policies = list(policies_of(request.formulations or ("reduced",), request.updates))
    axes = _axes_of(request, policies)
    seeds = request.seeds(sample=5, full=10)
    variants = [settings for policy in policies for settings in _variants(policy, axes, request)]
    if len(variants) * len(seeds) * len(request.puzzles) > _MOST_RUNS:
        raise InputError(f"a sweep has at most {_MOST_RUNS:,} runs; take fewer values, starts or puzzles")
    settings = [variant.changed(seed=seed) for seed, variant in product(seeds, variants)]
    trials = (Trial(puzzle, each, screened=True) for each, puzzle in product(settings, request.puzzles))
    return Plan(request, trials, partial(_summarize, axes or [Axis("lam", "λ", ())]))


def policies_of(formulations: Sequence[str], updates: Sequence[str]) -> Iterator[Policy]:
    """Yield each formulation under those of the rules that it can take. If none is named, under its default."""
    offered = {name: [rule.name for rule in policy_for(name).updates] for name in formulations}
    for update in updates:
        choice("an update rule", update, tuple(dict.fromkeys(rule for rules in offered.values() for rule in rules)))
    for formulation, rules in offered.items():
        for update in [update for update in updates if update in rules] or rules[:1]:
            yield policy_for(formulation, update)


def _axes_of(request: Request, policies: list[Policy]) -> list[Axis]:
    """Return the parameters that were named. Those with several values come first."""
    symbols = {name: parameter.symbol for policy in policies for name, parameter in policy.parameters.items()}
    axes: list[Axis] = []
    for name, values in [("lam", request.lambdas), *request.axes]:
        if not values:
            continue
        if name not in symbols:
            asked, known = ("lambda" if name == "lam" else name), ", ".join(symbols).replace("lam", "lambda", 1)
            raise InputError(f"none of these methods has the parameter {quoted(asked)}; they have: {known or 'none'}")
        if any(axis.name == name for axis in axes):
            raise InputError(f"{symbols[name]} is named twice")
        axes.append(Axis(name, symbols[name], list(dict.fromkeys(values))))
    if sum(len(axis.values) > 1 for axis in axes) > _MOST_AXES:
        raise InputError("a sweep varies at most two parameters; give each of the others one value")
    return sorted(axes, key=lambda axis: len(axis.values) == 1)


def _variants(policy: Policy, axes: list[Axis], request: Request) -> Iterator[Settings]:
    """Yield the settings for each pair of values. A method is run once for the parameters that it lacks."""
    own = [axis for axis in axes if axis.name in policy.parameters]
    for values in product(*(axis.values for axis in own)):
        parameters = {axis.name: value for axis, value in zip(own, values, strict=True)}
        yield Settings(
            formulation=policy.formulation, update=policy.update.name, parameters=parameters, **request.limits()
        )


def _summarize(axes: list[Axis], records: list[Record]) -> Summary:
    methods = stats.grouped(records, lambda record: record.trial.settings.method)
    table = Table("Sweep", ("method", *(axis.symbol for axis in axes), *stats.TALLY, "median iterations"), [])
    rivals = {}
    for method, runs in methods.items():
        for places, group in stats.grouped(runs, lambda run: tuple(axis.place_of(run) for axis in axes)).items():
            table.rows.append((method, *places, *stats.tally(group), stats.median_iterations(group)))
            named = [f"{axis.symbol} {at:g}" for axis, at in zip(axes, places, strict=True) if at is not None]
            rivals[", ".join([method, *named])] = group
    charts: list[Chart | HeatMap] = []
    is_plane = len(axes) > 1 and len(axes[1].values) > 1
    if is_plane:
        charts += [chart for method, runs in methods.items() for chart in _heat_maps(method, runs, *axes[:2])]
    charts += _along(axes, methods)
    if not is_plane or len(rivals) <= _MOST_RIVALS:
        charts.append(stats.profile_chart("Performance profiles", rivals))
    charts.append(stats.time_distribution("Solving times", methods))
    return Summary([table], charts)


def _along(axes: list[Axis], methods: dict[str, list[Record]]) -> Iterator[Chart]:
    """Yield charts against each parameter that varies, with a line for each method and value of the other."""
    varied = [axis for axis in axes if len(axis.values) > 1] or axes[:1]
    for axis in varied:
        lines: dict[str, list[Record]] = {}
        for method, runs in methods.items():
            for run in runs:
                settings = run.trial.settings
                if axis.name in settings.values:
                    others = [each.name for each in varied if each is not axis and each.name in settings.values]
                    lines.setdefault(", ".join([method, *map(settings.in_words, others)]), []).append(run)
        by = f" by {axis.symbol}" if len(varied) > 1 else ""
        effort = Chart(f"Median iterations{by}", axis.symbol, "iterations", [], log_y=True)
        rates = Chart(f"Success rates{by}", axis.symbol, "% of runs solved", [])
        along = partial(_value_of, axis.name)
        for (name, runs), shade in zip(lines.items(), stats.shades_of(lines), strict=True):
            effort.series.append(stats.medians(name, shade, runs, along))
            rates.series.append(stats.success_rates(name, shade, runs, along))
        if lines:
            yield from (effort, rates)


def _value_of(name: str, record: Record) -> float:
    return record.trial.settings.values[name]


def _heat_maps(method: str, records: list[Record], across: Axis, up: Axis) -> Iterator[HeatMap]:
    if across.place_of(records[0]) is None or up.place_of(records[0]) is None:
        return
    groups = stats.grouped(records, lambda record: (_value_of(across.name, record), _value_of(up.name, record)))
    measures = {
        "Median iterations": _median_tile,
        "% solved": _share_tile,
    }
    for measure, tile_of in measures.items():
        tiles = {place: tile_of(runs) for place, runs in groups.items()}
        sides = sorted(across.values), sorted(up.values)
        yield HeatMap(f"{measure}: {method}", across.symbol, up.symbol, *sides, tiles, tile_of is _share_tile)


def _median_tile(runs: list[Record]) -> HeatTile:
    middle = stats.median_run(runs)
    interval = intervals.of_median([run.outcome.iterations for run in stats.solved(runs)])
    return HeatTile(
        middle.outcome.iterations if middle else None, interval, stats.share_solved(runs), (middle or runs[0]).trial
    )


def _share_tile(runs: list[Record]) -> HeatTile:
    solved = len(stats.solved(runs))
    return _median_tile(runs)._replace(value=100 * solved / len(runs), interval=intervals.of_percent(solved, len(runs)))
