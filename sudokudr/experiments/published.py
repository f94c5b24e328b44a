"""The paper's figures. Its times are from Python 2.7 on an Intel Core i7-4770.

Aragón Artacho, Campoy and Elser, "An enhanced formulation for solving graph coloring problems with the
Douglas–Rachford algorithm".
"""

from typing import NamedTuple


class Published(NamedTuple):
    """The paper's result for ten starts: how many were solved, with their mean iterations and seconds."""

    solved: int
    iterations: int | None
    seconds: float | None

    def cells(self) -> tuple[str, int | None, float | None]:
        return f"{self.solved}/10", self.iterations, self.seconds


BEST_LAMBDA = {"c1c2": 0.75, "c2c1": 0.5, "product": 1.0}
# The share of runs that were solved, and their mean seconds.
TOP95 = {"cubic": ("about 90%", 4.65), "binary-cliques": ("about 90%", 35.8), "rank": ("100%", 13.79)}
TOP95_CUBIC_FASTEST = "86.36%"
# The percentage of starts that were solved within each number of seconds.
NASTY_SECONDS = (25, 50, 100, 300)
NASTY = {"cubic": (12, 12, 12, 12), "binary-cliques": (15, 17, 18, 19), "rank": (61, 97, 100, 100)}
WINDMILL_METHODS = ("binary", "binary-cliques", "rank")
WINDMILL = {
    (5, 5): (Published(10, 226, 0.05), Published(10, 63, 0.02), Published(10, 20, 0.01)),
    (5, 10): (Published(10, 375, 0.13), Published(10, 93, 0.04), Published(10, 33, 0.02)),
    (5, 15): (Published(9, 503, 0.23), Published(10, 135, 0.06), Published(10, 43, 0.03)),
    (5, 20): (Published(9, 521, 0.3), Published(10, 170, 0.1), Published(10, 51, 0.05)),
    (10, 5): (Published(1, 1886, 1.12), Published(10, 200, 0.12), Published(10, 33, 0.03)),
    (10, 10): (Published(0, None, None), Published(10, 242, 0.27), Published(10, 54, 0.08)),
    (10, 15): (Published(0, None, None), Published(10, 1729, 3.47), Published(10, 86, 0.24)),
    (10, 20): (Published(0, None, None), Published(10, 1531, 5.2), Published(10, 109, 0.45)),
    (15, 5): (Published(0, None, None), Published(10, 330, 0.54), Published(10, 44, 0.06)),
    (15, 10): (Published(0, None, None), Published(10, 369, 1.69), Published(10, 92, 0.29)),
    (15, 15): (Published(0, None, None), Published(10, 588, 5.21), Published(10, 144, 0.85)),
    (15, 20): (Published(0, None, None), Published(10, 949, 13.35), Published(10, 180, 1.69)),
    (20, 5): (Published(0, None, None), Published(10, 642, 2.62), Published(10, 68, 0.15)),
    (20, 10): (Published(0, None, None), Published(10, 1059, 12.52), Published(10, 119, 0.63)),
    (20, 15): (Published(0, None, None), Published(10, 729, 16.95), Published(10, 170, 1.83)),
    (20, 20): (Published(0, None, None), Published(8, 828, 31.76), Published(10, 297, 7.3)),
}
# Each graph's number of colors, and the result of rank.
DIMACS = {
    "fpsol2.i.1": (65, Published(10, 8984, 463.94)),
    "fpsol2.i.2": (30, Published(10, 13316, 495.94)),
    "fpsol2.i.3": (30, Published(10, 14454, 480.27)),
    "inithx.i.1": (54, Published(10, 16174, 2443.43)),
    "inithx.i.2": (31, Published(10, 20049, 1500.45)),
    "inithx.i.3": (31, Published(10, 20604, 1432.43)),
    "le450_15a": (15, Published(4, 61365, 1944.35)),
    "le450_15b": (15, Published(8, 65537, 2076.54)),
    "le450_15c": (15, Published(10, 5464, 173.1)),
    "le450_15d": (15, Published(10, 19718, 619.74)),
    "le450_25a": (25, Published(10, 1938, 68.93)),
    "le450_25b": (25, Published(10, 1849, 65.82)),
    "le450_25c": (25, Published(0, None, None)),
    "le450_25d": (25, Published(0, None, None)),
    "le450_5a": (5, Published(10, 3071, 82.47)),
    "le450_5b": (5, Published(10, 8885, 238.33)),
    "le450_5c": (5, Published(10, 3212, 86.68)),
    "le450_5d": (5, Published(10, 1644, 44.49)),
    "mulsol.i.1": (49, Published(10, 2331, 18.79)),
    "mulsol.i.2": (31, Published(10, 8696, 63.18)),
    "mulsol.i.3": (31, Published(10, 7814, 55.88)),
    "mulsol.i.4": (31, Published(10, 8584, 60.71)),
    "mulsol.i.5": (31, Published(10, 8685, 62.72)),
    "zeroin.i.1": (49, Published(10, 3014, 27.1)),
    "zeroin.i.2": (30, Published(10, 4775, 39.08)),
    "zeroin.i.3": (30, Published(10, 4286, 34.51)),
    "anna": (11, Published(10, 354, 1.04)),
    "david": (11, Published(10, 167, 0.26)),
    "homer": (13, Published(10, 1222, 59.01)),
    "huck": (11, Published(10, 81, 0.11)),
    "jean": (10, Published(10, 98, 0.13)),
    "games120": (9, Published(10, 109, 0.24)),
    "miles1000": (42, Published(10, 570, 2.43)),
    "miles1500": (73, Published(10, 4736, 24.65)),
    "miles250": (8, Published(10, 173, 0.4)),
    "miles500": (20, Published(10, 307, 1.07)),
    "miles750": (31, Published(10, 671, 2.54)),
    "myciel3": (4, Published(10, 7, 0.0)),
    "myciel4": (5, Published(10, 15, 0.0)),
    "myciel5": (6, Published(10, 41, 0.03)),
    "myciel6": (7, Published(10, 179, 0.26)),
    "myciel7": (8, Published(9, 377, 1.52)),
    "mug88_1": (4, Published(10, 43, 0.05)),
    "mug88_25": (4, Published(10, 46, 0.05)),
    "mug100_1": (4, Published(10, 54, 0.07)),
    "mug100_25": (4, Published(10, 47, 0.06)),
}
