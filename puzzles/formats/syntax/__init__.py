"""Bytes to text, and text to lines, tables and trees, each piece with its place. Nothing here knows a puzzle."""
