from serving import start_server, sudokupad  # noqa: F401
