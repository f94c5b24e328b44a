"""The entry point: pick the command, and turn every failure into one line and an exit code."""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

COMMANDS = {
    "solve": "solve with DR",
    "check": "count the solutions exactly",
    "convert": "write in another format",
    "generate": "make new Sudokus",
    "experiment": "rerun an experiment of the paper",
}
BAD_INPUT, INTERRUPTED, BROKEN_PIPE = 2, 130, 141


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(BAD_INPUT, f"{self.prog}: {' '.join(message.split())} (see {self.prog} --help)\n")


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    try:
        return _dispatch(list(sys.argv[1:] if arguments is None else arguments))
    except KeyboardInterrupt:
        print("sudokudr: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        # Python flushes standard output once more on exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return BROKEN_PIPE


def _dispatch(arguments: list[str]) -> int:
    from puzzles.errors import InputError, printable

    name = arguments.pop(0) if arguments and arguments[0] in COMMANDS else ""
    command = importlib.import_module(f"ui.cli.{name or 'launch'}")
    parser = _Parser(
        prog=f"sudokudr {name}".strip(),
        description=command.__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    if not name:
        parser.epilog = "commands:\n" + "\n".join(f"  sudokudr {key:<12}{text}" for key, text in COMMANDS.items())
    command.describe(parser)
    # A puzzle whose blanks are dashes looks like an option. A leading space tells argparse that it is none.
    arguments = [
        f" {word}" if word[:1] == "-" and word.count("-") > 5 and "=" not in word else word for word in arguments
    ]
    try:
        return int(command.execute(parser.parse_args(arguments)))
    except InputError as error:
        print(f"sudokudr: {printable(str(error))}", file=sys.stderr)
    except MemoryError:
        print("sudokudr: there is not enough memory for this puzzle", file=sys.stderr)
    return BAD_INPUT
