"""What the titles of a table's columns say about a graph."""

import re

_ENDS = (
    {"source", "target"},
    {"source", "destination"},
    {"source", "dest"},
    {"source", "sink"},
    {"src", "dst"},
    {"src", "dest"},
    {"src", "tgt"},
    {"src", "trg"},
    {"from", "to"},
    {"start", "end"},
    {"head", "tail"},
    {"left", "right"},
    {"first", "second"},
    {"origin", "destination"},
    {"origin", "dest"},
    {"parent", "child"},
    {"sender", "receiver"},
    {"sender", "recipient"},
    {"node", "neighbor"},
    {"node", "neighbour"},
    {"vertex", "neighbor"},
    {"von", "nach"},
)
_AFFIXES = re.compile(r"(?<=..)[ _.]?(?:node|vertex)?[ _.]?(?:id|name)?$|^:")
_NUMBERED_END = re.compile(r"([^\W\d][\w ]*?)(?:[ _.]?([12])|[ _.]([ab]))")
_NO_VERTEX = re.compile(r"|id|index|no|#|edge([ _]?id)?|weight|cost|distance|length|type|time(stamp)?")


def named_ends(titles: list[str]) -> list[int]:
    """The two columns whose titles say that they are an edge's ends. Empty if there are none."""
    words = [title.lower() for title in titles]
    for candidates in (words, [_AFFIXES.sub("", word) for word in words]):
        for ends in _ENDS:
            if ends <= set(candidates):
                return sorted(map(candidates.index, ends))
    return []


def paired_ends(titles: list[str], names_below: set[str]) -> list[int]:
    """Titles such as city1 and city2, or u and v. These are vertices if the names below are of their kind."""
    stems = [_stem(title) for title in titles]
    for column, stem in enumerate(stems):
        if stem and stems.count(stem) == 2 and not any(name.lower().startswith(stem) for name in names_below):
            return [column, stems.index(stem, column + 1)]
    letters = [title.lower() for title in titles[:2]]
    if letters in (["u", "v"], ["i", "j"]) and not any(len(name) == 1 and name.isalpha() for name in names_below):
        return [0, 1]
    return []


def _stem(title: str) -> str:
    match = _NUMBERED_END.fullmatch(title.lower())
    return match[1] if match else ""


def likely_ends(titles: list[str]) -> list[int]:
    """The first two columns that are not called something else."""
    columns = [column for column, title in enumerate(titles) if not _NO_VERTEX.fullmatch(title.lower())]
    return columns[:2] if len(columns) >= 2 else [0, 1]
