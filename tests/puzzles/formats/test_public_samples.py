import pytest
from support import NASTY, digits

from puzzles.errors import InputError
from puzzles.formats.reader import read_file

COUNTS = {
    "formats/euler96.txt": 50,
    "formats/gs6-medium.opensudoku": 100,
    "formats/hodoku_library_lines.txt": 23,
    "formats/kaggle_header.csv": 2,
    "formats/sudocue_snow2005.sdm": 100,
    "formats/sudoku_exchange_diabolical_head.txt": 5,
    "formats/tdoku_solution_counts.txt": 43,
    "sudoku/janko_16x16.txt": 10,
    "sudoku/top44_16x16.txt": 44,
}


def resaved(path, folder):
    raw = path.read_bytes()
    text = raw.decode("utf-16" if raw[:2] == b"\xff\xfe" else "utf-8-sig", errors="replace").replace("\r\n", "\n")
    for title, ending, encoding in (("", "\r\n", "utf-16"), ("Von gestern\n", "\r", "utf-8-sig")):
        (folder / path.name).write_bytes((title + text).replace("\n", ending).encode(encoding))
        yield folder / path.name


@pytest.mark.slow
def test_sudoku_samples(data, tmp_path):
    for path in [*data.glob("formats/*"), *data.glob("sudoku/*"), *data.glob("typed/good_*")]:
        found = read_file(path)
        assert (len(found), found.errors) == (COUNTS.get(f"{path.parent.name}/{path.name}", 1), []), path.name
        assert path.parent.name != "typed" or found[0].givens == digits(NASTY)
        for copy in resaved(path, tmp_path):
            assert list(read_file(copy)) == list(found), path.name


@pytest.mark.parametrize(
    "name",
    ["80_cells.txt", "empty.txt", "huge.col", "short_row.txt", "vertex_out_of_range.col"],
)
def test_bad_samples(data, name):
    with pytest.raises(InputError, match=r"line \d|empty"):
        read_file(data / "typed" / f"bad_{name}")


@pytest.mark.slow
def test_dimacs_samples(data, tmp_path):
    folder = data / "dimacs"
    graphs = {path.name: read_file(path)[0] for path in folder.iterdir() if path.name != "GEOM20.col"}
    edges = {"anna.col": 493, "homer.col": 1628, "queen5_5.col": 160, "le450_15c.col": 16680, "myciel5g.col": 236}
    assert {name: len(graphs[name].edges) for name in edges} == edges
    assert (graphs["homer.col.b"], graphs["myciel3.col.b"]) == (graphs["homer.col"], graphs["myciel3.col"])
    assert graphs["qwhdec.order5.holes10.1.col"].givens.count(0) == 10
    for name in ("anna.col", "myciel5g.col", "qwhdec.order5.holes10.1.col"):
        assert all(read_file(copy)[0] == graphs[name] for copy in resaved(folder / name, tmp_path))
    with pytest.raises(InputError, match="p band"):
        read_file(folder / "GEOM20.col")
