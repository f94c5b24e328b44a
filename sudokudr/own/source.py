"""A method's file as it was when it was read, and errors that name their place in it."""

import hashlib
import importlib.util
import inspect
import os
import re
import traceback
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

from puzzles.errors import InputError, printable, quoted

SUFFIX = ".py"
_DIGEST_DIGITS = 8  # Short enough for a legend. Two edits of one file share them once in four billion.
_LONGEST_CAUSE = 300
_LONGEST_QUOTE = 80


class MethodError(InputError):
    """A fault in a user's method. The message has the file, the line and the cause."""


class RefusalError(MethodError):
    """A user's method has said that it cannot take this puzzle."""


def is_method_file(name: str) -> bool:
    return name.lower().endswith(SUFFIX)


def is_own(name: str) -> bool:
    """Tell whether this is the name of a user's method, from a file or from a class."""
    return "@" in name or is_method_file(name)


def file_in(name: str) -> str:
    """Return the file's name within the name of a user's method. It is empty for any other name."""
    file, _, _ = name.partition("@")
    return file if is_method_file(file) else ""


@dataclass(frozen=True)
class Source:
    """The text of a method's file. Other processes are sent it, so an edit cannot reach a running experiment."""

    path: str
    text: str

    @classmethod
    def read(cls, path: str | os.PathLike[str]) -> Self:
        file = Path(path).expanduser().absolute()
        if not is_method_file(file.name):
            raise MethodError(printable(f"{path}: a method's file must end in {SUFFIX}"))
        try:
            return cls(str(file), importlib.util.decode_source(file.read_bytes()))
        except OSError as error:
            raise MethodError(printable(f"cannot read {path}: {error.strerror}")) from None
        except (SyntaxError, ValueError):
            raise MethodError(printable(f"{path} is not Python text in UTF-8")) from None

    @property
    def file(self) -> str:
        """Return the file's name, without its folder and without characters that would break a run ID."""
        return re.sub(r"[^\w.-]", "_", Path(self.path).name)

    @property
    def digest(self) -> str:
        return hashlib.sha256(self.text.encode()).hexdigest()[:_DIGEST_DIGITS]

    @property
    def name(self) -> str:
        """Return the name in settings and results. Each text has its own, so the results of two texts never mix."""
        return f"{self.file}@{self.digest}"

    def fault(self, cause: str, line: int | None = None) -> MethodError:
        place = Path(self.path).name
        if line:
            place += f", line {line}"
        return MethodError(printable(f"{place}: {cause}"))

    def blame(self, error: BaseException, usual_line: int | None = None) -> MethodError:
        """Return an error that names the last line of this file that was reached, even if the cause lies deeper."""
        line, text = None, str(error)
        for frame, number in traceback.walk_tb(error.__traceback__):
            if frame.f_code.co_filename == self.path:
                line = number
        if isinstance(error, SyntaxError) and error.filename == self.path:
            line, text = error.lineno, error.msg
        if isinstance(error, InputError):
            return self.fault(text, line or usual_line)  # The method's own words, for refusing a puzzle.
        cause = f"{type(error).__name__}: {text[:_LONGEST_CAUSE]}".removesuffix(": ").rstrip(". ")
        if code := self._code_at(line):
            cause += f", in {quoted(code, _LONGEST_QUOTE)}"
        if isinstance(error, ModuleNotFoundError) and (Path(self.path).parent / f"{error.name}{SUFFIX}").exists():
            cause += ". A method is one file: copy that code into it, or install it as a package"
        return self.fault(cause, line or usual_line)

    def line_of(self, function: Any) -> int | None:
        """Return the line where a function is defined, if that is in this file."""
        code = getattr(inspect.unwrap(function), "__code__", None)
        return code.co_firstlineno if code and code.co_filename == self.path else None

    def line_starting(self, pattern: str) -> int | None:
        for number, line in enumerate(self.text.split("\n"), start=1):
            if re.match(pattern, line.strip()):
                return number
        return None

    def _code_at(self, line: int | None) -> str:
        lines = self.text.split("\n")
        return lines[line - 1].strip() if line and line <= len(lines) else ""
