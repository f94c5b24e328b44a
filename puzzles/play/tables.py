"""Reading documents from the library's tables, and appending to them. Each function runs inside a transaction."""

import json
from sqlite3 import Connection
from typing import Any

from puzzles.collection import Sheet
from puzzles.formats.native import sheet_from_data, sheet_to_data
from puzzles.play.document import Document, DocumentSummary, Origin, is_deleted_after, key_of
from puzzles.play.moves import apply
from puzzles.play.records import MoveRecord, record_from_data, record_to_data

_SUMMARY = (
    "id, name, description, to_go, is_begun, is_solved, seconds, CASE played_at WHEN 0 THEN kept_at ELSE played_at END"
)


def summaries(connection: Connection) -> list[DocumentSummary]:
    rows = connection.execute(f"SELECT {_SUMMARY} FROM documents WHERE NOT is_deleted")
    return list(map(DocumentSummary._make, rows))


def ids_with_key(connection: Connection, key: str) -> list[str]:
    return [id for (id,) in connection.execute("SELECT id FROM documents WHERE key = ?", [key])]


def has(connection: Connection, id: str) -> bool:
    return connection.execute("SELECT 1 FROM documents WHERE id = ?", [id]).fetchone() is not None


def load_sheet(connection: Connection, id: str) -> Sheet | None:
    row = connection.execute("SELECT sheet FROM documents WHERE id = ?", [id]).fetchone()
    return sheet_from_data(json.loads(row[0])) if row else None


def load(connection: Connection, id: str) -> Document | None:
    sheet = load_sheet(connection, id)
    if sheet is None:
        return None
    rows = connection.execute("SELECT token, data FROM records WHERE document = ? ORDER BY number", [id])
    document = Document(id, sheet, [record_from_data(token, json.loads(data)) for token, data in rows])
    query = "SELECT source, place, kept_at, played_at FROM documents WHERE id = ?"
    source, place, document.kept_at, document.played_at = connection.execute(query, [id]).fetchone()
    document.origin = Origin(source, place)
    document.saved = len(document.records)
    return document


def count_records(connection: Connection, id: str) -> int:
    return int(connection.execute("SELECT count(*) FROM records WHERE document = ?", [id]).fetchone()[0])


def append(connection: Connection, document: Document) -> None:
    """Apply a document's unsaved moves to the stored sheet, which other windows may have changed meanwhile."""
    sheet = load_sheet(connection, document.id)
    if sheet is None:
        for record in document.records:
            _insert(connection, document.id, record)
        _put(connection, document)
        return
    query = "SELECT kept_at, played_at, is_deleted FROM documents WHERE id = ?"
    kept_at, played_at, is_deleted = connection.execute(query, [document.id]).fetchone()
    for record in document.records[document.saved :]:
        if _insert(connection, document.id, record):
            sheet = apply(sheet, record.move)
            is_deleted = is_deleted_after(record, is_deleted)
    merged = Document(document.id, sheet, origin=document.origin)
    merged.kept_at, merged.played_at, merged.is_deleted = kept_at, max(played_at, document.played_at), is_deleted
    _put(connection, merged)


def note(connection: Connection, name: str) -> Any:
    row = connection.execute("SELECT data FROM notes WHERE name = ?", [name]).fetchone()
    return json.loads(row[0]) if row else None


def put_note(connection: Connection, name: str, data: Any) -> None:
    connection.execute("REPLACE INTO notes VALUES (?, ?)", [name, _compact(data)])


def _insert(connection: Connection, id: str, record: MoveRecord) -> bool:
    """Insert a record. Return False if it is there already."""
    row = (id, record.token, _compact(record_to_data(record)))
    return connection.execute("INSERT OR IGNORE INTO records VALUES (NULL, ?, ?, ?)", row).rowcount == 1


def _put(connection: Connection, document: Document) -> None:
    summary = document.summary()
    row = (
        *(document.id, key_of(document.sheet.puzzle), _storable(document.origin.source), document.origin.place),
        *(document.kept_at, document.played_at, document.is_deleted, _storable(summary.name), summary.description),
        *(summary.to_go, summary.is_begun, summary.is_solved, summary.seconds, _compact(sheet_to_data(document.sheet))),
    )
    connection.execute(f"REPLACE INTO documents VALUES ({','.join('?' * len(row))})", row)


def _storable(text: str) -> str:
    """Replace what is not Unicode. A file's name may hold such bytes, and SQLite would refuse them."""
    return text.encode(errors="replace").decode()


def _compact(data: Any) -> str:
    return json.dumps(data, separators=(",", ":"))
