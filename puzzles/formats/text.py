"""Bytes to clean lines of text: encodings, line ends and look-alike characters are settled here alone."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property

from puzzles.errors import InputError

MAX_BYTES = 64 * 2**20
TOO_LARGE = "it is larger than 64 MB, the limit for anything but a list of one puzzle a line"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_PICTURES = re.compile(rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF....WEBP|II\*\x00|MM\x00\*|BM....\x00{4}", re.DOTALL)
_INVISIBLE = re.compile("[\u200b-\u200f\u2060\ufeff\u00ad\x1a]")
_FENCE = re.compile(r"^```\w* *$", re.MULTILINE)
_SCIENTIFIC = re.compile(r"(?<![\w.])[0-9](?:\.[0-9]+)?[eE]\+0[01](?![\w.])")
PICTURE = "it is an image, and Sudoku DR reads only text; type the puzzle in"


def encoding_of(head: bytes) -> str:
    """The encoding of a file that starts so. Refuses what is not text."""
    if _PICTURES.match(head):
        raise InputError(PICTURE)
    if head.startswith(b"%PDF"):
        raise InputError("it is a PDF document; copy the puzzle's text from it, or type the puzzle in")
    if head.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        raise InputError("it is an archive or an office document; copy the cells, or save them as CSV")
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    head = head[:4096]
    for encoding in ("utf-16-le", "utf-16-be"):
        # With no mark: only the right byte order gives much ASCII, and no other encoding gives any.
        if len(re.findall(r"[\t\n\r -~\xa0０-９]", head.decode(encoding, errors="ignore"))) > max(len(head) / 6, 3):
            return encoding
    if control := re.search(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]", head.rstrip(b"\0") or head):
        raise InputError(f"it is binary data, not text (byte {control.start() + 1} is a control code)")
    return "utf-8"


def decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding).rstrip("\0")
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise InputError(f"it is {encoding.upper()} text, damaged at byte {error.start + 1}") from None
        # Cells are ASCII in every code page, so a wrong choice here can only misspell a title.
        return data.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")


@dataclass(frozen=True)
class Text:
    raw: str
    first_line: int = 1

    @cached_property
    def clean(self) -> str:
        """NFKC turns full-width digits, non-breaking spaces and … into their plain forms."""
        text = self.raw if self.raw.isascii() else unicodedata.normalize("NFKC", self.raw)
        text = re.sub("\r\r?\n|[\r\u2028\u2029\x85\f\v]", "\n", _INVISIBLE.sub("", text))
        text = _FENCE.sub("", text) if "```" in text else text
        return _SCIENTIFIC.sub(_whole_number, text) if "+0" in text else text

    @cached_property
    def lines(self) -> list[tuple[int, str]]:
        """Each line with its number."""
        return list(enumerate(self.clean.removesuffix("\n").split("\n"), self.first_line))

    def line_at(self, offset: int) -> int:
        return self.first_line + self.clean.count("\n", 0, offset)


def _whole_number(match: re.Match[str]) -> str:
    """NumPy's savetxt writes 7 as 7.000000000000000000e+00."""
    return str(int(value)) if (value := float(match[0])).is_integer() else match[0]


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "//", "%"))
