"""The variants, in each form in which they come and go."""

import json
import re
from dataclasses import replace
from functools import cache

import pytest
from damage import accidents
from forms import LISTS, SPACED
from hypothesis import given, settings
from hypothesis import strategies as st
from support import NASTY, digits
from variants import EVERY_DRAWN_RULE, rule

import sudokudr
from puzzles.boards.boxes import box_regions
from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.overlap import WELL_KNOWN, Overlap
from puzzles.collection import Sheet
from puzzles.errors import InputError
from puzzles.formats import writers
from puzzles.formats.reader import read_file, read_text
from puzzles.formats.syntax import lz_string
from puzzles.rules import RULES, is_solution
from puzzles.sources import read_source
from sudokudr import Sudoku

Cage, Arithmetic = RULES["cage"], RULES["arithmetic"]
MAP = "1 1 2 2\n3 4 4 2\n3 5 6 6\n5 5 7 6"
AREAS = [(0, 1), (2, 3, 7), (4, 8), (5, 6), (9, 12, 13), (10, 11, 15), (14,)]
SUMS = [3, 9, 5, 5, 8, 8, 2]
KILLER = Sudoku((0,) * 16, rules=tuple(map(Cage, AREAS, SUMS)))
CLUES = [(2, "÷"), (24, "×"), (1, "−"), (5, "+"), (12, "×"), (8, "+"), (2, "")]
KENKEN = KenKen((0,) * 16, rules=tuple(Arithmetic(area, *clue) for area, clue in zip(AREAS, CLUES, strict=True)))
KILLER_TEXT = f"3 - 9 -\n5 5 - -\n- 8 8 -\n- - 2 -\n{MAP}"
KENKEN_TEXT = f"2/ . 24x .\n1- 5+ . .\n. 12* 8+ .\n. . 2 .\n\n{MAP}"
CAGE_LINES = "\n".join(
    f"{total}: " + " ".join(f"r{cell // 4 + 1}c{cell % 4 + 1}" for cell in area)
    for area, total in zip(AREAS, SUMS, strict=True)
)
BARS = Sudoku((1,) + (0,) * 8, no_boxes=True, rules=(RULES["difference"]((0, 1)), RULES["non-consecutive"]()))
SAMURAI = read_source("samurai:1")[0]
BLANK = [[0] * 4] * 4


def records(name_cell, **names):
    sum_key, cells_key = names.get("sum", "sum"), names.get("cells", "cells")
    return [
        {sum_key: total, cells_key: [name_cell(*divmod(c, 4)) for c in area]}
        for area, total in zip(AREAS, SUMS, strict=True)
    ]


def ipuz(kind, **fields):
    return json.dumps(
        {"version": "http://ipuz.org/v2", "kind": [f"http://ipuz.org/sudoku{kind}#1"], "puzzle": BLANK} | fields
    )


def outline_text(board, blank, hole, gap):
    at = dict(zip(board.outline.places, board.givens, strict=True))
    rows = [
        [str(at[r, c] or blank) if (r, c) in at else hole for c in range(board.outline.columns)]
        for r in range(board.outline.rows)
    ]
    return "\n".join(gap.join(cell for cell in row if cell is not None).rstrip(" ") for row in rows)


def fpuzzles(**keys):
    return json.dumps({"size": 4, "grid": [[{}] * 4] * 4} | keys)


