"""An experiment's results as text, as CSV, and as figures for print."""

import io
import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from puzzles.cancelling import Cancelled, never
from puzzles.storage import write_file
from sudokudr.experiments import intervals
from sudokudr.experiments.plan import Cell, Chart, HeatMap, HeatTile, Record, Series, Summary, Table
from sudokudr.figures.map_colors import RAMP, UNSOLVED_COLOR
from sudokudr.palette import HUES
from sudokudr.parameters import SYMBOLS
from sudokudr.runs.exports import write_csv

_MARKERS = "os^Dvp*hPX"
_DASHES = ("-", "--", "-.", ":")
_RUN_COLUMNS = ("puzzle", "formulation", "operator", "lambda", "seed", "digits", "status", "iterations", "seconds")
_SPELLED = str.maketrans({symbol: name for name, symbol in SYMBOLS.items()} | {"λ": "lambda", "%": "percent", "'": ""})
_LEAST_RATIO = (
    10  # Of the iterations at the two ends of a heat map's colors. With less, noise would look like a finding.
)
_LUMINANCE, _LIGHT = (0.299, 0.587, 0.114), 130
_WHOLE_FROM = 100  # Three digits are shown, and from here on none of them is a decimal.
_NARROWEST_COLUMN = 3  # Markdown wants three characters under a heading.
_FIGURE_INCHES = (7, 3.8)  # The width of a page's text.
_DOTS_PER_INCH = 150  # Sharp on a slide. For print, there is the PDF.
# A log axis that spans less than these ratios has too few powers of ten to be read by.
_RATIO_FOR_1_2_5 = 300
_RATIO_FOR_EVERY_DIGIT = 5


def in_words(cell: Cell) -> str:
    if cell is None:
        return "–"
    if isinstance(cell, float):
        return f"{cell:,.0f}" if cell >= _WHOLE_FROM else f"{cell:.3g}"
    if isinstance(cell, int):
        return f"{cell:,}"
    return cell


def as_text(table: Table) -> str:
    """Return a table that is aligned for a terminal, and is also valid Markdown."""
    heading = list(table.columns)
    body = [[in_words(cell) for cell in row] for row in table.rows]
    columns = zip(heading, *body, strict=True)
    widths = [max(_NARROWEST_COLUMN, *map(len, column)) for column in columns]
    rule = ["-" * widths[0]] + [":".rjust(width, "-") for width in widths[1:]]
    lines = [_aligned(row, widths) for row in (heading, rule, *body)]
    return f"{table.title}\n\n" + "".join(lines)


def _aligned(row: list[str], widths: list[int]) -> str:
    """Align a row: the first cell to the left, and the others to the right."""
    cells = [cell.rjust(width) for cell, width in zip(row, widths, strict=True)]
    cells[0] = row[0].ljust(widths[0])
    return f"| {' | '.join(cells)} |\n"


def runs_table(records: list[Record]) -> Table:
    """Return a table of all runs. The rule and further parameters have columns only if some run has chosen them."""
    all_settings = [record.trial.settings for record in records]
    has_rules = not all(settings.is_dr for settings in all_settings)
    further = dict.fromkeys(name for settings in all_settings for name in settings.unusual_rates)
    if any(settings.beta is not None for settings in all_settings):
        further = {"beta": None} | further
    table = Table("Runs", (*_RUN_COLUMNS, *["update"] * has_rules, *further), [])
    for trial, outcome in records:
        settings = trial.settings
        chosen = (settings.formulation, settings.operator, settings.lam, settings.seed, settings.digits)
        more = [*[settings.update] * has_rules, *(settings.values.get(name) for name in further)]
        table.rows.append((trial.puzzle.name, *chosen, outcome.status, outcome.iterations, outcome.seconds, *more))
    return table


def tile_in_words(tile: HeatTile) -> list[str]:
    """Return a tile's lines of text, the most important first."""
    if tile.value is None:
        return ["unsolved", tile.solved]
    interval = ["–".join(f"{end:,.0f}" for end in tile.interval)] if tile.interval else []
    return [f"{tile.value:,.0f}", *interval, f"{tile.solved} solved"]


def tile_colors(heat_map: HeatMap) -> dict[tuple[float, float], str]:
    """Return the tiles' colors. Darker is worse: fewer solved or, by their logarithm, more iterations."""
    values = {place: tile.value for place, tile in heat_map.tiles.items() if tile.value is not None}
    if heat_map.is_percent:
        shares = {place: 1 - value / 100 for place, value in values.items()}
    else:
        low, high = (math.log1p(end(values.values(), default=0)) for end in (min, max))
        span = max(high - low, math.log(_LEAST_RATIO))
        shares = {place: (math.log1p(value) - low) / span for place, value in values.items()}
    return {place: _on_ramp(shares[place]) if place in shares else UNSOLVED_COLOR for place in heat_map.tiles}


def _on_ramp(share: float) -> str:
    stops = np.array([list(bytes.fromhex(color[1:])) for color in RAMP])
    parts = (np.interp(share, np.linspace(0, 1, len(RAMP)), channel) for channel in stops.T)
    return "#" + bytes(round(float(part)) for part in parts).hex()


