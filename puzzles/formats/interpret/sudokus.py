"""Text with any mix of one-line puzzles, grids, CSV rows, arrays and JSON.

    lines → pieces (entries and remarks) → entries with their titles and rules → bundles → sheets

`columns`, `records` and `lines` each take the lines that are theirs, and leave the others to the next.
"""

import re
from bisect import bisect_right
from itertools import islice
from typing import NamedTuple

from puzzles.boards.sudoku import SIZES
from puzzles.collection import Collection
from puzzles.errors import InputError
from puzzles.formats.assembly import plausibility
from puzzles.formats.assembly.entries import Entry, Remark, broken
from puzzles.formats.assembly.pairing import assemble
from puzzles.formats.assembly.rule_names import LONGEST_REMARK, rules_in_label
from puzzles.formats.candidate import CandidateReading, Fit, looks_like_data
from puzzles.formats.interpret import columns, records
from puzzles.formats.interpret.grids import cell_lists
from puzzles.formats.interpret.headings import Rules, apply_remarks
from puzzles.formats.interpret.lines import scan
from puzzles.formats.interpret.rules import in_lines
from puzzles.formats.interpret.rules.owners import with_rules_attached
from puzzles.formats.syntax import brackets
from puzzles.formats.syntax.text import Line, Text, has_words, is_comment
from puzzles.rules import conflicts

_FEWEST_CELLS = 12
_JUDGED_PUZZLES = 3
_CELLS = re.compile(r"""[^\s,;|"]{16,}+|\b[A-Z\d.]{4,}+(?!\w)""")
_END_COMMENT = re.compile(r'(?<=[],] )(?:#|//|%)[^"]*+$')


class Context(NamedTuple):
    """What earlier lines say about later ones. A long list carries it from block to block."""

    header: columns.Header | None = None
    rules: Rules = ()


class Part(NamedTuple):
    """The puzzles in some lines, and what these lines say about the next ones."""

    found: Collection
    context: Context
    entries: list[Entry]
    unused: list[Line]


def read(text: Text, asked: bool) -> CandidateReading | None:
    try:
        if listed := cell_lists.read(text):
            return listed
    except InputError as error:
        return CandidateReading(Collection(errors=[str(error)]))  # Its rows must not open as edges with weights.
    found, _, entries, unused = read_part(text, asked=asked)
    if not found and any(entry.unread for entry in entries):
        without_them = read_part(text, asked=True)
        if without_them.found:
            return CandidateReading(without_them.found, without_them.unused, Fit.DOUBTFUL, found.errors[0])
    if not found:
        has_a_grid = any(entry.tables for entry in entries)
        return CandidateReading(found, fit=Fit.FAIR if has_a_grid else Fit.DOUBTFUL) if found.errors else None
    judged = [sheet.puzzle for sheet in islice(found.sheets(as_read=True), _JUDGED_PUZZLES)]
    doubts = [plausibility.doubt_about(puzzle) for puzzle in judged]
    if all(doubts):
        line = next(entry.line for entry in entries if not entry.is_only_a_note)
        return CandidateReading(found, unused, Fit.DOUBTFUL, f"line {line}: {doubts[0]}")
    is_sound = not found.errors and not conflicts(judged[0], judged[0].givens)
    return CandidateReading(found, unused, Fit.CLEAR if is_sound else Fit.FAIR)


def read_part(text: Text, context: Context | None = None, asked: bool = False) -> Part:
    """Read some lines. If the user asked for a Sudoku, a lone table is one, and unreadable lines are only reported."""
    context = context or Context()
    rows, lines, header = columns.take_rows(text.lines, context.header)
    values, lines = _take_values(lines)
    pieces = with_rules_attached(sorted([*scan(lines), *rows, *values], key=lambda piece: piece.line))
    entries, rules = apply_remarks(pieces, context.rules)
    remarks = [piece for piece in pieces if isinstance(piece, Remark)]
    taken = {rule.line for entry in entries for rule in entry.written}
    taken.update(dict(remarks), *(dict(entry.unread) for entry in entries))
    in_brackets = [(number, _END_COMMENT.findall(line[-LONGEST_REMARK:])) for number, line in text.lines if values]
    asides = dict(lines) | {number: comments[0] for number, comments in in_brackets if comments}
    _add_asides(entries, [(number, line) for number, line in asides.items() if number not in taken])
    if asked:
        _insist(entries)
    found = assemble(entries)
    used = {rule.line for entry in entries for rule in entry.rules}
    unused = {remark for remark in remarks if remark.line not in used}.union(*(entry.unread for entry in entries))
    return Part(found, Context(header, rules), entries, sorted(line for line in unused if not looks_like_data(line[1])))


