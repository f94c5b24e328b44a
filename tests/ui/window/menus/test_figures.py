"""Views and runs as figures, and as a replay page."""

from xml.etree import ElementTree

import numpy as np
import pypdfium2
import pytest
from driving import named
from PIL import Image
from PySide6.QtWidgets import QLabel
from support import NONE

import sudokudr
from sudokudr.runs.run_id import to_run_id
from ui.window.theme import DARK, appearance
from ui.window.views import VIEWS
from ui.window.widgets import choose

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def export(app, tmp_path):
    def exported(name, what=None, captions=False):
        app.will_choose(path := tmp_path / name)
        app.press("Ctrl+Shift+E")
        if what:
            choose(named(app.dialog, "Show"), what)
        named(app.dialog, "With the captions").setChecked(captions)
        app.confirm()
        app.wait(lambda: str(path) in app.notices.text)
        return path

    return exported


def read_pdf(path):
    """Its text without spaces, its bitmaps, and how it looks."""
    page = pypdfium2.PdfDocument(path)[0]
    bitmaps = list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    text = "".join(page.get_textpage().get_text_range().split())
    return text, bitmaps, np.asarray(page.render().to_pil().convert("RGB"))


@pytest.mark.slow
def test_every_view_is_a_vector_figure_with_its_run_id(app, export):
    app.open("queens:6")
    app.run_to(20)
    run_id = sudokudr.Run("queens:6").id
    for name in VIEWS.keys() - {"starts"}:
        app.window.pages.board.show_view(name)
        app.idle()
        text, bitmaps, picture = read_pdf(export(f"{name}.pdf"))
        assert run_id in text and "atiteration20" in text and not bitmaps, name
        has_color = (np.ptp(picture, axis=2) > 80).any()
        assert has_color or name not in ("matrix", "spectrum", "simplex", "curves", "cells"), name


@pytest.mark.slow
def test_a_dark_window_gives_a_white_figure_and_stays_as_it_was(app, export):
    app.paste(f"<b>&\n{NONE}")
    app.run_to(20)
    app.window.pages.board.show_view("curves")
    appearance().choose("dark")
    app.idle()
    view = app.window.pages.board.views.current
    before = view.grab().toImage()
    drawing = ElementTree.parse(export("a.svg", "The board and the view", captions=True)).getroot()
    texts = ["".join(text.itertext()).strip() for text in drawing.iter(f"{SVG}text")]
    assert drawing.find(f"{SVG}desc").text == to_run_id(app.session.puzzle, app.session.settings)
    assert {"Error", "iteration"} <= set(texts) and " ".join(view.caption.text().split()[:3]) in " ".join(texts)
    assert any(text.startswith("<b>&") for text in texts) and not list(drawing.iter(f"{SVG}image"))
    assert np.median(np.asarray(Image.open(export("a.png")))) == 255
    assert appearance().theme == DARK and view.grab().toImage() == before


def test_the_starts_are_stamped_with_their_own_method(app, export):
    app.open("queens:5")
    app.window.pages.board.show_view("starts")
    model = app.window.pages.board.views.current.model
    app.wait(lambda: model.curves and model.curves[0].ended == model.count)
    text, bitmaps, _ = read_pdf(export("starts.pdf"))
    assert app.session.settings.formulation == "reduced"
    assert "/adaptive/" in text and "reduced" not in text and not bitmaps


@pytest.mark.slow
def test_the_whole_run_and_its_page_are_those_of_python(app, export, tmp_path):
    app.open("queens:6")
    app.run_to(20)
    run = sudokudr.Run("queens:6")
    run.step(20)
    run.figure().savefig(tmp_path / "python.pdf")
    assert np.array_equal(read_pdf(export("run.pdf", "The whole run"))[2], read_pdf(tmp_path / "python.pdf")[2])
    run.save_replay(tmp_path / "python.html")
    app.will_choose(tmp_path / "run.html")
    app.command("Export a Replay Page")
    app.wait(lambda: "run.html" in app.notices.text)
    assert (tmp_path / "run.html").read_bytes() == (tmp_path / "python.html").read_bytes()


def test_a_comparison_has_both_ids_and_an_empty_lab_no_figure(app, export, tmp_path):
    app.open("queens:5")
    app.window.pages.turn_to("compare")
    text, _, _ = read_pdf(export("both.pdf"))
    assert "dr1/queens:5/reduced/" in text and "dr1/queens:5/rank/" in text
    app.window.pages.turn_to("lab")
    app.will_choose(tmp_path / "lab.pdf")
    app.press("Ctrl+Shift+E")
    app.confirm()
    assert "nothing to draw" in app.dialog.findChild(QLabel).text() and not (tmp_path / "lab.pdf").exists()
    app.dialog.reject()
