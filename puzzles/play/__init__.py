"""A person's work on puzzles: moves, documents, and the library that keeps them."""
