"""A run file as version 3 wrote it. It must open whole in every release: never regenerate it."""

from pathlib import Path

import pytest

from sudokudr import Run

RUN_ID = "dr1/queens:5/adaptive/product/0.95/3/exact/t0.35/w0.15/o0.25,-0.5"


def test_a_run_with_a_threshold_a_boost_and_an_offset():
    run = Run.open(Path(__file__).with_name("v3") / "offset.drrun")
    assert (run.id, run.frame.iteration) == (RUN_ID, 4)
    assert run.frame_at(0).iterate == pytest.approx(Run.from_id(RUN_ID).frame.iterate)
    assert run.frame_at(2).gap == pytest.approx(run.curve("gap")[1][2], rel=0.01)
    assert run.finish().status == "solved"


def test_an_id_from_before_the_lanes_has_the_same_start():
    saved = Run.open(Path(__file__).with_name("v2") / "adaptive.drrun")
    assert (Run.from_id(saved.id).frame.iterate == saved.frame_at(0).iterate).all()


def test_a_run_of_another_rule_from_its_own_start():
    run = Run.open(Path(__file__).with_name("v3") / "raar.drrun")
    assert run.id == "dr1/queens:4/adaptive/product/-/0/exact/uraar/g0.01/pbeta=0.98/xce124a5b/b1,-,0.1"
    assert run.frame.iteration == 3 and run.frame_at(0).iterate[[0, -1]].tolist() == [0, 0.5]
    assert run.frame_at(2).gap == pytest.approx(run.curve("gap")[1][2], rel=0.01)
