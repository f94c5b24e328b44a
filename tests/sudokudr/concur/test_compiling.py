"""The cache of compiled code, tried on a tiny function, and Ctrl+C while the real kernel compiles."""

import importlib
import os
import signal
import subprocess
import sys

import pytest
from support import INTERRUPTIBLE, sends_ctrl_c

from sudokudr.concur import cache


@pytest.fixture
def install(tmp_path, monkeypatch):
    """Installs a function that takes a constant from another file, and loads it as a new process would."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(cache.numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "tiny.py").write_text("from tiny_part import FACTOR\ndef times(x):\n    return FACTOR * x\n")

    def load(factor):
        (tmp_path / "tiny_part.py").write_text(f"FACTOR = {factor}\n")
        for name in ("tiny", "tiny_part"):
            sys.modules.pop(name, None)
        importlib.invalidate_caches()
        function = cache.compiled(importlib.import_module("tiny").times, ["tiny", "tiny_part"], (1,))
        return function(10), "loaded" if function.stats.cache_hits else "compiled"

    return load


def test_an_upgrade_of_any_source_compiles_anew_and_leaves_no_old_files(install, tmp_path):
    assert [install(2), install(2), install(3), install(3)] == [
        (20, "compiled"),
        (20, "loaded"),
        (30, "compiled"),
        (30, "loaded"),
    ]
    assert len(list(tmp_path.rglob("*.nbc"))) == 1


@pytest.mark.parametrize("suffix", ["nbi", "nbc", "seal"])
@pytest.mark.parametrize(
    "damage", [lambda data: data[:20], lambda data: data[:-9] + b"!" + data[-8:]], ids=["cut", "bit"]
)
def test_a_damaged_cache_is_repaired(install, tmp_path, suffix, damage):
    install(2)
    [path] = tmp_path.rglob(f"*.{suffix}")
    path.write_bytes(damage(path.read_bytes()))
    assert [install(2), install(2)] == [(20, "compiled"), (20, "loaded")]


@pytest.mark.parametrize("part", ["_CacheLocator.ensure_cache_path", "IndexDataCacheFile.save"])
def test_a_cache_that_cannot_be_written_is_no_error(install, monkeypatch, part):
    def refuse(*_):
        raise PermissionError("read-only")

    monkeypatch.setattr(f"numba.core.caching.{part}", refuse)
    assert install(2) == (20, "compiled")


SCRIPT = """
import sys, sudokudr
from sudokudr.concur import loading
sudokudr.solve(sudokudr.Queens(5))
assert "numba" not in sys.modules
loading.on_compiling.append(lambda text: print(text, file=sys.stderr, flush=True))
sudokudr.solve(sudokudr.Queens(5), formulation="adaptive")
"""


@pytest.mark.slow
@sends_ctrl_c
@pytest.mark.parametrize(
    "arguments", [["-m", "sudokudr", "solve", "size12:1"], ["-c", SCRIPT]], ids=["command", "script"]
)
def test_ctrl_c_does_not_wait_for_the_compiler(arguments, tmp_path):
    environment = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    with subprocess.Popen(
        [sys.executable, *arguments], stderr=subprocess.PIPE, text=True, env=environment, **INTERRUPTIBLE
    ) as process:
        assert "Compiling" in process.stderr.readline()
        process.send_signal(signal.SIGINT)
        assert "interrupt" in process.stderr.read().lower()
    assert process.returncode in (130, -signal.SIGINT)
    assert not list(tmp_path.rglob("*.nbc"))
