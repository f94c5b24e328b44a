"""The kinds of file, their limits, and what the command line says."""

import gzip
import io
import json
import re
import struct
import subprocess
import sys
import zlib

import numpy as np
import pypdfium2
import pytest
from examples import EMPTY, PUZZLE, SOLUTION, read, read_one, with_given
from matplotlib.figure import Figure
from PIL import Image
from rendering import drawn, encoded, photographed, typeset

import sudokudr
from puzzles.pictures.network import WEIGHTS
from puzzles.sources import read_source
from sudokudr import InputError
from ui.cli.main import main


def transparent(ink):
    image = Image.new("RGBA", drawn(PUZZLE).size, ink)
    image.putalpha(drawn(PUZZLE).convert("L").point(lambda gray: 255 - gray))
    return image


@pytest.mark.slow
@pytest.mark.parametrize(
    "make",
    [
        lambda image: encoded(image, "WebP"),
        lambda image: encoded(image, "GIF"),
        lambda image: encoded(image.convert("CMYK"), "JPEG", progressive=True),
        lambda image: encoded(Image.fromarray(np.asarray(image.convert("L"), np.uint16) * 257)),
        lambda image: encoded(transparent("black")),
        lambda image: encoded(transparent("white")),
        lambda image: gzip.compress(encoded(image)),
        lambda image: encoded(photographed(image), "PDF"),
    ],
    ids=["WebP", "GIF", "CMYK", "16 bits", "black on nothing", "white on nothing", "packed", "scanned PDF"],
)
def test_kinds_of_file(make):
    assert read_one(make(drawn(PUZZLE))).puzzle == PUZZLE


@pytest.mark.slow
def test_a_pdfs_grids_are_a_collection_even_without_text():
    puzzles = [read_source(name)[0] for name in ("easy:1", "size4:1", "size6:1")]
    found = read(typeset([puzzles[:2], [], puzzles[2:]], as_text=False))
    assert list(found) == puzzles
    assert [(sheet.reading.page.number, sheet.misgivings()) for sheet in found.sheets()] == [(1, []), (1, []), (3, [])]
    assert found.notes == []


def test_a_pdfs_text_is_used_but_not_where_it_is_hidden():
    sheet = read_one(typeset([[PUZZLE]], points=6, hidden={cell: SOLUTION[cell] for cell in EMPTY}))
    assert (sheet.values, sheet.misgivings()) == (PUZZLE.givens, [])


def test_a_pdf_may_spell_its_grid_out():
    figure = Figure()
    rows = np.reshape([str(given or ".") for given in PUZZLE.givens], (9, 9))
    figure.text(0.1, 0.1, "\n".join(" ".join(row) for row in rows), family="monospace")
    file = io.BytesIO()
    figure.savefig(file, format="pdf")
    assert list(read(file.getvalue())) == [PUZZLE]


def test_a_scanned_page_without_a_grid_is_named():
    other = photographed(Image.new("RGB", (200, 200), "white"))
    found = read(encoded(drawn(PUZZLE), "PDF", save_all=True, append_images=[other]))
    assert (list(found), found.notes) == ([PUZZLE], ["no Sudoku was found on page 2"])


def huge_png():
    """Its header promises what no decoder should try to hold."""
    data = encoded(Image.new("L", (1, 1)))
    header = b"IHDR" + struct.pack(">II", 40_000, 30_000) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def blank_pdf(pages):
    document = pypdfium2.PdfDocument.new()
    for _ in range(pages):
        document.new_page(200, 200)
    file = io.BytesIO()
    document.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: encoded(drawn(PUZZLE))[:3000], "PNG image that is damaged"),
        (lambda: encoded(drawn(PUZZLE), "JPEG")[:9000], "JPEG image that is damaged"),
        (lambda: encoded(drawn(PUZZLE), "WebP")[:900], "WebP image that is damaged"),
        (lambda: b"%PDF-1.4\nand no more", "PDF that is damaged"),
        (huge_png, "40,000×30,000 pixels, and the limit is 80 million"),
        (lambda: blank_pdf(201), "201 pages, and the limit is 200"),
        (lambda: blank_pdf(1), "no Sudoku grid was found in the PDF"),
        (lambda: b"\0\0\0\x18ftypheic" + bytes(40), "HEIC.*save it as JPEG"),
        (lambda: encoded(drawn(PUZZLE), "TIFF"), "TIFF.*save it as PNG"),
    ],
)
def test_refusals_name_their_cause(make, message):
    with pytest.raises(InputError, match=f"^picture: .*{message}"):
        read(make())


@pytest.mark.parametrize("module", ["cv2", "pypdfium2"])
def test_without_the_extra_the_message_says_how_to_install_it(module, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=r'pip install "\.\[pictures\]"'):
        read(drawn(PUZZLE))


@pytest.mark.slow
def test_neither_text_nor_the_window_imports_the_extra():
    code = "import sys, sudokudr, ui.window.app; sudokudr.load('easy'); print({'cv2', 'pypdfium2'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout == "set()\n"


def test_the_weights_are_small():
    assert WEIGHTS.stat().st_size < 10**6


def test_a_sure_reading_prints_nothing_on_standard_error(tmp_path, capfd):
    photographed(drawn(PUZZLE)).save(tmp_path / "paper.jpg")
    assert main(["solve", str(tmp_path / "paper.jpg"), "--json"]) == 0
    out, errors = capfd.readouterr()
    assert (tuple(json.loads(out)["solution"]), errors) == (SOLUTION, "")


@pytest.mark.slow
def test_a_doubtful_reading_warns_every_caller(tmp_path, capfd):
    cell = next(cell for cell in EMPTY if any(PUZZLE.givens[cell - cell % 9 : cell]))
    path = tmp_path / "paper.png"
    image = drawn(with_given(cell, max(PUZZLE.givens[cell - cell % 9 : cell])))
    image.save(path)
    main(["convert", f"{path}:1", "--to", "line"])
    errors = capfd.readouterr().err
    assert "sudokudr: paper: as it was read, the puzzle has no solution" in errors
    assert PUZZLE.cell_name(cell) in errors
    with pytest.warns(UserWarning, match="no solution"):
        sudokudr.load(path)


def test_a_damaged_page_is_reported_and_the_others_are_read():
    data = encoded(drawn(PUZZLE), "PDF", save_all=True, append_images=[drawn(PUZZLE)])
    found = read(re.sub(rb"/Kids \[ \d+ 0 R", b"/Kids [ 0 0 R", data, count=1))
    assert (list(found), found.errors) == ([PUZZLE], ["page 1 of the PDF is damaged"])
