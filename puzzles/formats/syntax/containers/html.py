"""The tables and the text of a web page."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from puzzles.errors import InputError
from puzzles.formats.syntax.text import PlacedLine, Text

_SIGN = re.compile(r"<(?:!doctype html|html|body|table)[\s>]", re.IGNORECASE)
_UNSEEN = ("script", "style", "template")
_BLOCKS = {"p", "div", "br", "li", "pre", "title", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_DEEPEST = 20
_WIDEST_SPAN = 30


@dataclass
class _Cell:
    text: str = ""
    typed: str = ""  # The value of a field that can be edited.
    inner: "list[_Row]" = field(default_factory=list)  # A table within it.


@dataclass
class _Row:
    line: int
    cells: list[_Cell] = field(default_factory=list)


def unwrap(text: Text) -> Text | None:
    if not _SIGN.search(text.clean):
        return None
    page = _Page()
    try:
        page.feed(text.clean)
        page.close()
    except AssertionError:  # That is how the parser reports a broken declaration.
        raise InputError(f"line {page.getpos()[0]}: this HTML is damaged") from None
    return Text.from_places(page.lines)


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[PlacedLine] = []
        self._tables: list[list[_Row]] = []  # Those that are open, the innermost last.
        self._words = ""
        self._words_line = 1
        self._is_unseen = self._in_caption = self._in_pre = False

    @property
    def _cell(self) -> _Cell | None:
        rows = self._tables[-1] if self._tables and not self._in_caption else []
        return rows[-1].cells[-1] if rows and rows[-1].cells else None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes, line = dict(attrs), self.getpos()[0]
        self._switch(tag, True)
        if tag == "table":
            if len(self._tables) == _DEEPEST:
                raise InputError(f"line {line}: the tables nest too deeply")
            self._tables.append([])
        elif tag == "tr" and self._tables:
            self._tables[-1].append(_Row(line))
        elif tag in ("td", "th") and self._tables and self._tables[-1]:
            span = attributes.get("colspan") or ""
            count = min(int(span), _WIDEST_SPAN) if re.fullmatch("[1-9][0-9]?", span) else 1
            self._tables[-1][-1].cells += [_Cell() for _ in range(count)]
        elif tag == "input" and self._cell and attributes.get("type") not in ("hidden", "submit", "button"):
            value = attributes.get("value") or ""
            if "readonly" in attributes or "disabled" in attributes:
                self._cell.text += value
            else:
                self._cell.typed += value

    def handle_endtag(self, tag: str) -> None:
        self._switch(tag, False)
        if tag == "table" and self._tables:
            rows = _flattened(self._tables.pop())
            if self._cell and not self._cell.inner and all(map(_has_only_short_cells, rows)):
                self._cell.inner = rows
            else:
                self._write(rows)

    def _switch(self, tag: str, is_open: bool) -> None:
        if tag in _BLOCKS or tag == "table":
            self._end_line()
            if self._cell:
                self._cell.text += " "
        if tag in _UNSEEN:
            self._is_unseen = is_open
        elif tag == "caption":
            self._in_caption = is_open
        elif tag == "pre":
            self._in_pre = is_open

    def handle_data(self, data: str) -> None:
        if self._is_unseen:
            return
        if self._cell:
            self._cell.text += data
            return
        for offset, line in enumerate(data.split("\n")):
            if offset:
                self._end_line()
            if not self._words.strip():
                self._words_line = self.getpos()[0] + offset
            self._words += line

    def _end_line(self) -> None:
        if self._words.strip():
            self.lines.append((f"line {self._words_line}", self._words if self._in_pre else self._words.strip()))
        self._words = ""

    def close(self) -> None:
        super().close()
        while self._tables:
            self.handle_endtag("table")
        self._end_line()

    def _write(self, rows: list[_Row]) -> None:
        """Write a table's rows as lines.

        Values typed beside fixed ones are a visitor's work, and get their own table.
        """
        cells = [cell for row in rows for cell in row.cells]
        if any(cell.text.strip() for cell in cells) and any(cell.typed.strip() for cell in cells):
            self._write_rows(rows, with_typed=False)
            self.lines.append((f"line {rows[0].line}", "[State]"))
        self._write_rows(rows, with_typed=True)
        for cell in cells:
            self._write(cell.inner)

    def _write_rows(self, rows: list[_Row], with_typed: bool) -> None:
        for row in rows:
            values = [cell.text + cell.typed if with_typed else cell.text for cell in row.cells]
            self.lines.append((f"line {row.line}", "\t".join(" ".join(value.split()) for value in values)))
        if rows:
            self.lines.append((f"line {rows[-1].line}", ""))


def _has_only_short_cells(row: _Row) -> bool:
    return all(len(cell.text.strip()) <= 2 for cell in row.cells)


def _flattened(rows: list[_Row]) -> list[_Row]:
    """Join the rows of inner tables, where each cell of a row is a table of the same height, as a grid's boxes are."""
    flat = []
    for row in rows:
        heights = {len(cell.inner) for cell in row.cells}
        if len(heights) == 1 and 0 not in heights:
            for parts in zip(*(cell.inner for cell in row.cells), strict=True):
                flat.append(_Row(parts[0].line, [cell for part in parts for cell in part.cells]))
        else:
            flat.append(row)
    return flat
