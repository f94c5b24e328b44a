"""An experiment survives Ctrl+C, a kill and dead workers, here and on a cluster, with the same results."""

import ctypes
import json
import os
import re
import shutil
import signal
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest
from support import COMMAND, INTERRUPTIBLE, ROOT, objects, run_command, wait_for

from sudokudr.formulations import FORMULATIONS

SWEEP = ["experiment", "sweep", "nasty", "queens:6", "--starts", "20", "--max-iterations", "1500"]


def lines(folder):
    path = folder / "sweep.jsonl"
    return path.read_text().count("\n") - 1 if path.exists() else 0


def results(folder):
    entries = objects((folder / "sweep.jsonl").read_text())[1:]
    return sorted((entry["key"], entry["status"], entry["iterations"]) for entry in entries)


def start(folder, *options, stderr=None):
    arguments = [*COMMAND, *SWEEP, "-o", str(folder), *options]
    return subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=stderr, **INTERRUPTIBLE)


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    done = run_command(*SWEEP, "-o", folder, "--jobs", 1)
    assert "| reduced |" in done.stdout
    assert len(results(folder)) == 40
    return results(folder)


@pytest.mark.slow
def test_interruptions_repeat_and_lose_nothing(expected, tmp_path):
    """On Windows, any signal kills."""
    for count, number in ((3, signal.SIGINT), (9, getattr(signal, "SIGKILL", signal.SIGTERM))):
        with start(tmp_path, "--jobs", "2") as process:
            wait_for(lambda count=count: lines(tmp_path) >= count)
            os.kill(process.pid, number)
        assert lines(tmp_path) < 40
    with start(tmp_path, "--jobs", "2") as process:
        before = lines(tmp_path)
        wait_for(lambda: lines(tmp_path) > before)
        next(child for child in psutil.Process(process.pid).children() if "spawn_main" in str(child.cmdline())).kill()
    assert process.returncode == 0
    assert results(tmp_path) == expected


class Cluster:
    """Dask's own programs on loopback. `packages` is a folder that one of them finds first."""

    def __init__(self, folder, stack, packages=None):
        if os.name == "nt" and hasattr(ctypes.cdll.ntdll, "wine_get_version"):
            pytest.skip("Dask waits for the coarse ticks of Windows' clock, which Wine's does not have")
        self._folder, self._stack = folder, stack
        self._contact = folder / "scheduler.json"
        self.scheduler = self._serve("scheduler", packages, "--port", "0")
        wait_for(lambda: self._contact.exists() and self._contact.read_text().rstrip().endswith("}"))
        self.address = json.loads(self._contact.read_text())["address"]

    def add_worker(self, packages=None):
        def registered():
            return (self._folder / "worker").read_text().count("Registered to")

        (self._folder / "worker").touch()
        before = registered()
        worker = self._serve("worker", packages, "--nthreads", "1", "--no-nanny", "--local-directory", self._folder)
        wait_for(lambda: registered() > before)
        return worker

    def _serve(self, role, packages, *options):
        local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        program = [sys.executable, "-m", f"distributed.cli.dask_{role}", "--scheduler-file", self._contact]
        log = self._stack.enter_context((self._folder / role).open("a"))
        process = self._stack.enter_context(subprocess.Popen([*program, *local, *options], stderr=log, cwd=packages))
        self._stack.callback(process.kill)
        return process


@pytest.fixture
def stack():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def without_ours(tmp_path):
    (tmp_path / "bare").mkdir()
    (tmp_path / "bare" / "sudokudr.py").write_text("raise ModuleNotFoundError(\"No module named 'sudokudr'\")")
    return tmp_path / "bare"


def refusal(cli, cluster, folder):
    code, _, err = cli(*SWEEP, "-o", folder, "--scheduler", cluster.address)
    assert (code, err.count("\n"), lines(folder)) == (2, 1, 0)
    return err


