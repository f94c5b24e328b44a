"""A short link holds only an ID. Its puzzle is fetched from SudokuPad's own server, once, when someone opens it."""

import hashlib
import re
import threading
from contextlib import suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from urllib.parse import quote, unquote, urljoin

from puzzles.collection import Collection
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.entries import Entry
from puzzles.formats.named.fpuzzles import reading as fpuzzles
from puzzles.formats.named.sudokupad import reading as sudokupad
from puzzles.formats.syntax.text import Text
from puzzles.storage import user_folder, write_file

SERVER = "https://sudokupad.app"
SECONDS = 10.0  # For all of it, however slowly the answer drips.
MOST_BYTES = 2_000_000
_MOST_REDIRECTS = 3
_LINK = re.compile(
    r"(?:https?://)?(?:(?:www\.|beta\.|alpha\.)?sudokupad\.app|(?:app|test)\.crackingthecryptic\.com"
    r"|cracking-the-cryptic\.web\.app)/(?:sudoku/|webapp/)?"
    r"(?:\?puzzleid=)?(?!(?:scl|ctc|fpuz|fpuzzles)N4)([\w%~.+/-]{1,200})(?:[?&#]\S*)?",
    re.IGNORECASE | re.ASCII,
)
_PACKED = re.compile(r"(scl|ctc|fpuzzles|fpuz|)(N4\S+)")


def id_in(text: str) -> str:
    """Return the ID, if this whole text is a short link. Else it is empty."""
    match = _LINK.fullmatch(text.strip())
    id = unquote(match[1]).strip("/") if match else ""
    return "" if {"", ".", ".."} & set(id.split("/")) else id


def read_link(id: str) -> Collection:
    """Fetch and read a link's puzzle. The answer is kept, so that the same link needs no network again."""
    with suppress(OSError, UnicodeError, InputError):
        return _read_answer(_kept(id).read_text(encoding="utf-8"), id)
    answer = _fetch_in_time(id)
    found = _read_answer(answer, id)
    with suppress(InputError):
        write_file(_kept(id), answer, make_folder=True)
    return found


def _kept(id: str) -> Path:
    return user_folder("cache") / "sudokupad" / f"{hashlib.sha256(id.encode()).hexdigest()[:32]}.txt"


def _read_answer(answer: str, id: str) -> Collection:
    entry = Entry(1, fault="it is not a puzzle")
    if match := _PACKED.fullmatch(answer.strip()):
        entry = (fpuzzles if match[1].startswith("fpuz") else sudokupad).read_packed(match[2], 1)
    elif found := sudokupad.read(Text(answer)):
        entry = Entry(1, sheet=found.sheet_as_read(0), title=found.sheet_as_read(0).puzzle.name, notes=found.notes)
    if entry.sheet is None:
        cause = entry.fault.removeprefix("line 1: ").removesuffix("; copy all of it again")
        raise InputError(f"SudokuPad's answer for {quoted(id, 60)} could not be read: {cause}")
    return Collection([entry.sheet.with_name(entry.title or quoted(id, 60)[1:-1])], entry.notes)


def _fetch_in_time(id: str) -> str:
    """Fetch an answer within the time limit. A socket's own limit would start anew with every byte."""
    answers: SimpleQueue[str | InputError] = SimpleQueue()
    is_late = threading.Event()

    def work() -> None:
        try:
            answers.put(_fetch(f"{SERVER}/api/puzzle/{quote(id)}", is_late))
        except InputError as error:
            answers.put(error)

    threading.Thread(target=work, daemon=True).start()
    try:
        answer = answers.get(timeout=SECONDS)
    except Empty:
        is_late.set()
        answer = InputError(f"its server did not answer within {SECONDS:g} seconds")
    if isinstance(answer, InputError):
        raise InputError(f"the SudokuPad puzzle {quoted(id, 60)} could not be fetched: {answer}")
    return answer


def _fetch(address: str, is_late: threading.Event) -> str:
    import requests

    try:
        for _ in range(1 + _MOST_REDIRECTS):
            # The hook keeps requests from reading a redirect's body, which may have no end.
            hooks = {"response": lambda response, **_: response.close() if response.is_redirect else None}
            with requests.get(
                address, timeout=2 * SECONDS, stream=True, allow_redirects=False, hooks=hooks
            ) as response:
                if response.is_redirect:
                    address = urljoin(address, response.headers["location"])
                    if not address.startswith(SERVER + "/"):
                        raise InputError("its server pointed to another one, which is not followed")
                    continue
                if response.status_code == 404:
                    raise InputError("its server has no puzzle of that name; check the link")
                if response.status_code != 200:
                    raise InputError(f"its server answered HTTP {response.status_code}")
                content = bytearray()
                for piece in response.iter_content(16_384):
                    content += piece
                    if len(content) > MOST_BYTES or is_late.is_set():
                        raise InputError(f"the answer has more than {MOST_BYTES:,} bytes, which no puzzle needs")
                return content.decode(errors="replace")
    except InputError:
        raise
    except requests.exceptions.SSLError:
        raise InputError("no secure connection could be made") from None
    except requests.exceptions.ConnectionError:
        raise InputError("you seem to be offline. A short link needs the network once; a long one never does") from None
    except (OSError, ValueError) as error:
        raise InputError(f"the transfer failed ({type(error).__name__})") from None
    raise InputError("its server keeps redirecting")
