"""The results file: JSON lines, a versioned header and then a line for each run. It is only ever appended to."""

import json
import os
import sys
from pathlib import Path
from typing import Any, Self

from puzzles.errors import InputError, printable
from puzzles.storage import require_stamp, stamp, write_file
from sudokudr.experiments.plan import Outcome, Plan, Record

VERSION = 1


class Journal:
    """Holds a lock while it is open, so that two commands never do the same runs."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.outcomes: dict[str, Outcome] = {}
        self.warnings: list[str] = []
        self._unfinished = False
        try:
            if not path.exists() or not path.stat().st_size:
                write_file(path, json.dumps(stamp("results", VERSION)) + "\n", make_folder=True)
            self._file = path.open("a+b")
        except OSError as error:
            raise InputError(f"cannot open {path}: {error.strerror}") from None
        try:
            self._lock()
            self._read()
        except InputError as error:
            self._file.close()
            raise InputError(printable(f"{path}: {error}")) from None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def records(self, plan: Plan) -> list[Record]:
        """In the plan's order, so that a summary does not depend on which run ended first."""
        return [Record(trial, self.outcomes[trial.key]) for trial in plan.trials if trial.key in self.outcomes]

    def append(self, record: Record) -> None:
        trial, outcome = record
        entry = {"key": trial.key, "name": trial.puzzle.name, "settings": trial.settings.to_data()} | outcome._asdict()
        try:
            self._file.write(self._unfinished * b"\n" + json.dumps(entry).encode() + b"\n")
            self._file.flush()
            os.fsync(self._file.fileno())
        except OSError as error:
            raise InputError(f"cannot write {self.path}: {error.strerror}") from None
        self._unfinished = False
        self.outcomes[trial.key] = outcome

    def _lock(self) -> None:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(self._file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise InputError("another experiment is writing to this file") from None
            except OSError:
                self.warnings.append(f"{self.path} cannot be locked; run one experiment on it at a time")

    def _read(self) -> None:
        self._file.seek(0)
        content = self._file.read()
        header, *lines = content.split(b"\n")
        require_stamp(_parsed(header), "results", VERSION)
        self._unfinished = not content.endswith(b"\n")  # A kill in the middle of a line.
        for number, line in enumerate(lines, 2):
            try:
                if line.strip():
                    entry = _parsed(line)
                    self.outcomes.setdefault(entry["key"], _outcome(entry))
            except (TypeError, KeyError, ValueError, OverflowError):
                self.warnings.append(f"{self.path.name}, line {number}: this entry is cut short or damaged; ignored")


def _parsed(line: bytes) -> Any:
    try:
        return json.loads(line)
    except (ValueError, RecursionError):
        return None


def _outcome(entry: dict[str, Any]) -> Outcome:
    curve = tuple((float(iteration), float(error)) for iteration, error in entry["curve"])
    return Outcome(str(entry["status"]), int(entry["iterations"]), float(entry["seconds"]), str(entry["note"]), curve)
