"""SudokuPad's own format, which holds a puzzle as a drawing with words beside it."""
