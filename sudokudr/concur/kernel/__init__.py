"""The steps of `definition.py` for eight starts at once, as loops for Numba to compile. Read that file first.

Each start has a lane of the processor's vectors. All lanes share every index, so each line of arithmetic here is one
instruction for all eight. Nothing passes between lanes, and a single run takes these very steps in lane 0. So an orbit
is the same to the last bit in any lane, beside any neighbors, and however its steps are batched.

`driver` has the main loop. It calls `step` in every step, `upkeep` now and then, and `turnover` for the starts that
come and go. They are written with the `vectors` and the `loops`.
"""
