import json

import numpy as np
import pytest
from support import ANSWER, NASTY, SEVERAL, digits

from puzzles.errors import InputError
from puzzles.formats.reader import read_file, read_text

ZEROS = NASTY.replace(".", "0")
ROWS = [NASTY[start : start + 9] for start in range(0, 81, 9)]
MATRIX = np.reshape(digits(NASTY), (9, 9))


def boxed(bar, rule):
    rows = [bar + bar.join(" " + " ".join(row[at : at + 3]) + " " for at in (0, 3, 6)) + bar for row in ROWS]
    return "\n".join([rule, *rows[:3], rule, *rows[3:6], rule, *rows[6:], rule])


def cells(separator):
    return "\n".join(separator.join(cell.strip(".") for cell in row) for row in ROWS)


FORMS = {
    **{f"line with {blank}": NASTY.replace(".", blank) for blank in ".0*_-xX"},
    "id and rating": f"0a1b2c3d4e5f {ZEROS}  7.2",
    "comment": f"# hard\n{NASTY} # very",
    "url": f"https://example.org/play?board={ZEROS}&level=3",
    "rows": "\n".join(ROWS),
    "spaced": "\n".join(" ".join(row) for row in ROWS),
    "bars": boxed("|", "+-------+-------+-------+"),
    "dotted border": boxed("|", ".-------.-------.-------."),
    "box drawing": boxed("│", "├───────┼───────┼───────┤"),
    "tabs": cells("\t"),
    "commas": cells(","),
    "semicolons": cells(";"),
    "json": json.dumps(MATRIX.tolist()),
    "numpy print": str(MATRIX),
    "numpy repr": repr(MATRIX),
    "numpy savetxt": "\n".join(" ".join(f"{digit:.18e}" for digit in row) for row in MATRIX),
    "markdown fence": f"```text\n{cells(',')}\n```",
    "kaggle": f"quizzes,solutions\n{ZEROS},{ANSWER}",
    "headless csv": f"{ZEROS},{ANSWER}",
    "qqwing": f"Puzzle,Solution,Givens,Difficulty,\n{NASTY},{ANSWER},22,Expert,",
    "sdk": "#ANobody\n#DA puzzle\n" + "\n".join(ROWS),
    "long sdk": "[Puzzle]\n" + "\n".join(ROWS) + "\n[State]\n" + "\n".join(ANSWER[s : s + 9] for s in range(0, 81, 9)),
    "pencil marks": "\n".join(" ".join(cell.replace(".", "1369") for cell in row) for row in ROWS),
    "hodoku": f":0000:x:{NASTY}:::",
    "opensudoku": f'<?xml version="1.0"?>\n<opensudoku><game data="{ZEROS}"/></opensudoku>',
    "tatham": "3x3:7d9a5b1e3c2_3b7d4_5c7a8e2g6_4c9b1e8b6f5_4d7",
    "word processor": "\n".join(ROWS).replace("...", "…"),
    "full width": "\n".join("\u00a0".join(chr(0xFF10 + digit) for digit in row) for row in MATRIX),
}
SAVINGS = [
    ("", "\n", "utf-8"),
    ("", "\r\n", "utf-8-sig"),
    ("", "\r", "utf-16"),
    ("Rätsel für Sonntag\n", "\r\n", "cp1252"),
    ("My puzzle\n\n", "\n", "utf-16-be"),
]


@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_puzzle_however_it_is_saved(form, tmp_path):
    for title, ending, encoding in SAVINGS:
        text = (title + FORMS[form] + "\n").replace("\n", ending)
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
    for text in (f":0000:x:7+4{NASTY[2:]}:::", FORMS["pencil marks"].replace("1369", "u4", 1)):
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
