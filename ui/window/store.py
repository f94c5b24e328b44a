"""What the window remembers between launches: the preferences, which all windows share, and the library."""

import json
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from puzzles.errors import InputError
from puzzles.play.library import Library
from puzzles.sharing import Claim
from puzzles.storage import require_stamp, set_aside, stamp, user_folder, write_file

T = TypeVar("T")
VERSION = 1
_WAIT_SECONDS = 1.0  # Another window holds the settings only while it writes a few lines.


class Store:
    def __init__(self, read_only: bool = False) -> None:
        """Open the store. A read-only one has the user's preferences, and an empty library that is never saved."""
        self.folder = user_folder("data")
        self.read_only = read_only
        self.library = Library(None if read_only else self.folder)
        self.problems = self.library.problems
        self._path = self.folder / "settings.json"
        self._values = self._read()

    def get(self, key: str, default: T) -> T:
        value = self._values.get(key)
        return value if isinstance(value, type(default)) else default

    def put(self, **values: Any) -> None:
        self._merge(lambda _: values)

    def put_first(self, key: str, item: str, most: int) -> None:
        """Move an item to the head of a list, to which other windows may have added meanwhile."""

        def changes(stored: dict[str, Any]) -> dict[str, Any]:
            old = stored.get(key, self._values.get(key))
            others = [each for each in old if each != item] if isinstance(old, list) else []
            return {key: [item, *others][:most]}

        self._merge(changes)

    def _merge(self, changes: Callable[[dict[str, Any]], dict[str, Any]]) -> None:
        """Write only what this window changes over what is on disk now."""
        if self.read_only:
            self._values |= changes(self._values)
            return
        claim = Claim(self._path)
        claim.take(_WAIT_SECONDS)  # A window that hangs must not keep the others from saving.
        try:
            stored = self._read()
            changed = changes(stored)
            self._values |= changed
            with suppress(InputError):  # Losing a preference is no reason to interrupt anyone.
                if not self.read_only:
                    text = json.dumps(stored | changed | stamp("settings", VERSION), indent=1)
                    write_file(self._path, text, make_folder=True)
        finally:
            claim.release()

    def _read(self) -> dict[str, Any]:
        try:
            data: dict[str, Any] = json.loads(self._path.read_text(encoding="utf-8"))
            require_stamp(data, "settings", VERSION)
            return data
        except (FileNotFoundError, NotADirectoryError):
            return {}
        except (OSError, ValueError, RecursionError) as error:
            if not self.read_only:
                self._set_aside(error)
            return {}

    def _set_aside(self, error: Exception) -> None:
        """Set a damaged file or a newer version's aside, so that it is never written over."""
        try:
            aside = set_aside(self._path)
            self.problems.append(f"{self._path.name} could not be read ({error}). It was kept as {aside}.")
        except OSError:
            self.read_only = True
            self.problems.append(f"{self._path} could not be read ({error}), so no setting will be remembered.")
