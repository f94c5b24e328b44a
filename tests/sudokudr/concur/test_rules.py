"""The variants' rules: each automaton against its predicate, the projection and the checker against brute force."""

from dataclasses import replace
from functools import cache
from itertools import permutations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import solves
from variants import EVERY_DRAWN_RULE, KEPT_BY_SOLVED, SOLVED, cells, keeps, rule

import sudokudr
from puzzles.boards.overlap import WELL_KNOWN, Overlap
from puzzles.errors import InputError
from puzzles.making.generator import generate
from puzzles.problem import to_problem
from puzzles.rules import RULES, is_solution
from puzzles.rules.diagram import END, may_hold, unroll
from puzzles.sources import read_source
from sudokudr import Sudoku
from sudokudr.concur import definition
from sudokudr.concur.layout import lay_out

EMPTY = Sudoku((0,) * 16)
ON_A_4X4 = [kind for kind in RULES if kind != "entropic"]
_TEXTS = {"arithmetic": ["2", "6", "3+", "7+", "1-", "4*", "12*", "2/"], "xv": ["V"], "clone": ["3 1", "1 3", "3 3"]}
_TEXTS |= {"quadruple": ["1", "23", "114"], "one-of": ["1", "24"], "arrow": ["", "", "2"], "ratio": [""]}
_TEXTS |= {"sandwich": ["0", "2", "3", "5"], "skyscraper": ["1", "2", "3"], "whisper": ["", "1", "3"]}


@st.composite
def drawn(draw, kind):
    """A rule of this kind on a 4×4, or None if the stroke makes none."""
    stroke, outline = RULES[kind].stroke, EMPTY.outline
    picked = [] if stroke == "none" else [draw(st.integers(0, 15))]
    steps = {"none": 0, "cell": 0, "pair": 1, "corner": 1, "ray": 1}.get(stroke, draw(st.integers(1, 4)))
    for _ in range(steps):
        moves = [(1, 1), (1, -1), (-1, 1), (-1, -1)]
        if kind != "little-killer" and stroke != "corner":
            moves = [(0, 1), (1, 0), (0, -1), (-1, 0)] + (moves if stroke == "path" else [])
        free = [cell for move in moves if (cell := outline.moved(picked[-1], *move)) not in (None, *picked)]
        picked += [draw(st.sampled_from(free))] if free else []
    text = draw(st.sampled_from(_TEXTS.get(kind, ["1", "2", "3", "5", "6", "7", "10"]))) if RULES[kind].asks else ""
    try:
        return EMPTY.with_rules([RULES[kind].drawn(EMPTY, tuple(picked), text)]).rules[0]
    except InputError:
        return None


def some_rules(kind):
    others = st.sampled_from(list(RULES)).flatmap(drawn)
    return st.tuples(drawn(kind).filter(bool), st.lists(others, max_size=2)).map(
        lambda picked: EMPTY.with_rules([picked[0], *filter(None, picked[1])])
    )


@cache
def all_4x4():
    rows = list(permutations(range(1, 5)))
    tops = [a + b for a, b in product(rows, repeat=2) if not {*a[:2]} & {*b[:2]}]
    return [top + low for top, low in product(tops, repeat=2) if all(len({*(top + low)[c::4]}) == 4 for c in range(4))]


def spelled(diagram, options):
    """Every path, as the digits of all the cells."""

    def from_node(number):
        if number == END:
            return [{}]
        position, arcs = diagram.nodes[number - 1]
        return [{position: digit} | rest for digit, target in arcs for rest in from_node(target)]

    paths = from_node(len(diagram.nodes)) if diagram.is_satisfiable else []
    return sorted(tuple(path.get(index, digits[0]) for index, digits in enumerate(options)) for path in paths)


@pytest.mark.slow
@pytest.mark.parametrize("kind", ON_A_4X4)
@settings(max_examples=12)
@given(data=st.data())
def test_the_paths_of_a_diagram_are_what_the_predicate_allows(kind, data):
    board = EMPTY.with_rules([data.draw(drawn(kind).filter(bool))])
    for demand in board.demands()[:2]:
        condition = demand.condition
        some = st.sets(st.integers(1, 4), min_size=1).map(sorted).map(tuple) | st.just((1, 2, 3, 4))
        options = tuple(data.draw(some) for _ in condition.cells)
        allowed = [digits for digits in product(*options) if condition.holds(digits)]
        assert spelled(unroll(condition, options), options) == allowed
        partial = tuple(digits[0] if len(digits) < 3 else 0 for digits in options)
        fillings = product(*([digit] if digit else range(1, 5) for digit in partial))
        assert may_hold(condition, partial, 4) == any(map(condition.holds, fillings))


