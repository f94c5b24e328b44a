"""The entry point: pick the command, and turn every failure into one line and an exit code."""

import argparse
import importlib
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from puzzles.errors import InputError, printable
from sudokudr.batch.solving import left_work_running
from sudokudr.concur import loading
from sudokudr.startup import BAD_INPUT, INTERRUPTED
from ui.cli.streams import ReaderLeftError, StreamError, guarded_streams

COMMANDS = {
    "solve": "solve with DR",
    "starts": "run many starts, and say how hard a puzzle is",
    "check": "count the solutions exactly",
    "explain": "solve as a person would, step by step",
    "convert": "write in another format",
    "print": "lay puzzles out as a PDF, with their solutions",
    "generate": "make new Sudokus",
    "library": "list or export your puzzles, with your progress",
    "experiment": "rerun an experiment of the paper",
}
BROKEN_PIPE = 141  # What a shell reports for SIGPIPE.
_MOST_DASHES_IN_AN_OPTION = 5  # No option has more, and no puzzle worth solving has as few blanks.


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"{self.prog}: {' '.join(message.split())} (see {self.prog} --help)\n")


def main(arguments: Sequence[str] | None = None) -> int:
    code = _guarded(arguments)
    if arguments is None and (left_work_running() or (code == INTERRUPTED and loading.is_under_way())):
        os._exit(code)  # All is printed, and Python would wait for an eigendecomposition or a compiler.
    return code


def _guarded(arguments: Sequence[str] | None) -> int:
    with guarded_streams():
        try:
            return _dispatch(list(sys.argv[1:] if arguments is None else arguments))
        except ReaderLeftError:
            return BROKEN_PIPE
        except KeyboardInterrupt:
            return _fail("interrupted", INTERRUPTED)
        except (InputError, StreamError) as error:
            return _fail(str(error), BAD_INPUT)
        except MemoryError:
            return _fail("there is not enough memory for this puzzle", BAD_INPUT)


def _fail(message: str, code: int) -> int:
    with suppress(StreamError):  # The code is then all that is left to say it with.
        print(f"sudokudr: {printable(message)}", file=sys.stderr, flush=True)
    return code


def _dispatch(arguments: list[str]) -> int:
    name = ""
    if arguments and arguments[0] in COMMANDS:
        name = arguments.pop(0)
    command = importlib.import_module(f"ui.cli.{name or 'launch'}")
    parser = _Parser(
        prog=f"sudokudr {name}".strip(),
        description=command.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    if not name:
        parser.epilog = "commands:\n" + "\n".join(f"  sudokudr {key:<12}{text}" for key, text in COMMANDS.items())
    command.describe(parser)
    try:
        options = parser.parse_args([_kept_from_being_an_option(word) for word in arguments])
        return int(command.execute(options))
    finally:
        sys.stdout.flush()  # A full disk may show only now.


def _kept_from_being_an_option(word: str) -> str:
    """Put a space before a puzzle whose blanks are dashes, so that argparse does not take it for an option."""
    is_puzzle = word.startswith("-") and word.count("-") > _MOST_DASHES_IN_AN_OPTION and "=" not in word
    return f" {word}" if is_puzzle else word
