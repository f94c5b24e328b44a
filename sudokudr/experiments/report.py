"""An experiment's results as text, as CSV, and as figures for print."""

import io
import re
from pathlib import Path
from typing import Any

from puzzles.cancelling import Cancelled, never
from puzzles.storage import write_file
from sudokudr.experiments.plan import Cell, Chart, Record, Series, Summary, Table
from sudokudr.palette import HUES
from sudokudr.runs.exports import write_csv

_MARKERS = "os^Dvp*hPX"
_DASHES = ("-", "--", "-.", ":")
_RUN_COLUMNS = ("puzzle", "formulation", "operator", "lambda", "seed", "digits", "status", "iterations", "seconds")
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
    """Aligned for a terminal, and valid Markdown."""
    heading = list(table.columns)
    body = [[in_words(cell) for cell in row] for row in table.rows]
    columns = zip(heading, *body, strict=True)
    widths = [max(_NARROWEST_COLUMN, *map(len, column)) for column in columns]
    rule = ["-" * widths[0]] + [":".rjust(width, "-") for width in widths[1:]]
    lines = [_aligned(row, widths) for row in (heading, rule, *body)]
    return f"{table.title}\n\n" + "".join(lines)


def _aligned(row: list[str], widths: list[int]) -> str:
    """The first cell to the left, and the others to the right."""
    cells = [cell.rjust(width) for cell, width in zip(row, widths, strict=True)]
    cells[0] = row[0].ljust(widths[0])
    return f"| {' | '.join(cells)} |\n"


def runs_table(records: list[Record]) -> Table:
    table = Table("Runs", _RUN_COLUMNS, [])
    for trial, outcome in records:
        settings = trial.settings
        chosen = (settings.formulation, settings.operator, settings.lam, settings.seed, settings.digits)
        table.rows.append((trial.puzzle.name, *chosen, outcome.status, outcome.iterations, outcome.seconds))
    return table


def write_report(
    folder: Path, name: str, records: list[Record], summary: Summary, cancelled: Cancelled = never
) -> None:
    def path(title: str, suffix: str) -> Path:
        words = re.findall(r"[a-z0-9]+", title.lower().replace("λ", "lambda").replace("'", ""))
        return folder / ("-".join([name, *words]) + suffix)

    for table in (runs_table(records), *summary.tables):
        write_csv(path(table.title, ".csv"), [table.columns, *table.rows], cancelled)
    for chart in summary.charts:
        if any(series.x for series in chart.series):
            figure = _figure(chart)
            for form in ("pdf", "png"):
                picture = io.BytesIO()
                figure.savefig(picture, format=form, dpi=_DOTS_PER_INCH)
                write_file(path(chart.title, f".{form}"), picture.getvalue(), cancelled=cancelled)


def _figure(chart: Chart) -> Any:
    from matplotlib.figure import Figure

    figure = Figure(figsize=_FIGURE_INCHES, layout="constrained")
    axes = figure.add_subplot(title=chart.title, xlabel=chart.x_label, ylabel=chart.y_label)
    for series in chart.series:
        axes.plot(series.x, series.y, label=series.label or None, **_style(series))
    axes.set_xscale("log" if chart.log_x else "linear")
    axes.set_yscale("log" if chart.log_y else "linear")
    for axis in (axes.xaxis, axes.yaxis):
        if axis.get_scale() == "log":
            _label_plainly(axis)
    axes.grid(alpha=0.25)
    axes.spines[["top", "right"]].set_visible(False)
    figure.legend(loc="outside right center", frameon=False, fontsize="small")
    return figure


def _label_plainly(axis: Any) -> None:
    """On a short log axis, matplotlib's own labels (3 × 10¹, 4 × 10¹) run into each other."""
    from matplotlib.ticker import LogLocator, NullFormatter

    low, high = axis.get_view_interval()
    if high <= _RATIO_FOR_EVERY_DIGIT * low:
        axis.set_major_locator(LogLocator(subs=range(1, 10)))
    elif high < _RATIO_FOR_1_2_5 * low:
        axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(lambda value, _: in_words(value))
    axis.set_minor_formatter(NullFormatter())


def _style(series: Series) -> dict[str, Any]:
    """Markers and dashes differ too, so that a figure survives black and white."""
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
