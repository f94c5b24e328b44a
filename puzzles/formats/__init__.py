"""Reading and writing puzzles. `reader` chooses a format by content; each format has one file."""
