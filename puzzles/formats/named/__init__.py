"""Formats that say what they are, one a file."""
