"""A whole Sudoku on one line, among ids, ratings, comments, a solution or a link."""

import re
from itertools import groupby, pairwise
from math import isqrt
from urllib.parse import unquote

from puzzles.boards.sudoku import CELL_COUNTS
from puzzles.formats.assembly import pencil_marks
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule, broken
from puzzles.formats.assembly.rule_names import CLASSIC, rules_in_label, rules_in_prose
from puzzles.formats.assembly.symbols import EMPTY, LETTERS, RARE_BLANKS, is_cell, plainness, tidy, wrong_count
from puzzles.formats.interpret.headings import title_of

_FIELD = re.compile(r"""[^\s,;:|#=&/"'`()\[\]{}<>]+""")
_FEWEST_CELLS = 16
_LONGER_THAN_A_ROW = 27
_MORE_THAN_ROWS_SIDE_BY_SIDE = 33
_WHOLE_COUNTS = CELL_COUNTS[1:]  # Sixteen cells may be a row, so `grids` decides on those.
_ID = re.compile(r"(?=(?:.*?[a-fA-F]){3})(?:[0-9a-fA-F]{28,64}|[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4,12}){4})")
_SMALL = re.compile(r"(?=.*[1-4])[0-4.*_xX-]{16}")
_ROUNDED = re.compile(r"(?<![\w.])\d(?:[.,]\d{1,20})?[eE]\+?(?:[3-9]\d|\d{3})(?![\w.])")
_CUT_AT_15_DIGITS = re.compile(r"0*[1-9]\d{14}0{40,}")
_SPREADSHEET = "a spreadsheet has rounded this puzzle as a number; import its column as text"
_BLANK_RUN = re.compile(r"[0.]{2}\d|\d[0.]{2}\S{3}")
_MOST_ON_A_LINE = 20_000


def read_line(line: str, number: int) -> Entry | None:
    """Read one line, or return None if it is no attempt at a whole puzzle."""
    if len(line) < _FEWEST_CELLS and not _ROUNDED.search(line):
        return None
    if "://" in line:
        line = re.sub(r"\?(?=\w+=|[\w.]{81})", " ", unquote(line))
    fields = [_without_punctuation(field, line) for field in _FIELD.findall(line)]
    long = [field for field in fields if len(field) >= _LONGER_THAN_A_ROW]
    runs = [field for field in long if _looks_like_cells(field)]
    entry = _candidates(long, number)
    if not entry and _ROUNDED.search(line) and not any(map(_is_open_puzzle, runs)):
        entry = broken(number, _SPREADSHEET)
    entry = entry or _separated(line, number) or _among_fields(runs, fields, line, number)
    if entry:
        _read_words(entry, line, long)
    return entry


def _without_punctuation(field: str, line: str) -> str:
    """Strip a sentence's full stop, Markdown's stars or a link's ending, none of which is a blank."""
    if len(field) < _LONGER_THAN_A_ROW:
        return field
    if field.endswith(".") and field.count(".") == 1 and field.count("0") > isqrt(len(field)) + 1:
        return field[:-1]
    if len(field) in CELL_COUNTS:
        return field
    for pattern in (r"(\*\*|__)(?P<cells>.*)\1\.?", r"(?P<cells>.*)(\.html?|\.png|[!?])"):
        if (match := re.fullmatch(pattern, field)) and len(match["cells"]) in CELL_COUNTS:
            return match["cells"]
    in_a_sentence = re.search(r"[^\W\d]{2} [^\W\d]{2}", line[:200].partition(field[:20])[0])
    if in_a_sentence and field.endswith(".") and len(field) - 1 in CELL_COUNTS:
        return field[:-1]
    return field


def _looks_like_cells(field: str) -> bool:
    symbols = set(field)
    if len(symbols) == 1 and field[0] in "-*_":
        return len(field) in CELL_COUNTS[3:]  # Shorter ones are rules drawn between puzzles.
    if not symbols - set("-+.*_~") or not any(map(str.isalnum, symbols)):
        return plainness(field) > 0.9 and not symbols & set("-+")
    if _ID.fullmatch(field):
        return False
    if plainness(field) > 0.75:
        return True
    near_a_size = [cells for cells in _WHOLE_COUNTS if abs(cells - len(field)) <= isqrt(cells)]
    if not near_a_size:
        return len(field) > 130 and (field.isupper() or field.islower())
    alphabet = LETTERS[: isqrt(near_a_size[0])]
    known = sum(symbol in alphabet or symbol in RARE_BLANKS or not symbol.isalpha() for symbol in field.upper())
    return known > 0.9 * len(field)


def _is_open_puzzle(run: str) -> bool:
    return len(run) in CELL_COUNTS and not (EMPTY | RARE_BLANKS).isdisjoint(run)


def _candidates(fields: list[str], number: int) -> Entry | None:
    if len(fields) != 1:
        return None
    return pencil_marks.read_field(fields[0], number)