def write_report(
    folder: Path, name: str, records: list[Record], summary: Summary, cancelled: Cancelled = never
) -> None:
    def path(title: str, suffix: str) -> Path:
        spelled = title.translate(_SPELLED).lower()
        return folder / ("-".join([name, *re.findall(r"[^\W_]+", spelled)]) + suffix)

    for table in (runs_table(records), *summary.tables):
        write_csv(path(table.title, ".csv"), [table.columns, *table.rows], cancelled)
    for chart in summary.charts:
        if isinstance(chart, HeatMap) or any(series.x for series in chart.series):
            figure = _figure(chart, summary.caveat)
            for form in ("pdf", "png"):
                picture = io.BytesIO()
                figure.savefig(picture, format=form, dpi=_DOTS_PER_INCH)
                write_file(path(chart.title, f".{form}"), picture.getvalue(), cancelled=cancelled)


def _figure(chart: Chart | HeatMap, caveat: str) -> Any:
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    with rc_context({"text.parse_math": False}):  # A user's names are text.
        figure = Figure(figsize=_FIGURE_INCHES, layout="constrained")
        axes = figure.add_subplot(title=chart.title, xlabel=chart.x_label, ylabel=chart.y_label)
        if isinstance(chart, HeatMap):
            _draw_tiles(axes, chart)
        else:
            _draw_series(axes, chart)
            figure.legend(loc="outside right center", frameon=False, fontsize="small")
        if footnote := f"{caveat} {about_intervals(chart)}".strip():
            figure.supxlabel(footnote, fontsize="x-small", color="0.35")
    return figure


def about_intervals(chart: Chart | HeatMap) -> str:
    if isinstance(chart, HeatMap):
        marks = "Ranges"
    elif bounded := [series for series in chart.series if series.intervals]:
        marks = "Bands" if bounded[0].style == "steps" else "Bars"
    else:
        return ""
    medians = f" A median is of the solved runs, and needs {intervals.FEWEST} for one."
    return f"{marks} are {intervals.LEVEL:.0%} confidence intervals.{medians if chart.has_medians else ''}"


def _draw_tiles(axes: Any, heat_map: HeatMap) -> None:
    from matplotlib.patches import Rectangle

    points = min(8, 60 / max(len(heat_map.x), 1.4 * len(heat_map.y)))
    for (x, y), color in tile_colors(heat_map).items():
        column, row = heat_map.x.index(x), heat_map.y.index(y)
        axes.add_patch(Rectangle((column - 0.5, row - 0.5), 1, 1, facecolor=color, edgecolor="white"))
        ink = "black" if np.dot(list(bytes.fromhex(color[1:])), _LUMINANCE) > _LIGHT else "white"
        text = "\n".join(tile_in_words(heat_map.tiles[x, y]))
        axes.text(column, row, text, ha="center", va="center", color=ink, fontsize=points)
    for axis, values in ((axes.xaxis, heat_map.x), (axes.yaxis, heat_map.y)):
        axis.set_ticks(range(len(values)), [f"{value:g}" for value in values])
    axes.set(xlim=(-0.5, len(heat_map.x) - 0.5), ylim=(-0.5, len(heat_map.y) - 0.5))
    axes.spines[:].set_visible(False)


def _draw_series(axes: Any, chart: Chart) -> None:
    for series in chart.series:
        style = _style(series)
        axes.plot(series.x, series.y, label=series.label or None, **style)
        x, lows, highs = series.bounds
        if series.style == "steps":
            axes.fill_between(x, lows, highs, step="post", color=style["color"], alpha=chart.band_alpha, linewidth=0)
        else:
            axes.vlines(x, lows, highs, color=style["color"], alpha=0.6, linewidth=1)
            axes.plot([*x, *x], [*lows, *highs], "_", color=style["color"], alpha=0.6)
    axes.set_xscale("log" if chart.log_x else "linear")
    axes.set_yscale("log" if chart.log_y else "linear")
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            _label_plainly(axis)
    axes.grid(alpha=0.25)
    axes.spines[["top", "right"]].set_visible(False)


def _label_plainly(axis: Any) -> None:
    """Label a log axis with plain numbers. On a short one, matplotlib's own (3 × 10¹, 4 × 10¹) run together."""
    from matplotlib.ticker import LogLocator, NullFormatter

    low, high = axis.get_view_interval()
    if high <= _RATIO_FOR_EVERY_DIGIT * low:
        axis.set_major_locator(LogLocator(subs=range(1, 10)))
    elif high < _RATIO_FOR_1_2_5 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(lambda value, _: in_words(value))
    axis.set_minor_formatter(NullFormatter())


def _style(series: Series) -> dict[str, Any]:
    """Return a series' style. Markers and dashes differ too, so that a figure can be printed in black and white."""
    color = HUES[series.shade % len(HUES)]
    marker = _MARKERS[series.shade % len(_MARKERS)]
    dashes = _DASHES[series.shade % len(_DASHES)]
    return {
        "color": color,
        "marker": marker if series.has_markers else "",
        "markersize": 3 if series.style == "steps" else 5,
        "linestyle": "" if series.style == "points" else dashes,
        "drawstyle": "steps-post" if series.style == "steps" else "default",
    }
