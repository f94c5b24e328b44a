"""The building blocks that the pages share. The smallest can be imported from here."""

from ui.window.widgets.basics import described, signals_blocked, styled
from ui.window.widgets.inputs import (
    LARGEST,
    ParameterSpin,
    action_button,
    button,
    choose,
    combo,
    number_field,
    read_number,
    spin,
)
from ui.window.widgets.labels import SteadyLabel, label
from ui.window.widgets.layouts import column, container, row, share_out, splitter

__all__ = [
    "LARGEST",
    "ParameterSpin",
    "SteadyLabel",
    "action_button",
    "button",
    "choose",
    "column",
    "combo",
    "container",
    "described",
    "label",
    "number_field",
    "read_number",
    "row",
    "share_out",
    "signals_blocked",
    "spin",
    "splitter",
    "styled",
]
