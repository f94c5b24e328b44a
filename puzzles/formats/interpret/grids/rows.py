"""One line of a grid: removing what surrounds its cells, and splitting them."""

import re
from dataclasses import dataclass, field

from puzzles.boards.sudoku import SIZES
from puzzles.formats.assembly.pencil_marks import is_group
from puzzles.formats.assembly.symbols import LETTERS, is_cell, plainness, share_of_cells, tidy

BARS = re.compile("[|!¦‖\u2500-\u257f]")
DELIMITERS = "\t,;&"
SHORTEST_ROW = min(SIZES)

_BORDER = re.compile(r"[-+=*_~#.:'`,|!o\s–—\u2500-\u257f]+")
_STROKES = re.compile("[+=~#:'`─━┄┅┈┉═╌╍]")
_MARKUP = re.compile(r"\[/?(code|quote)\]|</?(pre|code|tt)>|<br ?/?>|\\[hc]line(\{[\d-]+\})?|\\\\|\\n", re.IGNORECASE)
_END_COMMENT = re.compile(r"\s(#|//|%|<-).*")
_LEAD_IN = re.compile(r"""^\s*+(?:[-*]\s+(?=["'`\[])|[\w .]{1,40}=\s*(?=["'`]))""")
_ROW_LABEL = re.compile(
    r"""^\s*+"?(?:(?:row|r)[ _]?\d{1,2}"?(?:\s*[:=)]|[\t,; ])|(?:\d{1,2}|[a-y])[:)]|\d{1,2}\.\s(?=\S{6,}$))""", re.I
)
_ROW_LABEL_IN_BARS = re.compile(r"^\s*+\|\s*+(?:row|r) ?(?=\d)", re.IGNORECASE)
_COLUMN_LABEL = re.compile(r"\b(?:c|col|column)[ _]?(?=\d)", re.IGNORECASE)
_AFTER_CLOSING = re.compile(r"""(?<=["'\])}])\s*+[,;+\\]?\s*+$""")
_SEPARATORS = re.compile("[\\s,;&/|!¦‖\u2500-\u257f]+")
_DATE = re.compile(r"\d{4}([-/.])\d\d\1\d\d|\d\d([-/.])\d\d\2\d{4}|\d\d?/\d\d?/\d{2,4}")
_RATING = re.compile(r"\d\d?\.\d(/\d\d?\.\d){2}")  # As Sudoku Explainer gives it.
_PADDED_NUMBER = re.compile(r"0\d|-1|\d\.0*")
_MOST_BOXES_ACROSS = 6
# A row with a few damaged cells is still a row, so that the message can name the cell.
_MOSTLY = 0.75


@dataclass
class Row:
    line: int
    text: str  # Undressed.
    cells: list[str] = field(default_factory=list)
    after_border: bool = False

    @property
    def is_dashes(self) -> bool:
        """Tell whether the row is all dashes: a border, or an empty row of a grid whose blanks are dashes."""
        return len(set(self.cells)) == 1 and self.cells[0] in ("-", "*", "_", "–", "—")


def is_border(line: str) -> bool:
    if not _BORDER.fullmatch(line):
        return False
    dashes_with_corners = "---" in line and bool(set(line) & set(".*o"))
    return bool(_STROKES.search(line)) or dashes_with_corners


def without_markup(line: str) -> str:
    """Return a row without its markup, quotes, brackets, label or comment."""
    line = _END_COMMENT.sub("", _MARKUP.sub("", line))
    if len(_COLUMN_LABEL.findall(line)) >= SHORTEST_ROW and "r1" not in line.lower():
        line = _COLUMN_LABEL.sub("", line)
    line = _ROW_LABEL_IN_BARS.sub("|", line)
    line = _ROW_LABEL.sub("", _LEAD_IN.sub("", line))
    line = _AFTER_CLOSING.sub("", line)
    if re.search(r"\*\*\d+\*\*", line) and "|" in line and not re.search(r"\*\*\*|\d\*\d", line):
        line = re.sub(r"\*\*(\d+)\*\*", r"\1", line)
    if line.rstrip().endswith("|.") and line.lstrip().startswith("|"):  # LaTeX's sudoku package ends a row so.
        line = line.rstrip().removesuffix(".")
    brackets_become = "" if "," in line else "|"
    line = re.sub(r"[\])}] ?[\[({]|[\[\](){}]", brackets_become, line)
    return re.sub("[\"'`]", "", line)


def is_row(text: str) -> bool:
    """Tell whether this stripped line could be part of a grid. Short ones, such as a size, count too."""
    words = split_words(text)
    if not words:
        return True
    if _DATE.fullmatch(text.strip()) or _RATING.fullmatch(text.strip()):
        return False
    if len(words) >= SHORTEST_ROW or _count_delimiters(text) >= SHORTEST_ROW - 1:
        cells = [word for word in map(tidy, words) if is_cell(word) or is_group(word)]
        if len(cells) >= _MOSTLY * len(words):
            return True
    characters = "".join(words)
    if _is_lettered(characters):
        return True
    has_words = re.search(r"[^\W\dxX_]{2}", characters)
    return plainness(characters) >= _MOSTLY and not has_words and ":" not in characters


def _count_delimiters(text: str) -> int:
    return max(map(text.count, DELIMITERS + "|"))


def _is_lettered(characters: str) -> bool:
    """Tell whether the letters have one case, and use no more of the alphabet than a row of this length can."""
    letters = "".join(character for character in characters if character.isalpha() and character not in "xX")
    if len(characters) < SHORTEST_ROW or not (letters.isupper() or letters.islower()):
        return False
    return set(letters.upper()) <= set(LETTERS[: len(characters) + 1]) and share_of_cells(characters) == 1


def split_words(text: str) -> list[str]:
    return [word for word in _SEPARATORS.split(text) if word]


def split_cells(text: str) -> list[str]:
    """Split a row into cells: its words, as in “12 . 7 1”, or its characters, as in “8.6 ..1 ..3”."""
    words = split_words(text)
    if _each_word_is_a_cell(words):
        return [tidy(word) for word in words]
    return list("".join(words))


def _each_word_is_a_cell(words: list[str]) -> bool:
    if len(words) > _MOST_BOXES_ACROSS:
        return True
    if len(words) < SHORTEST_ROW:
        return False
    if len(set(map(len, words))) == 1:
        return all(map(_PADDED_NUMBER.fullmatch, words))
    return all(is_cell(tidy(word)) or is_group(word) for word in words)


def split_by_position(text: str) -> list[str]:
    """Split a row whose bars show each cell's place, so that spaces can be blanks. Other rows give an empty list."""
    boxes = BARS.split(text.strip())
    if boxes[0] or boxes[-1] or len(set(map(len, boxes[1:-1]))) != 1:
        return []
    boxes = boxes[1:-1]
    if len(boxes[0]) % 2 and not any(box[::2].strip() for box in boxes):
        spaced = [symbol.strip() for box in boxes for symbol in box[1::2]]
        if len(spaced) in SIZES:
            return spaced
    packed = [symbol.strip() for box in boxes for symbol in box]
    return packed if len(packed) in SIZES else []
