"""A lesson's Markdown, split into text and buttons."""

import re
from pathlib import Path
from typing import NamedTuple

from puzzles.errors import InputError, printable
from puzzles.formats.syntax.text import decode, encoding_of

FOLDER = Path(__file__).with_name("pages")
_MAX_BYTES = 2**20  # A whole book. Anything larger was opened by mistake.
_BUTTON = re.compile(r"\s*\[([^\]]+)\]\(app:([^)]*)\)\s*")


class Button(NamedTuple):
    label: str
    orders: str
    line: int


class Lesson(NamedTuple):
    path: Path
    title: str
    blocks: list[str | list[Button]]

    @property
    def buttons(self) -> list[Button]:
        return [button for block in self.blocks if isinstance(block, list) for button in block]


def built_in_lessons() -> dict[Path, str]:
    return {path: read_lesson(path).title for path in sorted(FOLDER.glob("*.md"), key=_number_of)}


def _number_of(path: Path) -> int:
    return int(path.name.partition("-")[0])


def read_lesson(path: Path) -> Lesson:
    try:
        text = _text_of(path)
    except OSError as error:
        raise InputError(printable(f"{path.name}: {error.strerror or error}")) from None
    except InputError as error:
        raise InputError(printable(f"{path.name}: {error}")) from None
    heading = re.search(r"^#+ +([^\r\n]+)", text, re.MULTILINE)
    title = heading[1] if heading else path.stem
    return Lesson(path, printable(title), _blocks_of(text))


def _text_of(path: Path) -> str:
    with path.open("rb") as file:
        data = file.read(_MAX_BYTES + 1)
    text = decode(data, encoding_of(data)).removeprefix("\ufeff")
    if not text.strip():
        raise InputError("it is empty")
    if len(data) > _MAX_BYTES:
        raise InputError("a lesson may have up to 1 MB")
    return text


def _blocks_of(text: str) -> list[str | list[Button]]:
    """Split a lesson into stretches of Markdown, and rows of buttons between them."""
    blocks: list[str | list[Button]] = []
    markdown = ""
    row: list[Button] = []
    in_code = False
    for number, line in enumerate(text.splitlines(), start=1):
        if line.lstrip().startswith("```"):
            in_code = not in_code
        buttons = [] if in_code else _buttons_of(line, number)
        if not buttons:
            markdown += f"{line}\n"
            row = []
            continue
        if markdown.strip():
            blocks.append(markdown)
        markdown = ""
        if not row:
            blocks.append(row)  # Buttons on the lines that follow join it.
        row.extend(buttons)
    if markdown.strip():
        blocks.append(markdown)
    return blocks


def _buttons_of(line: str, number: int) -> list[Button]:
    """Return a line's buttons. There are none if the line holds anything else."""
    if _BUTTON.sub("", line):
        return []
    return [Button(label, orders, number) for label, orders in _BUTTON.findall(line)]
