"""The rules that a record's keys ask for: "diagonal": true, "cages": […], "variant": "killer"."""

import re
from functools import lru_cache

from puzzles.boards.boxes import box_regions
from puzzles.errors import printable
from puzzles.formats.assembly import cage_records
from puzzles.formats.assembly.entries import NamedRule, WrittenRule
from puzzles.formats.assembly.rule_names import CLASSIC, DIAGONAL, NO_BOXES, is_classic, rules_in_label, rules_in_prose
from puzzles.formats.interpret import key_names
from puzzles.formats.interpret.rules import cage_maps, in_lines
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.text import is_number

_CLUE_KEYS = {"sums", "clues", "totals", "targets"}
_UNSET = ("", "0", "false", "null", "none", "no", "n", "off")
_CLASSIC_UNITS = re.compile(r"rows?|columns?|cols?|box(es)?|blocks?|true|false", re.IGNORECASE)
_IPUZ_SUDOKU = re.compile(r"ipuz\.org/sudoku(#\d+)?$")


def is_set(value: str | Group) -> bool:
    words = [value] if isinstance(value, str) else value.all_words()
    return any(word.lower() not in _UNSET for word in words)


def rules_of(item: Item) -> list[NamedRule]:
    return [NamedRule(name, item.line) for name in _names(item.key, item.value) if name != CLASSIC]


def _names(key: str, value: str | Group) -> list[str]:
    if key.lower() == "boxes" and value == "false":
        return [NO_BOXES]
    if not is_set(value) or (key_names.role_of(key) == "regions" and isinstance(value, Group)):
        return []
    if key.lower() in ("x", "isx", "is_x") and value in ("true", "True"):
        return [DIAGONAL]
    if (names := rules_in_label(key)) and "symmetr" not in key.lower():
        return names
    if key_names.must_name_rules(key):
        return _listed_rules(value)
    if key_names.may_name_a_variant(key):
        labels = [value] if isinstance(value, str) else value.words
        return [name for label in labels for name in _variant(label)]
    if isinstance(value, str) and len(value) > 3 and not key_names.is_harmless(key):
        return rules_in_prose(value)
    return []


def _variant(label: str) -> list[str]:
    if label.lower() == "x":
        return [DIAGONAL]
    if "ipuz.org/" in label and not _IPUZ_SUDOKU.search(label):
        return rules_in_label(label) or [printable(label.partition("ipuz.org/")[2])]
    return rules_in_label(label)


def _listed_rules(value: str | Group) -> list[str]:
    """Return the rules under “rules” or “variant”. An unknown word is a rule too, and is refused by that name."""
    if isinstance(value, str):
        if len(value.split()) > 3:
            return rules_in_prose(value)
        if is_classic(value) or _CLASSIC_UNITS.fullmatch(value):
            return rules_in_label(value)
        return _variant(value) or [printable(value)]
    names = []
    for item in value.items:
        if item.key in ("type", "kind", "name") or not item.key:
            names += _listed_rules(item.value)
        elif is_set(item.value) and not _CLASSIC_UNITS.fullmatch(item.key):
            names += rules_in_label(item.key) or [printable(item.key)]
    return names


def boxes_of(record: Group) -> tuple[int, ...] | None:
    """Return the boxes that "boxWidth" and "boxHeight", or the like, describe."""
    sizes = {}
    for item in record.items:
        words = key_names.words_of(item.key)
        if words & {"box", "block", "region", "subgrid"} and isinstance(item.value, str) and is_number(item.value):
            if words & {"height", "rows", "h"}:
                sizes["height"] = int(item.value)
            elif words & {"width", "cols", "columns", "w"}:
                sizes["width"] = int(item.value)
    if len(sizes) < 2 or not 0 < sizes["height"] * sizes["width"] <= 25:
        return None
    return box_regions(sizes["height"], sizes["width"])


@lru_cache(maxsize=256)
def _kind_of_key(key: str) -> str:
    return in_lines.kind_of_heading(" ".join(re.findall(r"[A-Z]?[a-z]+|[A-Z]+", key)))


def written_in(item: Item) -> list[WrittenRule]:
    """Return the rules in a list such as "thermos": [["r1c1", "r1c2"]] or "rules": ["r1c1 > r1c2"].

    There are none unless all can be read.
    """
    kind = _kind_of_key(item.key)
    if not (kind or key_names.must_name_rules(item.key)) or (isinstance(item.value, Group) and item.value.is_record):
        return []
    parts = item.value.items if isinstance(item.value, Group) else [item]
    lines = [(part.line, part.value if isinstance(part.value, str) else " ".join(part.value.words)) for part in parts]
    if any(isinstance(part.value, Group) and not part.value.is_flat for part in parts):
        return []
    found = [in_lines.rules_in(text, line, kind) for line, text in lines]
    return [rule for rules in found for rule in rules] if all(found) else []


def cages_in(record: Group) -> tuple[list[WrittenRule], list[Item]]:
    """Return a record's cages, and the items that give them: a list, or a map of labels with a clue for each."""
    for item in record.items:
        if "cages" in key_names.words_of(item.key) and (cages := cage_records.read(item)):
            return cages, [item]
    groups = [(item, item.value) for item in record.items if isinstance(item.value, Group)]
    for item, clues in groups:
        if key_names.words_of(item.key) & _CLUE_KEYS and clues.is_record and not clues.groups:
            listed = [(clue.line, f"{clue.key}={clue.value}") for clue in clues.items]
            for other, rows in groups:
                lines = [
                    (row.line, row.value if isinstance(row.value, str) else " ".join(row.value.words))
                    for row in rows.items
                ]
                for found in cage_maps.take_cage_maps([*lines, *listed])[0]:
                    return found.rules, [item, other]
    return [], []
