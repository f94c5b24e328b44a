"""Lessons: Markdown with formulas, and with buttons that set the app up."""
