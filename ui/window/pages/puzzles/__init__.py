"""The Puzzles page: the library and the collections, as tiles."""