def _among_fields(runs: list[str], fields: list[str], line: str, number: int) -> Entry | None:
    if not runs:
        small = [field for field in fields if _SMALL.fullmatch(field)]
        return Entry(number, [CellTable(list(run), [number]) for run in small]) if small and len(fields) > 1 else None
    if len(runs) > _MOST_ON_A_LINE:
        return broken(number, f"more than {_MOST_ON_A_LINE:,} puzzles stand on this line; put one on each")
    whole = [run for run in runs if len(run) == max(map(len, runs[:9])) and len(run) in CELL_COUNTS]
    if not whole:
        whole = [run for run in runs if len(run) >= 81 and _is_open_puzzle(run)]
    known = set(whole)
    damaged = [run for run in runs if run not in known]
    entry = Entry(number, [CellTable(list(run), [number]) for run in whole])
    has_puzzle = any(map(_is_open_puzzle, whole))
    if damaged and has_puzzle and all(map(_is_like_a_solution, damaged)):
        entry.notes.append(f"line {number}: {len(damaged[0])} digits beside the puzzle were not read")
    elif damaged:
        return _miscounted(damaged[0], number)
    rest = [field for field in fields if field not in known and field not in damaged]
    if (len(whole[0]) < 81 or not has_puzzle) and any(len(field) > 8 and _BLANK_RUN.search(field) for field in rest):
        return broken(number, "the puzzle on this line is in pieces, or cut short", whole[0])
    if not has_puzzle and re.match(r'("")?[,;\t]', line):
        return broken(number, "the puzzle's column is empty, and only a solution stands here")
    if len(whole) > 1 and all(map(_CUT_AT_15_DIGITS.fullmatch, whole)):
        return broken(number, _SPREADSHEET)
    return entry


def _is_like_a_solution(run: str) -> bool:
    """Tell whether a run of cells has hardly a blank, and neighbors that differ, unlike a map of regions."""
    return sum(map(run.count, EMPTY - {""})) <= 1 and sum(left == right for left, right in pairwise(run)) < 5


def _miscounted(run: str, number: int) -> Entry:
    cause = wrong_count(len(run))
    if run.isdigit() and run[0] != "0" and "0" in run and 70 < len(run) < 81:
        cause += "; a spreadsheet may have dropped its leading zeros"
    return broken(number, cause, run)


def _separated(line: str, number: int) -> Entry | None:
    """Read cells that are separated one by one, or in equal groups such as rows."""
    line = line.partition("#")[0].strip(" ")
    for delimiter in ",;\t":
        if line.count(delimiter) + 1 in _WHOLE_COUNTS:
            cells = [tidy(field.strip(' "[]')) for field in line.split(delimiter)]
            if all(map(is_cell, cells)) and (len(cells) >= 81 or len(line.replace(delimiter, " ").split()) > 9):
                return Entry(number, [CellTable(cells, [number])])
    tokens = [tidy(token) for token in _FIELD.findall(line)]
    if len(tokens) >= _MORE_THAN_ROWS_SIDE_BY_SIDE:
        stretches = [list(stretch) for are_cells, stretch in groupby(tokens, is_cell) if are_cells]
        cells = max(stretches, key=len, default=[])
        count = sum(len(stretch) for stretch in stretches if len(stretch) > 2)
        if count >= _MORE_THAN_ROWS_SIDE_BY_SIDE and set(cells) - set("-_*"):
            return _one_by_one(cells, count, number)
    return _in_groups(tokens, number)


def _one_by_one(cells: list[str], count: int, number: int) -> Entry:
    if len(cells) == count == 2 * 81:
        return Entry(number, [CellTable(cells[:81], [number]), CellTable(cells[81:], [number])])
    if len(cells) == count and count in _WHOLE_COUNTS:
        return Entry(number, [CellTable(cells, [number])])
    return broken(number, wrong_count(count) if len(cells) == count else "a word stands among the cells", cells)


def _in_groups(tokens: list[str], number: int) -> Entry | None:
    if sum(len(token) for token in tokens if len(token) <= _LONGER_THAN_A_ROW) < 36:
        return None
    groups = [token for token in tokens if len(token) > 1 and plainness(token) > 0.75]
    joined = "".join(groups)
    if len(groups) < 2 or len(joined) < 36 or not set(joined) - set("-+=_*") or len(max(groups, key=len)) > 27:
        return None
    is_marks_row = all(pencil_marks.is_group(group.lstrip("u")) and sorted(group) == list(group) for group in groups)
    is_numbers_row = all(len(group) == 2 for group in groups)
    if is_marks_row or is_numbers_row:
        return None
    if len(set(map(len, groups))) == 1 and len(joined) in _WHOLE_COUNTS:
        return Entry(number, [CellTable(list(joined), [number])])
    if len(joined) > 70 and len(groups) >= len(tokens) - 1 and len(re.findall("[0.]", joined)) > 15:
        return broken(number, f"{len(joined)} cells in uneven groups make no Sudoku", joined)
    return None


def _read_words(entry: Entry, line: str, long_fields: list[str]) -> None:
    """Read the rest of the line, which may name the puzzle or its rules."""
    long = set(long_fields)
    rest = _FIELD.sub(lambda field: " " if field[0] in long else field[0], line)
    if not re.search(r"[^\W\d]{2}|#", rest):
        return
    names = []
    for link in re.findall(r"://[^/\s]*(.*)", rest):
        names += rules_in_label(re.sub(r"\w+=(0|false|no)\b", "", link))
    for part in [rest, *re.split(r"[,;\t|#]", rest)[:20]]:
        names += rules_in_prose(re.sub(r"\S*://\S*", "", part))
    entry.rules += [NamedRule(name, entry.line) for name in dict.fromkeys(names) if name != CLASSIC]
    if "://" not in line:
        entry.title = title_of(rest.partition("#")[2])
