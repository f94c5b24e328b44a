"""How far the human techniques get, how soon a hint comes, and how well typos are found. Times are CPU times."""

import random
import re
import statistics
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import islice

from benchmarks.common import data_file, run_sections
from puzzles.boards.sudoku import Sudoku
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.collection import Sheet
from puzzles.logic.hints import applied, next_hint
from puzzles.logic.position import Position
from puzzles.logic.step import Candidate, Step
from puzzles.logic.techniques import TECHNIQUES
from puzzles.logic.typos import find_typos
from puzzles.puzzle import Puzzle
from sudokudr import load
from sudokudr.experiments.plan import Table

# The codes of HoDoKu's regression library. Its cases with almost locked sets in a chain are left out.
CODES = {
    "Full house": "0000",
    "Hidden single": "0002",
    "Naked single": "0003",
    "Locked candidates (pointing)": "0100",
    "Locked candidates (claiming)": "0101",
    "Naked pair": "0110|0200",
    "Naked triple": "0111|0201",
    "Naked quad": "0202",
    "Hidden pair": "0210",
    "Hidden triple": "0211",
    "Hidden quad": "0212",
    "X-wing": "0300",
    "Swordfish": "0301",
    "Jellyfish": "0302",
    "Finned X-wing": "0310|0320",
    "Finned swordfish": "0311|0321",
    "Finned jellyfish": "0312|0322",
    "Skyscraper": "0400",
    "Two-string kite": "0401|0404",
    "Empty rectangle": "0402|0405",
    "Turbot fish": "0403",
    "Simple coloring": "0500|0501",
    "Multi-coloring": "0502|0503",
    "Unique rectangle, type 1": "0600",
    "Unique rectangle, type 2 or 5": "0601|0604",
    "Unique rectangle, type 3": "0602",
    "Unique rectangle, type 4": "0603",
    "Unique rectangle, type 6": "0605",
    "Hidden rectangle": "0606",
    "BUG+1": "0610",
    "XY-wing": "0800",
    "XYZ-wing": "0801",
    "W-wing": "0803",
    "X-chain": "0701",
    "XY-chain": "0702|0703",
    "Alternating inference chain": "0706|0707|0708",
    "Grouped inference chain": "0709-1|0710-[12]|0711-[12]",
    "Almost locked sets (XZ)": "0901-1",
}


def rated(name: str) -> list[Sudoku]:
    lines = data_file(f"hints/exchange_{name}.txt").read_text().splitlines()
    return [Sudoku(tuple(map(int, line.split()[1]))) for line in lines]


def follow_hints(title: str, puzzles: Iterable[Puzzle]) -> list[object]:
    """Take hint after hint, as the window does, and check each against the solution."""
    count = finished = false = 0
    times = []
    for puzzle in puzzles:
        verdict = judge(puzzle, Budget(seconds=60))
        if verdict.solutions != "one":
            continue
        (solution,) = verdict.examples
        sheet = Sheet(puzzle)
        while not all(sheet.values):
            started = time.process_time()
            step = next_hint(sheet, verdict, Budget())
            times.append(1000 * (time.process_time() - started))
            if step is None:
                break
            false += any(solution[cell] != digit for cell, digit in step.placements)
            false += any(solution[cell] == digit for cell, digit in step.eliminations)
            sheet = applied(sheet, step)
        count += 1
        finished += all(sheet.values)
    return [title, count, finished, len(times), false, f"{statistics.median(times):.1f}", f"{max(times):.0f}"]


LIBRARY = ("diagonal", "jigsaw", "size16", "size25", "killer", "samurai", "kenken", "futoshiki")
SAMPLES = [f"{name}.jsonl" for name in ("killer", "kenken", "jigsaw", "samurai", "consecutive", "fpuzzles")]
MOST_SAMPLES = 30
HINT_COLUMNS = ["set", "puzzles", "finished", "hints", "false", "median ms", "slowest ms"]


def exchange() -> Table:
    rows = [follow_hints(name, rated(name)) for name in ("hard", "diabolical")]
    return Table("Sudoku Exchange's puzzles, by hints alone", HINT_COLUMNS, rows)


