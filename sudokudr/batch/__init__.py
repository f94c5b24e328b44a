"""Solving without watching: one start, many on a pool or a cluster, and the search for the fewest colors."""
