"""A graph as a textbook or a script defines it: “V = {a, b, c}” or “n = 3”, and “E = {{a, b}}” or “Edges: a-b”."""

import re

from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.graphs import WEIGHTS_IGNORED, NamedEdge, collect_edges, collect_named
from puzzles.formats.candidate import CandidateReading
from puzzles.formats.syntax.text import Text, is_number

_LABEL = r"^ *+(?:\w+\.add_|(?:const|let|var) )?(?:{})(?:_from)? *+[:=(]"
_VERTICES = re.compile(_LABEL.format(r"V(?:\(G\))?|n|N|(?i:(?:num_)?(?:nodes|vertices))"), re.MULTILINE)
_EDGES = re.compile(_LABEL.format(r"E(?:\(G\))?|(?i:edges|links)"), re.MULTILINE)
_END_OF_LIST = re.compile(r"(?<=[)\]}])[;.]? *+\n(?=\w)|\n *+(?:\n|[\w.]++(?:\(\w\))? *+[:=]|[\w.]++\()|\Z")
_NAME = r"""(?:"[^"\n]++"|'[^'\n]++'|\w++)"""
_PAIR = re.compile(
    rf"[(\[{{]\s*+({_NAME})\s*+,\s*+({_NAME})\s*+(,\s*+[\d.]++\s*+)?[)\]}}]|(?<!\w)({_NAME}) *+(?:--?|[–—]) *+({_NAME})"
)
_PUNCTUATION = re.compile(r"[\s,;.()\[\]{}-]*+")
_LARGEST = 2**20  # Characters. Nobody types more.


def read(text: Text) -> CandidateReading | None:
    """Return the graph, or None unless there is one list of each kind and all of both is understood."""
    if len(text.clean) > _LARGEST:
        return None
    labels = [list(label.finditer(text.clean)) for label in (_VERTICES, _EDGES)]
    if list(map(len, labels)) != [1, 1]:
        return None
    spans = [(label.end(), _end_of_list(text.clean, label.end())) for (label,) in labels]
    listed, joined = (text.clean[start:end] for start, end in spans)
    names = [name.strip("'\"") for name in re.findall(_NAME, listed)]
    if all(len(name) == 1 for name in names) and not re.search(r"\w *[-–—]|[(\[{]\s*+['\"]?\w['\"]?\s*+,", joined):
        joined = re.sub(r"\b([a-zA-Z])([a-zA-Z])\b", r"\1-\2", joined)  # As in “E = {ab, bc}”.
    joined = joined.replace("|", ") (")  # MiniZinc parts rows so.
    edges = edges_in(joined)
    if not (edges and names and _PUNCTUATION.fullmatch(re.sub(_NAME, "", listed))):
        return None
    line = text.line_at(spans[1][0])
    notes = [WEIGHTS_IGNORED] if any(pair[3] for pair in _PAIR.finditer(joined)) else []
    if len(names) == 1 and is_number(names[0]):
        if not all(is_number(end) for edge in edges for end in edge):
            return None
        found = collect_edges(edges, notes, line, count=int(names[0]))
    elif strangers := sorted({end for edge in edges for end in edge}.difference(names)):
        raise InputError(f"line {line}: an edge ends at {quoted(strangers[0])}, which is not among the vertices")
    else:
        found = collect_named(names, edges, notes, line)
    used = [range(text.line_at(start), text.line_at(end) + 1) for start, end in spans]
    unused = [line for line in text.content if not any(line[0] in lines for lines in used)]
    for number, words in unused:
        if "add_edge" in words or "add_node" in words:
            raise InputError(f"line {number}: {quoted(words.strip())} adds to the graph; put that into its two lists")
    return CandidateReading(found, unused)


def _end_of_list(text: str, start: int) -> int:
    end = _END_OF_LIST.search(text, start)
    assert end is not None
    return end.start()


def edges_in(text: str) -> list[NamedEdge]:
    """Return the pairs of a text that has nothing else, or else no pairs."""
    if not _PUNCTUATION.fullmatch(_PAIR.sub("", text)):
        return []
    return [((pair[1] or pair[4]).strip("'\""), (pair[2] or pair[5]).strip("'\"")) for pair in _PAIR.finditer(text)]
