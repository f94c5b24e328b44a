"""Divide and concur, the inside of the `adaptive` formulation.

`layout` gives each constraint a copy of its variables. `definition` is the method in plain NumPy, and the place to
start reading. `kernel` is the same method for eight starts at once, on the arrays of `plan`. `loading`
compiles it, and `cache` keeps the result.
"""
