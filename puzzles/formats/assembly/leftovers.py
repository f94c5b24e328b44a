"""The text before and after a document. It may be a title or a greeting, but no puzzle and no edge."""

import re
from collections.abc import Iterable

from puzzles.errors import InputError, quoted
from puzzles.formats.syntax.text import Line, Text, is_comment

_RUN_OF_CELLS = re.compile(r"(?=[.]{0,80}\d)[0-9.]{27}")
_ONLY_NUMBERS = re.compile(r"\W*+(?:e\s)?\W*+\d++[\s,;|.*_\[\]()]++[\d\s,;|.*_\[\]()]*+")
_PACKED_ROW = re.compile(r"\s*+(?=[.]*+\d)[0-9.]{9,}+\s*+")
_MARKUP = re.compile(r"""\s*+(<\w+ |[\[{]\s*+["\[{])""")


def looks_like_data(line: str) -> bool:
    line = line.strip().rstrip(",;")
    if _RUN_OF_CELLS.search(line) or _PACKED_ROW.fullmatch(line) or _MARKUP.match(line):
        return True
    return bool(_ONLY_NUMBERS.fullmatch(line)) and len(re.findall(r"[\s,;|]+", line)) > 0


def require_harmless(lines: Iterable[Line], document: str) -> None:
    for number, line in lines:
        if not is_comment(line) and looks_like_data(line):
            raise InputError(
                f"line {number}: {quoted(line.strip())} looks like a puzzle or an edge, but stands outside {document}"
            )


def require_harmless_around(text: Text, start: int, end: int, document: str) -> None:
    """The document is `text.clean[start:end]`."""
    require_harmless(Text(text.clean[:start], text.first_line).lines, document)
    require_harmless(Text(text.clean[end:], text.line_at(end)).lines, document)
