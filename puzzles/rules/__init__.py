"""The rules of the variants, one a file, and judging by them. `base.py` says what a rule is."""

from puzzles.rules.all_given import AllRatios, AllXV, NonConsecutive
from puzzles.rules.anti_king import AntiKing
from puzzles.rules.anti_knight import AntiKnight
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.arrow import Arrow
from puzzles.rules.base import Condition, Rule
from puzzles.rules.between import Between
from puzzles.rules.cage import Cage
from puzzles.rules.clone import Clone
from puzzles.rules.diagonal import FallingDiagonal, RisingDiagonal
from puzzles.rules.difference import Difference
from puzzles.rules.disjoint_groups import DisjointGroups
from puzzles.rules.double_arrow import DoubleArrow
from puzzles.rules.entropic import Entropic
from puzzles.rules.equal_sum_cage import EqualSumCage
from puzzles.rules.extra_region import ExtraRegion
from puzzles.rules.extremum import Maximum, Minimum
from puzzles.rules.greater import Greater
from puzzles.rules.indexer import ColumnIndexer, RowIndexer
from puzzles.rules.judging import broken_rules, conflicts, is_solution, name_conflicts, why_different
from puzzles.rules.little_killer import LittleKiller
from puzzles.rules.modular import Modular
from puzzles.rules.nabner import Nabner
from puzzles.rules.one_of import OneOf
from puzzles.rules.palindrome import Palindrome
from puzzles.rules.parity import Even, Odd
from puzzles.rules.parity_line import ParityLine
from puzzles.rules.quadruple import Quadruple
from puzzles.rules.ratio import Ratio
from puzzles.rules.region_sum import RegionSum
from puzzles.rules.renban import Renban
from puzzles.rules.sandwich import Sandwich
from puzzles.rules.skyscraper import Skyscraper
from puzzles.rules.slow_thermometer import SlowThermometer
from puzzles.rules.thermometer import Thermometer
from puzzles.rules.whisper import Whisper
from puzzles.rules.windoku import Windoku
from puzzles.rules.x_sum import XSum
from puzzles.rules.xv import XV
from puzzles.rules.zipper import Zipper

# In the order in which the window offers and lists them.
RULES: dict[str, type[Rule]] = {
    rule.kind: rule
    for rule in (
        Cage,
        Arithmetic,
        EqualSumCage,
        LittleKiller,
        Sandwich,
        Skyscraper,
        XSum,
        Arrow,
        DoubleArrow,
        Thermometer,
        SlowThermometer,
        Palindrome,
        Renban,
        Nabner,
        Whisper,
        Between,
        RegionSum,
        Zipper,
        Entropic,
        Modular,
        ParityLine,
        Difference,
        Ratio,
        XV,
        Greater,
        Quadruple,
        Odd,
        Even,
        Minimum,
        Maximum,
        OneOf,
        ColumnIndexer,
        RowIndexer,
        Clone,
        ExtraRegion,
        FallingDiagonal,
        RisingDiagonal,
        AntiKnight,
        AntiKing,
        Windoku,
        DisjointGroups,
        NonConsecutive,
        AllRatios,
        AllXV,
    )
}

__all__ = ["RULES", "Condition", "Rule", "broken_rules", "conflicts", "is_solution", "name_conflicts", "why_different"]
