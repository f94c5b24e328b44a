"""The functions and the class behind the public API: thin, so that the inside stays free to change."""
