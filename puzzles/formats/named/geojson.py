"""A GeoJSON file of polygons, as a map to color."""

import json
import math
import re
import unicodedata
import warnings
from collections import Counter
from typing import Any

from puzzles.boards.graph import require_size
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import color_among
from puzzles.formats.assembly.maps import map_of
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Text

_SIGN = re.compile(r'"type"\s*:\s*"FeatureCollection"')
_AREAS = ("Polygon", "MultiPolygon")
_FARTHEST = 1e12  # No projection has larger coordinates.


def is_geojson(text: Text) -> bool:
    return bool(_SIGN.search(text.raw))


def read(text: Text) -> CandidateReading | None:
    if not is_geojson(text) or "{" not in text.raw:
        return None
    start = text.raw.index("{")
    line = text.first_line + text.raw.count("\n", 0, start)
    try:
        data, end = json.JSONDecoder().raw_decode(text.raw, start)
    except json.JSONDecodeError as error:
        raise InputError(f"line {error.lineno}, column {error.colno}: this GeoJSON is damaged ({error.msg})") from None
    except (RecursionError, ValueError):
        raise InputError(f"line {line}: this GeoJSON nests too deeply, or a number is too long") from None
    features = data.get("features")
    if not isinstance(features, list) or not all(isinstance(feature, dict) for feature in features):
        raise InputError(f"line {line}: this GeoJSON has no list of features")
    areas = {number: feature for number, feature in enumerate(features, 1) if _is_area(feature)}
    if not areas:
        raise InputError(f"line {line}: this GeoJSON has no polygons, so it has no regions to color")
    require_size(len(areas), f"line {line}: ")
    regions = [_region(feature["geometry"], f"line {line}: feature {number}") for number, feature in areas.items()]
    records = [{"id": feature.get("id")} | _properties(feature) for feature in areas.values()]
    names = _names(records)
    uses = Counter(names)
    labels = [name if name and uses[name] == 1 else f"{name} {n}".strip() for name, n in zip(names, areas, strict=True)]
    colors = [color_among(record.items()) for record in records]
    # Where every region has a color, the map has only been painted for show.
    colors = colors if {"", "None"}.intersection(colors) else []
    found = map_of(labels, _projected(regions), line, colors)
    if repeated := next((name for name in names if name and uses[name] > 1), ""):
        found.note(f"Several features are called {quoted(repeated)}; each is colored by itself, unlike a MultiPolygon")
    if others := [number for number in range(1, len(features) + 1) if number not in areas]:
        found.note(f"Features that are no polygons were left out: {len(others)}, the first being number {others[0]}")
    after = Text(text.raw[end:], text.first_line + text.raw.count("\n", 0, end))
    return CandidateReading(found, Text(text.raw[:start]).lines + after.lines)


def _is_area(feature: dict[str, Any]) -> bool:
    return isinstance(feature.get("geometry"), dict) and feature["geometry"].get("type") in _AREAS


def _region(geometry: dict[str, Any], place: str) -> Any:
    import shapely

    try:
        with warnings.catch_warnings(action="ignore"):
            drawn = shapely.force_2d(shapely.geometry.shape(geometry))
            if not (abs(shapely.get_coordinates(drawn)) < _FARTHEST).all():
                raise ValueError
            region = shapely.make_valid(drawn, method="structure", keep_collapsed=False)
    except (ValueError, TypeError, LookupError, OverflowError, shapely.errors.ShapelyError):
        raise InputError(f"{place} has damaged coordinates") from None
    if not region.area > 0:
        raise InputError(f"{place} encloses no area")
    return region


def _projected(regions: list[Any]) -> Any:
    """Project the regions, with north up.

    Degrees of longitude shrink away from the equator; whole numbers are taken for a plain drawing.
    """
    import shapely

    points = shapely.get_coordinates(regions)
    are_degrees = (abs(points) <= (360, 90)).all() and (points % 1).any()
    latitude = (points[:, 1].min() + points[:, 1].max()) / 2 if are_degrees else 0
    return shapely.transform(regions, lambda points: points * (math.cos(math.radians(latitude)), -1))


def _properties(feature: dict[str, Any]) -> dict[str, Any]:
    return feature["properties"] if isinstance(feature.get("properties"), dict) else {}


def _names(records: list[dict[str, Any]]) -> list[str]:
    """Name the regions by the best property: one called “name”, or else one whose words all differ."""

    def merit(key: str) -> tuple[bool, ...]:
        values = [record.get(key) for record in records]
        are_distinct = len(set(map(str, values))) == len(values)
        are_words = all(isinstance(value, str) and not value.isdigit() for value in values)
        return key.lower() == "name", are_distinct, "nam" in key.lower() or "nom" in key.lower(), are_words, key != "id"

    keys = dict.fromkeys(key for record in records for key, value in record.items() if isinstance(value, (str, int)))
    best = max(keys, key=merit, default="")
    return ["" if record.get(best) is None else unicodedata.normalize("NFC", str(record[best])) for record in records]
