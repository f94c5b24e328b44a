"""Assembling puzzles from the pieces that were read. The named formats and the interpreters both end here."""
