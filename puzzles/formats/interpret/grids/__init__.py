"""Finding tables of cells: on one line, in rows, in brackets, or as a list of cells."""
