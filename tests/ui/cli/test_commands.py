import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest
from support import (
    ANSWER,
    COMMAND,
    INTERRUPTIBLE,
    NASTY,
    NONE,
    SEVERAL,
    digits,
    objects,
    only_on_posix,
    run_command,
    sends_ctrl_c,
    solves,
)

import sudokudr
from ui import preflight


def test_solve_prints_json(cli):
    code, out, _ = cli("solve", "nasty", "--json", "--seed", 2, "--lambda", 0.8)
    [found] = objects(out)
    expected = {"name": "nasty", "status": "solved", "solution": list(digits(ANSWER)), "seed": 2, "lambda": 0.8}
    assert code == 0
    assert found.items() >= (expected | {"formulation": "reduced", "operator": "c1c2"}).items()
    assert found["iterations"] > 0 < found["seconds"]


@pytest.mark.parametrize(
    ("arguments", "status"),
    [
        ([NONE], "unsolvable"),
        (["queens:6", "--colors", 6], "unsolvable"),
        (["nasty", "--max-iterations", 3], "stopped"),
    ],
)
def test_solve_exits_1_when_unsolved(cli, arguments, status):
    code, out, _ = cli("solve", *arguments, "--json")
    assert (code, objects(out)[0]["status"], objects(out)[0]["solution"]) == (1, status, None)
    assert status in cli("solve", *arguments)[1]


@pytest.mark.parametrize(
    "arguments",
    [
        ["solve"],
        ["solve", "missing.txt"],
        ["solve", NASTY[:80]],
        ["solve", "nasty", "--lambda", 2.1],
        ["solve", "nasty", "--starts", 0],
        ["solve", "nasty", "--colors", 8],
        ["solve", "queens:5", "--formulation", "cubic"],
        ["check", "top95"],
        ["convert", "queens:5", "--to", "line"],
        ["convert", "nasty", "--to", "line", "-o", "no/such/folder.txt"],
        ["generate", "--size", 7],
        ["experiment", "dimacs"],
        ["experiment", "nasty", "--sizes", 3],
        ["nonsense"],
    ],
)
def test_bad_input_exits_2_with_one_line(cli, arguments):
    code, out, err = cli(*arguments)
    assert (code, out, err.count("\n")) == (2, "", 1)


@pytest.mark.slow
def test_check_reads_standard_input():
    done = run_command("check", "-", "--json", input=f"{NASTY}\n{SEVERAL}\n{NONE}\n")
    assert done.returncode == 0
    assert [found["solutions"] for found in objects(done.stdout)] == ["one", "several", "none"]
    assert objects(done.stdout)[0]["puzzle"] == list(digits(NASTY))


def test_a_puzzle_with_dashes_for_blanks_is_no_option(cli):
    assert objects(cli("check", SEVERAL.replace("0", "-"), "--json")[1])[0]["solutions"] == "several"


def test_a_run_id_repeats_its_run(cli):
    run = sudokudr.Run(sudokudr.load("hard:3")[0], seed=9, lam=0.6)
    [found] = objects(cli("solve", run.id, "--json")[1])
    assert (found["seed"], found["lambda"], found["iterations"]) == (9, 0.6, run.finish().iterations)


def test_convert(cli):
    assert cli("convert", "nasty", "--to", "line")[1] == NASTY + "\n"
    assert cli("convert", "nasty", "--to", "line", "--solution")[1] == ANSWER + "\n"
    assert "p edge 81 810" in cli("convert", "nasty", "--to", "dimacs")[1]
    assert "not the rules" in cli("convert", "jigsaw:1", "--to", "grid")[2]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("source", "form", "sign"),
    [("nasty", "png", b"PNG"), ("queens:5", "svg", b"</svg>"), ("mycielski:3", "pdf", b"%PDF")],
)
def test_convert_draws_without_a_display(source, form, sign, tmp_path):
    done = run_command("convert", source, "--to", form, "-o", tmp_path / "board")
    assert done.returncode == 0, done.stderr
    assert sign in (tmp_path / "board").read_bytes()


