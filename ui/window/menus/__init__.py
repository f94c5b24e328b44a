"""The window's actions by subject, the forms that they open, and the menu bar."""
