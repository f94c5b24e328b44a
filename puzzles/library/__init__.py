"""The released name of `puzzles.shipped`, kept so that `python -m puzzles.library` still runs."""
