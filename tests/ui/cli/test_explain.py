from support import NASTY, SEVERAL, objects

from puzzles.making.generator import generate

MEDIUM = "".join(map(str, generate(seed=1).givens))


def test_the_steps_as_json_lead_to_the_solution(cli):
    code, output, _ = cli("explain", MEDIUM, "--json")
    (record,) = objects(output)
    values = list(map(int, MEDIUM))
    for step in record["steps"]:
        assert set(step) == {"technique", "text", "placements", "eliminations"}
        for cell, digit in step["placements"]:
            values[cell] = digit
    (solved,) = objects(cli("solve", MEDIUM, "--json")[1])
    assert (code, record["finished"], record["grade"]) == (0, True, "medium")
    assert values == solved["solution"]
    assert all(values[cell] != digit for step in record["steps"] for cell, digit in step["eliminations"])


def test_the_path_in_words_and_the_grade_alone(cli):
    head, first, *_, last = cli("explain", MEDIUM)[1].splitlines()
    assert "Medium: Locked candidates" in head and first.startswith("   1. ") and last == "Finished."
    assert cli("explain", MEDIUM, "--grade")[1] == f"{head}\n"


def test_it_says_where_the_techniques_end(cli):
    assert "No technique applies" in cli("explain", SEVERAL)[1]
    assert not objects(cli("explain", "queens:5", "--json")[1])[0]["finished"]


def test_without_a_solution_it_lists_the_typos(cli):
    typed = "9" + NASTY[1:]
    assert "Change the 9 in r1c1 to 7." in cli("explain", typed)[1]
    (record,) = objects(cli("explain", typed, "--json")[1])
    assert (record["finished"], record["steps"]) == (False, [])
    assert [[0, 7]] in [typo["changes"] for typo in record["typos"]]
