"""What the window remembers between launches: preferences, and the desk with its last steps of undo."""

import json
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import native
from puzzles.formats.text import Text
from puzzles.storage import require_stamp, stamp, user_folder, write_file

T = TypeVar("T")
VERSION = 1
_UNDO_STEPS = 100
_UNDO_WEIGHT = 20_000  # Cells and edges.


class Store:
    def __init__(self, read_only: bool = False) -> None:
        self._folder, self._read_only = user_folder("data"), read_only
        self.problems: list[str] = []
        self._values: dict[str, Any] = self._read("settings.json", _parse_settings) or {}

    def get(self, key: str, default: T) -> T:
        value = self._values.get(key)
        return value if isinstance(value, type(default)) else default

    def put(self, **values: Any) -> None:
        self._values |= values
        with suppress(InputError):  # Losing a preference is no reason to interrupt anyone.
            self._write("settings.json", json.dumps(self._values | stamp("settings", VERSION), indent=1))

    def sheets(self) -> list[Sheet]:
        return [] if self._read_only else self._read("desk.json", _parse_desk) or []

    def keep(self, sheets: list[Sheet]) -> None:
        """The current sheet, last, and as many earlier ones as are quick to write."""
        kept, weight = [sheets[-1]], 0
        for sheet in reversed(sheets[-_UNDO_STEPS:-1]):
            size = len(sheet.entries) + len(sheet.puzzle.extra_edges())
            if weight + size <= _UNDO_WEIGHT:
                kept.append(sheet)
                weight += size
        self._write("desk.json", native.write(reversed(kept)))

    def _write(self, name: str, text: str) -> None:
        if not self._read_only:
            write_file(self._folder / name, text, make_folder=True)

    def _read(self, name: str, parse: Callable[[str], T]) -> T | None:
        path = self._folder / name
        try:
            return parse(path.read_text(encoding="utf-8"))
        except (FileNotFoundError, NotADirectoryError):
            return None
        except (OSError, ValueError, RecursionError) as error:
            if not self._read_only:
                self._set_aside(path, error)
            return None

    def _set_aside(self, path: Path, error: Exception) -> None:
        """A damaged file, or a newer version's, is never written over."""
        aside = path.with_suffix(f".{time.strftime('%Y%m%d-%H%M%S')}.json")
        try:
            path.rename(aside)
            self.problems.append(f"{path.name} could not be read ({error}). It was kept as {aside}.")
        except OSError:
            self._read_only = True
            self.problems.append(f"{path} could not be read ({error}), so nothing will be remembered.")


def _parse_settings(text: str) -> dict[str, Any]:
    data: dict[str, Any] = json.loads(text)
    require_stamp(data, "settings", VERSION)
    return data


def _parse_desk(text: str) -> list[Sheet]:
    found = native.read(Text(text))
    if found is None or found.errors:
        raise InputError(found.errors[0] if found is not None else "it is damaged")
    return list(found.sheets())
