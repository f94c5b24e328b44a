"""Telling a picture from other files. OpenCV and PDFium are imported only once one is to be read."""

import importlib
import re

from puzzles.collection import Collection
from puzzles.errors import InputError
from puzzles.pictures.reading import OnPage

INSTALL = 'pip install ".[pictures]"'
_SIGNATURES = {
    "PNG": rb"\x89PNG",
    "JPEG": rb"\xff\xd8\xff",
    "WebP": rb"RIFF....WEBP",
    "GIF": rb"GIF8[79]a",
    "BMP": rb"BM....\x00{4}",
    "PDF": rb"(\xef\xbb\xbf)?\s*%PDF-?\d",
}


def unwatched(number: int, count: int) -> None:
    pass


def picture_format(head: bytes) -> str | None:
    return next((name for name, signature in _SIGNATURES.items() if re.match(signature, head, re.DOTALL)), None)


def read_picture(data: bytes, form: str, progress: OnPage = unwatched) -> Collection:
    try:
        for module in ("cv2", "pypdfium2"):
            importlib.import_module(module)
    except ImportError:
        what = "a PDF" if form == "PDF" else "an image"
        raise InputError(f"reading {what} needs the pictures extra; in Sudoku DR's folder, run: {INSTALL}") from None
    from puzzles.pictures.scanning import read_pages

    return read_pages(data, form, progress)
