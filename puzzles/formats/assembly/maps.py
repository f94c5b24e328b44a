"""A map to color: a vertex for each region, and an edge where two share a border. Shapely does the geometry."""

from collections.abc import Sequence
from typing import Any

from puzzles.boards.graph import RegionShape, require_size
from puzzles.boards.outline import Point
from puzzles.cells import Edge
from puzzles.collection import Collection
from puzzles.errors import printable
from puzzles.formats.assembly.graphs import collect, givens_in, with_fields

# All are shares of the map's size.
_GAP = 1e-5  # Two sides of one border may lie so far apart, if they were rounded or traced separately.
_SHORTEST_BORDER = 1e-5  # Regions that share less meet only at a corner.
_SHORTEST_BESIDE_A_GAP = 100 * _GAP  # The sides of a sharp corner run close together for a while too.
_DETAIL = 4e-4  # Finer bends are not drawn.


def map_of(names: Sequence[str], regions: Sequence[Any], line: int, colors: Sequence[str] = ()) -> Collection:
    """Make the graph of a map. The regions are Shapely's polygons, with y running down."""
    import numpy as np
    import shapely

    require_size(len(names), f"line {line}: ")
    left, top, right, bottom = shapely.total_bounds(regions)
    size = max(right - left, bottom - top)
    center = np.array([left + right, top + bottom]) / 2
    regions = shapely.transform(regions, lambda points: (points - center) / size + 0.5)
    notes = [f"Read as a map of {len(names):,} regions; a corner alone is no border"]
    edges = _borders(regions)
    givens = givens_in(list(names), edges, dict(zip(names, colors, strict=False)), notes)
    found = collect(len(names), edges, notes, givens=givens.values, labels=tuple(map(printable, names)))
    positions, shapes = tuple(map(_middle, regions)), tuple(map(_shape, regions))
    return with_fields(found, positions=positions, shapes=shapes, color_names=givens.color_names)


def _borders(regions: Any) -> list[Edge]:
    import shapely

    firsts, seconds = shapely.STRtree(regions).query(regions, "dwithin", _GAP).tolist()
    return [(u, v) for u, v in zip(firsts, seconds, strict=True) if u < v and _share_a_border(regions[u], regions[v])]


def _share_a_border(region: Any, other: Any) -> bool:
    if region.intersection(other).length > _SHORTEST_BORDER:
        return True
    return bool(region.boundary.intersection(other.buffer(_GAP)).length > _SHORTEST_BESIDE_A_GAP)


def _middle(region: Any) -> Point:
    """Return the point of a region's largest part that lies farthest from any border."""
    import shapely

    largest = max(shapely.get_parts(region), key=lambda part: part.area)
    center, _ = shapely.maximum_inscribed_circle(largest).coords
    if largest.centroid.within(largest) and _room(largest.centroid, largest) > 0.9 * _room(
        shapely.Point(center), largest
    ):
        center = largest.centroid.coords[0]  # In a rectangle, all of a line is farthest.
    return _rounded(center)


def _room(point: Any, polygon: Any) -> float:
    return float(point.distance(polygon.boundary))


def _shape(region: Any) -> RegionShape:
    import shapely

    rings = shapely.get_rings(shapely.get_parts(region.simplify(_DETAIL)))
    return tuple(tuple(map(_rounded, ring.coords[:-1])) for ring in rings)


def _rounded(point: Sequence[float]) -> Point:
    return round(point[0], 4), round(point[1], 4)
