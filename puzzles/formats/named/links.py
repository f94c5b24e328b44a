"""Links that hold a puzzle in a form of their own. A link with plain cells is read like any other line."""

import re

from puzzles.formats.assembly.entries import Entry, broken
from puzzles.formats.named.fpuzzles import reading as fpuzzles
from puzzles.formats.named.sudokupad import reading as sudokupad

_DATA = r"([\w+/%=-]{8,}+)"
_FPUZZLES = re.compile(rf"(?:[?&]load=|(?:^|[/=\s])fpuz(?:zles)?)(?=N4|[\w+/%]{{100}}){_DATA}")
_SUDOKUPAD = re.compile(rf"(?:^|[/=\s])(?:scl|ctc)(?=N4){_DATA}")
_REFUSED = {
    r"(?:sudokupad\.app|crackingthecryptic\.com)/?[\w/-]{3,60}+(?![\w.])": (
        "this short link is fetched only when it is opened by itself; paste it alone, or give it as the SOURCE"
    ),
    r"(?:f-puzzles\.com/\?id=|tinyurl\.com)/?[\w/-]{3,60}+(?![\w.])": (
        "this short link needs a server that is not asked; open it in a browser, and copy the long link from there"
    ),
    r"penpa-edit/?[?#]": "a Penpa link holds only drawings, not rules; type the puzzle in",
    r"puzz\.link/p\?|pzv\.jp/p\.html\?": "a puzz.link address is not read; type the puzzle in",
}


def read_line(line: str, number: int) -> list[Entry]:
    if "N4" not in line and "/" not in line:
        return []
    entries = [fpuzzles.read_packed(packed, number) for packed in _FPUZZLES.findall(line)]
    return entries + [sudokupad.read_packed(packed, number) for packed in _SUDOKUPAD.findall(line)]


def refusal(line: str, number: int) -> Entry | None:
    """Return the refusal of a known link, for a line in which no puzzle was found."""
    if "/" not in line:
        return None
    return next((broken(number, cause) for pattern, cause in _REFUSED.items() if re.search(pattern, line)), None)
