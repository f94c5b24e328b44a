"""The page of the board, and what stands above and beside it in each mode."""