@pytest.mark.slow
def test_a_cluster_that_loses_a_worker_and_then_its_scheduler(cli, expected, tmp_path, stack):
    cluster = Cluster(tmp_path, stack)
    workers = [cluster.add_worker(), cluster.add_worker()]
    with start(tmp_path, "--scheduler", cluster.address) as process:
        wait_for(lambda: lines(tmp_path) >= 4)
        workers[0].kill()
        assert lines(tmp_path) < 40
    assert process.returncode == 0
    assert results(tmp_path) == expected
    adaptive = ["experiment", "sweep", "hard:1", "--formulation", "adaptive", "--starts", 3]
    assert cli(*adaptive, "-o", tmp_path / "there", "--scheduler", cluster.address)[0] == 0
    assert cli(*adaptive, "-o", tmp_path / "here", "--jobs", 1)[0] == 0
    assert results(tmp_path / "there") == results(tmp_path / "here")
    with start(tmp_path, "--scheduler", cluster.address, "--starts", "500", stderr=subprocess.PIPE) as process:
        wait_for(lambda: lines(tmp_path) > 40)
        cluster.scheduler.kill()
        errors = process.communicate()[1].decode()
    assert (process.returncode, errors) == (2, f"sudokudr: the Dask scheduler at {cluster.address} has gone away\n")


@pytest.mark.slow
def test_missing_and_unfit_workers_are_named(cli, tmp_path, stack, without_ours, monkeypatch):
    cluster = Cluster(tmp_path, stack)
    with monkeypatch.context() as patch:
        patch.setattr("sudokudr.batch.cluster.WAIT_FOR_WORKERS_SECONDS", 0.5)
        assert "has no workers" in refusal(cli, cluster, tmp_path)
    worker = cluster.add_worker(without_ours)
    assert re.search("worker at .* cannot import Sudoku DR", refusal(cli, cluster, tmp_path))
    worker.kill()
    shutil.copytree(ROOT / "sudokudr", tmp_path / "other" / "sudokudr")
    shutil.copytree(ROOT / "puzzles", tmp_path / "other" / "puzzles")
    (tmp_path / "other" / "sudokudr" / "version.py").write_text("__version__ = '0.9'")
    cluster.add_worker(tmp_path / "other")
    assert re.search(r"worker at .* has Sudoku DR 0\.9, but this computer has", refusal(cli, cluster, tmp_path))
    monkeypatch.setattr(FORMULATIONS["reduced"], "revision", 99)
    assert re.search("scheduler at .* has reduced revision .*, but .* revision 99", refusal(cli, cluster, tmp_path))


def test_a_scheduler_without_our_package_is_named(cli, tmp_path, stack, without_ours):
    cluster = Cluster(tmp_path, stack, without_ours)
    assert re.search("scheduler at .* cannot import Sudoku DR", refusal(cli, cluster, tmp_path))


def test_results_of_another_revision_are_refused_and_a_fresh_start_keeps_them(cli, tmp_path, monkeypatch):
    monkeypatch.setattr("ui.cli.experiment.write_report", lambda *_: None)
    sweep = ["experiment", "sweep", "five", "--jobs", 1, "-o", tmp_path]
    assert cli(*sweep)[0] == 0
    old, old_keys = (tmp_path / "sweep.jsonl").read_text(), {key for key, *_ in results(tmp_path)}
    monkeypatch.setattr(FORMULATIONS["reduced"], "revision", 99)
    code, out, err = cli(*sweep)
    assert (code, out, err.count("\n")) == (2, "", 1)
    assert "revision 99" in err and "--fresh" in err
    assert cli(*sweep, "--fresh")[0] == 0
    assert [path.read_text() for path in tmp_path.glob("sweep.*.jsonl")] == [old]
    assert old_keys.isdisjoint(key for key, *_ in results(tmp_path))
    assert "5 of them are already" in cli(*sweep)[1]
