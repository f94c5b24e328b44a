"""The board: what it shows, how each kind is painted, and how it is edited."""
