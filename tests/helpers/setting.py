"""Puzzles in SudokuPad's form, made here."""

import json
from math import isqrt

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.formats.reader import read_text
from puzzles.formats.syntax import lz_string

# 1 2 | 3 4      Without the four cells of the first two columns in rows 1 and 3, it has two solutions.
# 3 4 | 1 2
# 2 1 | 4 3
# 4 3 | 2 1
SMALL = "1234341221434321"
OPEN = "..343412..434321"
GRAY = "#CFCFCF"


def center(name):
    """“23” is row 2, column 3. Several cells give their middle."""
    places = [(int(row) - 0.5, int(column) - 0.5) for row, column in name.split()]
    return [sum(values) / len(places) for values in zip(*places, strict=True)]


def line(names, color=GRAY, **more):
    return {"wayPoints": [center(name) for name in names.split()], "color": color, "thickness": 10, **more}


def disc(names, fill=GRAY, size=0.8, **more):
    return {"center": center(names), "width": size, "height": size, "rounded": True, "backgroundColor": fill, **more}


def text(place, words):
    return {"center": place, "width": 0, "height": 0, "text": words, "fontSize": 24}


def cage(names, value="", **more):
    return {"cells": [[int(row) - 1, int(column) - 1] for row, column in names.split()], "value": value, **more}


def pad(givens=OPEN, rules="", solution=SMALL, **parts):
    side = isqrt(len(givens))
    cells = [{} if given == "." else {"value": given} for given in givens]
    boxes = box_regions(*usual_shape(side))
    return {
        "cellSize": 50,
        "cells": [cells[start : start + side] for start in range(0, side**2, side)],
        "regions": [[divmod(cell, side) for cell in range(side**2) if boxes[cell] == box] for box in range(side)],
        "metadata": {"title": "Trial", "author": "Ann", "rules": rules, "solution": solution},
        **parts,
    }


def link(data):
    return "https://sudokupad.app/scl" + lz_string.pack(data if isinstance(data, str) else json.dumps(data))


def opened(data):
    return read_text(link(data))[0]


THERMO = pad(rules="Digits increase from the bulb.", lines=[line("11 12")], underlays=[disc("11")])
# Its line is a thermometer too, but nothing says so.
RIDDLE = pad(rules="The red line climbs like a goat.", lines=[line("11 12", "#FF0000")])
# The fog hides a given, a cage and some text. A right digit in the first cell lights the first box.
FOGGY = pad(
    "..3.3412..434321",
    "Digits in a cage sum to its number.",
    cages=[cage("31 41", 6)],
    overlays=[text(center("44"), "secret")],
    foglight=[[0, 0]],
)
