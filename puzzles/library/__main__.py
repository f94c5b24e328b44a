"""Runs `python -m puzzles.shipped`."""

import runpy

runpy.run_module("puzzles.shipped", run_name="__main__")
