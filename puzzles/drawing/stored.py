"""A drawing's plain-data form, which is a part of the puzzles format and of the library's."""

import operator
from collections.abc import Callable
from dataclasses import fields
from typing import Any

from puzzles.cells import Unit
from puzzles.drawing.drawing import Drawing, Fog, Name, Trigger
from puzzles.drawing.marks import MARKS
from puzzles.errors import InputError, printable
from puzzles.rules.base import Rule


def drawing_to_data(drawing: Drawing, rule_to_data: Callable[[Rule], Any]) -> dict[str, Any]:
    data = _set_fields(drawing)
    data["marks"] = [{"kind": mark.kind} | _set_fields(mark) for mark in drawing.marks]
    if drawing.fog:
        data["fog"] = drawing.fog._asdict()
    if drawing.depicted:
        data["depicted"] = list(map(rule_to_data, drawing.depicted))
    return data


def drawing_from_data(data: Any, rule_from_data: Callable[[Any], Rule]) -> Drawing:
    try:
        marks = (MARKS[mark["kind"]](**{key: mark[key] for key in mark if key != "kind"}) for mark in data["marks"])
        read = {
            "marks": tuple(marks),
            "fog": _fog(data["fog"]) if "fog" in data else None,
            "solution": _numbers(data.get("solution", ())),
            "unmodelled": tuple(printable(str(text)) for text in data.get("unmodelled", ())),
            "names": tuple(Name(int(mark), str(kind), str(number)) for mark, kind, number in data.get("names", ())),
            "depicted": tuple(map(rule_from_data, data.get("depicted", ()))),
            "identity": str(data.get("identity", "")),
            "caveat": printable(str(data.get("caveat", ""))),
            "states_rules": bool(data.get("states_rules")),
        }
        return Drawing(**(data | read))
    except InputError:
        raise
    except (TypeError, ValueError, KeyError, OverflowError) as error:
        raise InputError(f"its drawing has a missing or malformed field ({error})") from None


def _set_fields(value: Any) -> dict[str, Any]:
    """Return the fields that differ from their defaults, which therefore belong to the format."""
    pairs = ((field, getattr(value, field.name)) for field in fields(value))
    return {field.name: held for field, held in pairs if held != field.default}


def _numbers(values: Any) -> Unit:
    return tuple(map(operator.index, values))


def _fog(data: Any) -> Fog:
    triggers = (Trigger(_numbers(cells), _numbers(lit)) for cells, lit in data["triggers"])
    return Fog(_numbers(data["lit"]), tuple(triggers))
