"""The tables of a LaTeX document: tabular, array, the matrices, and TikZ rows of the form \\setrow{1}{ }{3}."""

import re

from puzzles.formats.syntax.text import PlacedLine, Text

_GROUP = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*+\})*+\})*+\}"
_OPTION = r"(?:\[[^\]\n]*+\])?"
_BEGIN = re.compile(
    rf"\\begin\{{(?:(?:tabular[x*]\}}{_GROUP}|(?:tabular|array|longtable|tblr|NiceTabular)\}}){_OPTION}\s*+{_GROUP}"
    r"|(?:[pbBvV]|small)?matrix\})"
)
_END = re.compile(r"\\end\{(?:tabular[x*]?|array|longtable|tblr|NiceTabular|\w*matrix)\}")
_ROW_END = re.compile(rf"\\\\{_OPTION}|\\tabularnewline|\\cr\b")
_SET_ROW = re.compile(r"\\setrow\s*+((?:\{[^{}]*+\}\s*+)++)")
_COMMENT = re.compile(r"(?<!\\)%.*")
_DOTS = re.compile(r"\\(?:cdot|ldotp|bullet|square|Box|ast|_(?!\w)|textperiodcentered)(?![a-z])")
_MARKS = re.compile(r"\\(?:times|checkmark)(?![a-z])")
# The arguments of these commands are not shown. Of any other command, only the name is dropped.
_UNSHOWN = re.compile(
    rf"\\(?:multicolumn|rule|setcounter|setlength|renewcommand){_OPTION}{_GROUP}{_GROUP}"
    r"|\\(?:[hv]?phantom|[hv]space|cline|hhline|Xhline|cmidrule|(?:cell|row|text)?color|begin|end|label|usepackage"
    rf"|documentclass){_OPTION}{_GROUP}{_OPTION}"
)
_COMMAND = re.compile(r"\\[A-Za-z]++\*?|\\[,;:! \[\]()]|(?<!\\)[{}$~]")


def unwrap(text: Text) -> Text | None:
    if not _BEGIN.search(text.clean) and not _SET_ROW.search(text.clean):
        return None
    source = _COMMENT.sub("", text.clean)
    lines: list[PlacedLine] = []
    offset, line = 0, text.first_line
    while (begin := _BEGIN.search(source, offset)) and (end := _END.search(source, begin.end())):
        lines += _outside(source[offset : begin.start()], line)
        line += source.count("\n", offset, begin.end())
        lines += _rows(_BEGIN.sub("", source[begin.end() : end.start()]), line)
        line += source.count("\n", begin.end(), end.end())
        offset = end.end()
    return Text.from_places(lines + _outside(source[offset:], line))


def _outside(source: str, first_line: int) -> list[PlacedLine]:
    lines = []
    for number, line in enumerate(source.split("\n"), first_line):
        rows = [re.findall(r"\{([^{}]*)\}", row) for row in _SET_ROW.findall(line)]
        lines += [(f"line {number}", "\t".join(map(_shown, cells))) for cells in rows]
        if not rows:
            lines.append((f"line {number}", _shown(line)))
    return lines


def _rows(body: str, line: int) -> list[PlacedLine]:
    rows = []
    for written in _ROW_END.split(body):
        cells = [_shown(cell) for cell in re.split(r"(?<!\\)&", written)]
        line += written.count("\n")
        if cells != [""]:
            last_line = line - written[len(written.rstrip()) :].count("\n")
            rows.append((f"line {last_line}", "\t".join(cells)))
    return rows


def _shown(source: str) -> str:
    """Return what this piece of source puts on the page."""
    source = _MARKS.sub("x", _DOTS.sub(".", _UNSHOWN.sub("", source)))
    return " ".join(re.sub(r"\\([&%#_$])", r"\1", _COMMAND.sub(" ", source)).split())
