"""Short links, against a server that the test starts on loopback."""

import gzip
import json

import pytest
from setting import THERMO, link, opened

from puzzles.errors import InputError
from puzzles.formats.named.sudokupad import short_links
from puzzles.formats.reader import read_text
from puzzles.formats.syntax import lz_string
from puzzles.sources import read_source

ANSWER = link(THERMO).rpartition("app/")[2].encode()


def test_only_sudokupad_is_asked_and_only_by_https():
    assert short_links.SERVER == "https://sudokupad.app"


@pytest.mark.parametrize(
    ("text", "id"),
    [
        ("https://sudokupad.app/abc123", "abc123"),
        (" sudokupad.app/ann/first-try/?setting-nogrid=1\n", "ann/first-try"),
        ("http://app.crackingthecryptic.com/sudoku/Jb7P", "Jb7P"),
        ("https://sudokupad.app/?puzzleid=abc", "abc"),
        ("https://sudokupad.app.example.org/abc", ""),
        ("https://sudokupad.app@example.org/abc", ""),
        ("https://example.org/sudokupad.app/abc", ""),
        ("https://sudokupad.app/a/%2e%2e/b", ""),
        ("https://sudokupad.app/sclN4Ig", ""),
    ],
)
def test_what_is_a_short_link(text, id):
    assert short_links.id_in(text) == id


def test_a_link_needs_the_network_once(sudokupad):
    sudokupad.answers["/api/puzzle/ann/one"] = (200, {}, ANSWER)
    for _ in range(2):
        (puzzle,) = read_source("https://sudokupad.app/ann/one")
        assert vars(puzzle) == vars(opened(THERMO))
    assert sudokupad.asked == ["/api/puzzle/ann/one"]


def test_the_answer_may_be_f_puzzles_data_and_lie_elsewhere_on_the_server(sudokupad):
    packed = lz_string.pack(json.dumps({"size": 4, "grid": [[{}] * 4] * 4, "antiking": True}))
    sudokupad.answers["/api/puzzle/old"] = (301, {"Location": "/api/puzzle/new"}, b"")
    sudokupad.answers["/api/puzzle/new"] = (200, {}, f"fpuzzles{packed}".encode())
    assert [rule.kind for rule in read_source("sudokupad.app/old")[0].rules] == ["anti-king"]


def test_a_link_inside_a_text_is_not_fetched(sudokupad):
    with pytest.raises(InputError, match="only when it is opened by itself"):
        read_text("My list\nhttps://sudokupad.app/abc123\n")
    assert not sudokupad.asked


def test_a_redirect_to_another_server_is_not_followed(sudokupad, start_server):
    other = start_server()
    sudokupad.answers["/api/puzzle/x"] = (302, {"Location": f"{other.address}/api/puzzle/x"}, b"")
    with pytest.raises(InputError, match="pointed to another one"):
        read_source("sudokupad.app/x")
    assert not other.asked


@pytest.mark.slow
@pytest.mark.parametrize(
    ("answer", "cause"),
    [
        ((404, {}, b""), "has no puzzle of that name"),
        ((500, {}, b""), "HTTP 500"),
        ((200, {}, b"<html>Sign in</html>"), "it is not a puzzle"),
        ((200, {"Content-Encoding": "gzip"}, gzip.compress(b" " * 3_000_000)), "more than 2,000,000 bytes"),
        ((302, {"Location": "/api/puzzle/x"}, b""), "keeps redirecting"),
    ],
    ids=range(5),
)
def test_a_bad_answer_is_said_and_not_kept(sudokupad, answer, cause):
    sudokupad.answers["/api/puzzle/x"] = answer
    with pytest.raises(InputError, match=cause):
        read_source("sudokupad.app/x")
    sudokupad.answers["/api/puzzle/x"] = (200, {}, ANSWER)
    assert read_source("sudokupad.app/x")[0].name == "Trial"


def test_a_server_that_keeps_silent_is_given_up(sudokupad, monkeypatch):
    monkeypatch.setattr(short_links, "SECONDS", 0.2)
    sudokupad.may_answer.clear()
    with pytest.raises(InputError, match=r"did not answer within 0\.2 seconds"):
        read_source("sudokupad.app/x")


def test_being_offline_is_said(sudokupad):
    sudokupad.stop()
    with pytest.raises(InputError, match="you seem to be offline"):
        read_source("sudokupad.app/x")
