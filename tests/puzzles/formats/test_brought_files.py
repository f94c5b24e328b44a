"""Files as people bring them. samples/brought/expected.json says how each must be read."""

import json
from collections import Counter
from pathlib import Path

import pytest

from puzzles.errors import InputError
from puzzles.formats.native import sheet_to_data
from puzzles.formats.reader import read_file
from puzzles.rules import is_solution

BROUGHT = Path(__file__).parent / "samples" / "brought"
EXPECTED = json.loads((BROUGHT / "expected.json").read_text(encoding="utf-8"))
ASKED = {"queens_regions_digits.txt", "queens_regions_letters.txt"}


@pytest.mark.parametrize("name", sorted(ASKED))
def test_a_question_names_its_cause(name):
    cause = f"--as {EXPECTED[name]['as']}"
    with pytest.raises(InputError, match=rf"line \d.*{cause}"):
        read_file(BROUGHT / name)


@pytest.mark.parametrize("name", sorted(EXPECTED))
def test_a_file_opens_as_what_it_holds(name):
    expected = EXPECTED[name]
    found = read_file(BROUGHT / name, kind=expected["as"] if name in ASKED else None)
    puzzle = found[0]
    facts = {
        "count": len(found),
        "givens": list(puzzle.givens),
        "vertices": len(puzzle.givens),
        "edges": len(puzzle.extra_edges()),
        "precolored": sum(map(bool, puzzle.givens)),
        "rules": Counter(rule.kind for rule in puzzle.rules),
        "skipped": len(found.notes),
    }
    assert {key: facts[key] for key in facts if key in expected} == {
        key: expected[key] for key in facts if key in expected
    }
    assert not found.errors
    assert "solution" not in expected or is_solution(puzzle, expected["solution"])
    assert expected.get("warn", "").lower() in " ".join([*found.notes, puzzle.missing]).lower()
    assert expected.get("rule", "") in json.dumps(sheet_to_data(found.sheet(0))).lower()
    if "as" in expected:
        assert list(read_file(BROUGHT / name, kind=expected["as"])) == list(found)
