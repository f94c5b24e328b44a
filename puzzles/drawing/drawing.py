"""All that a setter publishes beside the grid and the words, and what has been made of it here."""

import math
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from puzzles.drawing.marks import Area, LineMark, Mark
from puzzles.errors import InputError
from puzzles.rules.base import Rule

MOST_MARKS = 10_000
MOST_POINTS = 200_000
MOST_LENGTH = 50_000
NOT_YET = "its rules are still being worked out"
# The work that is left: to infer rules and check them; only to check those that a person has named; or none.
Task = Literal["infer", "check", ""]


class Trigger(NamedTuple):
    """A trigger lifts the fog from the `lit` cells once all of its `cells` have the right digits."""

    cells: tuple[int, ...]
    lit: tuple[int, ...]


class Fog(NamedTuple):
    """Fog covers all but the `lit` cells. Without triggers, a right digit lifts it from the 3×3 around its cell."""

    lit: tuple[int, ...] = ()
    triggers: tuple[Trigger, ...] = ()


class Name(NamedTuple):
    """The kind of rule that a mark stands for, with the number that goes with it, such as a whisper's gap."""

    mark: int
    kind: str
    number: str = ""


@dataclass(frozen=True, kw_only=True)
class Drawing:
    """A setter's drawing, by which the puzzle is shown. Its rules are painted only where they are not `depicted`."""

    marks: tuple[Mark, ...] = ()
    fog: Fog | None = None
    solution: tuple[int, ...] = ()  # The setter's, with 0 where nothing is asked. It never feeds DR.
    identity: str = ""  # A digest of what was published, by which the library knows the puzzle under any reading.
    states_rules: bool = False  # Its format has rules, and not only their pictures.
    unmodelled: tuple[str, ...] = ()  # What its data asks for, and no rule here can say.
    names: tuple[Name, ...] = ()
    depicted: tuple[Rule, ...] = ()
    task: Task = ""
    caveat: str = ""  # What was not read of a puzzle that is understood without it.

    def require_fit(self, cells: int, colors: int) -> None:
        strokes = [stroke for mark in self.marks if isinstance(mark, LineMark) for stroke in mark.strokes]
        if len(self.marks) > MOST_MARKS or sum(map(len, strokes)) > MOST_POINTS:
            raise InputError(f"a drawing may have up to {MOST_MARKS:,} parts, with {MOST_POINTS:,} points in all")
        if sum(math.dist(*ends) for stroke in strokes for ends in pairwise(stroke)) > MOST_LENGTH:
            raise InputError(f"the lines of a drawing may be {MOST_LENGTH:,} cells long in all")
        groups = [mark.cells for mark in self.marks if isinstance(mark, Area)]
        if self.fog:
            groups += [self.fog.lit, *(part for trigger in self.fog.triggers for part in trigger)]
        if not all(0 <= cell < cells for group in groups for cell in group):
            raise InputError("its drawing names a cell outside the board")
        if len(self.solution) not in (0, cells) or not all(0 <= digit <= colors for digit in self.solution):
            raise InputError("its setter's solution does not fit the board")
        if not all(0 <= name.mark < len(self.marks) for name in self.names) or self.task not in ("infer", "check", ""):
            raise InputError("what it says about its drawing is damaged")