SIGN = [[{"given": 0, "style": {"greaterthan": "R"}}, 0, 0, 0], [0, 0, 2, 0], [0] * 4, [0] * 4]
FORMS = {
    "killer": (KILLER_TEXT, KILLER),
    "killer with its size, title and solution": (
        f"Killer Sudoku\n4 4\n{KILLER_TEXT}\n\nSolution\n1 2 3 4\n3 4 1 2\n2 1 4 3\n4 3 2 1",
        KILLER,
    ),
    "killer with letters": ("3,.,9,.\n5,5,.,.\n.,8,8,.\n.,.,2,.\nCages:\nAABB\nCDDB\nCEFF\nEEAF", KILLER),
    "cage lines": (CAGE_LINES, KILLER),
    "grid and cage lines": (f"....\n....\n....\n....\nCages\n{CAGE_LINES}", KILLER),
    "cages from 0": (json.dumps({"grid": BLANK, "cages": records(lambda r, c: [r, c])}), KILLER),
    "cages from 1": (json.dumps({"cages": records(lambda r, c: {"row": r + 1, "col": c + 1}, sum="total")}), KILLER),
    "cages by name": (json.dumps({"size": 4, "cages": records(lambda r, c: f"R{r + 1}C{c + 1}")}), KILLER),
    "cages with points": (json.dumps({"cages": records(lambda r, c: [float(r), float(c)])}), KILLER),
    "cages by number": (json.dumps({"board": BLANK, "cages": records(lambda r, c: 4 * r + c)}), KILLER),
    "ipuz killer": (ipuz("/killersudoku", boxes=True, cages=records(lambda r, c: [c + 1, r + 1], sum="value")), KILLER),
    "ipuz signs": (
        ipuz("/greaterthansudoku", boxes=False, puzzle=SIGN),
        Futoshiki((0,) * 6 + (2,) + (0,) * 9, rules=(RULES["greater"]((0, 1)),)),
    ),
    "ipuz zone": (
        ipuz("", boxes=True, zones=[{"rect": [0, 1, 1, 2]}]),
        Sudoku((0,) * 16, rules=(RULES["extra-region"]((4, 5, 8, 9)),)),
    ),
    "kenken": (KENKEN_TEXT, KENKEN),
    "bars": ("3 3\n1 - -\n- - -\n- - -\n1 4 0\n0 0 0\n0 0 0", BARS),
    "unequal, adjacent": ("3a:1R,0L,0,0,0,0,0,0,0,", BARS),
    "unequal": (
        "3:0D,0,0,0,2,0,0,0,0L,",
        Futoshiki((0, 0, 0, 0, 2, 0, 0, 0, 0), rules=tuple(map(RULES["greater"], [(0, 3), (8, 7)]))),
    ),
    "jigsaw of five": (
        "1....\n.....\n.....\n.....\n....2\n\nAAAAB\nACCBB\nCCDBB\nCDDDE\nDEEEE",
        Sudoku((1,) + (0,) * 23 + (2,), regions=tuple("ABCDE".index(c) for c in "AAAABACCBBCCDBBCDDDEDEEEE")),
    ),
    "anti-knight by its name": (f"{NASTY} # anti-knight", Sudoku(digits(NASTY), rules=(rule("anti-knight"),))),
    "anti-king by its key": (
        json.dumps({"grid": LISTS, "options": {"antiKing": True}}),
        Sudoku(digits(NASTY), rules=(rule("anti-king"),)),
    ),
    "non-consecutive": (f"Non-consecutive Sudoku\n{SPACED}", Sudoku(digits(NASTY), rules=(rule("non-consecutive"),))),
    "samurai, holes as blanks": ("21 21\n" + outline_text(SAMURAI, "-", "-", " "), SAMURAI),
    "samurai, holes as spaces": (outline_text(SAMURAI, ".", " ", ""), SAMURAI),
    "samurai, spaced": ("My samurai\n" + outline_text(SAMURAI, "0", " ", " "), SAMURAI),
    "samurai, holes marked": (outline_text(SAMURAI, ".", "x", ""), SAMURAI),
    "samurai, holes left out": (outline_text(SAMURAI, ".", None, " "), SAMURAI),
    "samurai in bands": (re.sub(r"((?:.*\n){3})", r"\1\n", outline_text(SAMURAI, ".", " ", " ")), SAMURAI),
    "samurai, csv": (outline_text(SAMURAI, "", "", ","), SAMURAI),
    "samurai, one line": (writers.line(SAMURAI), SAMURAI),
}


def walls(areas, side):
    """As Tatham writes them."""
    area_of = {cell: area for area in areas for cell in area}
    pairs = [(r * side + c, r * side + c + 1) for r in range(side) for c in range(side - 1)]
    pairs += [(r * side + c, (r + 1) * side + c) for c in range(side) for r in range(side - 1)]
    runs = "".join("." if area_of[u] is area_of[v] else "|" for u, v in pairs).split("|")
    return "".join("_abcdefgh"[len(run)] for run in runs)


