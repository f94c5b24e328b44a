"""Measurements for docs/performance.md. Run them from the root of a checkout, on an idle machine."""
