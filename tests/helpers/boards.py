"""Puzzles of every kind of grid, each made around a solution that is known beforehand."""

import random
from dataclasses import replace
from math import prod

from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.overlap import Overlap
from puzzles.boards.sudoku import Sudoku
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.errors import InputError
from puzzles.logic.probing import Probe
from puzzles.making.generator import generate
from puzzles.rules import RULES, is_solution


def _filled(board, rng):
    start = [0] * len(board.givens)
    start[rng.randrange(len(start))] = rng.randint(1, board.colors)
    return board.with_givens(judge(board.with_givens(start), Budget()).examples[0])


def _walk(full, rng, length, free):
    cells = [rng.choice(sorted(free))]
    while len(cells) < length and (on := [c for c in full.outline.beside(cells[-1]) if c in free and c not in cells]):
        cells.append(rng.choice(on))
    return tuple(cells)


def _cages(full, rng):
    free = set(range(len(full.givens)))
    while free:
        cells = _walk(full, rng, rng.randint(2, 4), free)
        while len({full.givens[cell] for cell in cells}) < len(cells) and full.kind != "kenken":
            cells = cells[:-1]
        free -= set(cells)
        yield tuple(sorted(cells)), sorted(full.givens[cell] for cell in cells)


def _killer(full, rng):
    return full.with_rules(RULES["cage"](cells, sum(digits)) for cells, digits in _cages(full, rng))


def _kenken(full, rng):
    rules = []
    for cells, digits in _cages(full, rng):
        clues = [(sum(digits), "+"), (prod(digits), "×"), (sum(digits), "")]
        if len(cells) == 2:
            clues.append((digits[1] - digits[0], "−"))
        rules.append(RULES["arithmetic"](cells, *rng.choice(clues)))
    return full.with_rules(rules)


def _decorated(full, rng, kinds, most):
    """Draw rules at random, and keep those that the solution obeys."""
    rules = []
    for kind in kinds * most:
        for _ in range(40):
            rule = RULES[kind]
            length = {"cell": 1, "pair": 2, "ray": 2}.get(rule.stroke, rng.randint(3, 4))
            cells = _walk(full, rng, length, range(len(full.givens)))
            try:
                drawn = rule.drawn(full, cells, rng.choice(["", str(rng.randint(1, 12))]))
                if is_solution(full.with_rules([drawn]), full.givens):
                    rules.append(drawn)
                    break
            except InputError:
                continue
    return full.with_rules(rules)


def _solved(size, rng, variant="classic"):
    puzzle = generate(size, variant, difficulty="easy", seed=rng.randrange(1000))
    return puzzle.with_givens(judge(puzzle, Budget()).examples[0])


def _latin(kind, rng):
    return kind(_solved(6, rng).givens)


_LINES = [kind for kind, rule in RULES.items() if rule.stroke != "none"]
MAKERS = {
    "classic": lambda rng: _solved(9, rng),
    "diagonal": lambda rng: _solved(9, rng, "diagonal"),
    "jigsaw": lambda rng: _solved(8, rng, "jigsaw"),
    "12×12": lambda rng: _solved(12, rng),
    "no boxes": lambda rng: replace(_solved(6, rng), no_boxes=True),
    "overlap": lambda rng: _filled(Overlap((), corners=((0, 0), (4, 3)), size=6), rng),
    "anti-knight": lambda rng: _filled(Sudoku((0,) * 36, rules=(RULES["anti-knight"](),)), rng),
    "anti-king": lambda rng: _filled(Sudoku((0,) * 81, rules=(RULES["anti-king"](),)), rng),
    "windoku": lambda rng: _filled(Sudoku((0,) * 81, rules=(RULES["windoku"](),)), rng),
    "non-consecutive": lambda rng: _filled(Sudoku((0,) * 36, rules=(RULES["non-consecutive"](),)), rng),
    "killer": lambda rng: _killer(_solved(6, rng), rng),
    "kenken": lambda rng: _kenken(_latin(KenKen, rng), rng),
    "futoshiki": lambda rng: _decorated(_latin(Futoshiki, rng), rng, ["greater"], 12),
    "lines and dots": lambda rng: _decorated(_solved(6, rng), rng, rng.sample(_LINES, 9), 1),
}


def made(kind, seed):
    """A puzzle that needs all of its givens to have just one solution, and that solution."""
    rng = random.Random(seed)
    full = MAKERS[kind](rng)
    givens = list(full.givens)
    with Probe(full.with_givens(()), Budget()) as probe:
        for cell in rng.sample(range(len(givens)), len(givens)):
            givens[cell] = 0
            if not probe.has_one_solution(givens):
                givens[cell] = full.givens[cell]
    return full.with_givens(givens), full.givens
