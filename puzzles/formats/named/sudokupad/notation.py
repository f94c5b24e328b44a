"""SudokuPad's shortened JSON. It looks like JavaScript, but is only ever parsed.

    {ce:[[{v:4},,]],l:[{c:#0,wp:[[0.5,0.5],[0.5,2.5]]}],o:[{r:t,c2:aaaaaa,te:'5'}]}

Keys are short and unquoted, an empty place in a list is `{}`, and a color may have lost its `#`.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

_LONG_KEYS = {
    "ce": "cells",
    "re": "regions",
    "ca": "cages",
    "l": "lines",
    "a": "arrows",
    "o": "overlays",
    "u": "underlays",
    "cs": "cellSize",
    "v": "value",
    "ct": "center",
    "w": "width",
    "h": "height",
    "r": "rounded",
    "te": "text",
    "fs": "fontSize",
    "c": "color",
    "c1": "borderColor",
    "c2": "backgroundColor",
    "th": "thickness",
    "wp": "wayPoints",
    "hl": "headLength",
    "t": "title",
    "d": "duration",
    "d2": "d",
}
_WORDS = {"t": True, "true": True, "f": False, "false": False, "null": None, "#0": "#000000", "#F": "#FFFFFF"}
_TOKEN = re.compile(r"""\s*+([\[\]{},:]|'(?:[^'\\]|\\.)*+'|"(?:[^"\\]|\\.)*+"|[^\[\]{},:'"\s]++)""", re.DOTALL)
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|.)", re.DOTALL)
_ESCAPED = {"n": "\n", "t": "\t", "r": "\r", "b": "", "f": ""}
_BARE_COLOR = re.compile(r"[0-9a-fA-F]{6}")
_COLOR_KEY = re.compile(r"color$|^fill$|^stroke$|C$", re.IGNORECASE)


def parse(text: str) -> Any:
    """Read JSON or its shortened form, with the keys in full. It raises ValueError for anything else."""
    with suppress(ValueError):
        return _with_long_keys(json.loads(text))
    tokens = _tokens(text)
    value = _value(next(tokens), tokens, key="")
    if next(tokens):
        raise ValueError("something follows its end")
    return value


def _with_long_keys(data: Any) -> Any:
    """Spell out the short keys, which plain JSON may have too. If it has not, its `d` is a path already."""
    if not isinstance(data, dict) or "ce" not in data:
        return data

    def renamed(value: Any) -> Any:
        if isinstance(value, dict):
            return {_LONG_KEYS.get(key, key): renamed(item) for key, item in value.items()}
        return list(map(renamed, value)) if isinstance(value, list) else value

    return renamed(data)


def _tokens(text: str) -> Iterator[str]:
    """Yield the tokens of a text, and then empty ones for ever."""
    position, end = 0, len(text.rstrip())
    while position < end:
        match = _TOKEN.match(text, position)
        if not match:
            raise ValueError("a text has no end")
        yield match[1]
        position = match.end()
    while True:
        yield ""


def _value(token: str, tokens: Iterator[str], key: str) -> Any:
    if token == "[":
        return _list(tokens)
    if token == "{":
        return _record(tokens)
    if token in ("", "]", "}", ",", ":"):
        raise ValueError("a value is missing")
    if token[0] in "'\"":
        return _text(token)
    if token in _WORDS:
        return _WORDS[token]
    if _BARE_COLOR.fullmatch(token) and _COLOR_KEY.search(key):
        return "#" + token
    with suppress(ValueError):
        return json.loads(token)
    return token


def _list(tokens: Iterator[str]) -> list[Any]:
    items: list[Any] = []
    token = next(tokens)
    if token == "]":
        return items
    while True:
        if token in (",", "]"):
            items.append({})
        else:
            items.append(_value(token, tokens, key=""))
            token = next(tokens)
        if token == "]":
            return items
        if token != ",":
            raise ValueError("a list has no end")
        token = next(tokens)


def _record(tokens: Iterator[str]) -> dict[str, Any]:
    record: dict[str, Any] = {}
    token = next(tokens)
    while token != "}":
        if not token or next(tokens) != ":":
            raise ValueError("a key has no value")
        key = _text(token) if token[0] in "'\"" else token
        key = _LONG_KEYS.get(key, key)
        record[key] = _value(next(tokens), tokens, key)
        token = next(tokens)
        if token == ",":
            token = next(tokens)
        elif token != "}":
            raise ValueError("a record has no end")
    return record


def _text(token: str) -> str:
    def unescaped(match: re.Match[str]) -> str:
        sign = match[1]
        return chr(int(sign[1:], 16)) if len(sign) > 1 else _ESCAPED.get(sign, sign)

    return _ESCAPE.sub(unescaped, token[1:-1]).encode("utf-16", "surrogatepass").decode("utf-16", "replace")
