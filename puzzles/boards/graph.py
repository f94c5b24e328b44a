"""A bare graph to be colored."""

import math
import operator
from dataclasses import dataclass, field, replace
from typing import ClassVar, Self

from puzzles.boards.outline import Point
from puzzles.cells import Edge
from puzzles.errors import InputError
from puzzles.puzzle import MAX_VERTICES, Editable, Puzzle

RegionShape = tuple[tuple[Point, ...], ...]  # The rings around a region of a map, and around its holes.
EDITABLE_VERTICES = 60  # More are too small to hit with the mouse.


def require_size(vertices: int, place: str = "") -> None:
    if not 1 <= vertices <= MAX_VERTICES:
        raise InputError(f"{place}a graph needs from 1 to {MAX_VERTICES:,} vertices, not {vertices:,}")


@dataclass(frozen=True)
class Graph(Puzzle):
    """A graph to be colored. Its vertices count from 0.

    The other fields only affect how it is shown: `positions` in the unit square, the vertices' `labels`, the
    `color_names` of its first colors, and for a map the `shapes` of its regions, in the same square.
    """

    kind: ClassVar[str] = "graph"
    vertices: int
    edges: tuple[Edge, ...] = field(repr=False)
    colors: int
    givens: tuple[int, ...] = field(default=(), kw_only=True, repr=False)
    positions: tuple[Point, ...] = field(default=(), kw_only=True, compare=False, repr=False)
    labels: tuple[str, ...] = field(default=(), kw_only=True, compare=False, repr=False)
    shapes: tuple[RegionShape, ...] = field(default=(), kw_only=True, compare=False, repr=False)
    color_names: tuple[str, ...] = field(default=(), kw_only=True, compare=False, repr=False)
    name: str = field(default="", kw_only=True, compare=False)

    def __post_init__(self) -> None:
        require_size(self.vertices)
        pairs = ((operator.index(u), operator.index(v)) for u, v in self.edges)
        edges = tuple(sorted({(u, v) if u < v else (v, u) for u, v in pairs}))
        for u, v in edges:
            if not 0 <= u < v < self.vertices:
                raise InputError(f"the edge ({u}, {v}) must join two of the vertices 0…{self.vertices - 1}")
        positions = tuple((float(x), float(y)) for x, y in self.positions)
        if any(len(extra) not in (0, self.vertices) for extra in (positions, self.labels)):
            raise InputError(f"positions and labels must number {self.vertices}, one for each vertex")
        if not all(math.isfinite(x + y) for x, y in positions):
            raise InputError("positions must be finite numbers")
        self._set(edges=edges, positions=positions, labels=tuple(map(str, self.labels)))
        self._set(shapes=self._checked_shapes(), color_names=tuple(map(str, self.color_names)))
        self._settle(self.givens, self.vertices, self.colors)

    def _checked_shapes(self) -> tuple[RegionShape, ...]:
        shapes = tuple(tuple(tuple((float(x), float(y)) for x, y in ring) for ring in shape) for shape in self.shapes)
        if shapes and not len(shapes) == len(self.positions) == self.vertices:
            raise InputError(f"a map needs {self.vertices} shapes and positions, one for each vertex")
        if not all(math.isfinite(x + y) for shape in shapes for ring in shape for x, y in ring):
            raise InputError("the points of a shape must be finite numbers")
        return shapes

    def color_name(self, color: int) -> str:
        """Return the color's name from the graph's file, or else its number."""
        return self.color_names[color - 1] if color <= len(self.color_names) else str(color)

    def extra_edges(self) -> tuple[Edge, ...]:
        return self.edges

    def label(self, cell: int) -> str:
        return self.labels[cell] if self.labels else super().label(cell)

    def cell_name(self, cell: int) -> str:
        return f"vertex {self.label(cell)}"

    def describe(self) -> str:
        if self.shapes:
            return f"{self.vertices:,} regions, {len(self.edges):,} borders, {self.colors} colors"
        return f"{self.vertices:,} vertices, {len(self.edges):,} edges, {self.colors} colors"

    def meanings(self) -> list[str]:
        if self.shapes:
            return ["Regions that share a border have different colors."]
        return ["The two ends of each edge have different colors."]

    def editable(self) -> set[Editable]:
        return {"edges"} if self.vertices <= EDITABLE_VERTICES and not self.shapes else set()

    def remark(self) -> str:
        return self.describe()

    def with_edge_toggled(self, u: int, v: int) -> Self:
        return replace(self, edges=tuple(set(self.edges) ^ {(min(u, v), max(u, v))}))

    def with_vertex(self, position: Point) -> Self:
        return replace(
            self,
            vertices=self.vertices + 1,
            givens=(*self.givens, 0),
            shapes=(),
            positions=(*self.positions, position) if self.positions else (),
            labels=(*self.labels, str(self.vertices + 1)) if self.labels else (),
        )

    def without_vertex(self, gone: int) -> Self:
        def renumbered(vertex: int) -> int:
            return vertex - 1 if vertex > gone else vertex

        return replace(
            self,
            vertices=self.vertices - 1,
            edges=tuple((renumbered(u), renumbered(v)) for u, v in self.edges if gone not in (u, v)),
            givens=self.givens[:gone] + self.givens[gone + 1 :],
            positions=self.positions[:gone] + self.positions[gone + 1 :],
            shapes=self.shapes[:gone] + self.shapes[gone + 1 :],
            labels=self.labels[:gone] + self.labels[gone + 1 :],
        )
