"""BUG+1. In a bivalue universal grave, each empty cell has two candidates and each candidate two spots in a house.

If it has a solution, then taking every cell's other candidate gives a second. So where the solution is unique, and
one candidate is all that keeps the position from being a BUG, that candidate is true.
"""

from collections.abc import Iterator

from puzzles.logic.position import Position
from puzzles.logic.step import Step, digit_in


def bug_plus_one(position: Position) -> Iterator[Step]:
    words = position.words
    empty = frozenset(position.empty(range(len(position.values))))
    odd_cells = empty - position.bivalue_cells
    if not position.is_unique or len(odd_cells) != 1 or empty & position.layout.ruled:
        return
    (cell,) = odd_cells
    for digit in sorted(position.candidates[cell]):
        step = Step(
            look="Look at how many candidates each cell has.",
            area=empty,
            text=f"Without the {words.digit(digit)} in {words.cell(cell)}, every empty cell would have two candidates "
            "and every candidate two places in each house. Such a grid has two solutions or none, but the puzzle "
            f"has just one. So {words.cell(cell)} is {words.digit(digit)}.",
            placements=digit_in(digit, [cell]),
            cells=odd_cells,
        )
        without = Step(look="", area=odd_cells, text="", eliminations=step.placements)
        if len(position.candidates[cell]) == 3 and _is_bug(position.after(without)):
            yield step


def _is_bug(position: Position) -> bool:
    """Tell whether the position is a bivalue universal grave (BUG).

    Peers that share a candidate must also share a house. A knight's move, say, might forbid the second solution.
    """
    layout = position.layout
    for digit, places in position.places.items():
        for cell in places:
            pairs = [position.spots(house, digit) for house in layout.houses_of[cell]]
            if any(len(pair) != 2 for pair in pairs) or (layout.peers[cell] & places).difference(*pairs):
                return False
    return True
