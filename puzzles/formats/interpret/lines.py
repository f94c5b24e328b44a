"""Sorting lines into whole puzzles, rows of grids, and remarks."""

import re
from collections.abc import Iterator
from itertools import groupby

from puzzles.errors import quoted
from puzzles.formats.assembly.entries import Entry, Piece, Remark, broken, noted
from puzzles.formats.assembly.rule_names import CLASSIC, rules_in_prose
from puzzles.formats.interpret.grids import one_line, overlapping, squares
from puzzles.formats.interpret.grids.paragraphs import Paragraph, read_stretch
from puzzles.formats.interpret.grids.rows import Row, is_border, is_row, without_markup
from puzzles.formats.interpret.rules import cage_maps, in_lines
from puzzles.formats.named import embedded, links
from puzzles.formats.syntax.text import Line, is_comment

_LONGEST_ROW = 2000
_NUMBERED = re.compile(r"\s*#\d+\b")  # “#1” counts puzzles, and starts no comment.
_LEAD_IN = re.compile(r"([^\W\d][\w '’,-]{2,}:)(\s*[0-9.][0-9.\s|]{8,})")
_TWO_NAMES = re.compile(r"\s*(\w+)(?:\s*(?:,|;|--|->)\s*|\s+)(\w+)\s*")
_SHORT_WORD = re.compile(r"(?<![\w.])[0-9.](?![\w.])")
_SIZES_OF_A_BLOCK = re.compile(r"\s*\d\d?([\s,;x×]+\d\d?)?\s*")
_MAY_BE_A_RULE = re.compile(r"[A-Za-z(\[<>]")
_LONG_WORD = re.compile(r"[\d.*_xX-]{27}|~R|://")
_FIRST_WORD = re.compile(r"^\W*\w{1,3}\b")
_CELLS_IN_PROSE = 16
_ONE_LINE_PUZZLE = 81  # Characters without a gap. No row of a block is so long, and lists of these must stay quick.


def scan(lines: list[Line]) -> list[Piece]:
    """Sort the lines into pieces, in their order. Every line that is not blank ends up in one."""
    cages, lines = cage_maps.take_cage_maps(lines)
    scanner = _Scanner()
    index = 0
    may_start = True  # A block starts where a paragraph does, or after a line that is unlike a row.
    while index < len(lines):
        text = lines[index][1]
        block = None
        if may_start and _could_start_a_block(text):
            block = squares.read_at(lines, index) or overlapping.read_at(lines, index)
        if block:
            entry, index = block
            scanner.take_block(entry)
            may_start = True
        else:
            scanner.take(*lines[index])
            may_start = not _could_start_a_block(text) or _is_short(text)
            index += 1
    scanner.end_stretch()
    return sorted([*cages, *_with_stray_edges(scanner.pieces)], key=lambda piece: piece.line)


def _could_start_a_block(text: str) -> bool:
    words = text[:_ONE_LINE_PUZZLE].split()
    if not words or len(words[0]) >= _ONE_LINE_PUZZLE:
        return False
    is_prose = len(words) > 1 and any(len(word) > 2 and word.isalpha() for word in words)
    return not is_prose and not text.rstrip().endswith(":") and not is_border(text)


def _is_short(text: str) -> bool:
    """Tell whether this may be a size, a number or a title."""
    words = text.split()
    return len(words) < 3 and (len("".join(words)) < 5 or any(map(str.isalpha, text)))


