"""Which puzzle each line that names cells belongs to. None of these lines is dropped without a word."""

import re
from bisect import bisect_right
from itertools import groupby, zip_longest
from math import isqrt

from puzzles.errors import quoted
from puzzles.formats.assembly import shapes
from puzzles.formats.assembly.entries import CellTable, Entry, Piece, Remark, RuleLine, WrittenRule, broken
from puzzles.formats.assembly.remarks import is_solving
from puzzles.formats.interpret.rules import in_lines
from puzzles.formats.interpret.rules.in_tables import without_harmless_columns
from puzzles.formats.syntax.text import is_comment

_FEWEST_CAGES = 2  # For a list without a grid. A lone line such as “2: a1 b2” may be anything.
_FEWEST_CELLS = 12  # Of a broken grid.
_COUNTED = re.compile(r"\W*+(\d{1,3}|[a-z]{1,2})(?:\s*+[,;:|\t]|\s)\W*?(?=[-+*/]?\W*\w)", re.IGNORECASE)
_OTHER_CAGES = re.compile(r"\W*(?!killer|kenken|the|list|all|\d)\w+ cages\W*", re.IGNORECASE)


def with_rules_attached(pieces: list[Piece]) -> list[Entry | Remark]:
    """Return the entries, each with its written rules, and the other remarks. Cages without a grid must fill one."""
    pieces = _with_rule_lines(without_harmless_columns(pieces))
    kept = [piece for piece in pieces if not isinstance(piece, RuleLine)]
    lines = [piece for piece in pieces if isinstance(piece, RuleLine)]
    if not lines:
        return kept
    grids = [piece for piece in kept if isinstance(piece, Entry) and _is_grid(piece)]
    owners = [grid for grid in grids if not (grid.tables and _is_filled(grid.tables[0]))]
    if not owners:
        owners = _without_a_grid(lines)
        if grids and any(owner.fault for owner in owners):
            owners = grids
        else:
            kept = sorted(kept + owners, key=lambda piece: piece.line)
            _give_unread_lines(lines, owners)
            lines = []
    for run, owner in _with_owners(lines, owners):
        for line in run:
            _give(line, owner)
    _report_damage(kept, owners)
    return kept


def _with_rule_lines(pieces: list[Piece]) -> list[Piece]:
    """Turn the remarks that name cells into rule lines, each read by the heading above it."""
    sorted_out: list[Piece] = []
    heading = ""
    for piece, following in zip_longest(pieces, pieces[1:]):
        if isinstance(piece, Entry):
            heading = ""
        elif isinstance(piece, Remark):
            neighbors = [
                other for other in (*sorted_out[-1:], following) if other and abs(other.line - piece.line) == 1
            ]
            if rule_line := _as_rule_line(piece, heading, is_in_a_list=any(map(_names_cells, neighbors))):
                piece = rule_line
            elif _OTHER_CAGES.fullmatch(piece.text):
                heading = "unknown"
            else:
                heading = in_lines.kind_of_heading(piece.text)
        sorted_out.append(piece)
    stretches = groupby(sorted_out, key=lambda piece: isinstance(piece, RuleLine))
    return [piece for _, stretch in stretches for piece in _read_together(list(stretch))]


def _names_cells(piece: Piece) -> bool:
    return isinstance(piece, RuleLine) or (isinstance(piece, Remark) and in_lines.count_cells(piece.text) > 1)


def _as_rule_line(remark: Remark, heading: str, is_in_a_list: bool) -> RuleLine | None:
    """Read a remark as a rule line. A rule in a comment may have been switched off, so it is reported, not read."""
    line, text = remark
    rules = in_lines.rules_in(text.lstrip("#/% ") if is_comment(text) else text, line, heading)
    if rules or in_lines.count_cells(text) or (is_in_a_list and in_lines.may_name_a_cell(text)):
        return RuleLine(line, text, [] if is_comment(text) else rules)
    return None


def _read_together(stretch: list[Piece]) -> list[Piece]:
    """Apply what only the whole list shows: that its first column counts the lines, or that a dash is no minus."""
    lines = [piece for piece in stretch if isinstance(piece, RuleLine)]
    if len(lines) < 2:
        return stretch
    counts = [_COUNTED.match(line.text) for line in lines]
    labels = [count[1].lower() for count in counts if count]
    are_counted = labels in ([str(n) for n in range(first, first + len(lines))] for first in (0, 1))
    are_lettered = len(set(labels)) == len(lines) and "".join(labels).isalpha()
    if (are_counted or are_lettered) and not all(line.rules for line in lines):
        texts = [line.text[count.end(1) :] for line, count in zip(lines, counts, strict=True) if count]
        lines = [
            line._replace(rules=in_lines.rules_in(text, line.line)) for line, text in zip(lines, texts, strict=True)
        ]
    cages = [rule for line in lines for rule in line.rules if rule.kind == "cage"]
    for sign in "-*+":
        are_bullets = all(line.text.lstrip().startswith(sign) for line in lines)
        if all(cage.clue.endswith(sign) for cage in cages) and (are_bullets or sign == "-"):
            lines = [line._replace(rules=[_without(sign, rule) for rule in line.rules]) for line in lines]
    if any(rule.clue[-1:] in tuple("-*/") for line in lines for rule in line.rules):
        lines = [_with_plus(line) if re.search(r"(?i)\b(?:sum|total|add)s?\b", line.text) else line for line in lines]
    return list(lines)


