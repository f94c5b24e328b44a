"""A user's method for tests to edit and break."""

from support import ROOT

EXAMPLE = ROOT / "docs/examples/assignment.py"


class MethodFile:
    def __init__(self, path):
        self.path = path
        self.restore()

    def restore(self):
        self.path.write_text(EXAMPLE.read_text(encoding="utf-8"), encoding="utf-8")

    def replace(self, old, new):
        """Returns the number of the line where the new text begins."""
        before, after = self.path.read_text(encoding="utf-8").split(old)
        self.path.write_text(before + new + after, encoding="utf-8")
        return before.count("\n") + 1

    def begin(self, function, code):
        """Put a line first in a function, and return its number."""
        [head] = [line for line in self.path.read_text(encoding="utf-8").split("\n") if f"def {function}(" in line]
        return self.replace(head, f"{head}\n        {code}") + 1

    def leave_a_mark(self):
        """Returns a file that exists once the method's file has been run."""
        mark = self.path.with_suffix(".ran")
        self.replace("import sudokudr\n", f"import sudokudr\nopen({str(mark)!r}, 'w').close()\n")
        return mark
