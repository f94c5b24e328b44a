"""Figures for print. Matplotlib is imported only when one is drawn."""
