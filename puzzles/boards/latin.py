"""Latin squares with rules: KenKen and futoshiki. They have rows and columns, but no boxes."""

from dataclasses import dataclass
from typing import ClassVar

from puzzles.boards.grid import Grid
from puzzles.cells import Unit
from puzzles.puzzle import rows_and_columns


@dataclass(frozen=True)
class Latin(Grid):
    title: ClassVar[str]

    @property
    def side(self) -> int:
        return self.colors

    def own_units(self) -> dict[str, Unit]:
        return rows_and_columns(self.side)

    def own_meanings(self) -> list[str]:
        return [f"Each row and each column holds each of the {self.side} digits once."]

    def describe(self) -> str:
        return f"{self.side}×{self.side} {self.title}"


@dataclass(frozen=True)
class KenKen(Latin):
    kind: ClassVar[str] = "kenken"
    title: ClassVar[str] = "KenKen"
    usual_rule: ClassVar[str] = "arithmetic"


@dataclass(frozen=True)
class Futoshiki(Latin):
    kind: ClassVar[str] = "futoshiki"
    title: ClassVar[str] = "futoshiki"
    usual_rule: ClassVar[str] = "greater"
