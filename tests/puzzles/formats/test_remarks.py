"""Words beside a puzzle pass in silence only if they are harmless, wherever they stand and in whatever language."""

import json
import re

import pytest
from forms import ANSWER_ROWS, LISTS, ROWS, SPACED, each_row
from support import NASTY, SEVERAL, digits

from puzzles.errors import InputError
from puzzles.formats.detection import AmbiguousInputError
from puzzles.formats.reader import read_text

SOLVED = "\n".join(ANSWER_ROWS)
PLACES = {
    "above": lambda words: f"{words}\n{SPACED}",
    "below": lambda words: f"{SPACED}\n\n{words}",
    "below the solution": lambda words: f"{SPACED}\n\nSolution\n{SOLVED}\n\n{words}",
    "in a comment": lambda words: f"# {words}\n{NASTY}",
    "on its line": lambda words: f"{NASTY} {words}",
    "after a row": lambda words: SPACED.replace("\n", f"  # {words}\n", 1),
    "within an array": lambda words: "[\n" + each_row("[{}],").replace("\n", f" # {words}\n", 1) + "\n]",
    "under a key": lambda words: json.dumps({"grid": LISTS, "extra": words}),
    "deep in a record": lambda words: json.dumps({"grid": LISTS, "meta": {"text": words}}),
    "in a column": lambda words: f"puzzle,remark\n{NASTY},{words}",
    "in an sdk file": lambda words: f"#D {words}\n[Puzzle]\n" + "\n".join(ROWS),
    "in a web page": lambda words: f"<html><pre>{SPACED}</pre><p>{words}</p></html>",
}
RULES = [
    "Only primes stand in the corners",
    "In den vier Ecken stehen gerade Ziffern",
    "В углах стоят только чётные цифры",
    "四隅には偶数だけが入ります",
    "Pares: f1c1 f1c2",
]


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("words", RULES)
def test_a_rule_never_vanishes(place, words):
    text = PLACES[place](words)
    try:
        found = read_text(text)
    except AmbiguousInputError as question:
        assert words in question.cause
        found = read_text(text, kind="sudoku")
    assert found[0].givens == digits(NASTY)
    assert words in found[0].prose and words in " ".join(found.notes)


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("words", ["Daily Courier", "This was hard for me", "Fill each row and column with 1 to 9"])
def test_harmless_words_get_no_warning(place, words):
    found = read_text(PLACES[place](words))
    assert (found[0].prose, found.notes, found.errors) == ("", [], [])


def test_several_solutions_show_that_a_rule_is_missing():
    assert read_text(f"Argyle\n{NASTY}").notes == read_text(f"Easy puzzle 3\n{SEVERAL}").notes == []
    assert "“Argyle” was not taken for a rule; without one" in read_text(f"Argyle\n{SEVERAL}").notes[0]
    with pytest.raises(InputError, match=r"line 2: .* looks like a rule"):
        read_text(f"{SEVERAL}\n{RULES[1]}")


def test_a_named_rule_hides_no_other_on_its_line():
    (puzzle,) = read_text(f"{NASTY}\nAnti-knight. The corners are even.")
    assert [rule.kind for rule in puzzle.rules] == ["anti-knight"] and "corners" in puzzle.prose


def test_a_rule_below_the_solution_is_the_puzzle_s():
    assert read_text(f"{SPACED}\n\n{SOLVED}\n\nSudoku X")[0].diagonal


@pytest.mark.parametrize("words", ["Unlike yesterday's windoku, this is plain", "This isn't really a windoku"])
def test_a_rule_that_is_set_aside_is_noted_and_not_added(words):
    found = read_text(f"{NASTY}\n{words}")
    assert not found[0].rules and "was not taken for a rule" in found.notes[0]


@pytest.mark.parametrize(
    "words",
    [
        "Normal sudoku rules do not apply.",
        "Digits may repeat in boxes.",
        "The first row and the last column hold the same digits.",
        "kein Anti-Knight",
        "Sudoku X (main diagonal only)",
        "Cages (repeats allowed):\n11: r1c1 r1c2",
        "Thermo: r1c1 r1c2\nOn this one they go down, not up.",
    ],
)
def test_words_that_change_a_known_rule_are_noted(words):
    assert "was not taken for a rule" in " ".join(read_text(f"{NASTY}\n{words}").notes)


def test_an_unticked_rule_is_not_added():
    (puzzle,) = read_text(f"- [x] anti-king\n- [ ] anti-knight\n- [ ] diagonals\n{NASTY}")
    assert ([rule.kind for rule in puzzle.rules], puzzle.diagonal) == (["anti-king"], False)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("# Ash is red already\nAsh,Elm\nElm,Oak", "line 1.*names a vertex"),
        ("Note that Ash and Oak must be alike\n\nAsh,Elm\nElm,Oak", "line 1.*names a vertex"),
        ('tree,slot,neighbors\nAsh,1,"Elm,Oak"\nElm,,Ash\nOak,,Ash', "“slot” were ignored"),
        ('{"edges": [["a", "b"], ["b", "c"]], "same": [["a", "c"]]}', "“same” was not read"),
        ('{"nodes": [{"id": "a", "allowed": [1]}, {"id": "b"}], "edges": [["a", "b"]]}', "“allowed” were ignored"),
        ("Alder,Elm\nElm,Oak\nAldr,Oak", "“Aldr” and “Alder” were read as two"),
        ("Ash - Elm\nElm - Oak\nBy Kari - May", "line 3.*footer"),
    ],
)
def test_what_a_graph_leaves_unread_is_noted(text, note):
    assert re.search(note, " ".join(read_text(text).notes))


def test_two_who_must_sit_together_are_no_edge():
    with pytest.raises(InputError, match=r"line 2.*does not keep two apart"):
        read_text("Ann must not sit with Bo\nBo must sit with Cy\nCy must not sit with Ann")
