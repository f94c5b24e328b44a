"""The pages of a PDF, drawn by PDFium, with the text that they hold."""

import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

import numpy as np
import pypdfium2

from puzzles.errors import InputError
from puzzles.pictures.reading import Letter, PageContent

MAX_PAGES = 200  # A thick puzzle book, and a few minutes of reading.
_LONGEST_SIDE = 2000  # Pixels: 170 to the inch on A4.
_MOST_LETTERS = 20_000  # On a page. A newspaper's has about that many.
_ONE_AT_A_TIME = threading.Lock()  # PDFium is not thread-safe.


def page_count(data: bytes) -> int:
    with _opened(data) as document:
        count = len(document)
    if count > MAX_PAGES:
        raise InputError(f"the PDF has {count:,} pages, and the limit is {MAX_PAGES}; print the ones you want to a PDF")
    return count


def content(data: bytes, number: int) -> PageContent:
    with _opened(data) as document:
        document.init_forms()  # Or what was typed into the cells would not be drawn.
        try:
            page = document[number - 1]
            bitmap = page.render(scale=_LONGEST_SIDE / max(*page.get_size(), 1), rev_byteorder=True)
            with closing(bitmap):
                pixels = np.array(bitmap.to_numpy()[..., :3])
                text = page.get_textpage()
                return PageContent(pixels, _letters(text, bitmap.get_posconv(page)), text.get_text_range())
        except (pypdfium2.PdfiumError, ValueError):
            raise InputError(f"page {number} of the PDF is damaged") from None


def _letters(text: Any, converter: Any) -> tuple[Letter, ...]:
    letters = []
    for index in range(min(text.count_chars(), _MOST_LETTERS)):
        sign = text.get_text_range(index, 1)
        if sign.isalnum():
            left, bottom, right, top = text.get_charbox(index)
            (x0, y0), (x1, y1) = converter.to_bitmap(left, top), converter.to_bitmap(right, bottom)
            letters.append(Letter(sign, (x0 + x1) / 2, (y0 + y1) / 2, max(abs(x1 - x0), abs(y1 - y0))))
    return tuple(letters)


@contextmanager
def _opened(data: bytes) -> Iterator[Any]:
    with _ONE_AT_A_TIME:
        try:
            document = pypdfium2.PdfDocument(data)
        except pypdfium2.PdfiumError as error:
            if "password" in str(error).lower():
                raise InputError("the PDF is locked with a password; open it, and print it to a new PDF") from None
            raise InputError("it is a PDF that is damaged or cut short") from None
        with closing(document):
            yield document
