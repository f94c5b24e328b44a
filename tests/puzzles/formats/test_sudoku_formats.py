import bz2
import gzip
import io
import json
import lzma
import re

import pytest
from damage import OTHER, OTHER_ANSWER, REGION_ROWS, REGIONS
from forms import ANSWER_ROWS, LISTS, ROWS, SOLVED, SPACED, SUDOKU_FORMS, ZEROS, cells
from support import ANSWER, NASTY, SEVERAL, digits

from puzzles.errors import InputError
from puzzles.formats.reader import read_file, read_stream, read_text

SAVINGS = [
    ("", "\n", "utf-8"),
    ("", "\r\n", "utf-8-sig"),
    ("", "\r", "utf-16"),
    ("Rätsel für Sonntag\n", "\r\n", "cp1252"),
    ("My puzzle\n\n", "\n", "utf-16-be"),
]


@pytest.mark.slow
@pytest.mark.parametrize("form", SUDOKU_FORMS)
def test_every_form_gives_the_same_puzzle_however_it_is_saved(form, tmp_path):
    for title, ending, encoding in SAVINGS:
        text = (title + SUDOKU_FORMS[form] + "\n").replace("\n", ending)
        if encoding == "cp1252" and form in ("box drawing", "full width"):
            continue
        (tmp_path / "puzzle.any").write_bytes(text.encode(encoding))
        found = read_file(tmp_path / "puzzle.any")
        assert ([puzzle.givens for puzzle in found], found.errors) == ([digits(NASTY)], []), encoding


def test_a_spreadsheet_may_have_empty_rows():
    rows = cells("\t").split("\n")
    rows[0] = rows[4] = rows[8] = "\t" * 8
    assert read_text("\n".join(rows))[0].givens == digits("0" * 9 + NASTY[9:36] + "0" * 9 + NASTY[45:72] + "0" * 9)


def test_placed_digits_are_entries_and_the_reading_is_stated():
    for text in (f":0000:x:7+4{NASTY[2:]}:::", SUDOKU_FORMS["pencil marks"].replace("1369", "u4", 1)):
        found = read_text(text)
        assert (found[0].givens, found.sheet(0).entries[1]) == (digits(NASTY), 4)
        assert found.notes


@pytest.mark.parametrize("symbols", ["123456789ABCDEFG", "ABCDEFGHIJKLMNOP", "0123456789ABCDEF", "0123456789abcdef"])
def test_alphabets_of_a_16x16(symbols):
    assert read_text(symbols + "." * 240)[0].givens == (*range(1, 17), *[0] * 240)


@pytest.mark.parametrize("blank", ["0", "-", ".", "-1"])
@pytest.mark.parametrize("side", [4, 6, 8, 12, 16, 25])
def test_separated_numbers(side, blank):
    text = " ".join(map(str, range(1, side + 1))) + ("\n" + " ".join([blank] * side)) * (side - 1)
    assert read_text(text)[0].givens == (*range(1, side + 1), *[0] * (side * side - side))


def test_a_broken_entry_is_reported_and_the_rest_load():
    found = read_text(f"{NASTY}\n{NASTY[:-1]}\n{SEVERAL}\n")
    assert [puzzle.givens for puzzle in found] == [digits(NASTY), digits(SEVERAL)]
    assert len(found.errors) == 1
    assert "line 2" in found.errors[0]


def test_titles_between_grids_name_them():
    grid = "\n".join(ROWS)
    assert [puzzle.name for puzzle in read_text(f"Grid 01\n{grid}\nGrid 02\n{grid}")] == ["Grid 01", "Grid 02"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (NASTY[:80].encode(), "line 1.*80"),
        ("\n".join([*ROWS[:4], ROWS[4][:8], *ROWS[5:]]).encode(), "line 5"),
        (NASTY.replace("9", "?", 1).encode(), "line 1"),
        (b"\x89PNG\r\n\x1a\n" + bytes(40), "image"),
        (bytes(range(256)), "binary"),
        (b'<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "c">]><opensudoku>&b;</opensudoku>', "entit"),
        (b'{"format": "sudokudr-puzzles", "version": 99, "puzzles": []}', "newer"),
        (b"Dear diary", "line 1"),
    ],
)
def test_bad_input_is_refused_with_its_cause_and_place(content, message, tmp_path):
    (tmp_path / "bad.txt").write_bytes(content)
    with pytest.raises(InputError, match=f"bad.txt: .*{message}"):
        read_file(tmp_path / "bad.txt")


def test_a_long_list_is_read_only_as_far_as_it_is_asked_for(tmp_path):
    (tmp_path / "long.sdm").write_text(f"{NASTY}\n" * 50_000 + f"{NASTY[:70]}\n{SEVERAL}\n")
    found = read_file(tmp_path / "long.sdm")
    assert found[0].givens == digits(NASTY)
    assert found.count_so_far() < 2000
    assert (len(found), found[-1].givens) == (50_001, digits(SEVERAL))
    assert "line 50001" in found.errors[0].replace(",", "")


def test_other_files_are_limited_in_size(tmp_path):
    with (tmp_path / "huge.col").open("wb") as file:
        file.write(b"c padding\n" * 20_000)
        file.truncate(65 * 2**20)
    with pytest.raises(InputError, match="64 MB"):
        read_file(tmp_path / "huge.col")


