"""Groups of cells. A cell is its number, from 0."""

Edge = tuple[int, int]  # Two cells that must differ.
Unit = tuple[int, ...]  # Cells in order, such as a row or a cage.
Cells = frozenset[int]  # Cells in no order.
