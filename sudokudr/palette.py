"""The colors of the window and of printed figures."""

# Okabe and Ito's colors for color-blind readers, continued with some of Paul Tol's.
HUES = (
    *("#d55e00", "#009e73", "#0072b2", "#e69f00", "#cc79a7", "#56b4e9"),
    *("#d9ca20", "#7a5cc6", "#8a8f98", "#882255", "#999933", "#44d0c0"),
)
