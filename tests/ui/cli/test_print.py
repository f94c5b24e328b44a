import re
from dataclasses import replace

import pypdfium2
import pytest
from support import NONE

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.sources import read_source
from ui.window.app import application


@pytest.fixture(autouse=True)
def one_application():
    """A plain QGuiApplication that the command made would be in the way of the window's tests."""
    application()


@pytest.mark.parametrize(
    ("options", "pages"),
    [([], 2 + 2), (["--per-page", 1, "--no-solutions"], 7), (["--per-page", 2], 4 + 2), (["--per-page", 6], 2 + 2)],
)
def test_the_solutions_come_on_later_pages(cli, tmp_path, options, pages):
    assert cli("print", "size6", "--count", 7, "-o", tmp_path / "a.pdf", *options) == (0, "", "")
    assert (tmp_path / "a.pdf").read_bytes().count(b"/Type /Page\n") == pages


def test_what_cannot_be_printed_is_named(cli, tmp_path):
    path = tmp_path / "a.pdf"
    assert "no grid of digits" in cli("print", "queens:5", "-o", path)[2]
    assert "only 8 puzzles" in cli("print", "size4", "--first", 9, "-o", path)[2]
    assert not path.exists()
    assert "no solution" in cli("print", NONE, "-o", path)[2]


def test_long_rules_get_pages_of_their_own(cli, tmp_path):
    words = [f"word{number}" for number in range(1500)]
    puzzle = replace(read_source("killer:1")[0], prose=" ".join(words))
    (tmp_path / "long.json").write_text(native.write([Sheet(puzzle)]), encoding="utf-8")
    assert cli("print", tmp_path / "long.json", "-o", tmp_path / "a.pdf", "--no-solutions")[0] == 0
    pages = [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(tmp_path / "a.pdf")]
    assert "Its rules follow" in " ".join(pages[0].split())
    assert re.findall(r"word\d+", " ".join(pages[1:])) == words