FORMS["solo killer"] = (f"2x2k:p,{walls(AREAS, 4)},3a9a5_5c8_8c2a", KILLER)
FORMS["keen"] = (f"4:{walls(AREAS, 4).replace('___', '_3')},d2m24s1a5m12a8a2", KENKEN)


@pytest.mark.parametrize("name", FORMS)
def test_a_variant_opens_with_its_rules(name):
    text, puzzle = FORMS[name]
    found = read_text(text)
    assert (list(found), found.errors) == ([puzzle], [])


def test_variants_mix_with_other_puzzles():
    names = ["killer", "samurai, holes as spaces", "keen", "kenken", "samurai, csv"]
    text = "\n\n".join([SPACED, *(FORMS[name][0] for name in names), NASTY])
    assert list(read_text(text)) == [Sudoku(digits(NASTY)), *(FORMS[name][1] for name in names), Sudoku(digits(NASTY))]


def _clues(puzzle):
    return [*enumerate(puzzle.givens), *puzzle.rules]


@cache
def accidents_of(text):
    return st.sampled_from(list(accidents(text)))


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in FORMS if "by its" not in name and name != "non-consecutive"])
@settings(max_examples=25)
@given(data=st.data())
def test_an_accident_changes_one_clue_or_gets_a_message(name, data):
    text, puzzle = FORMS[name]
    assert silent_change(text, puzzle, data.draw(accidents_of(text))) == ""


def silent_change(text, puzzle, accident):
    try:
        after = read_text(accident.text)
    except InputError as error:
        return "" if re.search(r"lines? \d", str(error)) or not accident.text.strip() else f"no place in: {error}"
    if after.errors or set(after.notes) - set(read_text(text).notes):
        return ""
    is_a_whole_line = accident.kind.startswith("line") and "\n" not in text
    if len(after) != 1 and not is_a_whole_line:
        return f"{len(after)} puzzles"
    if (after[0].kind, len(after[0].givens)) != (puzzle.kind, len(puzzle.givens)):
        return f"it became a {after[0].describe()}"
    lost = [clue for clue in _clues(puzzle) if clue not in _clues(after[0])]
    return f"{len(lost)} clues changed" if len(lost) > 2 else ""


@cache
def filled_overlap(corners):
    board = Overlap((), corners=corners)
    return board.with_givens(digit if cell % 2 else 0 for cell, digit in enumerate(sudokudr.solve(board).solution))


@pytest.mark.slow
@pytest.mark.parametrize("corners", [*WELL_KNOWN, ((0, 0), (6, 6), (12, 12)), ((0, 0), (0, 12), (6, 6))], ids=str)
@pytest.mark.parametrize("form", ["grid", "sdk", "csv"])
def test_any_outline_reads_back(corners, form):
    board = filled_overlap(corners)
    assert list(read_text("".join(writers.write([Sheet(board)], form)))) == [board]


def test_an_outline_that_cannot_be_told_is_called_ambiguous():
    chain = Overlap((), corners=((0, 0), (6, 6), (12, 12)))
    chain = chain.with_givens(sudokudr.solve(chain).solution)
    with pytest.raises(InputError, match=r"line 1.*ambiguous"):
        read_text(outline_text(chain.with_givens((0, *chain.givens[1:])), ".", ".", " ").replace(". . .", ". 5 .", 1))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (fpuzzles(killercage=[{"cells": ["R1C1", "R5C1"]}]), "killercage number 1, R5C1 lies outside"),
        (fpuzzles(arrow=[{"lines": 3}]), "arrow number 1 has a missing"),
        ("https://f-puzzles.com/?load=" + lz_string.pack('{"size":' + " " * 3_000_000), "unpacks to more than"),
        (KILLER_TEXT.replace("3 -", "3 4", 1), "row 1, column 1.*2 clues"),
        (FORMS["keen"][0].partition(",")[0], "game ID.*cut short"),
        (CAGE_LINES.replace("r2c2", "r2x2"), "cages"),
        (json.dumps({"grid": BLANK, "cages": [{"sum": 3, "cells": [0, 1], "doubler": True}]}), "“doubler”"),
        (
            '{"format": "sudokudr-puzzles", "version": 2, "puzzles": [{"kind": "kenken", "rules": [{"kind": "fog"}]}]}',
            "fog",
        ),
    ],
    ids=lambda value: value[:25],
)
def test_a_refusal_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read_text(text)


