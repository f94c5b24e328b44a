"""A run as a short text: dr1/PUZZLE/FORMULATION/OPERATOR/LAMBDA/SEED/PROJECTION[/OPTION…].

A rule other than DR is named by an option, and has “-” for LAMBDA unless it has a λ.
"""

import base64
import json
import re
import zlib
from contextlib import suppress
from typing import Any

from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError, quoted
from puzzles.formats.named.tatham import solo
from puzzles.formats.syntax.text import MAX_BYTES
from puzzles.kinds import from_data, to_data
from puzzles.puzzle import Puzzle
from puzzles.sources import read_name
from sudokudr.settings import Settings

VERSION = 1
# The letter before each option.
_COUNTS = {"n": "max_iterations", "d": "digits"}
_RATES = {"g": "gamma", "l": "delta", "t": "threshold", "w": "boost"}
_NO_LAMBDA = "-"


def is_run_id(text: str) -> bool:
    return bool(re.fullmatch(r"\s*dr[0-9]{1,4}/\S+/\S*\s*", text))


def to_run_id(puzzle: Puzzle, settings: Settings) -> str:
    parts = [f"dr{VERSION}", _pack(puzzle), settings.formulation, settings.operator]
    parts += [_written(settings.lam), str(settings.seed), settings.projection]
    if not settings.is_dr:
        parts.append(f"u{settings.update}")
    if settings.max_iterations != settings.policy.kind.default_limit:
        parts.append(f"n{settings.max_iterations}")
    if settings.digits:
        parts.append(f"d{settings.digits}")
    for letter, name in _RATES.items():
        if name in settings.unusual_rates:
            parts.append(f"{letter}{settings.rates[name]!r}")
    if settings.beta is not None:
        parts.append(f"pbeta={settings.beta!r}")
    parts += [f"p{name}={value!r}" for name, value in settings.parameters if name in settings.unusual_rates]
    if settings.x0:
        parts.append(f"x{settings.x0.digest}")
    if any(settings.offset):
        parts.append("o" + ",".join(map(repr, settings.offset)))
    for branch in settings.branches:
        parts.append("b" + ",".join(map(_written, branch)))
    return "/".join(parts)


def _written(number: float | None) -> str:
    return _NO_LAMBDA if number is None else repr(number)


def _read(lam: str) -> float | None:
    return None if lam == _NO_LAMBDA else float(lam)


def from_run_id(text: str) -> tuple[Puzzle, Settings]:
    version, *parts = text.strip().split("/")
    if version != f"dr{VERSION}":
        raise InputError(f"this run ID starts with {version}, from a newer Sudoku DR; this one reads dr{VERSION}")
    try:
        packed, formulation, operator, lam, seed, projection, *options = parts
        values: dict[str, Any] = {
            "update": "dr",
            "lam": _read(lam),
            "seed": int(seed),
            "branches": [],
            "parameters": {},
        }
        for option in options:
            letter, value = option[:1], option[1:]
            if letter == "b":
                iteration, new_lam, nudge = value.split(",")
                values["branches"].append((iteration, _read(new_lam), nudge))
            elif letter == "u":
                values["update"] = value
            elif letter == "p":
                name, number = value.split("=")
                values["parameters"][name] = float(number)
            elif letter == "x":
                raise InputError("the start is someone's own x0, which only the run's file holds; open that instead")
            elif letter == "o":
                values["offset"] = value.split(",")
            elif letter in _RATES:
                values[_RATES[letter]] = float(value)
            else:
                values[_COUNTS[letter]] = int(value)
        puzzle = _unpack(packed)
        settings = Settings(formulation=formulation, operator=operator, projection=projection, **values)
        if settings.lam != values["lam"] or (settings.beta is not None and "beta" not in values["parameters"]):
            raise ValueError  # Its end is lost, and the defaults would give another run.
        return puzzle, settings
    except InputError as error:
        raise InputError(f"in the run ID, {error}") from None
    except (ValueError, KeyError, RecursionError, zlib.error):
        raise InputError(f"the run ID {quoted(text.strip())} is damaged or cut short") from None


def _pack(puzzle: Puzzle) -> str:
    """Write a puzzle as text. Its name is used only if that always gives this puzzle; collections may change."""
    with suppress(InputError):
        named = read_name(puzzle.name, collections=False)
        if named and named[0] == puzzle:
            return named[0].name.replace(" ", "")
    if isinstance(puzzle, Sudoku) and not (puzzle.regions or puzzle.no_boxes or puzzle.rules):
        return solo.game_id(puzzle)
    data = json.dumps(to_data(puzzle, essentials_only=True), separators=(",", ":"))
    return "=" + base64.urlsafe_b64encode(zlib.compress(data.encode(), 9)).decode().rstrip("=")


def _unpack(packed: str) -> Puzzle:
    if packed.startswith("="):
        data = zlib.decompressobj().decompress(base64.urlsafe_b64decode(packed[1:] + "==="), MAX_BYTES)
        return from_data(json.loads(data)).with_name("shared run")
    if sudoku := solo.sudoku_of(packed):
        return sudoku.with_name("shared run")
    if named := read_name(packed):
        return named[0]
    raise InputError(f"{quoted(packed)} is no known puzzle")
