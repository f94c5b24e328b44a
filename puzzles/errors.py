"""The one error that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Something a user supplied cannot be used. The message names the cause and the place."""


def printable(text: str) -> str:
    """Return text from a file as one line with no control characters, safe for a terminal or a label."""
    return "".join(character if character.isprintable() else " " for character in text)


def quoted(text: str, limit: int = 30) -> str:
    """Return a short excerpt in quotes, for a message."""
    return f"“{printable(text[:limit])}{'…' if len(text) > limit else ''}”"


def counted(count: int, noun: str) -> str:
    """Return a count with its noun, as in “1 puzzle” or “5,000 puzzles”."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


@contextmanager
def at_line(line: int) -> Iterator[None]:
    """Add this line's number to an error that names no place."""
    try:
        yield
    except InputError as error:
        if not str(error).startswith("line"):
            error.args = (f"line {line}: {error}",)
        raise