def _insist(entries: list[Entry]) -> None:
    tables = [table for entry in entries for table in entry.tables]
    if len(tables) == 1:
        tables[0].role = "puzzle"
    for entry in entries:
        entry.opens_anyway = True


def _add_asides(entries: list[Entry], asides: list[Line]) -> None:
    """Give each entry the words that share a line with its cells."""
    entries = [entry for entry in entries if not entry.is_only_a_note]
    starts = [entry.line for entry in entries]
    for number, line in asides if entries else ():
        if has_words(words := _CELLS.sub(" ", line)):
            entries[max(bisect_right(starts, number) - 1, 0)].remarks.append(Remark(number, words))


def _take_values(lines: list[Line]) -> tuple[list[Entry], list[Line]]:
    """Return the entries in brackets, and the lines without them."""
    first_line = lines[0][0]
    text = "\n".join(line for _, line in lines)
    entries: list[Entry] = []
    kept: list[str] = []
    end = 0
    for span in brackets.find_groups(text, first_line):
        line_start = text.rfind("\n", max(span.start - 200, 0), span.start) + 1
        lead_in = text[max(line_start, span.start - 200) : span.start]
        line = lead_in + text[span.start : span.start + in_lines.LONGEST_LINE].partition("\n")[0]
        if is_comment(lead_in) or (lead_in and in_lines.rules_in(line, 0)):
            continue
        found = _read_span(span, text[span.start : span.end])
        names_a_rule = lead_in.rstrip().endswith(("=", ":")) and rules_in_label(lead_in)
        if names_a_rule:
            found = [entry for entry in found if entry.tables or entry.fault]  # Pairs are its cells, and no graph.
        # Of “cages = […]” the name is left, to be read as a heading that names a rule.
        if found or names_a_rule:
            entries += found
            kept += [text[end : span.start], " " + "\n" * text.count("\n", span.start, span.end)]
            end = span.end
    if not kept:
        return [], lines
    lines = list(enumerate("".join([*kept, text[end:]]).split("\n"), first_line))
    _refuse_stray_bracket(lines)
    return entries, lines


def _refuse_stray_bracket(lines: list[Line]) -> None:
    """Refuse a ] that closes nothing. It has cut a list in two, whose first part must not open as the whole."""
    depth = 0
    for number, line in lines:
        if "[" in line or "]" in line:
            depth += line.count("[") - line.count("]")
            if depth < 0 and not is_comment(line) and not line.strip(" \t[]{},;0123456789"):
                raise InputError(f"line {number}: this ] closes nothing, so a list above it ends too early")


def _read_span(span: brackets.GroupSpan, written: str) -> list[Entry]:
    """Return the entries in brackets. There are none in prose or code, or around a single row of a grid."""
    group = span.group
    digits = sum(map(written.count, "0123456789"))
    if span.fault:
        is_data = digits >= _FEWEST_CELLS and (written.count(",") > 3 or written[1:].lstrip()[:1] in '["{')
        return [Entry(group.line, fault=span.fault)] if is_data else []
    if group.is_flat and "\n" not in written and _is_one_row(group.words):
        return []
    if written.startswith("((") and len(group.items) == len(group.groups) == 2:
        return []  # One edge between two tuples.
    entries = records.read_group(group)
    if not entries and (group.is_record or group.groups) and digits >= 2 * _FEWEST_CELLS:
        return [broken(group.line, "these brackets hold many numbers, but no puzzle or graph in a form that is read")]
    return entries


def _is_one_row(words: list[str]) -> bool:
    """Tell whether these words are one row, and not a list of rows or of puzzles, whose words are long."""
    longest = max(map(len, words), default=0)
    return len(words) <= max(SIZES) + 1 and longest < max(len(words) - 1, min(SIZES))
