"""A method that is given as a class."""

import pytest
from support import ROOT, solves

import sudokudr
from sudokudr import InputError

TEXT = (ROOT / "docs/examples/assignment.py").read_text(encoding="utf-8")
pytestmark = pytest.mark.usefixtures("mine")


def defined(text=TEXT, **values):
    """As a notebook's cell does: there is no file."""
    namespace = {"__name__": "__main__", **values}
    exec(compile(text, "<cell>", "exec"), namespace)
    return namespace["Assignment"]


def test_a_class_runs_as_its_file_does():
    method = defined()
    result = sudokudr.solve("queens:5", formulation=method)
    from_file = sudokudr.solve("queens:5", formulation=ROOT / "docs/examples/assignment.py")
    assert solves(sudokudr.Queens(5), result.solution) and result.iterations == from_file.iterations
    assert result.formulation.startswith("Assignment@")
    assert sudokudr.starts("queens:5", 2, formulation=method).steps[0] == result.iterations


def test_the_name_follows_the_code_and_the_values_that_it_reads():
    def name(*arguments, **values):
        return sudokudr.Run("five", formulation=defined(*arguments, **values)).id

    scaled = TEXT.replace("rng.random(", "SCALE * rng.random(")
    assert name() == name("# A comment.\n" + TEXT, unused=3)
    others = [name(scaled, SCALE=1), name(scaled, SCALE=2), name(TEXT.replace("= 1\n", "= 2\n")), name()]
    assert len(set(others)) == 4


def test_its_id_needs_that_class_again(mine):
    run = sudokudr.Run("five", formulation=defined())
    del sudokudr.formulations.FORMULATIONS[run.finish().formulation]
    run_id = "/".join(["dr1", "five", run.result.formulation, "c1c2", "1.0", "0", "exact"])
    with pytest.raises(InputError, match="class"):
        sudokudr.Run.from_id(run_id, formulation=defined(TEXT.replace("= 1\n", "= 2\n")))
    assert sudokudr.Run.from_id(run_id, formulation=defined()).finish().solution == run.result.solution


def test_faults_name_the_class_and_the_line():
    line = TEXT[: TEXT.index("block[:] = 0")].count("\n") + 1
    with pytest.raises(InputError, match=f"Assignment, line {line}: ZeroDivisionError"):
        sudokudr.solve("five", formulation=defined(TEXT.replace("block[:] = 0", "1 / 0")))
    with pytest.raises(InputError, match="lacks project_b"):
        sudokudr.solve("five", formulation=defined(TEXT.replace("def project_b", "def other")))
    with pytest.raises(InputError, match="a subclass of Method"):
        sudokudr.solve("five", formulation=dict)
    with pytest.raises(InputError, match=r"Put it in a \.py file"):
        sudokudr.show(sudokudr.Run("five", formulation=defined()))
