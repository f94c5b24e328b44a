"""The survival curves and the map of starts, as one figure."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from puzzles.errors import InputError, printable
from puzzles.storage import write_file
from sudokudr.analysis.start_map import UNSOLVED, StartMap
from sudokudr.analysis.starts import Starts
from sudokudr.figures.map_colors import RAMP, UNSOLVED_COLOR, color_of_digit, picture_of, step_scale
from sudokudr.palette import HUES

FORMS = ("png", "pdf", "svg")
_CURVES_INCHES, _MAP_INCHES, _HEIGHT_INCHES = 6.0, 5.6, 4.6
_DOTS_PER_INCH = 150
_CURVE_HUES = (HUES[2], HUES[0], HUES[1], HUES[4])
_DASHES = ("-", "--", "-.")  # So that the curves survive black and white.
_MOST_DIGITS_IN_A_COLUMN = 16


def form_of(path: Path) -> str:
    form = path.suffix.lower().removeprefix(".")
    if form not in FORMS:
        raise InputError(f"cannot tell how to draw {printable(str(path))}: its name must end in .png, .pdf or .svg")
    return form


def save_figure(path: Path, samples: Sequence[Starts], start_map: StartMap | None = None) -> None:
    from matplotlib.figure import Figure

    form = form_of(path)
    widths = [width for width, is_wanted in ((_CURVES_INCHES, samples), (_MAP_INCHES, start_map)) if is_wanted]
    figure = Figure(figsize=(sum(widths), _HEIGHT_INCHES), layout="constrained")
    panels = figure.subplots(1, len(widths), width_ratios=widths, squeeze=False)[0]
    if samples:
        _draw_curves(panels[0], samples)
    if start_map:
        _draw_map(panels[-1], start_map)
    picture = io.BytesIO()
    figure.savefig(picture, format=form, dpi=_DOTS_PER_INCH)
    write_file(path, picture.getvalue())


def _draw_curves(axes: Any, samples: Sequence[Starts]) -> None:
    floor = 0.5 / max(starts.count for starts in samples)  # A log axis has no 0, so the last start falls through it.
    for index, starts in enumerate(samples):
        hue, (steps, shares) = _CURVE_HUES[index % len(_CURVE_HUES)], starts.curve
        label = f"{starts.settings.describe(with_start=False)}: {starts.solved:,} of {starts.count:,} solved"
        if (escape := starts.survival.escape) and escape.rate:
            label += f"\nκ = {escape.rate:.2g} ({escape.interval[0]:.2g} to {escape.interval[1]:.2g})"
            axes.plot(*starts.survival.fitted_line(), color=hue, linestyle=":", linewidth=1)
        if starts.restart_after is not None:
            label += f", restart after {starts.restart_after:,}"
        dashes = _DASHES[index % len(_DASHES)]
        axes.step(steps, np.maximum(shares, floor / 2), where="post", color=hue, linestyle=dashes, label=label)
        if shares[-1] > 0:
            axes.plot(steps[-1], shares[-1], color=hue, marker=">", clip_on=False)  # The rest are censored.
    axes.set(xlabel="steps", ylabel="share of starts still running", yscale="log", ylim=(floor, 1.15))
    axes.set_xlim(left=0)
    axes.set_title(_plain(f"Survival of starts: {samples[0].puzzle.name}".removesuffix(": ")))
    axes.xaxis.set_major_formatter(lambda value, _: f"{value:,.10g}")
    axes.locator_params(axis="x", nbins=6, integer=True)
    axes.yaxis.set_major_formatter(lambda value, _: f"{100 * value:g}%")
    axes.yaxis.set_minor_formatter(lambda *_: "")
    axes.grid(alpha=0.25)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(fontsize="small", framealpha=0.85, edgecolor="none")


def _draw_map(axes: Any, start_map: StartMap) -> None:
    from matplotlib.patches import Patch

    puzzle, settings = start_map.puzzle, start_map.settings
    axes.imshow(picture_of(start_map), extent=start_map.extent, interpolation="nearest")
    axes.set(xlabel="offset s", ylabel="offset t")
    axes.locator_params(nbins=5)
    source = ", ".join(filter(None, [puzzle.name, settings.describe(with_start=False), f"seed {settings.seed}"]))
    axes.set_title(_plain(f"{start_map.subject.in_words(puzzle)}\n{source}"), fontsize="medium")
    if start_map.subject.cell is not None:
        colors = np.unique(start_map.values).tolist()
        keys = [Patch(color=color_of_digit(color), label=puzzle.symbol(color)) for color in colors]
        columns = 1 + (len(keys) - 1) // _MOST_DIGITS_IN_A_COLUMN
        axes.legend(handles=keys, loc="center left", bbox_to_anchor=(1, 0.5), frameon=False, ncols=columns)
        return
    _draw_step_scale(axes, start_map)
    if (start_map.values == UNSOLVED).any():
        key = Patch(color=UNSOLVED_COLOR, label=f"unsolved at {settings.max_iterations:,}")
        axes.legend(handles=[key], loc="lower right", fontsize="small", framealpha=0.9)


def _draw_step_scale(axes: Any, start_map: StartMap) -> None:
    from matplotlib.cm import ScalarMappable
    from matplotlib.colors import LinearSegmentedColormap

    scale = step_scale(start_map)
    ramp = ScalarMappable(cmap=LinearSegmentedColormap.from_list("steps", RAMP))
    bar = axes.figure.colorbar(ramp, ax=axes, shrink=0.8, label="steps")
    bar.set_ticks(scale.place(scale.ticks), labels=[f"{tick:,}" for tick in scale.ticks])


def _plain(text: str) -> str:
    """Escape dollar signs, between which Matplotlib would read a formula."""
    return text.replace("$", r"\$")
