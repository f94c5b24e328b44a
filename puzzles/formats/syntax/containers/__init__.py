"""Containers of tables. Each becomes a `Text` whose rows have tabs between their cells, so that all are read alike."""
