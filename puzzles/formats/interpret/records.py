"""The puzzles in bracketed values. A key's name says what its value is, and a key that is not understood is named."""

from puzzles.errors import InputError, at_line, printable, quoted
from puzzles.formats.assembly import cage_records
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule, Remark, broken, noted
from puzzles.formats.assembly.rule_names import rules_in_label
from puzzles.formats.interpret import key_names
from puzzles.formats.interpret.graphs import in_brackets
from puzzles.formats.interpret.grids import arrays, cell_lists, cell_records
from puzzles.formats.interpret.lines import scan
from puzzles.formats.interpret.rules import in_records
from puzzles.formats.interpret.rules.owners import entry_of_cages, with_rules_attached
from puzzles.formats.named import embedded
from puzzles.formats.syntax import brackets
from puzzles.formats.syntax.brackets import Group, Item
from puzzles.formats.syntax.text import Text, has_words, is_number

_SHORTEST_PUZZLE = 7  # As a spreadsheet rounds it: 8.1E+80.
_FEWEST_CELLS = 16
_GRAPH_WORDS = {"graph", "adjacency", "adj", "neighbors"}


def read_group(group: Group, outermost: bool = True) -> list[Entry]:
    try:
        with at_line(group.line):
            return _as_one_puzzle(group, outermost) or (_read_record(group) if group.is_record else _read_list(group))
    except InputError as error:
        return [Entry(group.line, fault=str(error))]


def _as_one_puzzle(group: Group, outermost: bool) -> list[Entry]:
    if named := embedded.in_record(group):
        return [named]
    if cage_records.are_cages(group):
        return [entry_of_cages(cage_records.read(Item("", group, group.line)))]
    if not group.is_record and (triples := _triples(group)) and cell_lists.are_clues(triples):
        return [Entry(group.line, [cell_lists.table_of(triples)], notes=["Read as cells: row, column and value"])]
    if (graph := in_brackets.read(group, outermost)) is not None:
        return [Entry(group.line, sheet=graph.sheet(0), notes=graph.notes)]
    if not group.is_record and cell_records.are_cells(group):
        return [cell_records.read(group)]
    array = arrays.read(group)
    return [array] if array else []


def _triples(group: Group) -> list[cell_lists.Clue]:
    rows = group.groups
    if not all(len(row.items) == len(row.words) == 3 and all(map(is_number, row.words)) for row in rows):
        return []
    return [cell_lists.Clue(int(row.words[0]), int(row.words[1]), row.words[2], row.line) for row in rows]


def _read_value(item: Item) -> list[Entry]:
    if isinstance(item.value, Group):
        return read_group(item.value, outermost=bool(key_names.words_of(item.key) & _GRAPH_WORDS))
    if len(item.value) < _SHORTEST_PUZZLE:
        return []
    if item.value.lstrip().startswith(("[", "{")):
        spans = list(brackets.find_groups(item.value.replace("\n", " "), item.line))
        if len(spans) == 1:
            return [Entry(item.line, fault=spans[0].fault)] if spans[0].fault else read_group(spans[0].group, False)
    if len(item.value) < _FEWEST_CELLS and "E" not in item.value.upper():
        return []
    return _read_strings([(item.line, line) for _, line in Text(item.value).lines])


def _read_strings(lines: list[tuple[int, str]]) -> list[Entry]:
    return [
        piece for piece in with_rules_attached(scan(lines)) if isinstance(piece, Entry) and not piece.is_only_a_note
    ]


def _read_list(group: Group) -> list[Entry]:
    if group.is_flat and not any("\n" in word or word.startswith("[") for word in group.words):
        return _read_strings([(item.line, str(item.value)) for item in group.items])
    found = [_read_value(item) for item in group.items]
    holds_puzzles = 2 * sum(map(bool, found)) >= len(found) and not group.words
    entries = []
    for number, (item, inner) in enumerate(zip(group.items, found, strict=True), 1):
        if holds_puzzles and not inner:
            inner = [broken(item.line, f"item {number} of this list holds no puzzle, unlike the others")]
        entries += inner
    return entries


def _read_record(record: Group) -> list[Entry]:
    """Read a record, with its list of cages if it has one."""
    cages, used = in_records.cages_in(record)
    if not cages:
        return _read_items(record)
    others = [item for item in record.items if item not in used]
    if all(_role(item) == "solution" or not _read_item(item) for item in others):
        blank = entry_of_cages(cages)
        unread = [item for item in others if _role(item) != "solution"]
        blank.rules = [rule for item in unread for rule in in_records.rules_of(item)]
        return _with_the_rest(record, [blank], unread)
    entries = _read_items(Group(record.line, others))
    for entry in entries:
        if entry.tables or entry.sheet:
            entry.written = cages
    return entries


def _read_items(record: Group) -> list[Entry]:
    found = [(item, _read_item(item)) for item in record.items]
    puzzles = [entry for item, inner in found if _role(item) in ("", "puzzle") for entry in inner]
    companions = [(item, inner) for item, inner in found if inner and _role(item) not in ("", "puzzle")]
    if not puzzles:
        puzzles, companions = _without_a_puzzle(record, companions), []
    for item, inner in companions:
        _add_companions(puzzles, item, inner)
    others = [item for item, inner in found if (not inner or "cage" in item.key) and not in_records.written_in(item)]
    rules = [rule for item in others for rule in in_records.rules_of(item)]
    written = [rule for item, inner in found if not inner for rule in in_records.written_in(item)]
    rules += [rule for item, inner in found if inner for rule in _rules_in_key(item)]
    if not puzzles:
        return []
    for entry in puzzles:
        entry.rules += rules
        entry.written += written
    return _with_the_rest(
        record, puzzles, [item for item, inner in found if not (inner or in_records.written_in(item))]
    )