def test_generate(cli):
    puzzles = sudokudr.load(
        cli("generate", "--size", 6, "--variant", "jigsaw", "--difficulty", "easy", "--count", 2)[1]
    )
    assert [(puzzle.describe(), sudokudr.check(puzzle).solutions) for puzzle in puzzles] == [
        ("6×6 jigsaw Sudoku", "one")
    ] * 2


def test_results_do_not_depend_on_jobs(cli):
    def results(jobs):
        found = objects(cli("solve", "size6", "--starts", 3, "--jobs", jobs, "--json")[1])
        return sorted((each["name"], each["seed"], each["iterations"], each["solution"]) for each in found)

    assert len(results(1)) == 24
    assert results(1) == results(3)


@pytest.mark.slow
@sends_ctrl_c
def test_results_stream_and_ctrl_c_is_clean():
    arguments = [*COMMAND, "solve", "nasty", "--starts", "100000", "--jobs", "2", "--json"]
    with subprocess.Popen(
        arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **INTERRUPTIBLE
    ) as process:
        assert solves(sudokudr.load("nasty")[0], objects(process.stdout.readline())[0]["solution"])
        os.killpg(process.pid, signal.SIGINT)
        assert process.communicate(timeout=30)[1] == "sudokudr: interrupted\n"
    assert process.returncode == 130


@pytest.mark.slow
@only_on_posix("pseudo-terminals")
def test_a_terminal_gets_a_progress_bar():
    ours, theirs = os.openpty()
    arguments = [*COMMAND, "solve", "size4", "--jobs", "1"]
    shown = b""
    with subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=theirs, env=os.environ | {"TERM": "xterm"}):
        os.close(theirs)
        with suppress(OSError):  # That is how Linux says that the other side has closed.
            while more := os.read(ours, 4096):
                shown += more
    os.close(ours)
    assert b"8/8" in shown


def test_version(cli):
    assert cli("--version")[:2] == (0, f"sudokudr {sudokudr.__version__}\n")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack these")
def test_no_display_or_library_is_explained(cli, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    code, _, err = cli()
    assert (code, "sudokudr solve" in err) == (2, True)
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(preflight, "_loads", lambda library: "cursor" not in library)
    assert "apt install libxcb-cursor0" in cli()[2]


@pytest.mark.slow
def test_the_api_is_small_and_imports_no_qt():
    script = "import sys, sudokudr as s; print(s.solve(s.load('nasty')[0], seed=1).status, 'PySide6' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "solved False\n"
    names = "Frame Graph InputError Method Parameter Problem Queens Result Run Sudoku Verdict __version__"
    assert sudokudr.__all__ == [*names.split(), "check", "load", "map_starts", "show", "solve", "starts"]


@only_on_posix("pipes among its files")
def test_a_pipe_is_written_to_and_not_replaced(cli, tmp_path):
    os.mkfifo(pipe := tmp_path / "pipe")
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    assert cli("convert", "nasty", "--to", "line", "-o", pipe)[0] == 0
    assert os.read(reader, 200).decode() == NASTY + "\n"
    assert pipe.is_fifo()
    os.close(reader)


@pytest.mark.slow
@pytest.mark.parametrize("level", [["--difficulty", "hard"], ["--grade", "expert"]])
def test_a_generated_puzzle_is_named_by_the_grade_that_explain_gives(cli, tmp_path, level):
    cli("generate", *level, "--count", 2, "--to", "json", "-o", tmp_path / "made.json")
    graded = objects(cli("explain", tmp_path / "made.json", "--grade", "--json")[1])
    assert [each["name"] for each in graded] == [f"{each['grade'].title()}, seed {n}" for n, each in enumerate(graded)]
    assert "expert" in {each["grade"] for each in graded}
