"""The XML files of OpenSudoku and KSudoku."""

from puzzles.boards.sudoku import CELL_COUNTS
from puzzles.formats.assembly.entries import CellTable, Entry, NamedRule, Remark, broken, noted
from puzzles.formats.assembly.rule_names import DIAGONAL, rules_in_label
from puzzles.formats.assembly.symbols import wrong_count
from puzzles.formats.candidate import looks_like_data
from puzzles.formats.syntax.xml import Element

_ABOUT_THE_GAMES = ("name", "description", "comment")
_FIELDS_OF_A_CELL = 3  # Its value, its notes, and whether the player may edit it.


def read(elements: list[Element]) -> list[Entry]:
    if elements and elements[0].tag == "ksudoku":
        return _ksudoku(elements)
    entries = []
    for element in elements:
        if element.tag == "game":
            entries.append(_opensudoku(element.attributes.get("data", "").strip(), element.line))
        elif any(map(looks_like_data, [element.attributes.get("data", ""), _text_unless_a_time(element)])):
            entries.append(broken(element.line, 'this may be a puzzle, but it is no <game data="…"/>'))
    for entry in entries[:1]:
        entry.remarks = [Remark(each.line, " ".join(each.text)) for each in elements if each.tag in _ABOUT_THE_GAMES]
    return entries


def _text_unless_a_time(element: Element) -> str:
    return "" if element.tag == "created" else "".join(element.text)


def _opensudoku(data: str, line: int) -> Entry:
    if not data.startswith("version"):
        if len(data) != 81:
            return broken(line, f"the game has {len(data)} cells, not 81")
        return Entry(line, [CellTable(list(data), [line])])
    fields = "".join(data.split()[2:]).removesuffix("|").split("|")
    if len(fields) != 81 * _FIELDS_OF_A_CELL:
        return broken(line, f"the saved game has {len(fields)} fields, not {_FIELDS_OF_A_CELL} for each of 81 cells")
    values, notes, editable = (fields[start::_FIELDS_OF_A_CELL] for start in range(_FIELDS_OF_A_CELL))
    if set(editable) - {"0", "1"}:
        return broken(line, "the saved game does not say of each cell whether it is given")
    givens = [value if flag == "0" else "0" for value, flag in zip(values, editable, strict=True)]
    entry = Entry(line, [CellTable(givens, [line], "puzzle"), CellTable(values, [line], "progress")])
    if set(notes) - {"0", "-"}:
        entry.notes.append(f"line {line}: the saved game's pencil marks were not read")
    return entry


def _ksudoku(elements: list[Element]) -> list[Entry]:
    """Read a KSudoku game. Its values are letters, with b for 1 and _ for a blank."""
    entries = []
    rules: list[NamedRule] = []
    for element in elements:
        if element.tag == "graph":
            kind = element.attributes.get("specific-type") or element.attributes.get("type", "")
            names = [DIAGONAL] if kind == "XSudoku" else rules_in_label(kind) or [f"KSudoku's {kind}"]
            rules = [] if kind in ("Plain", "sudoku") else [NamedRule(name, element.line) for name in names]
        elif element.tag == "values":
            letters = "".join(element.text).strip()
            cells = [str(ord(letter) - ord("a")) if "a" <= letter <= "z" else letter for letter in letters]
            if len(cells) in CELL_COUNTS:
                entries.append(Entry(element.line, [CellTable(cells, [element.line])], rules=rules))
            elif rules:
                entries.append(broken(element.line, f"this KSudoku game is a variant ({rules[0].name}), and not read"))
            else:
                entries.append(broken(element.line, f"this KSudoku game has {wrong_count(len(cells))}"))
        elif element.tag.endswith("-event") and entries and not entries[-1].notes:
            entries.append(noted(element.line, "KSudoku's history of moves was not read"))
    return entries
