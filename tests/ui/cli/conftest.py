import pytest

from ui.cli.main import main


@pytest.fixture
def cli(capsys):
    """Runs a command in this process, and gives its exit code, its output and its errors."""

    def call(*arguments):
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return code, *capsys.readouterr()

    return call
