"""What a setter draws on a grid, as plain data. SudokuPad and f-puzzles are both read into it."""
