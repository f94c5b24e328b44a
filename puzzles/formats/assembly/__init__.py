"""From the pieces that were read to puzzles. The named formats and the interpreters both end here."""
