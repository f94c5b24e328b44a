"""Decoding a picture's file to pixels: PNG, JPEG, WebP, GIF and BMP by Pillow, and the pages of a PDF by `pdf.py`."""

import io
import math
import struct
import warnings
from collections.abc import Callable
from contextlib import suppress

import numpy as np
from PIL import BmpImagePlugin, GifImagePlugin, Image, ImageOps, JpegImagePlugin, PngImagePlugin, WebPImagePlugin

from puzzles.errors import InputError
from puzzles.pictures.reading import PageContent, PicturePage, Pixels

MAX_PIXELS = 80_000_000  # Above a phone's 64 megapixels, and within 320 MB.
_LONGEST_SIDE = 4000  # Pixels. A larger picture is shrunk at once: even a page of small grids needs no more.
# Image.open would refuse a huge picture in words of its own.
_DECODERS: dict[str, Callable[[io.BytesIO], Image.Image]] = {
    "PNG": PngImagePlugin.PngImageFile,
    "JPEG": JpegImagePlugin.JpegImageFile,
    "WebP": WebPImagePlugin.WebPImageFile,
    "GIF": GifImagePlugin.GifImageFile,
    "BMP": BmpImagePlugin.BmpImageFile,
}
_DAMAGE = (OSError, SyntaxError, ValueError, EOFError, IndexError, struct.error, Image.DecompressionBombError)


def content_of(page: PicturePage) -> PageContent:
    if page.format == "PDF":
        from puzzles.pictures import pdf

        return pdf.content(page.data, page.number)
    try:
        with warnings.catch_warnings(action="ignore"):  # Of broken EXIF data, which does no harm.
            return PageContent(_decoded(page.data, page.format))
    except InputError:
        raise
    except _DAMAGE:
        raise InputError(f"it is a {page.format} image that is damaged or cut short") from None


def _decoded(data: bytes, form: str) -> Pixels:
    image = _DECODERS[form](io.BytesIO(data))
    width, height = image.size
    if width * height > MAX_PIXELS:
        limit = f"the limit is {MAX_PIXELS // 10**6} million"
        raise InputError(f"the image has {width:,}×{height:,} pixels, and {limit}; crop it or scale it down")
    shrinking = math.ceil(max(width, height) / _LONGEST_SIDE)
    image.draft("RGB", (max(width // shrinking, 1), max(height // shrinking, 1)))  # A JPEG then decodes faster.
    image.load()
    with suppress(*_DAMAGE, TypeError):  # The digits tell which way is up, too.
        image = ImageOps.exif_transpose(image)
    image = _opaque(image)
    return np.asarray(image.reduce(math.ceil(max(image.size) / _LONGEST_SIDE)))


def _opaque(image: Image.Image) -> Image.Image:
    """Convert an image to 8-bit RGB. What is transparent becomes white, or black behind a drawing in white."""
    if image.mode.startswith("I"):
        return Image.fromarray((np.asarray(image) >> 8).astype(np.uint8)).convert("RGB")
    if not image.has_transparency_data:
        return image.convert("RGB")
    image = image.convert("RGBA")
    sample = np.asarray(image)[::3, ::3]
    drawn = sample[sample[..., 3] > 127, :3]
    is_light_drawing = 0 < 2 * len(drawn) < sample[..., 3].size and np.quantile(drawn, 0.1) > 160
    behind = Image.new("RGBA", image.size, "black" if is_light_drawing else "white")
    return Image.alpha_composite(behind, image).convert("RGB")
