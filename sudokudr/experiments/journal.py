"""The results file: JSON lines, a versioned header and then a line for each run. It is only ever appended to."""

import json
import os
from collections import defaultdict
from pathlib import Path
from typing import Any, Self

from puzzles.errors import InputError, printable
from puzzles.sharing import Claim
from puzzles.storage import require_stamp, set_aside, stamp, write_file
from sudokudr.experiments.plan import FIRST_REVISION, Outcome, Plan, Record

VERSION = 1


class OtherRevisionError(InputError):
    """The file holds results of a method whose arithmetic has changed since. They must not be mixed with new ones."""


class Journal:
    """An open results file. It holds a lock, so that two commands never do the same runs."""

    def __init__(self, path: Path, fresh: bool = False) -> None:
        """Open the file. With `fresh`, a file that is already there is renamed, and `kept_as` says to what."""
        self.path = path
        self.kept_as: Path | None = None
        self.outcomes: dict[str, Outcome] = {}
        self.warnings: list[str] = []
        self._revisions: dict[str, set[int]] = defaultdict(set)  # Of each formulation that has results here.
        self._ends_mid_line = False  # After a kill or a full disk.
        self._claim = Claim(path)
        if not self._claim.take():
            raise InputError(printable(f"{path}: another experiment is writing to this file"))
        if not self._claim.enforced:
            self.warnings.append(f"{path} cannot be locked; run one experiment on it at a time")
        try:
            self._open(fresh)
        except BaseException:
            self._claim.release()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._claim.release()

    def records(self, plan: Plan) -> list[Record]:
        """Return the finished runs in the plan's order, so that a summary does not depend on which ended first."""
        return [Record(trial, self.outcomes[trial.key]) for trial in plan.trials if trial.key in self.outcomes]

    def require_same_revisions(self, plan: Plan) -> None:
        for trial in plan.trials:
            method = trial.settings.formulation
            others = self._revisions[method] - {trial.revision}
            if others:
                raise OtherRevisionError(
                    f"{self.path} holds results of revision {min(others)} of {method}, "
                    f"which cannot be mixed with those of the present revision {trial.revision}"
                )

    def append(self, record: Record) -> None:
        """Record a run. A refusal is not written to the file, since with more memory the run may yet be made."""
        trial, outcome = record
        if record.refused:
            self.outcomes[trial.key] = outcome
            return
        entry = {
            "key": trial.key,
            "name": trial.puzzle.name,
            "settings": trial.settings.to_data(),
            "revision": trial.revision,
            **outcome._asdict(),
        }
        line = json.dumps(entry) + "\n"
        if self._ends_mid_line:
            line = "\n" + line
        self._ends_mid_line = True
        try:
            with self.path.open("ab") as file:
                file.write(line.encode())
                file.flush()
                os.fsync(file.fileno())
        except OSError as error:
            raise InputError(f"cannot write {self.path}: {error.strerror}") from None
        self._ends_mid_line = False
        self.outcomes[trial.key] = outcome

    def _open(self, fresh: bool) -> None:
        try:
            begun = self.path.exists() and self.path.stat().st_size > 0
            if begun and fresh:
                self.kept_as = set_aside(self.path)
            if fresh or not begun:
                write_file(self.path, json.dumps(stamp("results", VERSION)) + "\n", make_folder=True)
            content = self.path.read_bytes()
        except OSError as error:
            raise InputError(f"cannot open {self.path}: {error.strerror}") from None
        header, *lines = content.split(b"\n")
        try:
            require_stamp(_parsed(header), "results", VERSION)
        except InputError as error:
            raise InputError(printable(f"{self.path}: {error}")) from None
        self._ends_mid_line = not content.endswith(b"\n")
        for number, line in enumerate(lines, start=2):
            try:
                if line.strip():
                    self._take_in(_parsed(line))
            except (TypeError, KeyError, ValueError, OverflowError):
                self.warnings.append(f"{self.path.name}, line {number}: this entry is cut short or damaged; ignored")

    def _take_in(self, entry: dict[str, Any]) -> None:
        outcome = _outcome(entry)
        revision = int(entry.get("revision", FIRST_REVISION))
        self._revisions[entry["settings"]["formulation"]].add(revision)
        self.outcomes.setdefault(entry["key"], outcome)


def _parsed(line: bytes) -> Any:
    try:
        return json.loads(line)
    except (ValueError, RecursionError):
        return None


def _outcome(entry: dict[str, Any]) -> Outcome:
    curve = tuple((float(iteration), float(error)) for iteration, error in entry["curve"])
    return Outcome(str(entry["status"]), int(entry["iterations"]), float(entry["seconds"]), str(entry["note"]), curve)
