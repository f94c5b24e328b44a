"""The branches below the window that only Windows takes."""

import os
import sys
from concurrent.futures import process
from types import SimpleNamespace

import filelock
import psutil
import pytest

from puzzles import sharing
from sudokudr.batch import pools

WINDOWS = SimpleNamespace(platform="win32")


def test_a_pool_has_no_more_workers_than_windows_allows(monkeypatch):
    monkeypatch.setattr(pools, "sys", WINDOWS)
    monkeypatch.setattr(process, "sys", SimpleNamespace(**vars(sys) | vars(WINDOWS)))  # Python's own check.
    assert list(pools.run_all(abs, [-1], pools.LocalPool(128))) == [(-1, 1)]


def test_a_folder_that_cannot_be_written_is_not_taken_for_a_rival(monkeypatch, tmp_path):
    rival, claim = sharing.Claim(tmp_path / "taken"), sharing.Claim(tmp_path / "taken")
    assert rival.take() and rival.enforced and not claim.take()

    def deny(lock, timeout):
        raise filelock.Timeout(lock.lock_file)

    with monkeypatch.context() as patch:
        patch.setattr(filelock.FileLock, "acquire", deny)
        claim = sharing.Claim(tmp_path / "free")
        assert claim.take() and not claim.enforced


def test_a_file_that_is_read_for_long_is_not_held_open(monkeypatch, tmp_path):
    monkeypatch.setattr(sharing, "sys", WINDOWS)
    path, content = tmp_path / "list.sdm", os.urandom(100_000)
    path.write_bytes(content)
    with sharing.open_to_read(path) as file:
        assert file.seek(0, os.SEEK_END) == len(content)
        file.seek(70_000)
        assert (file.read(20_000), file.tell(), file.read()) == (content[70_000:90_000], 90_000, content[90_000:])
        assert str(path) not in [each.path for each in psutil.Process().open_files()]
        path.write_bytes(b"saved over")
        file.seek(0)
        with pytest.raises(OSError, match="has changed"):
            file.read(10)