def _with_the_rest(record: Group, puzzles: list[Entry], unread: list[Item]) -> list[Entry]:
    """Apply the items that hold no puzzle, which may still give a rule, the boxes or a title."""
    inner = [leaf for item in unread for leaf in _within(item)]
    rules = [rule for item in inner for rule in in_records.rules_of(item)]
    remarks = [remark for item in unread + inner if (remark := _as_remark(item))]
    for entry in puzzles:
        entry.rules += rules
        entry.remarks += remarks
        _set_boxes(entry, in_records.boxes_of(record))
    title = next((item.value for item in record.items if key_names.is_title(item.key)), "")
    if len(puzzles) == 1 and isinstance(title, str):
        puzzles[0].title = puzzles[0].title or printable(title)
    return puzzles + _account_for(unread, puzzles)


def _within(item: Item) -> list[Item]:
    """Return the items of a nested record at any depth, as in "options": {"diagonal": true}."""
    items = item.value.items if isinstance(item.value, Group) and item.value.is_record else []
    return [each for inner in items for each in (inner, *_within(inner))]


def _as_remark(item: Item) -> Remark | None:
    key, value, line = item
    if isinstance(value, Group) or key_names.is_harmless(key) or not in_records.is_set(value):
        return None
    if not has_words(value) or value.lower() == "true":
        return Remark(line, key)
    return Remark(line, f"{key}: {value}" if key_names.must_name_rules(key) else value)


def _role(item: Item) -> str:
    return key_names.role_of(item.key)


def _read_item(item: Item) -> list[Entry]:
    entries = [] if in_records.written_in(item) else _read_value(item)
    if key_names.is_harmless(item.key) and not _role(item):
        return [entry for entry in entries if not entry.fault]  # Many numbers, such as times, need be no puzzle.
    return entries


def _rules_in_key(item: Item) -> list[NamedRule]:
    """Return the rules that a key such as "cages" or "killer" names, even if its value reads as a grid."""
    if _role(item) == "regions":
        return []
    return [NamedRule(name, item.line) for name in rules_in_label(item.key)]


def _without_a_puzzle(record: Group, companions: list[tuple[Item, list[Entry]]]) -> list[Entry]:
    """Read a record that has no puzzle. A saved state may open in the puzzle's place, but a solution never does."""
    holder = next((item for item in record.items if key_names.must_hold_a_puzzle(item.key)), None)
    if holder and (companions or not in_records.is_set(holder.value) or len(str(holder.value)) >= _FEWEST_CELLS):
        return [broken(holder.line, f"there is no puzzle under {quoted(holder.key)}")]
    states = [inner for item, inner in companions if _role(item) == "progress"]
    if states:
        for item, inner in companions:
            if inner is not states[0]:
                _add_companions(states[0], item, inner)
        return states[0]
    return [
        broken(item.line, f"here is only {quoted(item.key)}, and the puzzle is missing") for item, _ in companions[:1]
    ]


def _add_companions(puzzles: list[Entry], item: Item, companions: list[Entry]) -> None:
    """Add solutions, states or regions: one for each puzzle, one for all, or several solutions for one."""
    role = key_names.role_of(item.key)
    if len(companions) == 1 and role == "regions":
        companions = companions * len(puzzles)
    if len(companions) != len(puzzles):
        if role == "regions":
            raise InputError(f"line {item.line}: {quoted(item.key)} is not one map of regions for each grid")
        if len(puzzles) > 1 or role != "solution":
            puzzles[0].notes.append(
                f"line {item.line}: {quoted(item.key)} does not match the puzzles, and was not read"
            )
        return
    for puzzle, companion in zip(puzzles, companions, strict=True):
        if role == "regions" and (companion.fault or not puzzle.tables):
            puzzle.fault, puzzle.tables = puzzle.fault or companion.fault or f"line {item.line}: regions twice", []
        elif companion.fault and not puzzle.sheet:  # A variant's solution need be no Sudoku of a usual size.
            puzzle.notes.append(f"{companion.fault}; so {quoted(item.key)} was not read")
        elif puzzle.tables:
            puzzle.assign("puzzle")
            companion.assign(role)
            puzzle.tables += [_as_map(table) if role == "regions" else table for table in companion.tables]


def _as_map(table: CellTable) -> CellTable:
    """Return regions as a map, since they may also be written as lists of their cells' numbers."""
    count = len(table.cells)
    for first in (0, 1):
        numbers = [str(cell + first) for cell in range(count)]
        if set(table.cells) == set(numbers):
            region = {number: position // table.side for position, number in enumerate(table.cells)}
            return CellTable([str(region[number]) for number in numbers], table.lines, "regions")
    return table


def _set_boxes(entry: Entry, boxes: tuple[int, ...] | None) -> None:
    for table in entry.tables:
        if boxes and len(boxes) == len(table.cells):
            table.boxes = boxes


def _account_for(unread: list[Item], puzzles: list[Entry]) -> list[Entry]:
    """Report the unread lists and records, which may be rules or puzzles. A lone word or number is only a label."""
    notes = []
    for item in unread:
        is_structured = isinstance(item.value, Group) and in_records.is_set(item.value)
        if _role(item) == "regions" and is_structured:
            for entry in puzzles:
                entry.fault, entry.tables = f"line {item.line}: {quoted(item.key)} is no map of regions", []
        elif is_structured and not key_names.is_harmless(item.key) and not key_names.may_name_a_variant(item.key):
            notes.append(noted(item.line, f"{quoted(item.key)} was not read; if it is a rule, the puzzle lacks it"))
    return notes