def _with_plus(line: RuleLine) -> RuleLine:
    """Add a + to each bare number, since among products and quotients “sum” is an operator too."""
    return line._replace(rules=[r._replace(clue=f"{r.clue}+") if r.clue.isdecimal() else r for r in line.rules])


def _without(sign: str, rule: WrittenRule) -> WrittenRule:
    return rule._replace(clue=rule.clue.removesuffix(sign))


def _is_grid(entry: Entry) -> bool:
    is_broken_grid = entry.remains is not None and len(entry.remains.cells) >= _FEWEST_CELLS
    return bool(entry.tables or entry.sheet or is_broken_grid)


def _is_filled(table: CellTable) -> bool:
    """Tell whether a table is a solution or a map, which takes no rules of its own."""
    return table.role != "puzzle" and (shapes.is_full(table) or shapes.looks_like_map(table))


def _without_a_grid(lines: list[RuleLine]) -> list[Entry]:
    """Make an empty grid for each list of cages. The next list starts where a full one names a cell again."""
    lists: list[list[WrittenRule]] = [[]]
    covered: set[tuple[int, ...]] = set()
    for rule in (rule for line in lines for rule in line.rules):
        if rule.kind == "cage" and rule[1:] not in (other[1:] for other in lists[-1][-1:]):
            if covered.intersection(rule.places) and len(covered) == isqrt(len(covered)) ** 2 >= 9:
                lists.append([])
                covered = set()
            covered.update(rule.places)
        lists[-1].append(rule)
    return [entry_of_cages(rules) for rules in lists if rules]


def entry_of_cages(rules: list[WrittenRule]) -> Entry:
    cages, line = [rule for rule in rules if rule.kind == "cage"], rules[0].line
    places = [place for cage in dict.fromkeys(tuple(cage.places) for cage in cages) for place in cage]
    count = len(set(places))
    if not cages:
        return broken(line, "this is a rule, but no grid stands with it; write one, if only of dots")
    if isqrt(count) ** 2 != count or len(cages) < _FEWEST_CAGES or len(places) > count:
        return broken(line, f"these cages have {len(places)} cells, which fill no grid, and no grid stands with them")
    return Entry(line, [CellTable(["."] * count, [line, rules[-1].line], "puzzle")], written=rules)


def _give_unread_lines(lines: list[RuleLine], owners: list[Entry]) -> None:
    for line in lines:
        if owners and not line.rules:
            _give(line, next((owner for owner in reversed(owners) if owner.line < line.line), owners[0]))


def _with_owners(lines: list[RuleLine], grids: list[Entry]) -> list[tuple[list[RuleLine], Entry]]:
    """Pair the rule lines with their grids.

    A file has its rules below its grids, or above them. Where it has both or neither, the nearer grid counts.
    """
    if not lines:
        return []
    starts = [grid.line for grid in grids]
    stated = [line for line in lines if line.rules] or lines
    are_above, are_below = stated[0].line < starts[0], stated[-1].line >= starts[-1]
    owned = []
    for count, stretch in groupby(lines, key=lambda line: bisect_right(starts, line.line)):
        run = list(stretch)
        if count in (0, len(grids)):
            owned.append((run, grids[max(count - 1, 0)]))
            continue
        before, after = grids[count - 1], grids[count]
        if are_above != are_below:
            owned.append((run, after if are_above else before))
            continue
        for _, numbered in groupby(enumerate(run), key=lambda pair: pair[1].line - pair[0]):
            part = [line for _, line in numbered]
            above, below = part[0].line - before.last_line, after.line - part[-1].line
            if above == below and are_above:
                before.fault = after.fault = f"line {part[0].line}: it is unclear which grid these rules belong to"
            owned.append((part, before if above <= below else after))
    return owned


def _give(line: RuleLine, owner: Entry) -> None:
    if line.rules:
        owner.written += line.rules
    elif is_solving(line.text) or (is_comment(line.text) and in_lines.count_cells(line.text) == 1):
        owner.notes.append(f"line {line.line}: {quoted(line.text.strip(), 60)} was not taken for a rule")
    else:
        owner.unread.append(Remark(line.line, line.text))


def _report_damage(pieces: list[Entry | Remark], owners: list[Entry]) -> None:
    """Report a line of numbers that touches a list of rules, since it is a damaged rule."""
    owner_of = {rule.line: owner for owner in owners for rule in owner.written}
    for piece in pieces:
        owner = owner_of.get(piece.line - 1) or owner_of.get(piece.line + 1)
        if isinstance(piece, Entry):
            is_damage = not _is_grid(piece)
        else:
            is_title = re.search(r"[^\W\d]{3}", piece.text) or is_comment(piece.text)
            is_damage = sum(map(str.isdecimal, piece.text)) >= 2 and not is_title
        if owner and is_damage:
            owner.fault = f"line {piece.line}: this line stands among the cages or rules, but is none that can be read"
