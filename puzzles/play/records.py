"""A record is one line of a document's history. This is its stored form, a part of the library's format."""

from typing import Any, Literal, NamedTuple

from puzzles.kinds import from_data, rule_from_data, rule_to_data, to_data
from puzzles.play.moves import Change, ListedRule, Move

# Only a "move" can be undone. "time" adds to the timer or to the count of hints, and "understand" brings the rules
# that were inferred from a drawing.
Kind = Literal["move", "undo", "redo", "time", "understand", "delete", "restore"]


class MoveRecord(NamedTuple):
    token: str  # No other record has it, so writing a record twice does no harm.
    kind: Kind
    move: Move
    target: str = ""  # The token of the move that is undone or redone.


def record_to_data(record: MoveRecord) -> dict[str, Any]:
    move = record.move
    data = {
        "kind": record.kind,
        "target": record.target,
        "changes": [[layer, cell, _listed(old), _listed(new)] for layer, cell, old, new in move.changes],
        "removed_rules": [[position, rule_to_data(rule)] for position, rule in move.removed_rules],
        "added_rules": [[position, rule_to_data(rule)] for position, rule in move.added_rules],
        "boards": [to_data(board) for board in move.boards or ()],
        "names": move.names,
        "seconds": move.seconds,
        "hints": move.hints,
    }
    return {key: value for key, value in data.items() if value}


def record_from_data(token: str, data: dict[str, Any]) -> MoveRecord:
    changes = data.get("changes", ())
    boards, names = data.get("boards"), data.get("names")
    move = Move(
        changes=tuple(Change(layer, cell, _unlisted(old), _unlisted(new)) for layer, cell, old, new in changes),
        removed_rules=_rules(data.get("removed_rules", ())),
        added_rules=_rules(data.get("added_rules", ())),
        boards=(from_data(boards[0]), from_data(boards[1])) if boards else None,
        names=(names[0], names[1]) if names else None,
        seconds=data.get("seconds", 0.0),
        hints=data.get("hints", 0),
    )
    return MoveRecord(token, data["kind"], move, data.get("target", ""))


def _rules(listed: list[Any]) -> tuple[ListedRule, ...]:
    return tuple(ListedRule(position, rule_from_data(rule)) for position, rule in listed)


def _listed(value: int | frozenset[int]) -> int | list[int]:
    return value if isinstance(value, int) else sorted(value)


def _unlisted(value: int | list[int]) -> int | frozenset[int]:
    return value if isinstance(value, int) else frozenset(value)
