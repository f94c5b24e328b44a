"""Finding top95 (magictour.free.fr/top95). It is not ours to ship, so it is fetched on first use."""

import hashlib
import os
from pathlib import Path

from puzzles.errors import InputError
from puzzles.storage import user_folder, write_file

URL = "https://raw.githubusercontent.com/norvig/pytudes/414fe258a4181c2a819959d9a29bfcbe4c4b19c7/py/sudoku-top95.txt"
SHA256 = "b16eff35fbe41fb7b122f21c5c6ba30b85861b47946d33257070df1a69cddd36"
_TIMEOUT_SECONDS = 6  # The file is 8 kB. Someone who is offline should hear so soon.


class Top95UnavailableError(InputError):
    """There is no local copy, and the download failed."""


def _cached() -> Path:
    return user_folder("cache") / "top95.txt"


def locate() -> Path:
    """Return the path of the copy in SUDOKUDR_DATA, or else of the one in the cache, or else of a fresh download."""
    folder = os.environ.get("SUDOKUDR_DATA")
    if folder and (Path(folder) / "top95.txt").is_file():
        return Path(folder) / "top95.txt"
    if not os.path.isfile(_cached()):  # noqa: PTH113 (Path.is_file raises in a folder that may not be read)
        remember(_download())
    return _cached()


def remember(content: str | bytes) -> None:
    """Keep a copy in the cache."""
    try:
        write_file(_cached(), content, make_folder=True)
    except InputError as error:
        advice = "Set SUDOKUDR_DATA to a folder that holds top95.txt"
        raise InputError(f"top95 could not be kept in the cache: {error}. {advice}") from None


def _download() -> bytes:
    import requests

    try:
        response = requests.get(URL, timeout=_TIMEOUT_SECONDS)
    except requests.exceptions.SSLError:
        raise _unavailable("no secure connection could be made") from None
    except requests.exceptions.ProxyError:
        raise _unavailable("the proxy does not let it through") from None
    except requests.exceptions.ReadTimeout:
        raise _unavailable("the server does not answer") from None
    except requests.exceptions.ConnectionError:
        raise _unavailable("you seem to be offline") from None
    except OSError as error:
        raise _unavailable(f"the transfer failed ({type(error).__name__})") from None
    if not response.ok:
        raise _unavailable(f"the server answered HTTP {response.status_code}")
    if hashlib.sha256(response.content).hexdigest() != SHA256:
        raise _unavailable("its checksum was wrong")
    return bytes(response.content)


def _unavailable(cause: str) -> Top95UnavailableError:
    return Top95UnavailableError(f"top95 could not be downloaded: {cause}. A copy saved as {_cached()} will be used")
