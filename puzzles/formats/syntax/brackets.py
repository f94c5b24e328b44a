"""Values in brackets, as JSON and most languages write them. Tolerant of dialects, but never of a missing end."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import groupby
from typing import Any, NamedTuple

from puzzles.errors import InputError

_COMMENT = r"//[^\n]*+|[#%][^\n]*+|/\*(?:[^*]|\*(?!/))*+\*/"
# An opening bracket that data follows, unlike those of “[see above]” or “f(x)”.
_OPENING = re.compile(
    rf"""[\[{{](?=(?:\s|{_COMMENT})*+(?:[\[{{("'\d_.,|-]|(?i:null|none|nil|nan|true|false)\b|[\w.!]++ ?[:(\[]|new\b))"""
    r"""|\((?=\s*+(?:\w*+\(|(?:\d++|NA|None|"[^"\n]*+"|'[^'\n]*+')\s*+,))"""
)
_TOKEN = re.compile(
    rf"""[ \t]*+(?:(?P<skipped>\n|{_COMMENT}|\.\.\.(?=\n)|new\s\w++(?:\[[\d,]*+\])*+)"""
    r"""|(?P<string>"(?:[^"\\\n]|\\.)*+"|'(?:[^'\\\n]|\\.)*+')"""
    r"""|(?P<open>[\w.!]*+[\[{(])|(?P<close>[\]})])|(?P<comma>,)|(?P<row>[;|])|(?P<key>:|=>?)"""
    r"""|(?P<word>[^\s\[\]{}(),;|:=]++|\s))"""
)
_PARTNERS = {"[": "]", "{": "}", "(": ")"}
_ESCAPE = re.compile(r"\\(u[0-9a-fA-F]{4}|.)")
_ESCAPED = {"n": "\n", "t": "\t", "r": ""}
_CONSTANTS = {"true": True, "false": False, "null": None, "none": None}
_DEEPEST = 40


class Item(NamedTuple):
    key: str  # Empty in a plain list.
    value: "str | Group"
    line: int


@dataclass
class Group:
    """A list, or a record if its items have keys."""

    line: int
    items: list[Item] = field(default_factory=list)
    ends_with_comma: bool = False

    @property
    def is_record(self) -> bool:
        return any(item.key for item in self.items)

    @property
    def words(self) -> list[str]:
        return [item.value for item in self.items if isinstance(item.value, str)]

    @property
    def groups(self) -> list["Group"]:
        return [item.value for item in self.items if isinstance(item.value, Group)]

    @property
    def is_flat(self) -> bool:
        return not self.is_record and not self.groups

    def all_words(self) -> Iterator[str]:
        for item in self.items:
            if isinstance(item.value, str):
                yield item.value
            else:
                yield from item.value.all_words()


class GroupSpan(NamedTuple):
    start: int
    end: int
    group: Group
    fault: str = ""


def find_groups(text: str, first_line: int) -> Iterator[GroupSpan]:
    """Yield each outermost group. After a fault, reading goes on at the next line that starts a group afresh."""
    offset, line = 0, first_line
    while opening := _OPENING.search(text, offset):
        line += text.count("\n", offset, opening.start())
        parser = _Parser(text, opening.end(), line)
        group, fault = Group(line), ""
        try:
            parser.fill(group, opening[0], depth=0)
            offset = parser.offset
        except InputError as error:
            fault, offset = str(error), _recovery(text, opening.start())
        yield GroupSpan(opening.start(), offset, group, fault)
        line += text.count("\n", opening.start(), offset)


def _recovery(text: str, start: int) -> int:
    next_record = re.compile(r'\n(?=\{"|\[\[)').search(text, start)
    starts_a_line = start == 0 or text[start - 1] == "\n"
    return next_record.start() if next_record and starts_a_line and text[start + 1] != "\n" else len(text)


class _Parser:
    def __init__(self, text: str, offset: int, line: int) -> None:
        self._text, self.offset, self._line = text, offset, line

    def fill(self, group: Group, opening: str, depth: int) -> None:
        if depth > _DEEPEST:
            raise InputError(f"line {self._line}: the brackets nest too deeply")
        key, previous = "", "comma"
        row_starts = [0]
        while token := _TOKEN.match(self._text, self.offset):
            kind = token.lastgroup or ""
            written, self.offset = token[kind], token.end()
            if kind == "skipped":
                self._line += written.count("\n")
                continue
            if key and kind in ("close", "comma", "key"):
                raise InputError(f"line {self._line}: a key has no value")
            if kind == "close":
                if written != _PARTNERS[opening]:
                    raise InputError(f"line {self._line}: {written} does not close the {opening} of line {group.line}")
                group.ends_with_comma = previous == "comma" and bool(group.items)
                _split_rows(group, row_starts)
                return
            if kind == "key":
                key = self._take_key(group, previous)
            elif kind == "row":
                row_starts.append(len(group.items))
            elif kind != "comma":
                line = self._line
                group.items.append(Item(key, self._value(kind, written, depth), line))
                key = ""
            elif previous == "comma":
                group.items.append(Item("", "", self._line))  # A hole, as in [1, , 3].
            previous = kind
        raise InputError(f"line {group.line}: this {opening} is never closed")

    def _take_key(self, group: Group, previous: str) -> str:
        if previous not in ("string", "word", "open") or group.items[-1].key:
            raise InputError(f"line {self._line}: a value has no key")
        key = group.items.pop().value
        return key or " " if isinstance(key, str) else ",".join(key.all_words()) or " "

    def _value(self, kind: str, written: str, depth: int) -> "str | Group":
        if kind == "string":
            return _ESCAPE.sub(_unescaped, written[1:-1])
        if kind == "word":
            if '"' in written:
                raise InputError(f"line {self._line}: a quotation mark has no partner")
            return written
        inner = Group(self._line)
        self.fill(inner, written[-1], depth + 1)
        arguments = [item for item in inner.items if item.key != "dtype"]
        is_call = written[-1] == "(" and len(arguments) == 1 and not arguments[0].key  # As in np.int64(7).
        return arguments[0].value if is_call else inner


def _unescaped(match: re.Match[str]) -> str:
    return chr(int(match[1][1:], 16)) if len(match[1]) > 1 else _ESCAPED.get(match[1], match[1])


def _split_rows(group: Group, starts: list[int]) -> None:
    """Split a list into rows. MATLAB ends a row with ; and MiniZinc with |, but OCaml puts ; between any two items."""
    if len(starts) == 1 or not group.is_flat:
        return
    rows = [group.items[start:end] for start, end in zip(starts, [*starts[1:], len(group.items)], strict=True)]
    rows = [row for row in rows if row]
    if len(rows) > 1 and max(map(len, rows)) > 1:
        group.items = [Item("", Group(row[0].line, row), row[0].line) for row in rows]


def rows_by_line(group: Group) -> list[list[Item]]:
    return [list(row) for _, row in groupby(group.items, key=lambda item: item.line)]


def to_plain(value: str | Group) -> Any:
    """Return a value as `json.loads` would give it."""
    if isinstance(value, Group):
        if value.is_record:
            return {item.key: to_plain(item.value) for item in value.items}
        return [to_plain(item.value) for item in value.items]
    if re.fullmatch(r"-?(0|[1-9][0-9]{0,17})(\.0+)?", value):  # Some programs write every number with a point.
        return int(value.partition(".")[0])
    if re.fullmatch(r"-?[0-9]{1,18}\.[0-9]{1,20}", value):
        return float(value)
    return _CONSTANTS.get(value.lower(), value)