def variants() -> Table:
    rows = [follow_hints(f"library: {name}", load(name)) for name in LIBRARY]
    for name in SAMPLES:
        rows.append(follow_hints(name, islice(load(data_file(f"variants/{name}")), MOST_SAMPLES)))
    return Table("Other kinds, by hints alone; only puzzles with one solution", HINT_COLUMNS, rows)


def _candidates(text: str) -> set[Candidate]:
    return {Candidate(9 * int(row) + int(column) - 10, int(digit)) for digit, row, column in text.split()}


def _cases(codes: str) -> Iterator[tuple[bool, Position, set[Candidate]]]:
    """Whether nothing must be found, the position, and what is to be placed or eliminated."""
    for line in data_file("hints/reglib-1.3.txt").read_text(encoding="latin-1").splitlines():
        if re.match(f":({codes})", line):
            _, code, _, grid, deleted, eliminations, placements, *_ = line.split(":")
            cells = re.findall(r"\+?[\d.]", grid.replace(".", "0"))
            puzzle = Sudoku(tuple(0 if "+" in cell else int(cell) for cell in cells))
            position = Position.of(puzzle, [int(cell) for cell in cells], is_unique=True)
            deleting = Step(look="", area=frozenset(), text="", eliminations=tuple(_candidates(deleted)))
            yield code.endswith("x"), position.after(deleting), _candidates(f"{eliminations} {placements}")


def _changes(position: Position, step: Step, expected: set[Candidate]) -> set[Candidate]:
    """HoDoKu writes some placements as the elimination of the cell's other candidates."""
    if step.placements and not expected.issuperset(step.placements):
        return set(position.among(cell for cell, _ in step.placements)).difference(step.placements)
    return {*step.placements, *step.eliminations}


def library() -> Table:
    rows = []
    for name, codes in CODES.items():
        tally: Counter[str] = Counter()
        for must_fail, position, expected in _cases(codes):
            found = [_changes(position, step, expected) for step in TECHNIQUES[name].steps(position)]
            if must_fail:
                tally.update(traps=1, avoided=not found)
            else:
                tally.update(cases=1, found=expected <= set().union(*found), exactly=expected in found)
        traps = f"{tally['avoided']} of {tally['traps']}" if tally["traps"] else ""
        rows.append([name, tally["cases"], tally["found"], tally["exactly"], traps])
    rows.append(["all", *(sum(row[column] for row in rows) for column in (1, 2, 3)), ""])
    columns = ["technique", "cases", "found", "as one identical step", "non-cases refused"]
    return Table("HoDoKu's regression library", columns, rows)


def typos() -> Table:
    rng = random.Random(0)
    rows = []
    for slip in ("wrong digit", "neighboring cell"):
        ranks, counts, times = [], [], []
        for puzzle in rated("hard"):
            givens = list(puzzle.givens)
            cell = rng.choice([cell for cell, given in enumerate(givens) if given])
            if slip == "wrong digit":
                givens[cell] = rng.choice([digit for digit in range(1, 10) if digit != givens[cell]])
            elif free := [other for other in puzzle.outline.beside(cell) if not givens[other]]:
                givens[rng.choice(free)], givens[cell] = givens[cell], 0
            typed = puzzle.with_givens(givens)
            if judge(typed, Budget()).solutions == "none":
                started = time.process_time()
                fixed = [fix.givens(typed) for fix in find_typos(typed, Budget()).fixes]
                times.append(1000 * (time.process_time() - started))
                counts.append(len(fixed))
                ranks.append(fixed.index(puzzle.givens) + 1 if puzzle.givens in fixed else 0)
        listed = len(ranks) - ranks.count(0)
        rows.append([slip, len(ranks), listed, ranks.count(1), statistics.median(counts), f"{max(times):.0f}"])
    columns = ["typo", "puzzles", "true fix listed", "listed first", "median fixes", "slowest ms"]
    return Table("One random typo that leaves no solution", columns, rows)


if __name__ == "__main__":
    run_sections(__doc__, {"exchange": exchange, "variants": variants, "library": library, "typos": typos})
