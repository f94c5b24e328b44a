"""A lesson's Markdown, split into text and buttons."""

import re
from pathlib import Path
from typing import NamedTuple

from puzzles.errors import InputError, printable
from puzzles.formats.text import decode, encoding_of

FOLDER = Path(__file__).with_name("pages")
_MAX_BYTES = 2**20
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
    return {path: read_lesson(path).title for path in sorted(FOLDER.glob("*.md"))}


def read_lesson(path: Path) -> Lesson:
    try:
        with path.open("rb") as file:
            data = file.read(_MAX_BYTES + 1)
        text = decode(data, encoding_of(data)).removeprefix("\ufeff")
        if len(data) > _MAX_BYTES or not text.strip():
            raise InputError("it is empty" if not text.strip() else "a lesson may have up to 1 MB")
    except (OSError, InputError) as error:
        raise InputError(printable(f"{path.name}: {getattr(error, 'strerror', None) or error}")) from None
    blocks: list[str | list[Button]] = [""]
    fenced = False
    for number, line in enumerate(text.splitlines(), 1):
        fenced ^= line.lstrip().startswith("```")
        is_buttons = not fenced and _BUTTON.search(line) and not _BUTTON.sub("", line)
        buttons = [Button(label, orders, number) for label, orders in _BUTTON.findall(line)] if is_buttons else []
        last = blocks[-1]
        if buttons:
            blocks[-1:] = [last + buttons] if isinstance(last, list) else [last, buttons]
        else:
            blocks[-1:] = [f"{last}{line}\n"] if isinstance(last, str) else [last, f"{line}\n"]
    heading = re.search(r"^#+ +([^\r\n]+)", text, re.MULTILINE)
    return Lesson(
        path, printable(heading[1] if heading else path.stem), [b for b in blocks if isinstance(b, list) or b.strip()]
    )
