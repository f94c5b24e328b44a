"""One run: its orbit, its frames, its history, and its file and ID."""
