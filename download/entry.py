"""Both programs of the download begin here, and so does each process of a pool."""

import multiprocessing
import sys
from pathlib import Path

if __name__ == "__main__":
    multiprocessing.freeze_support()
    from sudokudr.__main__ import main, main_without_console

    sys.exit(main_without_console() if Path(sys.executable).stem == "sudokudr-gui" else main())
