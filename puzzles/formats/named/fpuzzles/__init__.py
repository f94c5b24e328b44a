"""The format of f-puzzles, which SudokuPad opens too."""