@pytest.mark.parametrize(
    ("keys", "missing"),
    [
        ({"slowthermo": [{"lines": [["R1C1", "R1C2"]]}]}, "does not model (“slowthermo”)"),
        ({"negative": ["sandwich"]}, "negative “sandwich”"),
        ({"thermometer": [{"lines": [], "slow": True}]}, "“slow” in thermometer"),
        ({"killercage": [{"cells": ["R1C1", "R2C2"], "value": "A"}]}, "no rule is known for its cages"),
        ({"ruleset": "Normal Sudoku rules do not apply."}, "do not apply"),
    ],
)
def test_a_rule_that_is_not_modelled_is_played_but_not_solved(keys, missing):
    (puzzle,) = read_text(fpuzzles(**keys))
    assert missing in puzzle.missing
    with pytest.raises(InputError, match="can be played, but not yet solved"):
        sudokudr.solve(puzzle)


def test_prose_and_drawings_are_kept_as_the_setter_has_them():
    line = {"lines": [["R1C1", "R1C2"]], "outlineC": "#FF0000"}
    found = read_text(fpuzzles(author="Ann", ruleset="<b>Digits</b> on the red line are prime.", line=[line]))
    puzzle = found[0]
    assert (puzzle.author, puzzle.prose, found.notes) == ("Ann", "<b>Digits</b> on the red line are prime.", [])
    assert [mark.color for mark in puzzle.drawing.marks] == ["#ff0000ff"] and "red lines" in puzzle.missing
    assert vars(read_text("".join(writers.write([found.sheet(0)], "json")))[0]) == vars(puzzle)
    plain = read_text(fpuzzles(ruleset="Normal Sudoku rules apply."))
    assert (plain[0].missing, plain.notes, sudokudr.check(plain[0]).solutions) == ("", [], "several")


def test_short_prose_and_metadata_are_kept():
    found = read_text(
        fpuzzles(metadata={"title": "Posts", "rules": "Normal rules. Corners are even.", "antiking": True})
    )
    assert (found[0].name, found[0].rules) == ("Posts", (rule("anti-king"),))
    assert "Corners are even" in found[0].prose and "Corners are even" in found[0].missing


def test_a_drawing_stands_for_the_rule_that_it_names():
    drawing = {"lines": [["R1C1", "R1C2"]], "fromConstraint": "German Whispers"}
    assert read_text(fpuzzles(line=[drawing]))[0].rules == (RULES["whisper"]((0, 1), 2),)
    assert "lockout line" in read_text(fpuzzles(line=[drawing | {"fromConstraint": "Lockout Line"}]))[0].missing


def linked(puzzle):
    link = "".join(writers.write([Sheet(puzzle)], "fpuzzles"))
    return json.loads(lz_string.unpack(link.partition("=")[2].strip())), read_text(link)


def test_a_link_draws_and_states_the_rules_whose_keys_sudokupad_drops():
    rules = (RULES["skyscraper"]((0, 1, 2, 3), 2), RULES["column-indexer"]((5,)), rule("disjoint-groups"))
    data, back = linked(Sudoku((0,) * 16, rules=rules))
    assert all(each.meaning in data["ruleset"] for each in rules)
    assert [(text["cells"], text["value"]) for text in data["text"]] == [(["R1C0"], "2")]
    assert [shade["cells"] for shade in data["rectangle"]] == [["R2C2"]]
    assert (set(back[0].rules), back[0].prose, back.notes) == (set(rules), "", [])


def test_disjoint_groups_lie_in_the_usual_boxes_as_on_f_puzzles():
    def groups(puzzle):
        return {unit for each in puzzle.rules for unit in each.units(puzzle).values()}

    jigsaw = read_source("jigsaw:1")[0].with_rules([rule("disjoint-groups")])
    assert (0, 3, 6, 27, 30, 33, 54, 57, 60) in groups(jigsaw)
    standing = Sudoku((0,) * 36, regions=box_regions(3, 2), rules=(rule("disjoint-groups"),))
    data, back = linked(standing)
    assert "disjointgroups" not in data and groups(back[0]) == groups(standing)


