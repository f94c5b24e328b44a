"""Bytes to clean lines of text: encodings, line ends and look-alike characters are settled here alone."""

import codecs
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from puzzles.errors import InputError
from puzzles.formats.syntax.foreign import refuse_foreign_bytes

MAX_BYTES = 64 * 2**20
TOO_LARGE = "it is larger than 64 MB, the limit for anything but a list of one puzzle a line"

Line = tuple[int, str]  # Its number, and its text.
PlacedLine = tuple[str, str]  # Its place in a container, such as “row 3”, and its text.

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
)
_SNIFFED_BYTES = 4096
_INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u2060\ufeff\u00ad\x1a"
_LOOK_ALIKES = {"…": "...", "‥": "..", "−": "-", "‐": "-", "‑": "-", "“": '"', "”": '"', "„": '"'}
_PLACE_OR_QUOTE = re.compile(r"“[^”]*”|\blines? (\d+)(?:–\d+)?")
_LINE_END = re.compile("\r\r?\n|[\r\u2028\u2029\x85\f\v]")
_MAIL_QUOTES = re.compile(r"^ {0,3}(?:> ?)++(?!(?:graph|sparse)6<<)", re.MULTILINE)
_FENCE = re.compile(r"^ {0,3}(?:```|~~~)\w* *$", re.MULTILINE)
_WORD = re.compile(r"\b[^\W\d_]{3,}+\b|[\u3040-\u9fff]|r\dc\d")  # An id or a rating has none.
_SCIENTIFIC = re.compile(r"(?<![\w.])[0-9](?:\.[0-9]{1,20})?[eE]\+0[0-3](?![\w.])")


def encoding_of(head: bytes) -> str:
    """Return the encoding of a file that starts with these bytes, and refuse what is not text."""
    refuse_foreign_bytes(head)
    for mark, encoding in _BYTE_ORDER_MARKS:
        if head.startswith(mark):
            return encoding
    head = head[:_SNIFFED_BYTES]
    for encoding in ("utf-16-le", "utf-16-be"):
        if _is_mostly_plain(head.decode(encoding, errors="ignore")):
            return encoding
    if control := re.search(rb"[\x00-\x08\x0e-\x19\x1c-\x1f]", head.rstrip(b"\0") or head):
        raise InputError(f"it is binary data, not text (byte {control.start() + 1} is a control code)")
    return "utf-8"


def _is_mostly_plain(text: str) -> bool:
    """Read as UTF-16, only the right byte order gives much ASCII, and no other encoding gives any."""
    plain = len(re.findall(r"[\t\n\r -~\xa0０-９]", text))
    return plain > max(len(text) / 3, 3)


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
    """A text to be read. If it was taken out of a container, `places` says where each line stands in that."""

    raw: str
    first_line: int = 1
    places: tuple[str, ...] = ()

    @classmethod
    def from_places(cls, lines: Sequence[PlacedLine]) -> "Text":
        raw = "".join(_LINE_END.sub(" ", line).replace("\n", " ") + "\n" for _, line in lines)
        return cls(raw, places=tuple(place for place, _ in lines))

    def locate(self, messages: list[str]) -> None:
        messages[:] = map(self.located, messages)

    def located(self, message: str) -> str:
        """Return the message with the container's own places instead of our line numbers."""

        def place(match: re.Match[str]) -> str:
            if not match[1] or not 1 <= int(match[1]) <= len(self.places):
                return match[0]
            return self.places[int(match[1]) - 1]

        return _PLACE_OR_QUOTE.sub(place, message) if self.places else message

    @cached_property
    def clean(self) -> str:
        """Return the text with plain characters and line ends, without a mail's quote marks or Markdown's fences."""
        text = self.raw
        if not text.isascii() or "\x1a" in text:
            text = unicodedata.normalize("NFC", text)  # An é is the same name whether it is one character or two.
            text = text.translate({ord(character): _plain_form(character) for character in set(text)})
        text = _LINE_END.sub("\n", text)
        if ">" in text:
            text = _MAIL_QUOTES.sub("", text)
        if "```" in text or "~~~" in text:
            text = _FENCE.sub("", text)
        if "+0" in text:
            text = _SCIENTIFIC.sub(_whole_number, text)
        return text

    @cached_property
    def lines(self) -> list[Line]:
        return list(enumerate(self.clean.removesuffix("\n").split("\n"), self.first_line))

    @cached_property
    def content(self) -> list[Line]:
        """Return the lines that are neither blank nor comments."""
        return [(number, line) for number, line in self.lines if line.strip() and not is_comment(line)]

    def line_at(self, offset: int) -> int:
        return self.first_line + self.clean.count("\n", 0, offset)

    def outside(self, start: int, end: int) -> list[Line]:
        """Return the lines before and after `clean[start:end]`."""
        return Text(self.clean[:start], self.first_line).lines + Text(self.clean[end:], self.line_at(end)).lines


def _plain_form(character: str) -> str:
    """Return the plain form of a character that cells are written with. A name keeps its accents and superscripts."""
    if character in _INVISIBLE:
        return ""
    if character.isdecimal():
        return str(int(character))
    if unicodedata.category(character) == "Zs":
        return " "
    if unicodedata.decomposition(character).startswith("<wide>"):
        return unicodedata.normalize("NFKC", character)
    return _LOOK_ALIKES.get(character, character)


def _whole_number(match: re.Match[str]) -> str:
    """Shorten a whole number such as 7.000000000000000000e+00, which is how NumPy's savetxt writes 7."""
    value = float(match[0])
    return str(int(value)) if value.is_integer() else match[0]


def is_comment(line: str) -> bool:
    return line.lstrip().startswith(("#", "//", "%"))


def has_words(text: str) -> bool:
    return bool(_WORD.search(text))


def is_number(text: str) -> bool:
    """Tell whether this is a whole number from 0 that is short enough for int() to be quick."""
    return text.isascii() and text.isdigit() and len(text) < 19
