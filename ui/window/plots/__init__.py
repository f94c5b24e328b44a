"""Plots that the views, the timeline and the pages share."""
