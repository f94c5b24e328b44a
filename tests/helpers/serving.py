"""A stand-in for SudokuPad's server, on loopback."""

import threading
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from puzzles.formats.named.sudokupad import short_links


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.asked.append(self.path)
        self.server.may_answer.wait()
        status, headers, body = self.server.answers.get(self.path, (404, {}, b""))
        with suppress(OSError):
            self.send_response(status)
            for header in headers.items():
                self.send_header(*header)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


class Server(ThreadingHTTPServer):
    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}"
        self.answers, self.asked, self.may_answer = {}, [], threading.Event()
        self.may_answer.set()
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def stop(self):
        self.may_answer.set()
        self.shutdown()
        self.server_close()


@pytest.fixture
def start_server():
    servers = []
    yield lambda: servers.append(Server()) or servers[-1]
    for server in servers:
        server.stop()


@pytest.fixture
def sudokupad(start_server, monkeypatch):
    server = start_server()
    monkeypatch.setattr(short_links, "SERVER", server.address)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    return server
