"""Any bytes give puzzles or an InputError. The samples are damaged at random, with fixed seeds."""

import io
import random
from pathlib import Path

import pytest
from forms import GRAPH_FORMS, SUDOKU_FORMS
from workbooks import ods_members, xlsx_members, zipped

from puzzles.errors import InputError
from puzzles.formats import native
from puzzles.formats.detection import INTERPRETERS
from puzzles.formats.reader import read_stream

FILES = [path for path in sorted((Path(__file__).parent / "samples").glob("*/*")) if path.name != "expected.json"]
TEXTS = [*SUDOKU_FORMS.values(), *GRAPH_FORMS.values()]
SAMPLES = [data for data in (*(path.read_bytes() for path in FILES), *map(str.encode, TEXTS)) if len(data) < 4000]
PIECES = [
    *[
        "0",
        "1",
        "9",
        "-1",
        "99",
        "1e999",
        "NaN",
        "null",
        "true",
        "{}",
        "[]",
        '""',
        "r1c1",
        "r0c0",
        "A1",
        "(1,2)",
        "<td>",
        "<table>",
        "</tr>",
        "<![",
        "\\\\",
        "```",
        "²",
        "é",
        "�",
    ],
    *"\n\t ,;:|&=<>.~#-+*x()[]{}\"'\0",
    "9" * 5000,
]
KINDS = [None] * 6 + list(INTERPRETERS)


def damaged(data, rng):
    for _ in range(rng.choice((1, 1, 2, 5))):
        place, other = rng.randrange(len(data) + 1), rng.choice(SAMPLES)
        start = rng.randrange(len(other))
        piece = rng.choice(PIECES).encode(errors="surrogatepass")
        inserted = rng.choice((b"", piece, piece, piece, other[start : start + 60], data[start : start + 30]))
        data = data[:place] + inserted + data[place + rng.choice((0, 1, 1, 3, 40, 4000)) :]
    return data


def is_read(data, kind):
    try:
        found = read_stream(io.BytesIO(data), "input", kind=kind)
    except InputError as error:
        assert str(error).isprintable() and len(str(error)) < 1000
        return False
    assert native.write(found.sheets()).count("\n") == len(found) + 2 > 2
    return True


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_damaged_text(seed):
    rng = random.Random(seed)
    assert {is_read(damaged(data, rng), rng.choice(KINDS)) for data in SAMPLES} == {True, False}


@pytest.mark.parametrize("members_of", [xlsx_members, ods_members])
def test_damaged_workbooks(members_of):
    rng = random.Random(0)
    members = members_of({"Grid": [["Title"], [1, "", "", 4], ["", 4], ["", "", 4], [4, "", "", 1]]})
    outcomes = set()
    for name in list(members) * 15:
        outcomes.add(is_read(zipped(members | {name: damaged(members[name].encode(), rng)}), rng.choice(KINDS)))
        outcomes.add(is_read(damaged(zipped(members), rng), None))
    assert outcomes == {True, False}
