"""The command line. Each command has a file with `describe` (its arguments) and `execute`."""
