"""The registry of formulations. `auto.py` picks one where none is named."""

from sudokudr.formulations.adaptive import Adaptive
from sudokudr.formulations.base import Formulation
from sudokudr.formulations.binary import Binary, BinaryCliques
from sudokudr.formulations.cubic import Cubic
from sudokudr.formulations.rank import Rank
from sudokudr.formulations.reduced import Reduced

FORMULATIONS: dict[str, type[Formulation]] = {
    "reduced": Reduced,
    "rank": Rank,
    "adaptive": Adaptive,
    "cubic": Cubic,
    "binary": Binary,
    "binary-cliques": BinaryCliques,
}