@pytest.mark.parametrize("each", KEPT_BY_SOLVED, ids=lambda each: each.kind)
def test_automata_and_predicates_agree_on_nine_digits(each):
    rng = np.random.default_rng(0)
    for demand in EVERY_DRAWN_RULE.with_rules([each]).demands():
        right = demand.digits(SOLVED)
        options = tuple(tuple(sorted({digit, *rng.integers(1, 10, 9 // len(right)).tolist()})) for digit in right)
        allowed = [digits for digits in product(*options) if demand.condition.holds(digits)]
        assert right in allowed
        assert spelled(unroll(demand.condition, options), options) == allowed


@pytest.mark.slow
@pytest.mark.parametrize("kind", ON_A_4X4)
@settings(max_examples=6)
@given(data=st.data())
def test_the_checker_and_dr_agree_with_brute_force(kind, data):
    board = data.draw(some_rules(kind).filter(_has_plain_extrema))
    board = board.with_givens([data.draw(st.sampled_from([0] * 9 + [digit])) for digit in all_4x4()[77]])
    fitting = [
        grid for grid in all_4x4() if all(given in (0, digit) for given, digit in zip(board.givens, grid, strict=True))
    ]
    solutions = [grid for grid in fitting if all(keeps(board, each, grid) for each in board.rules)]
    assert [grid for grid in fitting if is_solution(board, grid)] == solutions
    verdict = sudokudr.check(board)
    assert verdict.solutions == ["none", "one", "several"][min(len(solutions), 2)]
    assert set(verdict.examples) <= set(solutions)
    result = sudokudr.solve(board, formulation="adaptive")
    assert result.solution in solutions if solutions else result.status == "unsolvable"


def _has_plain_extrema(board):
    """Two of a kind side by side are tested apart."""
    kinds = [each.kind for each in board.rules]
    return kinds.count("minimum") < 2 and kinds.count("maximum") < 2


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["entropic", "modular"])
def test_three_groups_take_turns_along_a_line_and_round_a_ring(kind):
    line = rule(kind, "11 12 13 14")
    (demand,) = Sudoku((0,) * 81, rules=(line,)).demands()
    allowed = [digits for digits in product(range(1, 10), repeat=4) if keeps(EVERY_DRAWN_RULE, line, digits * 21)]
    every = (tuple(range(1, 10)),) * 4
    assert len(allowed) == 9 * 6 * 3 * 3 and spelled(unroll(demand.condition, every), every) == allowed
    assert list(filter(demand.condition.holds, product(*every))) == allowed
    rings = {"11 12 22 11": "several", "11 12 22 21 11": "none", "11 12 13 23 22 11": "none"}
    assert {ring: sudokudr.check(Sudoku((0,) * 81, rules=(rule(kind, ring),))).solutions for ring in rings} == rings


def test_two_maxima_side_by_side_are_not_compared():
    board = Sudoku((0,) * 81, rules=(rule("maximum", "45"), rule("maximum", "46")))
    assert is_solution(board, SOLVED)


@given(st.sampled_from([each for each in KEPT_BY_SOLVED if 1 < len(each.cells) < 5]), st.integers(0, 2**32 - 1))
def test_a_rule_s_projection_is_the_nearest_point(each, seed):
    problem = to_problem(Sudoku((0,) * 81, rules=(each,)))
    rng, layout = np.random.default_rng(seed), lay_out(problem)
    x, weights = rng.normal(0.3, 1, len(layout.variable)), rng.uniform(0.1, 3, len(layout.sizes))
    a = definition.Divide(layout, weights).project(x)
    for number in set(layout.paths.layer_demand.tolist()):
        condition = problem.demands[number].condition
        mine = np.flatnonzero(np.isin(layout.constraint, layout.paths.of_layer[layout.paths.layer_demand == number]))
        cell, digit = layout.cell[layout.variable[mine]], layout.color[layout.variable[mine]] + 1
        members = []
        for digits in filter(condition.holds, product(range(1, 10), repeat=len(condition.cells))):
            chosen = dict(zip(condition.cells, digits, strict=True))
            members.append(np.array([chosen[c] == d for c, d in zip(cell, digit, strict=True)], float))
        nearest = min(members, key=lambda member: weights[layout.constraint[mine]] @ (member - x[mine]) ** 2)
        assert (a[mine] == nearest).all()


def test_every_drawn_rule_at_once():
    assert {each.kind for each in KEPT_BY_SOLVED} == {kind for kind in RULES if RULES[kind].stroke != "none"}
    result = sudokudr.solve(EVERY_DRAWN_RULE)
    assert result.formulation == "adaptive"
    assert solves(EVERY_DRAWN_RULE, result.solution)
    assert all(keeps(EVERY_DRAWN_RULE, each, result.solution) for each in KEPT_BY_SOLVED)
    assert tuple(result.sigma[number - 1] for number in result.classes) == result.solution


@pytest.mark.parametrize("formulation", ["rank", "reduced", "binary-cliques"])
def test_more_cliques_are_taken_by_the_gram_methods_too(formulation):
    rules = (RULES["anti-knight"](), RULES["extra-region"]((0, 3, 15)), RULES["cage"]((5, 10)))
    board = EMPTY.with_rules(rules)
    solution = sudokudr.solve(board, formulation=formulation, seed=1).solution
    assert solves(board, solution)
    assert all(keeps(board, each, solution) for each in rules)


@pytest.mark.parametrize("formulation", ["rank", "reduced", "binary", "binary-cliques", "cubic"])
def test_a_formulation_names_the_rule_that_it_cannot_express(formulation):
    with pytest.raises(InputError, match=r"cannot express.*thermometer"):
        sudokudr.solve(EMPTY.with_rules([RULES["thermometer"]((0, 1))]), formulation=formulation)


def test_cubic_refuses_a_knight_s_move_and_a_run_picks_what_fits():
    with pytest.raises(InputError, match="anti-knight"):
        sudokudr.solve(EMPTY.with_rules([RULES["anti-knight"]()]), formulation="cubic")
    assert sudokudr.Run(read_source("killer:1")[0]).finish().formulation == "adaptive"


def test_the_checker_names_the_rules_and_givens_that_clash():
    givens = [0] * 81
    givens[4], givens[80] = 3, 5
    rules = (rule("cage", "11 12", 3), rule("odd", "99"), rule("cage", "13 14", 7))
    verdict = sudokudr.check(Sudoku(tuple(givens), rules=rules))
    assert verdict.reason == (
        "There is no solution: the cage 3 at row 1, column 1; the cage 7 at row 1, column 3 "
        "and 1 given cannot all hold."
    )
    assert set(verdict.culprits) == set(cells("11 12 13 14 15"))
    broken = sudokudr.check(Sudoku(tuple(givens), rules=(rule("even", "99"),)))
    assert (broken.solutions, broken.reason) == ("none", "The givens break the even cell at row 9, column 9.")
    givens[11] = 3
    knights = sudokudr.check(Sudoku(tuple(givens), rules=(rule("anti-knight"),)))
    assert "a knight's move apart" in knights.reason


@pytest.mark.slow
def test_a_diagram_past_its_bound_is_refused_by_name():
    board = Sudoku((0,) * 625, rules=(RULES["renban"](tuple(range(14))),))
    with pytest.raises(InputError, match=r"the renban at row 1, column 1.*too many ways"):
        sudokudr.solve(board)
    assert sudokudr.check(board).solutions == "unknown"


def test_large_cages_on_a_large_board():
    full = sudokudr.solve(read_source("empty:16")[0]).solution
    areas = [tuple(range(start, start + 8)) for start in range(0, 256, 40)]
    board = Sudoku((0,) * 256, rules=tuple(RULES["cage"](area, sum(full[cell] for cell in area)) for area in areas))
    solution = sudokudr.solve(board).solution
    assert solves(board, solution)
    assert all(keeps(board, each, solution) for each in board.rules)


@pytest.mark.parametrize("corners", WELL_KNOWN, ids=WELL_KNOWN.values())
def test_each_of_the_overlapping_grids_is_a_sudoku(corners):
    board = Overlap((), corners=corners)
    at = dict(zip(board.outline.places, sudokudr.solve(board).solution, strict=True))
    for top, left in corners:
        assert solves(Sudoku((0,) * 81), [at[top + row, left + column] for row, column in product(range(9), repeat=2)])


@pytest.mark.slow
@pytest.mark.parametrize(("variant", "size"), [("killer", 6), ("kenken", 5), ("futoshiki", 5), ("samurai", 9)])
def test_the_generator_s_variants_have_one_solution(variant, size):
    made = generate(size, variant, difficulty="easy" if variant == "samurai" else "hard", seed=3)
    verdict = sudokudr.check(made)
    assert (verdict.solutions, verdict.examples) == ("one", (sudokudr.solve(made).solution,))
    assert all(keeps(made, each, verdict.examples[0]) for each in made.rules)
    assert variant == "samurai" or generate(size, variant, difficulty="hard", seed=3) == made != replace(made, rules=())


def test_a_run_with_rules_is_saved_shared_and_branched(tmp_path):
    run = sudokudr.Run(EVERY_DRAWN_RULE.with_givens(()), seed=4)
    run.step(12)
    run.save(tmp_path / "all.drrun")
    for again in (sudokudr.Run.open(tmp_path / "all.drrun"), sudokudr.Run.from_id(run.id), run.branch(5)):
        assert again.puzzle == run.puzzle
        again.step(12 - again.frame.iteration)
        assert again.frame.iterate.tobytes() == run.frame.iterate.tobytes()
