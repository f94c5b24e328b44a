"""A map and named colors, as version 3 wrote them. They must open whole in every release: never regenerate them."""

from pathlib import Path

from sudokudr import load


def test_a_map_and_a_graph_with_named_colors():
    moors, rooms = load(Path(__file__).with_name("v3") / "maps.json")
    assert (moors.labels[0], len(moors.edges), [len(shape[0]) for shape in moors.shapes]) == ("North Moor", 8, [4] * 5)
    assert (rooms.givens[:3], rooms.color_name(2), rooms.color_name(3)) == ((1, 2, 0), "green", "3")
