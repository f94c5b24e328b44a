"""SadMan's .sdk in its long form: [Puzzle] holds the givens, and [State] the user's progress."""

import re

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError
from puzzles.formats.grid import read_grids
from puzzles.formats.text import Text

_SECTION = re.compile(r"\s*\[(\w+)\]\s*")


def read(text: Text) -> Collection | None:
    if not re.search(r"^\s*\[puzzle\]\s*$", text.clean, re.IGNORECASE | re.MULTILINE):
        return None
    sections: list[tuple[str, int, list[tuple[int, str]]]] = []
    for number, line in text.lines:
        if header := _SECTION.fullmatch(line):
            sections.append((header[1].lower(), number, []))
        elif sections:
            sections[-1][2].append((number, line))
    found = Collection()
    for index, (name, number, lines) in enumerate(sections):
        if name != "puzzle":
            continue
        grids, states = Collection(), Collection()
        read_grids(lines, grids)
        if not grids:
            raise InputError(grids.errors[0] if grids.errors else f"line {number}: no grid follows [Puzzle]")
        if sections[index + 1 :] and sections[index + 1][0] == "state":
            read_grids(sections[index + 1][2], states)
        found.errors += grids.errors
        givens = grids[0].givens
        progress = states[0].givens if states and len(states[0].givens) == len(givens) else givens
        found.add(Sheet(grids[0], tuple(0 if given else v for given, v in zip(givens, progress, strict=True))))
    if any(name != "puzzle" for name, _, _ in sections):
        found.note("The givens come from [Puzzle] and your entries from [State]; other sections were not read")
    return found
