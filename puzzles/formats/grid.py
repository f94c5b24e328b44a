"""Sudokus written a row to a line, with or without spaces, bars and borders, and with titles between."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from puzzles.collection import Collection, Sheet
from puzzles.errors import InputError, quoted
from puzzles.formats.cells import LETTERS, is_cell, plainness, title_of, to_sudoku
from puzzles.formats.text import is_comment
from puzzles.rules import conflicts
from puzzles.sudoku import SIZES, SIZES_IN_WORDS

BARS = re.compile("[|!¦\u2500-\u257f]")
_BORDER = re.compile(r"[-+=*_~.:'`,|!o\s–—\u2500-\u257f]+")
_STROKES = re.compile("[+=~:'`–—─━┄┅┈┉═╌╍]")
_MARKUP = re.compile(r"\s*(```\w*|\[/?code\]|</?(pre|code)>)\s*", re.IGNORECASE)


@dataclass(frozen=True)
class _Line:
    number: int
    text: str
    cells: list[str]

    @property
    def dashes_only(self) -> bool:
        """A border, or else an empty row of a grid whose blanks are dashes."""
        return len(set(self.cells)) == 1 and self.cells[0] in "-*_"


def is_border(line: str) -> bool:
    if _MARKUP.fullmatch(line):
        return True
    return bool(_BORDER.fullmatch(line)) and bool(_STROKES.search(line) or ("---" in line and set(line) & set(".*o")))


def read_grids(lines: list[tuple[int, str]], into: Collection) -> None:
    """Add the grids among these lines, and report the broken ones."""
    parsed = [_Line(number, text, _cells(text)) for number, text in lines if not is_border(text)]
    likely = [line for line in parsed if _is_plain(line) and not line.dashes_only]
    lettered = [line for line in parsed if len(line.cells) in (12, 16, 25) and _is_lettered(line)]
    widths = Counter(len(line.cells) for line in likely + lettered * (len(lettered) > 3))
    size = widths.most_common(1)[0][0] if widths else next((len(line.cells) for line in parsed if line.cells), 0)
    title = ""
    for is_row, group in groupby(parsed, lambda line: not line.cells or _is_row(line, size, bool(widths))):
        run = [line for line in group if line.cells]
        if not is_row:
            titles = [text for line in run if (text := title_of(line.text))]
            title = titles[0] if titles else title
        elif run:
            for rows in _split(run, size, into):
                try:
                    for sheet in _sheets(rows, size, title):
                        into.add(sheet)
                except InputError as error:
                    into.errors.append(str(error))
                title = ""


def _cells(text: str) -> list[str]:
    text = text.strip().strip('"')
    segments = BARS.split(text)
    if len(segments) > 2 and not segments[0] and not segments[-1]:
        inner = segments[1:-1]
        if len(inner) in SIZES and all(not part.strip() or is_cell(part.strip()) for part in inner):
            return [part.strip() for part in inner]
        # Spaces can stand for blanks where the bars show each cell's place.
        spaced = len(set(map(len, inner))) == 1 and len(inner[0]) % 2 and not any(p[::2].strip() for p in inner)
        if spaced and len(inner) * (len(inner[0]) // 2) in SIZES:
            return [symbol.strip() for part in inner for symbol in part[1::2]]
    tokens = " ".join(segments).split()
    if all(map(is_cell, tokens)) and (len(tokens) > 6 or len(tokens) in SIZES):
        return tokens
    return list("".join(tokens))


def _is_plain(line: _Line) -> bool:
    return len(line.cells) >= 3 and plainness(line.cells) == 1


def _is_lettered(line: _Line) -> bool:
    letters = "".join(cell for cell in line.cells if cell.isalpha() and cell not in "xX")
    known = set(letters.upper()) <= set(LETTERS[: len(line.cells) + 1])
    return known and (letters.isupper() or letters.islower()) and all(not c or is_cell(c) for c in line.cells)


def _is_row(line: _Line, size: int, any_rows: bool) -> bool:
    if is_comment(line.text):
        return False
    if _is_plain(line):
        return True
    near = any_rows and abs(len(line.cells) - size) <= 1
    return near and (plainness(line.cells) >= 1 - 1 / size - 1e-9 or (size > 9 and _is_lettered(line)))


def _split(run: list[_Line], size: int, into: Collection) -> Iterator[list[_Line]]:
    """Cut a run of rows into grids. A grid of the wrong height is passed on, to be reported."""
    solid = [line for line in run if not line.dashes_only]
    with_dashes = [line for line in run if not line.dashes_only or len(line.cells) == size]
    if not solid and len(with_dashes) != size:
        return
    options = [solid, with_dashes]
    # A date above or a rating below can look like a row, but not like one of this width.
    options += [rows[1:] for rows in options[:2] if rows and len(rows[0].cells) != size]
    options += [rows[:-1] for rows in options[:2] if rows and len(rows[-1].cells) != size]
    for rows in options:
        if rows and size in SIZES and len(rows) % size == 0:
            for line in solid:
                if line is not rows[0] and not rows[0].number <= line.number <= rows[-1].number:
                    into.note(f"line {line.number}: {quoted(line.text.strip())} was read as a title, not as a row")
            yield from (rows[start : start + size] for start in range(0, len(rows), size))
            return
    paragraphs = [[line for _, line in part] for _, part in groupby(enumerate(solid), lambda p: p[1].number - p[0])]
    yield from paragraphs if any(len(part) == size for part in paragraphs) else [solid]


def _sheets(rows: list[_Line], size: int, title: str) -> list[Sheet]:
    numbers, tokens = [row.number for row in rows], [cell for row in rows for cell in row.cells]
    if size == 16 and all(len(row.cells) == 16 for row in rows) and _are_small_puzzles(rows, tokens):
        return [Sheet(to_sudoku(row.cells, [row.number], title * (len(rows) == 1))) for row in rows]
    if len(rows) == 1:
        count = len(tokens)
        raise InputError(f"line {numbers[0]}: {count} cells are no whole puzzle; a 9×9 has 81, or 9 rows of 9")
    if size not in SIZES:
        raise InputError(f"line {numbers[0]}: rows of {size} cells, but a side must be {SIZES_IN_WORDS}")
    for index, row in enumerate(rows, 1):
        if len(row.cells) != size:
            raise InputError(f"line {row.number}: row {index} has {len(row.cells)} cells, not {size}")
    if len(rows) != size:
        raise InputError(f"lines {numbers[0]}–{numbers[-1]}: the grid has {len(rows)} rows, not {size}")
    return [Sheet(to_sudoku(tokens, numbers, title))]


def _are_small_puzzles(rows: list[_Line], tokens: list[str]) -> bool:
    """Lines of 16 cells are 4×4 puzzles if they stop at 4 and make no valid 16×16."""
    if not all(token.upper() in {*"01234.*_-X"} for token in tokens):
        return False
    if len(rows) != 16:
        return True
    large = to_sudoku(tokens, [rows[0].number])
    return bool(conflicts(large, large.givens))
