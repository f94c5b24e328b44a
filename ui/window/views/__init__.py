"""The registry of views. The first is shown at the start."""

from ui.window.views.base import View
from ui.window.views.cells import CellsView
from ui.window.views.curves import CurvesView
from ui.window.views.matrix import MatrixView
from ui.window.views.runs import RunsView
from ui.window.views.simplex import SimplexView
from ui.window.views.spectrum import SpectrumView
from ui.window.views.starts import StartsView
from ui.window.views.weights import WeightsView

VIEWS: dict[str, type[View]] = {
    "matrix": MatrixView,
    "spectrum": SpectrumView,
    "simplex": SimplexView,
    "curves": CurvesView,
    "cells": CellsView,
    "runs": RunsView,
    "weights": WeightsView,
    "starts": StartsView,
}
