"""The library on a bad day, and the library command."""

import os
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
from support import NASTY, objects, only_on_posix, sudoku

from puzzles.collection import Sheet
from puzzles.formats.reader import read_file
from puzzles.play import edits
from puzzles.play.database import LibraryError
from puzzles.play.library import FILE_NAME, Library
from sudokudr import Graph, load
from ui.cli.main import main

# It stops for good in the middle of a transaction that is too large for SQLite's cache, so the file is half written.
KILLED = """
import sys, time
from pathlib import Path
from puzzles.play import edits, tables
from puzzles.play.library import Library

def stop(connection, name, data):
    connection.execute("PRAGMA cache_size = 1")
    connection.execute("INSERT INTO notes VALUES ('large', zeroblob(3000000))")
    print("writing", flush=True)
    time.sleep(100)

library = Library(Path(sys.argv[1]))
document = library.open(library.get(library.summaries()[0].id))
document.play(edits.write(document.sheet, "entries", [2], 3))
tables.put_note = stop
library.save()
"""
NOBODY = 65534


def play(library, puzzle, cell, digit, layer="entries"):
    document = library.open(library.find(Sheet(puzzle)).document)
    document.play(edits.write(document.sheet, layer, [cell], digit))
    return document


def begun(folder):
    with closing(Library(folder)) as library:
        play(library, sudoku(NASTY).with_name("Mine"), 1, 4)
        library.save()
    return folder / FILE_NAME


def entries_in(folder):
    with closing(Library(folder)) as library:
        return library.find(Sheet(sudoku(NASTY))).document.sheet.entries[:4]


def test_a_kill_in_mid_write_leaves_the_library_as_it_was(tmp_path):
    size = begun(tmp_path).stat().st_size
    with subprocess.Popen([sys.executable, "-c", KILLED, tmp_path], stdout=subprocess.PIPE, text=True) as writer:
        assert writer.stdout.readline() == "writing\n"
        writer.kill()
    assert (tmp_path / FILE_NAME).stat().st_size > size
    assert entries_in(tmp_path) == (0, 4, 0, 0)
    assert [path.name for path in tmp_path.iterdir()] == [FILE_NAME]


def test_a_full_disk_loses_nothing_and_a_batch_may_be_written_twice(tmp_path, full_disk):
    begun(tmp_path)
    library = Library(tmp_path)
    play(library, sudoku(NASTY), 2, 3).spend(10)
    batch = library.unsaved()
    with full_disk(100), pytest.raises(LibraryError):
        library.write(batch)
    assert library.has_unsaved_work and entries_in(tmp_path) == (0, 4, 0, 0)
    library.write(batch)
    library.save()
    assert entries_in(tmp_path) == (0, 4, 3, 0) and library.summaries()[0].seconds == 10


@contextmanager
def read_only(folder):
    """No permission binds root, so the test becomes another user meanwhile."""
    is_root = os.geteuid() == 0
    folder.chmod(0o555)
    if is_root:
        os.seteuid(NOBODY)
    try:
        yield
    finally:
        if is_root:
            os.seteuid(0)
        folder.chmod(0o755)


@only_on_posix("modes that lock a folder")
@pytest.mark.parametrize("is_new", [False, True])
def test_a_read_only_folder_is_read_and_work_waits_until_it_can_be_written(is_new):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if not is_new:
            begun(folder)
        with read_only(folder):
            library = Library(folder)
            document = play(library, sudoku(NASTY), 2, 3)
            assert (len(library.summaries()), library.problems) == (1, [])
            with pytest.raises(LibraryError, match=name):
                library.save()
        library.save()
        assert entries_in(folder) == document.sheet.entries[:4] == (0, 0 if is_new else 4, 3, 0)


def as_newer(path):
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA user_version = 99")


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda path: path.write_bytes(b"precious" * 600), "not a database"),
        (lambda path: path.write_bytes(path.read_bytes()[:6000]), "malformed"),
        (as_newer, "version 99, from a newer"),
    ],
)
def test_a_damaged_or_newer_library_is_set_aside_whole(tmp_path, damage, cause):
    damage(begun(tmp_path))
    content = (tmp_path / FILE_NAME).read_bytes()
    library = Library(tmp_path)
    play(library, sudoku(NASTY), 2, 3)
    library.save()
    [aside] = tmp_path.glob("library.2*")
    assert aside.read_bytes() == content and entries_in(tmp_path)[2] == 3
    assert cause in library.problems[0] and aside.name in library.problems[0]


def test_what_is_sound_in_a_damaged_library_is_saved_from_it(tmp_path):
    with closing(Library(tmp_path)) as library:
        play(library, load("size4:1")[0], 0, 1)
        library.save()
    path = begun(tmp_path)
    path.write_bytes(path.read_bytes().replace(b'"entries":[1,', b'"entries":{1,'))
    library = Library(tmp_path)
    assert not library.find(Sheet(load("size4:1")[0])).document.sheet.is_worked_on
    assert entries_in(tmp_path) == (0, 4, 0, 0) and "1 of its puzzles could be saved" in library.problems[1]


def test_a_graph_with_other_names_is_another_document():
    library = Library(None)
    play(library, Graph(2, ((0, 1),), 2, labels=("Maths", "Art")), 0, 1)
    assert library.find(Sheet(Graph(2, ((0, 1),), 2, labels=("Maths", "Art")))).document.sheet.is_worked_on
    assert (
        library.find(Sheet(Graph(2, ((0, 1),), 2, labels=("Kent", "Essex")))).document.sheet.puzzle.label(0) == "Kent"
    )


def test_the_command_lists_and_exports(home, tmp_path, capsys):
    assert main(["library", "--json"]) == 0 and not capsys.readouterr().out and not home.exists()
    assert main(["library", "-o", str(tmp_path / "none.json")]) == 2
    begun(home / "data")
    with closing(Library(home / "data")) as library:
        play(library, sudoku(NASTY), 2, 8, "corners")
        play(library, sudoku(NASTY), 3, 5, "tints").spend(61.5, hints=2)
        library.save()
    assert main(["library"]) == 0
    assert capsys.readouterr().out.split()[:7] == ["Mine", "9×9", "Sudoku", "58", "to", "go", "1:01"]
    assert main(["library", "--json", "-o", str(tmp_path / "all.json")]) == 0
    [found] = objects(capsys.readouterr().out)
    puzzle = found.pop("puzzle")
    assert found == {"name": "Mine", "seconds": 61.5, "hints": 2, "solved": False}
    assert (puzzle["entries"][1], puzzle["corner_marks"][2], puzzle["tints"][3], puzzle["marks"][0]) == (
        4,
        [8],
        [5],
        [],
    )
    sheet = read_file(tmp_path / "all.json").sheet(0)
    assert (sheet.entries[1], sheet.corners[2], sheet.tints[3], sheet.seconds, sheet.hints) == (4, {8}, {5}, 61.5, 2)
