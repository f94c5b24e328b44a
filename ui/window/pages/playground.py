"""The playground: an update rule between two sets in the plane."""

from PySide6.QtCore import Qt, QVariantAnimation
from PySide6.QtWidgets import QCheckBox, QSlider

from sudokudr.analysis.legs import legs_of
from sudokudr.analysis.plane import EXAMPLES, KINDS, PlaneSet, alternating_fate, fate
from sudokudr.updates import UPDATES
from ui.window.models.tasks import Tasks
from ui.window.pages.base import Page
from ui.window.pages.basin_layer import BasinLayer
from ui.window.pages.plane_canvas import STEPS, PlaneCanvas, SlowStep
from ui.window.pages.plane_drawing import ALTERNATING
from ui.window.plots.legend import Legend, LegendKey
from ui.window.theme import appearance
from ui.window.widgets import (
    SteadyLabel,
    button,
    choose,
    column,
    combo,
    container,
    described,
    label,
    row,
    signals_blocked,
)
from ui.window.widgets.flow import FlowLayout
from ui.window.widgets.settings_form import rule_combo
from ui.window.widgets.shortcuts import with_keys

_SLOW_MS = 3600  # Time to read each of the three captions.
_NOTCHES_A_UNIT = 20  # The slider moves λ or β by 0.05.
# The handles that a set gets when its kind is changed.
_FRESH = {
    "first": {"line": ((-4, 0), (4, 0)), "round": ((-0.8, 0), (-2.8, 0)), "points": ((-2, 1), (0.5, -1.5), (2, 1.5))},
    "second": {"line": ((-3, -2), (3, 2)), "round": ((1, 0.4), (2.8, 0.4)), "points": ((-2.5, -1), (0, 1.5), (2, 0))},
}


class PlaygroundPage(Page):
    def __init__(self, tasks: Tasks) -> None:
        super().__init__()
        self.canvas = PlaneCanvas()
        self._legend = Legend()
        self.layer = BasinLayer(self.canvas, tasks)
        self.caption = SteadyLabel(lines=2)
        self.caption.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.example = combo("Example", "Start from an example", [(each.title, key) for key, each in EXAMPLES.items()])
        kinds = [(kind.capitalize(), kind) for kind in KINDS]
        self.kinds = {name: combo(f"The {name} set", f"The kind of the {name} set", kinds) for name in _FRESH}
        self.rule = rule_combo(tuple(UPDATES.values()))
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setFixedWidth(110)
        self._slider_text = label()
        self._slider_text.setMinimumWidth(self.fontMetrics().horizontalAdvance("β 0.00"))
        tip = "Also project back and forth between the sets, from the same start"
        self.alternating = described(QCheckBox("Beside alternating"), "Alternating projections", tip)
        tip = with_keys("Color each start by where the run ends from it, and by how long that takes", "Shift+F6")
        self.basins = described(QCheckBox("Basins"), "Basins", tip)
        self.slowly = button(
            "One step, slowly", with_keys("Show how the rule makes the next x", "Ctrl+R"), self.toggle, "primary"
        )
        whole = button("Whole path", "Show all the steps again", lambda: self.canvas.show_example(self.canvas.example))
        sets = container(row(label("A"), self.kinds["first"], label("B"), self.kinds["second"]))
        rule = container(row(self.rule, self._slider_text, self.slider))
        controls = FlowLayout(self.slowly, whole, self.example, sets, rule, self.alternating, self.basins)
        picture = column(self._legend, self.canvas, self.layer.key, self.caption, grow=self.canvas, margin=8)
        card = container(picture, "card")
        self.setLayout(column(container(controls), card, grow=card))
        self.first = self.canvas
        self._animation = QVariantAnimation(self, startValue=0.0, endValue=3.0, duration=_SLOW_MS)
        self._animation.valueChanged.connect(self._animate)
        self.example.activated.connect(lambda: self.show_example(self.example.currentData()))
        for box in self.kinds.values():
            box.currentIndexChanged.connect(self._apply)
        self.rule.currentIndexChanged.connect(self._apply)
        self.slider.valueChanged.connect(self._slide)
        self.alternating.toggled.connect(self._apply)
        self.basins.toggled.connect(self.layer.switch)
        self.canvas.changed.connect(self._show)
        appearance().changed.connect(self._show)
        self._show()

    def show_example(self, name: str) -> None:
        choose(self.example, name)
        self.canvas.show_example(EXAMPLES[name])

    def toggle(self) -> None:
        self._animation.stop()
        number = 0
        if self.canvas.slow:
            number = min(self.canvas.slow.number + 1, STEPS - 1)
        self.canvas.slow = SlowStep(number, progress=0.0)
        self._animation.start()

    def _animate(self, progress: float) -> None:
        if self.canvas.slow:
            number = self.canvas.slow.number
            self.canvas.slow = SlowStep(number, progress)
            legs = legs_of(self.canvas.example, self.canvas.steps[number])
            self.caption.setText(f"Step {number + 1}. {legs[min(int(progress), len(legs) - 1)].told}")
            self.canvas.update()

    def _apply(self) -> None:
        example = self.canvas.example
        first = self._chosen("first", example.first)
        second = self._chosen("second", example.second)
        update, alternating = self.rule.currentData(), self.alternating.isChecked()
        self.canvas.show_example(example._replace(first=first, second=second, update=update, alternating=alternating))

    def _slide(self, notches: int) -> None:
        example, value = self.canvas.example, notches / _NOTCHES_A_UNIT
        is_beta = example.rule.keyword == "beta"
        self.canvas.show_example(example._replace(beta=value) if is_beta else example._replace(lam=value))

    def _show_parameter(self) -> None:
        example = self.canvas.example
        parameter = example.rule.parameter
        self.slider.setEnabled(parameter is not None)
        self._slider_text.setText(f"{parameter.symbol} {example.relaxation:.2f}" if parameter else "")
        if parameter:
            described(self.slider, parameter.symbol, f"{parameter.symbol}: {parameter.meaning}")
            self.slider.setRange(1, round(_NOTCHES_A_UNIT * parameter.high))
            self.slider.setValue(round(_NOTCHES_A_UNIT * example.relaxation))

    def _chosen(self, name: str, old: PlaneSet) -> PlaneSet:
        kind = self.kinds[name].currentData()
        if kind == old.kind or {kind, old.kind} == {"circle", "disc"}:
            return PlaneSet(kind, old.handles)
        outline = "round" if kind in ("circle", "disc") else kind
        return PlaneSet(kind, _FRESH[name][outline])

    def _show(self) -> None:
        example = self.canvas.example
        theme = appearance().theme
        self._animation.stop()
        with signals_blocked(self.rule, self.slider, self.alternating, *self.kinds.values()):
            choose(self.rule, example.update)
            self._show_parameter()
            self.alternating.setChecked(example.alternating)
            choose(self.kinds["first"], example.first.kind)
            choose(self.kinds["second"], example.second.kind)
        keys = [
            LegendKey(f"iterate of {example.rule.label}", theme.accent, symbol="o"),
            LegendKey(f"its {example.rule.points.shadow.name.lower()} on A", theme.warm, Qt.PenStyle.NoPen, "s"),
        ]
        other = "Drag the start, or a set's handles."
        if example.alternating:
            keys.append(LegendKey("alternating projections", ALTERNATING.name(), Qt.PenStyle.DashLine, "o"))
            other = alternating_fate(self.canvas.alternations)
        self._legend.show_keys(keys)
        self.caption.setText(f"{fate(self.canvas.steps, example.rule)} {other}")