class _Scanner:
    def __init__(self) -> None:
        self.pieces: list[Piece] = []
        self._paragraphs: list[Paragraph] = []  # Rows since the last line of another kind, parted by blank lines.
        self._in_paragraph = self._after_border = False

    def take(self, number: int, line: str) -> None:
        if not line.strip(" "):
            self._in_paragraph = False
        elif is_comment(line) and not (_NUMBERED.match(line) and one_line.read_line(line.replace("#", " ", 1), number)):
            self._take_comment(number, line)
        elif _is_about_rules(line):
            self.end_stretch()
            self.pieces.append(Remark(number, line))
        elif entries := _whole_puzzles(line.replace("#", " ", 1) if _NUMBERED.match(line) else line, number):
            self.end_stretch()
            self.pieces += entries
        elif _only_names_rules(line):
            self.end_stretch()
            self.pieces.append(Remark(number, line))
        elif is_border(line):
            self._after_border = True
        elif lead_in := _LEAD_IN.fullmatch(line):
            self._take_row_after_words(number, line, lead_in)
        elif len(line) < _LONGEST_ROW and is_row(text := without_markup(line)):
            self._take_row(number, text)
        else:
            self.end_stretch()
            self.pieces.append(_prose(number, line))

    def take_block(self, entry: Entry) -> None:
        if self._paragraphs and _SIZES_OF_A_BLOCK.fullmatch(self._paragraphs[-1][-1].text):
            self._paragraphs[-1].pop()
        self.end_stretch()
        self.pieces.append(entry)

    def _take_comment(self, number: int, line: str) -> None:
        self._in_paragraph = False
        self.pieces.append(Remark(number, line))
        hidden = one_line.read_line(line.lstrip("#/% \t"), number)
        if hidden and hidden.tables:
            self.pieces.append(noted(number, "this puzzle stands in a comment, so it was not read"))

    def _take_row_after_words(self, number: int, line: str, lead_in: re.Match[str]) -> None:
        if not is_row(text := without_markup(line)):
            self.end_stretch()
            self.pieces.append(Remark(number, lead_in[1]))
            text = lead_in[2]
        self._take_row(number, text)

    def _take_row(self, number: int, text: str) -> None:
        if not text.strip(" "):
            return
        if not self._in_paragraph:
            self._paragraphs.append([])
        self._paragraphs[-1].append(Row(number, text, after_border=self._after_border))
        self._in_paragraph, self._after_border = True, False

    def end_stretch(self) -> None:
        if self._paragraphs:
            self.pieces += read_stretch(self._paragraphs)
        self._paragraphs = []
        self._in_paragraph = self._after_border = False


def _is_about_rules(line: str) -> bool:
    """Tell whether this line names cells or heads such lines, and is not a puzzle, a row or a row of labels."""
    if not _MAY_BE_A_RULE.search(line) or _LONG_WORD.search(line):
        return False
    if in_lines.rules_in(line, 0) or (line.rstrip().endswith(":") and in_lines.kind_of_heading(line)):
        return True
    if in_lines.rules_in(_FIRST_WORD.sub("", line), 0):
        return True  # The first word may count the lines, which only the whole list shows.
    # “R1C2” is no four cells.
    has_word = bool(re.search(r"[A-Za-z]{3}|(?i:r\d\d?c\d\d?\W+r\d\d?c\d)", without_markup(line)))
    return in_lines.count_cells(line) > 0 and (has_word or not is_row(without_markup(line)))


def _only_names_rules(line: str) -> bool:
    """Tell whether a line only names rules. It may look like a row of letters, or of digits after a lead-in."""
    return not re.search(r"(?<!\w)[.0]|[.0]{2}", line) and bool(set(rules_in_prose(line)) - {CLASSIC})


def _whole_puzzles(line: str, number: int) -> list[Entry]:
    if named := embedded.in_line(line, number):
        return named
    entry = overlapping.read_line(line, number) or one_line.read_line(line, number) or links.refusal(line, number)
    return [entry] if entry else []


def _prose(number: int, line: str) -> Piece:
    if len(_SHORT_WORD.findall(line[:_LONGEST_ROW])) >= _CELLS_IN_PROSE:
        return broken(number, f"{quoted(line.strip())} has many cells, but they make no puzzle and no row")
    return Remark(number, line)


def _with_stray_edges(pieces: list[Piece]) -> Iterator[Piece]:
    """Look for stray edges: three lines of two words, with words in common, are a graph and not prose."""
    for are_pairs, stretch in groupby(pieces, key=_is_pair_of_names):
        run = list(stretch)
        names = [re.findall(r"\w+", piece.text) for piece in run if isinstance(piece, Remark)] if are_pairs else []
        firsts, seconds = {pair[0] for pair in names}, {pair[1] for pair in names}
        if len(names) >= 3 and firsts & seconds:
            yield broken(run[0].line, "these look like a graph's edges, which need a file of their own")
        else:
            yield from run


def _is_pair_of_names(piece: Piece) -> bool:
    return isinstance(piece, Remark) and bool(_TWO_NAMES.fullmatch(piece.text)) and not in_lines.count_cells(piece.text)
