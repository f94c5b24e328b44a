"""The kinds of board: grids, Queens boards and graphs, with their geometry."""
