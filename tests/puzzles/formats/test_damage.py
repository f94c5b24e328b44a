"""After an accident to a file, the reader gives what the file now says, or names the place."""

from functools import cache

import pytest
from damage import FILES, Accident, accidents, silent_loss
from hypothesis import given, settings
from hypothesis import strategies as st

from puzzles.formats.reader import read_text


@cache
def whole_and_damaged(name):
    return read_text(FILES[name]), list(accidents(FILES[name]))


@pytest.mark.slow
@pytest.mark.parametrize("name", FILES)
@settings(max_examples=30, derandomize=True, deadline=None)
@given(data=st.data())
def test_nothing_is_lost_in_silence(name, data):
    whole, damaged = whole_and_damaged(name)
    of_lines = [accident for accident in damaged if accident.kind.startswith("line")]
    accident = data.draw(st.sampled_from(of_lines) | st.sampled_from(damaged))
    assert silent_loss(whole, accident) == ""


@pytest.mark.parametrize(("name", "kept_lines"), [("list", 1), ("graph: pairs", 12), ("jigsaw", 9)])
def test_the_judge_notices_a_loss(name, kept_lines):
    rest = "\n".join(FILES[name].split("\n")[:kept_lines])
    assert silent_loss(read_text(FILES[name]), Accident("cell smudged", "", rest))
