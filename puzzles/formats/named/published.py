"""What the readers of SudokuPad and f-puzzles share: a setter's words, packed links, and the puzzle as published."""

import hashlib
import json
import re
from dataclasses import replace
from typing import Any, TypeVar
from urllib.parse import unquote

from puzzles.boards.grid import Grid
from puzzles.drawing.drawing import NOT_YET, Drawing
from puzzles.errors import printable
from puzzles.formats.syntax import lz_string

G = TypeVar("G", bound=Grid)
JsonObject = dict[str, Any]
_LONGEST_PROSE, _LONGEST_NAME = 20_000, 200
_IDENTITY_LENGTH = 32  # Hex digits.


def unpacked(packed: str) -> str:
    """Return the text in a link's end. It raises ValueError if that is damaged."""
    return lz_string.unpack(unquote(unquote(packed)).replace(" ", "+").replace("-", "/"))


def name_in(value: Any) -> str:
    """Return a title or an author as one plain line."""
    return " ".join(printable(str(value or "")[:_LONGEST_NAME]).split())


def prose_in(*values: Any) -> str:
    """Return the rules as plain text. Each value is a text or a list of them, and one that is repeated counts once."""
    texts = [str(text) for value in values if value for text in (value if isinstance(value, list) else [value])]
    whole = "\n".join(dict.fromkeys(text.strip() for text in texts))[:_LONGEST_PROSE].replace("\\n", "\n")
    lines = (printable(line).strip() for line in whole.splitlines())
    return re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip()


def as_published(board: G, drawing: Drawing, data: Any) -> G:
    """Return the board with its drawing. Nothing will solve it until its rules have been worked out.

    The identity comes from the published `data`, so that it stays the same when a later release reads more of it.
    """
    identity = hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()[:_IDENTITY_LENGTH]
    if board.missing:
        return replace(board, drawing=replace(drawing, identity=identity))
    return replace(board, drawing=replace(drawing, identity=identity, task="infer"), missing=NOT_YET)
