"""What the remarks between puzzles say about them: a title, that solutions follow, or a variant's rules."""

import re

from puzzles.errors import printable
from puzzles.formats.assembly.entries import Entry, NamedRule, Remark
from puzzles.formats.assembly.rule_names import CAGES, CLASSIC, rules_in_prose
from puzzles.formats.assembly.symbols import EMPTY
from puzzles.formats.interpret.key_names import role_of
from puzzles.formats.interpret.rules import in_lines

Rules = tuple[NamedRule, ...]
_LONGEST_TITLE = 80
_CODE = re.compile(r"=\s*([\w.]*\(.*)?$|[\\{}]|\[\d*\]|^\[Puzzle\]$|://")
_HEADING_WORDS = 3
_MOST_CELLS_OF_A_SCRAP = 40


def title_of(text: str) -> str:
    """Return the title in a remark. It is empty for code."""
    title = printable(text[: 2 * _LONGEST_TITLE]).strip(" #%/,;:*-\"'")[:_LONGEST_TITLE].strip()
    return "" if _CODE.search(title) or not any(map(str.isalnum, title)) else title


def apply_remarks(pieces: list[Entry | Remark], standing: Rules = ()) -> tuple[list[Entry], Rules]:
    """Apply the remarks to their entries. Return the entries, and the rules that still hold at the end.

    A heading's rules hold until another heading names others.
    """
    entries: list[Entry] = []
    remarks: list[Remark] = []
    section: list[Entry] = []  # The entries since the last remark.
    are_solutions = False
    for piece in pieces:
        if isinstance(piece, Remark):
            remarks.append(piece)
            continue
        entries.append(piece)
        if piece.is_only_a_note:
            continue
        if remarks:
            below, above = _divide(remarks, section, piece)
            _add_to(section, below)
            standing = _read_heading(above, piece, standing)
            are_solutions = _announces_solutions(above, are_solutions)
            remarks, section = [], []
            if above and above[-1].text.strip().lower() == "[state]":
                piece.assign("progress")
        piece.rules += standing
        if are_solutions and all(EMPTY.isdisjoint(table.cells) for table in piece.tables):
            piece.assign("solution")
        section.append(piece)
    _add_to(section, remarks)
    return entries, _rules_in(remarks) or standing


def _divide(remarks: list[Remark], before: list[Entry], after: Entry) -> tuple[list[Remark], list[Remark]]:
    """Divide the remarks into those below the entries before, and those above the next entry."""
    if not before:
        return [], remarks
    if remarks[-1].text.rstrip().endswith(":") and _is_a_scrap(after):
        return remarks, []  # As in “Thermos:”, above cells in a form that is not read.
    last_line = before[-1].last_line
    touching = [remark for offset, remark in enumerate(remarks, 1) if remark.line == last_line + offset]
    if len(touching) == len(remarks) and remarks[-1].line + 1 >= after.line:
        touching = []  # They touch both, and then a heading is likelier.
    cages = [
        remark for remark in remarks if CAGES in rules_in_prose(remark.text) and "killer" not in remark.text.lower()
    ]
    above = remarks[len(touching) :]
    return touching + cages, above or [remark for remark in touching if not _rules_in([remark])]


def _is_a_scrap(entry: Entry) -> bool:
    return bool(entry.fault) and entry.remains is not None and len(entry.remains.cells) <= _MOST_CELLS_OF_A_SCRAP


def _rules_in(remarks: list[Remark]) -> Rules:
    line_of = {name: remark.line for remark in remarks for name in rules_in_prose(remark.text)}
    return tuple(map(NamedRule._make, line_of.items()))


def _add_to(entries: list[Entry], remarks: list[Remark]) -> None:
    rules = _rules_in(remarks)
    for entry in entries:
        entry.rules += rules
    if entries:
        entries[-1].remarks += _without_headings(remarks, entries[-1])


def _read_heading(remarks: list[Remark], entry: Entry, standing: Rules) -> Rules:
    titles = _without_headings(remarks, entry)
    if titles and not entry.title:
        entry.title = title_of(titles[-1].text)
    entry.remarks += titles
    named = _rules_in(remarks)
    return tuple(rule for rule in named if rule.name != CLASSIC) if named else standing


def _without_headings(remarks: list[Remark], entry: Entry) -> list[Remark]:
    """Leave out the lines that only say which of the entry's written rules follow."""
    return [remark for remark in remarks if not (entry.written and in_lines.is_heading(remark.text))]


def _announces_solutions(remarks: list[Remark], so_far: bool) -> bool:
    """Tell whether solutions follow. Below “Solutions”, the titles of single puzzles change nothing."""
    headings = [remark.text for remark in remarks if len(remark.text.split()) <= _HEADING_WORDS]
    return so_far or any(role_of(heading) == "solution" for heading in headings)
