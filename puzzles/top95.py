"""Finding top95 (magictour.free.fr/top95). It is not ours to ship, so it is fetched on first use."""

import os
from pathlib import Path

from puzzles.errors import InputError
from puzzles.storage import user_folder, write_file

URL = "https://raw.githubusercontent.com/norvig/pytudes/414fe258a4181c2a819959d9a29bfcbe4c4b19c7/py/sudoku-top95.txt"
SHA256 = "b16eff35fbe41fb7b122f21c5c6ba30b85861b47946d33257070df1a69cddd36"
_TIMEOUT_SECONDS = 6


class Top95UnavailableError(InputError):
    """There is no local copy, and the download failed."""


def _cached() -> Path:
    return user_folder("cache") / "top95.txt"


def locate() -> Path:
    """The copy in SUDOKUDR_DATA, else the one in the cache, else a fresh download."""
    folder = os.environ.get("SUDOKUDR_DATA")
    if folder and (Path(folder) / "top95.txt").is_file():
        return Path(folder) / "top95.txt"
    return _cached() if _cached().is_file() else _download()


def remember(text: str) -> None:
    """Keep a copy that the user found."""
    write_file(_cached(), text, make_folder=True)


def _download() -> Path:
    import pooch

    pooch.get_logger().setLevel("ERROR")
    downloader = pooch.HTTPDownloader(timeout=_TIMEOUT_SECONDS)
    try:
        pooch.retrieve(URL, f"sha256:{SHA256}", _cached().name, _cached().parent, downloader=downloader)
    except (OSError, ValueError) as error:
        cause = "you seem to be offline" if isinstance(error, OSError) else "its checksum was wrong"
        raise Top95UnavailableError(
            f"top95 could not be downloaded: {cause}. A copy saved as {_cached()} will be used"
        ) from None
    return _cached()