@pytest.mark.slow
@pytest.mark.parametrize("pack", [gzip.compress, bz2.compress, lzma.compress])
def test_a_packed_stream_is_unpacked_only_as_far_as_it_is_read(pack):
    rows = "puzzle,solution\n" + f"{ZEROS},{ANSWER}\n" * 8000
    found = read_stream(io.BytesIO(pack(rows.encode())), "stdin")
    assert (found[0].givens, found.is_counted(), len(found)) == (digits(NASTY), False, 8000)
    with pytest.raises(InputError, match="ended before"):
        len(read_stream(io.BytesIO(pack(rows.encode())[:-20]), "stdin"))


@pytest.mark.slow
def test_a_long_list_keeps_its_header_its_rules_and_its_pairs_from_block_to_block():
    by_name = read_text("solution,puzzle\n" + f"{ANSWER},{NASTY}\n" * 1700 + f"{ANSWER},\n")
    assert (len(by_name), [error[:9] for error in by_name.errors]) == (1700, ["line 1702"])
    assert read_text("Sudoku X\n" + f"{NASTY}\n" * 3300)[-1].diagonal
    in_pairs = read_text(f"{NASTY}\n{ANSWER}\n" * 1700)
    assert (len(in_pairs), {puzzle.givens for puzzle in in_pairs}) == (1700, {digits(NASTY)})


def test_an_endless_line_is_refused_unread():
    with pytest.raises(InputError, match="line 2: it has 5,000,000 characters"):
        read_text("Title\n" + "1 " * 2_500_000)


@pytest.mark.parametrize(
    ("text", "rule"),
    [
        (f"Killer Sudoku\n{SPACED}", "killer"),
        (f"grid = {LISTS}\ncages = [(6, [1, 10])]", "killer"),
        (f"{NASTY} # str8ts", "Str8ts"),
        (f"https://example.org/kakuro?bd={ZEROS}", "Kakuro"),
        (f"{SPACED}\n\nNormal sudoku rules apply. Digits along thermometers must increase.", "thermometers"),
        (f"puzzle,variant\n{NASTY},asterisk", "asterisk"),
        (json.dumps({"grid": LISTS, "thermos": [[0, 1, 2]]}), "thermometers"),
        (json.dumps({"grid": LISTS, "options": {"sandwich": True}}), "sandwich"),
        (json.dumps({"grid": LISTS, "constraints": [{"type": "zipper", "cells": [1, 2]}]}), "zipper"),
        (f"Jigsaw Sudoku\n{SPACED}", "map of regions is missing"),
        (SPACED + "\n\n" + "\n".join(["011101110"] * 9), "marks cells"),
        ("\n".join(REGION_ROWS), "givens is missing"),
        ("\n".join(["- " * 20 + "1"] * 21), "samurai"),
        ("4:_a_3a__a4_a3,a7s1m6d2a5", "7 cages, but 5 clues"),
        ("https://sudokupad.app/abc123", "short link"),
        (json.dumps({"id": 1, "solution": SOLVED}), "puzzle is missing"),
        (r"{\rtf1 " + NASTY + "}", "RTF"),
    ],
)
def test_what_is_not_modelled_is_refused_by_name(text, rule):
    with pytest.raises(InputError, match=rf"line \d.*{rule}"):
        read_text(text)


def test_a_heading_s_rule_stands_until_the_next_one():
    found = read_text(f"Sudoku X\n{NASTY}\n{OTHER}\n\nClassic\n{OTHER}")
    assert [puzzle.diagonal for puzzle in found] == [True, True, False]


@pytest.mark.parametrize(
    ("text", "note"),
    [
        (f"This one is a real killer, help!\n{SPACED}", "line 1.*not taken for a rule"),
        (json.dumps({"grid": LISTS, "zones2": 1, "marked": [[0, 1]]}), "“marked” was not read"),
        (f"{NASTY}\n# {OTHER}", "line 2.*comment"),
        (f"{NASTY},{OTHER_ANSWER}", "solution does not fit"),
    ],
)
def test_a_doubt_is_stated(text, note):
    found = read_text(text)
    assert [puzzle.givens for puzzle in found] == [digits(NASTY)]
    assert re.search(note, " ".join(found.notes))


@pytest.mark.parametrize("text", [f"{REGIONS}\n{NASTY}", f"{NASTY},{REGIONS}", "\n".join(ROWS + REGION_ROWS)])
def test_a_map_of_regions_makes_a_jigsaw(text):
    (jigsaw,) = read_text(text)
    assert jigsaw.givens == digits(NASTY)
    assert len(set(zip(jigsaw.regions, REGIONS, strict=True))) == 9


def test_a_book_s_solutions_are_no_puzzles():
    book = f"Puzzle 1\n{NASTY}\nPuzzle 2\n{OTHER}\nSolutions\n" + "\n".join(ANSWER_ROWS) + f"\nNo 2\n{OTHER_ANSWER}"
    assert [puzzle.name for puzzle in read_text(book)] == ["Puzzle 1", "Puzzle 2"]


def test_an_f_puzzles_grid_keeps_its_diagonals_and_the_player_s_digits():
    grid = [[{"value": value, "given": True} if value else {} for value in row] for row in LISTS]
    grid[0][1] = {"value": 4}
    sheet = read_text(json.dumps({"size": 9, "grid": grid, "diagonal+": True, "diagonal-": True})).sheet(0)
    assert (sheet.puzzle.givens, sheet.puzzle.diagonal, sheet.entries[1]) == (digits(NASTY), True, 4)


def test_0_is_a_value_of_a_16x16_whose_blanks_are_empty_fields():
    assert read_text("0,5,F" + "," * 13 + ("\n" + "," * 15) * 15)[0].givens[:4] == (1, 6, 16, 0)
