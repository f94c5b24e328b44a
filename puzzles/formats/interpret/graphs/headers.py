"""What the titles of a table's columns say about a graph."""

import re

from puzzles.formats.interpret.key_names import words_of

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
_WORDS = {
    "people": "student pupil person people candidate participant attendee learner teacher lecturer member employee "
    "matric matriculation schüler étudiant alumno",
    "events": "exam course class subject module paper lecture session talk workshop elective event choice committee "
    "meeting enrolment enrollment kurs prüfung fach examen cours",
    "relations": "neighbor neighbour adjacent adjacency border bordering conflict clash with friend connected "
    "touches nachbarn voisin",
    "things": "node vertex name id region country state county area district city room item task team station",
}
PEOPLE, EVENTS, RELATIONS, _THINGS = (frozenset(words.split()) for words in _WORDS.values())
NOUNS = PEOPLE | EVENTS | _THINGS
_AFFIXES = re.compile(r"(?<=..)[ _.]?(?:node|vertex)?[ _.]?(?:id|name)?$|^:")
_NUMBERED_END = re.compile(r"([^\W\d](?:[^\W\d]| )*?)(?:[ _.]?([12])|[ _.]([ab]))")
_NO_VERTEX = re.compile(r"|id|index|no|#|edge([ _]?id)?|weight|cost|distance|length|type|time(stamp)?")


def named_ends(titles: list[str]) -> list[int]:
    """Return the two columns whose titles say that they are an edge's ends, or an empty list."""
    words = [title.lower() for title in titles]
    for candidates in (words, [_AFFIXES.sub("", word) for word in words]):
        for ends in _ENDS:
            if ends <= set(candidates):
                return sorted(map(candidates.index, ends))
    return []


def ends_of(titles: list[str]) -> list[int]:
    """Return the ends' columns, where the titles name them as a pair, or as a thing and its relation to another."""
    is_relation = len(titles) > 1 and has_word(titles[0], NOUNS) and has_word(titles[1], RELATIONS)
    return named_ends(titles) or ([0, 1] if is_relation else [])


def count_column(titles: list[str], ends: list[int]) -> int | None:
    """Return the column that says how many clashes each pair has, such as the students that two exams share."""
    words = PEOPLE | {"count", "shared", "common", "clash", "conflict", "overlap"}
    return next((column for column, title in enumerate(titles) if column not in ends and has_word(title, words)), None)


def paired_ends(titles: list[str], names_below: set[str]) -> list[int]:
    """Return the columns with paired titles, such as city1 and city2, or u and v.

    Such titles are vertices instead if the names below are of their kind.
    """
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
    """Return the first two columns that are not called something else."""
    columns = [column for column, title in enumerate(titles) if not _NO_VERTEX.fullmatch(title.lower())]
    return columns[:2] if len(columns) >= 2 else [0, 1]


def has_word(title: str, words: frozenset[str]) -> bool:
    """Tell whether a title such as “conflicts_with” or “Exam 2” has one of these words, or its plural."""
    return any(word.removesuffix(ending) in words for word in words_of(title) for ending in ("", "s", "es"))


def are_titles(first: list[str], names_below: set[str]) -> bool:
    """Tell whether this first row, whose values stand nowhere below it, is a header by its words or by its style."""
    titles = [title for title in first if title]
    if any(has_word(title, RELATIONS) for title in titles) or all(has_word(title, NOUNS) for title in titles):
        return not any(has_word(name, NOUNS | RELATIONS) for name in names_below)
    return all(title.islower() for title in titles) and all(name[:1].isupper() for name in names_below if name)
