"""An exact search, for the remark that DR's answer is one of several. It is asked only once DR has ended.

It stands here and not beside the exact checker because it reads the kernel's plan. It only ever answers yes or no,
and an import rule keeps it away from everything that takes a step of DR.
"""
