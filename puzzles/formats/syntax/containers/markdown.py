"""Markdown as notes and chats have it: emphasis in a table's cells, and fences that share a line with the code."""

import re

from puzzles.formats.syntax.text import PlacedLine, Text

_BELOW_HEADER = re.compile(r"^ *+\|? *+:?-++:? *+(?:\| *+:?-++:? *+)++\|? *+$", re.MULTILINE)
_EMPHASIS = re.compile(r"(?<![^|]) *+(\*\*|__|[*_`])(\w[^|*_`]*+)\1 *+(?![^|])")
_BOLD_WORDS = re.compile(r"\*\*(?=[^\W\d][^\W\d])([^*\n]{1,80}+)\*\*")
_LINK = re.compile(r"\[([^\[\]|]++)\]\([^()|\s]++\)")
_LONGEST_LINK = 90  # A longer one may hold a puzzle.
_ESCAPE = re.compile(r"\\([-.*_])")


def unwrap(text: Text) -> Text | None:
    has_table = bool(_BELOW_HEADER.search(text.clean))
    if not has_table and "```" not in text.clean and not _BOLD_WORDS.search(text.clean):
        return None
    lines: list[PlacedLine] = []
    for number, line in text.lines:
        line = _BOLD_WORDS.sub(r"\1", line)
        if has_table and "|" in line:
            line = _ESCAPE.sub(r"\1", _EMPHASIS.sub(r" \2 ", line))
            line = _LINK.sub(lambda link: link[0] if len(link[0]) > _LONGEST_LINK else link[1], line)
        parts = [part for part in line.split("```") if part.strip()] if "```" in line else [line]
        lines += [(f"line {number}", part) for part in parts]
    return Text.from_places(lines)
