"""The techniques from the simplest on, each with the grade of a puzzle that needs it."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from typing import Literal, NamedTuple

from puzzles.cancelling import Cancelled, never, stop_if
from puzzles.logic import by_rule, chains, coloring, locked, rectangles, singles, wings
from puzzles.logic.almost_locked import als_xz
from puzzles.logic.bug_plus_one import bug_plus_one
from puzzles.logic.fish import finned_fish, fish
from puzzles.logic.forty_five import rule_of_45
from puzzles.logic.one_digit import empty_rectangles, two_pairs
from puzzles.logic.position import Position
from puzzles.logic.step import Step
from puzzles.logic.subsets import hidden_subsets, naked_subsets

# For a plain Sudoku, easy and medium are the generator's. No technique finishes an extreme puzzle.
Grade = Literal["easy", "medium", "hard", "expert", "extreme"]


class Technique(NamedTuple):
    name: str
    grade: Grade
    find: Callable[[Position], Iterator[Step]]

    def steps(self, position: Position) -> Iterator[Step]:
        return (replace(step, technique=self.name) for step in self.find(position))


TECHNIQUES = {
    technique.name: technique
    for technique in (
        Technique("Full house", "easy", singles.full_houses),
        Technique("Hidden single", "easy", singles.hidden_singles),
        Technique("Naked single", "easy", singles.naked_singles),
        Technique("What a rule allows", "easy", by_rule.rule_steps),
        Technique("Locked candidates (pointing)", "medium", locked.pointing),
        Technique("Locked candidates (claiming)", "medium", locked.claiming),
        Technique("Digit that a rule needs", "medium", by_rule.needed_digits),
        Technique("Rule of 45", "medium", rule_of_45),
        Technique("Digit locked in a rule", "medium", by_rule.confined_digits),
        Technique("Naked pair", "hard", partial(naked_subsets, size=2)),
        Technique("Hidden pair", "hard", partial(hidden_subsets, size=2)),
        Technique("Naked triple", "hard", partial(naked_subsets, size=3)),
        Technique("Hidden triple", "hard", partial(hidden_subsets, size=3)),
        Technique("X-wing", "hard", partial(fish, size=2)),
        Technique("Skyscraper", "hard", partial(two_pairs, pattern="skyscraper")),
        Technique("Two-string kite", "hard", partial(two_pairs, pattern="kite")),
        Technique("Turbot fish", "hard", partial(two_pairs, pattern="turbot fish")),
        Technique("Swordfish", "hard", partial(fish, size=3)),
        Technique("XY-wing", "hard", wings.xy_wings),
        Technique("XYZ-wing", "hard", wings.xyz_wings),
        Technique("W-wing", "hard", wings.w_wings),
        Technique("Empty rectangle", "hard", empty_rectangles),
        Technique("Finned X-wing", "hard", partial(finned_fish, size=2)),
        Technique("Unique rectangle, type 1", "hard", rectangles.type_1),
        Technique("Unique rectangle, type 2 or 5", "hard", rectangles.types_2_and_5),
        Technique("Unique rectangle, type 4", "hard", rectangles.type_4),
        Technique("Unique rectangle, type 3", "hard", rectangles.type_3),
        Technique("Unique rectangle, type 6", "hard", rectangles.type_6),
        Technique("Hidden rectangle", "hard", rectangles.hidden_rectangles),
        Technique("BUG+1", "hard", bug_plus_one),
        Technique("Naked quad", "hard", partial(naked_subsets, size=4)),
        Technique("Hidden quad", "hard", partial(hidden_subsets, size=4)),
        Technique("Jellyfish", "hard", partial(fish, size=4)),
        Technique("Simple coloring", "hard", coloring.simple_coloring),
        Technique("Finned swordfish", "expert", partial(finned_fish, size=3)),
        Technique("Multi-coloring", "expert", coloring.multi_coloring),
        Technique("X-chain", "expert", chains.x_chains),
        Technique("XY-chain", "expert", chains.xy_chains),
        Technique("Finned jellyfish", "expert", partial(finned_fish, size=4)),
        Technique("Alternating inference chain", "expert", chains.inference_chains),
        Technique("Grouped inference chain", "expert", chains.grouped_chains),
        Technique("Almost locked sets (XZ)", "expert", als_xz),
    )
}


def simplest_step(position: Position, cancelled: Cancelled = never) -> Step | None:
    for technique in TECHNIQUES.values():
        stop_if(cancelled)
        if step := next(technique.steps(position), None):
            return step
    return None
