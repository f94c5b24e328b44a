"""Text with any mix of one-line puzzles, grids, CSV rows, arrays and JSON.

    lines → pieces (entries and remarks) → entries with their titles and rules → bundles → sheets

`columns`, `records` and `lines` each take the lines that are theirs, and leave the others to the next.
"""

from typing import NamedTuple

from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import Entry, Piece, broken
from puzzles.formats.assembly.pairing import assemble
from puzzles.formats.assembly.rule_names import rules_in_label
from puzzles.formats.candidate import Candidate, Fit
from puzzles.formats.interpret import columns, records
from puzzles.formats.interpret.grids import cell_lists
from puzzles.formats.interpret.headings import Rules, apply_remarks
from puzzles.formats.interpret.lines import scan
from puzzles.formats.syntax import brackets
from puzzles.formats.syntax.text import Line, Text, is_comment
from puzzles.rules import conflicts

_FEWEST_CELLS = 12


class Context(NamedTuple):
    """What earlier lines say about later ones. A long list carries it from block to block."""

    header: columns.Header | None = None
    rules: Rules = ()


class Part(NamedTuple):
    """The puzzles in some lines, and what these lines say about the next ones."""

    found: Collection
    context: Context


def read(text: Text) -> Candidate | None:
    try:
        if listed := cell_lists.read(text):
            return listed
    except InputError as error:
        return Candidate(Collection(errors=[str(error)]))  # Its rows must not open as edges with weights.
    found = read_part(text).found
    if not found:
        return Candidate(found, fit=Fit.DOUBTFUL) if found.errors else None
    is_sound = not found.errors and not conflicts(found[0], found[0].givens)
    return Candidate(found, fit=Fit.CLEAR if is_sound else Fit.FAIR)


def read_part(text: Text, context: Context | None = None) -> Part:
    context = context or Context()
    rows, lines, header = columns.take_rows(text.lines, context.header)
    values, lines = _take_values(lines)
    pieces: list[Piece] = [*scan(lines), *rows, *values]
    entries, rules = apply_remarks(sorted(pieces, key=lambda piece: piece.line), context.rules)
    return Part(assemble(entries), Context(header, rules))


def _take_values(lines: list[Line]) -> tuple[list[Entry], list[Line]]:
    """The entries in brackets, and the lines without them."""
    first_line = lines[0][0]
    text = "\n".join(line for _, line in lines)
    entries: list[Entry] = []
    kept: list[str] = []
    end = 0
    for span in brackets.find_groups(text, first_line):
        line_start = text.rfind("\n", max(span.start - 200, 0), span.start) + 1
        lead_in = text[max(line_start, span.start - 200) : span.start]
        if is_comment(lead_in):
            continue
        found = _read_span(span, text[span.start : span.end])
        # Of “cages = […]” the name is left, to be read as a heading that names a rule.
        if found or (lead_in.rstrip().endswith(("=", ":")) and rules_in_label(lead_in)):
            entries += found
            kept += [text[end : span.start], " " + "\n" * text.count("\n", span.start, span.end)]
            end = span.end
    if not kept:
        return [], lines
    lines = list(enumerate("".join([*kept, text[end:]]).split("\n"), first_line))
    _refuse_stray_bracket(lines)
    return entries, lines


def _refuse_stray_bracket(lines: list[Line]) -> None:
    """A ] too many has cut a list in two, and its first part must not open as the whole."""
    depth = 0
    for number, line in lines:
        if "[" in line or "]" in line:
            depth += line.count("[") - line.count("]")
            if depth < 0 and not is_comment(line) and not line.strip(" \t[]{},;0123456789"):
                raise InputError(f"line {number}: this ] closes nothing, so a list above it ends too early")


def _read_span(span: brackets.Span, written: str) -> list[Entry]:
    """Empty for brackets in prose or code, and for those around a single row of a grid."""
    group = span.group
    digits = sum(map(written.count, "0123456789"))
    if span.fault:
        is_data = digits >= _FEWEST_CELLS and (written.count(",") > 3 or written[1:].lstrip()[:1] in '["{')
        return [Entry(group.line, fault=span.fault)] if is_data else []
    if group.is_flat and "\n" not in written and _is_one_row(group.words):
        return []
    entries = records.read_group(group)
    if not entries and (group.is_record or group.groups) and digits >= 2 * _FEWEST_CELLS:
        return [broken(group.line, "these brackets hold many numbers, but no puzzle or graph in a form that is read")]
    return entries


def _is_one_row(words: list[str]) -> bool:
    """Rather than a list of rows or of puzzles, whose words are long."""
    longest = max(map(len, words), default=0)
    return len(words) <= max(SIZES) + 1 and longest < max(len(words) - 1, min(SIZES))
