"""Full disks, closed pipes and legacy code pages."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from support import COMMAND, run_command

from ui.cli.main import main

SWEEP = ["experiment", "sweep", "five", "--jobs", "1"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [["convert", "nasty", "--to", form, "-o"] for form in ("png", "svg", "pdf", "json")] + [["five", "--screenshot"]],
    ids=["png", "svg", "pdf", "json", "screenshot"],
)
def test_a_full_disk_leaves_the_good_file(arguments, tmp_path, full_disk):
    path = tmp_path / "out" / "good"
    path.parent.mkdir()
    path.write_text("good")
    with full_disk(100):
        done = run_command(*arguments, path, env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"})
    said = [line for line in done.stderr.splitlines() if not line.startswith("This plugin")]  # Qt's offscreen one.
    assert (done.returncode, said) == (2, [f"sudokudr: cannot write {path}: File too large"])
    assert [each.read_text() for each in path.parent.iterdir()] == ["good"]


@pytest.mark.slow
def test_a_full_disk_under_the_results_loses_no_run(cli, tmp_path, full_disk):
    with full_disk(1000):
        code, _, err = cli(*SWEEP, "-o", tmp_path)
    assert (code, err) == (2, f"sudokudr: cannot write {tmp_path / 'sweep.jsonl'}: File too large\n")
    code, out, _ = cli(*SWEEP, "-o", tmp_path)
    assert code == 0 and "2 of them are already" in out
    files = {path: path.read_bytes() for path in tmp_path.iterdir() if path.is_file()}
    with full_disk(4000):
        code, _, err = cli(*SWEEP, "-o", tmp_path)
    warning, failure = err.splitlines()
    assert (code, "cut short" in warning, ".pdf" in failure) == (2, True, True)
    assert {path: path.read_bytes() for path in tmp_path.iterdir() if path.is_file()} == files


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux has a device that is always full")
class TestFullStandardOutput:
    @pytest.mark.parametrize(
        "arguments",
        [["solve", "five"], ["check", "five"], ["convert", "size25:1", "--to", "dimacs"], ["generate"], SWEEP, ["-h"]],
        ids=lambda arguments: arguments[0],
    )
    def test_every_command_says_so(self, arguments, capsys, monkeypatch, tmp_path):
        monkeypatch.chdir(tmp_path)
        with Path("/dev/full").open("w") as full, monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", full)
            assert main(arguments) == 2
        assert capsys.readouterr().err == "sudokudr: cannot write to standard output: No space left on device\n"

    def test_the_exit_code_says_so_if_nothing_else_can(self):
        with Path("/dev/full").open("w") as full:
            assert subprocess.run([*COMMAND, "solve", "five"], stdout=full, stderr=full).returncode == 2


def test_a_closed_pipe_ends_the_command_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    done = subprocess.run([*COMMAND, "solve", "five"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (done.returncode, done.stderr) == (141, b"")


@pytest.mark.slow
def test_redirected_output_is_utf8_under_a_legacy_code_page():
    legacy = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert "λ" in run_command("experiment", "--help", env=legacy).stdout
    assert "λ" in run_command("solve", "five", "--lambda", 3, env=legacy).stderr
