"""Constraint sets: each is a small class with a `project` method."""
