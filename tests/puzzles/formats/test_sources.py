import hashlib
import http.server
import threading

import pytest
from support import NASTY

from puzzles.errors import InputError
from puzzles.shipped import top95
from puzzles.sources import adopt_top95, read_source
from puzzles.storage import replacing, write_file

STAND_IN = (NASTY + "\n").encode() * 95


@pytest.fixture
def server(monkeypatch):
    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            served.requests += 1
            self.send_response(served.status)
            self.end_headers()
            self.wfile.write(served.body)

    with http.server.HTTPServer(("127.0.0.1", 0), Handler) as served:
        served.requests, served.status, served.body = 0, 200, STAND_IN
        monkeypatch.setattr(top95, "URL", f"http://127.0.0.1:{served.server_port}/top95.txt")
        monkeypatch.setattr(top95, "SHA256", hashlib.sha256(STAND_IN).hexdigest())
        threading.Thread(target=served.serve_forever, args=(0.01,)).start()
        yield served
        served.shutdown()


def test_top95_is_downloaded_once(server):
    assert len(read_source("top95")) == 95
    assert read_source("top95:7")[0].name == "top95:7"
    assert server.requests == 1


def test_a_wrong_download_is_not_kept(server, home):
    server.body = b"<html>Please log in</html>"
    with pytest.raises(top95.Top95UnavailableError, match="checksum"):
        read_source("top95")
    assert not list(home.glob("cache/*"))


def test_a_missing_page_is_not_called_being_offline(server):
    server.status = 404
    with pytest.raises(top95.Top95UnavailableError, match="HTTP 404"):
        read_source("top95")


def test_an_unwritable_cache_is_not_called_being_offline(server, home):
    home.mkdir()
    (home / "cache").write_text("A file is in the folder's way.")
    with pytest.raises(InputError, match=r"could not be kept in the cache: cannot write .*top95\.txt"):
        read_source("top95")


def test_the_data_folder_comes_first(server, tmp_path, monkeypatch):
    (tmp_path / "top95.txt").write_bytes(STAND_IN)
    monkeypatch.setenv("SUDOKUDR_DATA", str(tmp_path))
    assert (len(read_source("top95")), server.requests) == (95, 0)


def test_offline_a_located_copy_is_remembered(tmp_path):
    with pytest.raises(top95.Top95UnavailableError, match="offline"):
        read_source("top95")
    (tmp_path / "mine.txt").write_text(NASTY)
    with pytest.raises(InputError, match="not top95"):
        adopt_top95(tmp_path / "mine.txt")
    (tmp_path / "mine.txt").write_bytes(STAND_IN)
    adopt_top95(tmp_path / "mine.txt")
    (tmp_path / "mine.txt").unlink()
    assert len(read_source("top95")) == 95


@pytest.mark.parametrize(
    ("name", "vertices", "edges", "colors"),
    [("windmill:5,10", 41, 100, 5), ("mycielski:5", 47, 236, 6), ("random:100,8", 100, 1558, 8)],
)
def test_families(name, vertices, edges, colors):
    graph = read_source(name)[0]
    assert (graph.vertices, len(graph.edges), graph.colors) == (vertices, edges, colors)


def test_queens_know_their_colors():
    assert [read_source(f"queens:{n}")[0].colors for n in range(2, 11)] == [4, 5, 5, 5, 7, 7, 9, 10, 11]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("queens:28", "27"),
        ("queens", "queens:8"),
        ("easy:21", "1 to 20"),
        ("random:20,8", "edges"),
        ("nsaty", "no file"),
    ],
)
def test_bad_names(source, message):
    with pytest.raises(InputError, match=message):
        read_source(source)


def test_a_failed_save_leaves_the_old_file(tmp_path):
    path = tmp_path / "puzzle.txt"
    write_file(path, "old")
    with pytest.raises(InputError, match="disk full"), replacing(path) as scratch:
        scratch.write_text("ne")
        raise OSError("disk full")
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])
