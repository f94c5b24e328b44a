"""An experiment survives Ctrl+C, a kill and dead workers, here and on a cluster, with the same results."""

import json
import os
import signal
import subprocess
import sys
from contextlib import ExitStack

import psutil
import pytest
from support import COMMAND, allow_ctrl_c, objects, run_command, wait_for

SWEEP = ["experiment", "sweep", "nasty", "queens:6", "--starts", "20", "--max-iterations", "1500"]


def lines(folder):
    path = folder / "sweep.jsonl"
    return path.read_text().count("\n") - 1 if path.exists() else 0


def results(folder):
    entries = objects((folder / "sweep.jsonl").read_text())[1:]
    return sorted((entry["key"], entry["status"], entry["iterations"]) for entry in entries)


def start(folder, *options):
    arguments = [*COMMAND, *SWEEP, "-o", str(folder), *options]
    return subprocess.Popen(arguments, stdout=subprocess.DEVNULL, start_new_session=True, preexec_fn=allow_ctrl_c)


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    folder = tmp_path_factory.mktemp("undisturbed")
    done = run_command(*SWEEP, "-o", folder, "--jobs", 1)
    assert "| reduced |" in done.stdout
    assert len(results(folder)) == 40
    return results(folder)


def test_interruptions_repeat_and_lose_nothing(expected, tmp_path):
    for count, number in ((3, signal.SIGINT), (9, signal.SIGKILL)):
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


def test_a_cluster_that_loses_a_worker_gives_the_local_results(expected, tmp_path):
    contact = tmp_path / "scheduler.json"
    local = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--scheduler-file", contact]
    with ExitStack() as stack:

        def serve(role, *options):
            arguments = [sys.executable, "-m", f"distributed.cli.dask_{role}", *local, *options]
            process = stack.enter_context(
                subprocess.Popen(arguments, stderr=stack.enter_context((tmp_path / role).open("a")))
            )
            stack.callback(process.kill)
            return process

        serve("scheduler", "--port", "0")
        wait_for(lambda: contact.exists() and contact.read_text().rstrip().endswith("}"))
        workers = [serve("worker", "--nthreads", "1", "--no-nanny", "--local-directory", tmp_path) for _ in range(2)]
        wait_for(lambda: (tmp_path / "worker").read_text().count("Registered to") == 2)
        with start(tmp_path, "--scheduler", json.loads(contact.read_text())["address"]) as process:
            wait_for(lambda: lines(tmp_path) >= 4)
            workers[0].kill()
            assert lines(tmp_path) < 40
    assert process.returncode == 0
    assert results(tmp_path) == expected