@pytest.mark.parametrize(
    "corners", [corners for corners, name in WELL_KNOWN.items() if len(corners) < 6], ids=WELL_KNOWN.get
)
def test_a_well_known_outline_may_stand_on_one_line(corners):
    board = filled_overlap(corners)
    assert list(read_text(writers.line(board))) == [board]


IN_FPUZZLES = [each for each in EVERY_DRAWN_RULE.rules if each.kind not in ("arithmetic", "greater", "equal-sum-cage")]
FLAGS = [kind() for kind in RULES.values() if kind.stroke == "none" and kind.kind not in ("windoku", "rising-diagonal")]


@pytest.mark.parametrize(
    "puzzle",
    [
        EVERY_DRAWN_RULE.with_rules(IN_FPUZZLES + FLAGS),
        EVERY_DRAWN_RULE.with_rules([rule("arrow", "11 12 23 34", 2)]).with_name("Ünïcode ✓"),
        replace(KILLER, diagonal=True),
        BARS,
        FORMS["jigsaw of five"][1],
    ],
    ids=lambda puzzle: puzzle.describe(),
)
def test_a_link_reads_back(puzzle):
    link = "".join(writers.write([Sheet(puzzle)], "fpuzzles"))
    for text in (
        link,
        link.replace("https://www.f-puzzles.com/?load=", "https://sudokupad.app/fpuzzles").replace("+", "%2B"),
    ):
        back = read_text(text)[0]
        assert (back.with_rules(()), set(back.rules), back.name) == (
            puzzle.with_rules(()),
            set(puzzle.rules),
            puzzle.name,
        )


@given(st.text(st.characters(codec="ascii"), min_size=1) | st.text("ab", min_size=1, max_size=300))
def test_packed_text_unpacks(text):
    assert lz_string.unpack(lz_string.pack(text)) == text


@pytest.mark.parametrize(("puzzle", "form"), [(KENKEN, "fpuzzles"), (SAMURAI, "fpuzzles"), (KILLER, "dimacs")])
def test_a_format_refuses_what_it_cannot_hold(puzzle, form):
    with pytest.raises(InputError, match="use json"):
        list(writers.write([Sheet(puzzle)], form))


@pytest.mark.parametrize(
    ("puzzle", "version"),
    [
        (KILLER, 2),
        (EVERY_DRAWN_RULE, 3),
        (KENKEN, 2),
        (SAMURAI, 2),
        (FORMS["jigsaw of five"][1], 2),
        (read_source("jigsaw:1")[0], 1),
    ],
)
def test_our_json_has_the_oldest_version_that_holds_the_puzzle(puzzle, version):
    text = "".join(writers.write([Sheet(puzzle)], "json"))
    assert (json.loads(text)["version"], list(read_text(text))) == (version, [puzzle])
    assert version > 1 or set(json.loads(text)["puzzles"][0]) == {"kind", "givens", "regions", "symbols", "name"}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["killer", "kenken", "samurai", "jigsaw", "consecutive", "fpuzzles"])
def test_the_public_samples_open_with_the_rules_that_their_solutions_keep(data, name):
    path = data / "variants" / f"{name}.jsonl"
    samples = [json.loads(line) for line in path.read_text(encoding="utf-8").splitlines()]
    found = read_file(path)
    assert (len(found), found.errors) == (len(samples), [])
    for index, (puzzle, sample) in enumerate(zip(found, samples, strict=True)):
        words = sample["solution"] if name == "fpuzzles" else sample["solution"].split()[2:]
        solution = tuple(int(word) for word in words if word.isdigit())
        assert is_solution(puzzle, solution), index
        if index < 10:
            assert sudokudr.solve(puzzle).solution == solution, index


def test_tatham_s_ids_have_one_solution_each(data):
    for path in (data / "variants" / "tatham").iterdir():
        assert [sudokudr.check(puzzle).solutions for puzzle in read_file(path)] == ["one"] * 8, path.name
