import os
import socket
from contextlib import contextmanager
from pathlib import Path

import pytest
from hypothesis import settings
from method_file import MethodFile

from puzzles.shipped import top95
from sudokudr.formulations import FORMULATIONS
from sudokudr.own import loading

os.environ["QT_QPA_PLATFORM"] = "offscreen"
if os.name == "nt":  # There, the offscreen platform finds no fonts by itself.
    os.environ["QT_QPA_FONTDIR"] = str(Path(os.environ["WINDIR"]) / "Fonts")
settings.register_profile("quick", derandomize=True, max_examples=60, deadline=None, database=None)
settings.load_profile("quick")
DATA = Path(os.environ["SUDOKUDR_DATA"]).resolve() if os.environ.get("SUDOKUDR_DATA") else None


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Each test is a new user who is offline: the download's address is a loopback port that we hold shut."""
    monkeypatch.setenv("SUDOKUDR_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("SUDOKUDR_DATA", raising=False)
    with socket.socket() as shut:
        shut.bind(("127.0.0.1", 0))
        monkeypatch.setattr(top95, "URL", f"http://127.0.0.1:{shut.getsockname()[1]}/top95.txt")
        yield tmp_path / "home"


@pytest.fixture(autouse=True)
def forget_loaded_methods(monkeypatch):
    monkeypatch.setattr(loading, "_newest", {})
    built_in = set(FORMULATIONS)
    yield
    for name in set(FORMULATIONS) - built_in:
        del FORMULATIONS[name]


@pytest.fixture
def mine(tmp_path):
    """A copy of the example method to edit."""
    return MethodFile(tmp_path / "mine.py")


@pytest.fixture
def data(monkeypatch):
    if DATA is None:
        pytest.skip("SUDOKUDR_DATA is unset, and this test reads other people's data")
    monkeypatch.setenv("SUDOKUDR_DATA", str(DATA))
    return DATA


@pytest.fixture
def full_disk():
    """Inside `with full_disk(size)`, no file grows past that size, here or in a process that is started."""
    resource = pytest.importorskip("resource", reason="Windows has no limit on a file's size to stand in for it")

    @contextmanager
    def limited(size):
        before = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, before)

    return limited
