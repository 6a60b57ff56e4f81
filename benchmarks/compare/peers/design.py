"""The design problem of testdata/large.yaml, solved by SciPy's differential evolution.

Usage: design.py SEED
Prints each family's least energy cost, or 0 where it found no compliant design, and then
the milliseconds that the searches took.
"""

import math
import sys
import time
from typing import NamedTuple, Sequence

from scipy.optimize import differential_evolution

Q, B, H, LENGTH, CLOGGING = 50.0, 16.0, 4.0, 30.0, 0.1
V1 = Q / (B * H)
COST_OF_XI = 500 * 0.85 * Q * V1**2 * 4500 / 1e6 * 80
THICKNESSES, DEPTHS, BAYS = (5, 6, 8, 10, 12), (40, 50, 60, 80, 100, 120), (2, 3, 4, 6)
PENALTY, SLACK = 1e6, 1e-9


class Profile(NamedTuple):
    a: float
    k: float
    skew: float
    elliptic: bool


class Support(NamedTuple):
    coefficient: float
    modulus: float  # over the cube of its size
    box: bool


class Family(NamedTuple):
    name: str
    angles: tuple[int, int]
    max_ratio: float
    normal_factor: float
    round_bars: bool


PROFILES = (Profile(3.85, 2.89, 1.69, False), Profile(2.10, 1.70, 2.78, True))
SUPPORTS = (Support(2.42, (8 - 0.875 * 1.875**3) / 12, True), Support(1.79, math.pi / 32 * (1 - 0.9**4), False))
FAMILIES = (
    Family("inclined", (15, 90), 3, 1, False),
    Family("horizontal", (30, 90), 4, 1, False),
    Family("perpendicular", (30, 90), 3, 1.7, False),
    Family("streamwise", (30, 90), 3, 1.2, False),
    Family("round-bar", (30, 90), 3, 1, True),
    Family("cable", (20, 40), 3, 1, True),
)
KNOTS = [
    (angle, normal / math.sin(math.radians(angle)), ratio * math.tan(math.radians(angle)))
    for angle, normal, ratio in ((15, 0.35, 3.35), (25, 0.55, 2), (35, 0.70, 1.4), (45, 0.85, 0.9))
] + [(90, 1.0, 1.0)]


def odds(x: float) -> float:
    return x / (1 - x)


def inclined_factors(angle: float) -> tuple[float, float]:
    low, high = next(pair for pair in zip(KNOTS, KNOTS[1:]) if angle <= pair[1][0])
    t = (angle - low[0]) / (high[0] - low[0])
    return low[1] + t * (high[1] - low[1]), low[2] + t * (high[2] - low[2])


def fewest_rows(b: float, p: float, e: float, length: float, elliptic: bool) -> tuple[int, int]:
    shedding = 0.2 * V1 * (b + e) / (e * b)
    stiffness = 22.4 / (2 * math.pi) * b / (4 if elliptic else math.sqrt(12)) * math.sqrt(210e9 / (7850 + 1000 * min(e, 0.7 * p) / b))
    free = min(70 * b, math.sqrt(stiffness / (1.5 * shedding)))
    span = math.sqrt(8 * 140e6 * b * p * p * (math.pi / 32 if elliptic else 1 / 6) / (9810 * 2 * (b + e)))
    spans = math.ceil(length / span - SLACK)
    return math.ceil(length / free / spans - SLACK) * spans - 1, spans - 1


def beams(name: str, support: Support, rows: int, bay: float, length: float, sin: float, cos: float) -> tuple[float, int]:
    """The face that the least beam shows the flow, and the number of piers."""
    if rows == 0:
        return 0, 0
    if name in ("horizontal", "round-bar"):
        row, piers = H, 0
    else:
        row = B if name == "inclined" else B / sin
        piers = math.ceil(row / (BAYS[-1] if name == "perpendicular" else bay) - SLACK) - 1
    moment = (1.25 if rows == 1 else 1.15) * 9810 * 2 * length / (rows + 1) * (row / (piers + 1)) ** 2 / 8
    size = max(6, math.ceil(100 * (moment / (140e6 * support.modulus)) ** (1 / 3) - SLACK)) / 100
    return size * (sin + 2 * cos if support.box and name not in ("perpendicular", "streamwise") else 1), piers


def cost(x: Sequence[float], family: Family) -> float:
    """The energy cost of a compliant design; otherwise a penalty that grows with the violation."""
    name = family.name
    b, e, angle, support = THICKNESSES[int(x[0])] / 1000, float(x[1]) / 1000, float(x[2]), SUPPORTS[int(x[3])]
    profile, p = (PROFILES[1], b) if family.round_bars else (PROFILES[int(x[4])], DEPTHS[int(x[5])] / 1000)
    bay = BAYS[int(x[6])] if len(x) > 6 else 0
    sin, cot = math.sin(math.radians(angle)), math.tan(math.radians(90 - angle))
    if name == "inclined":
        (kn, kr), guidance, length, section, side = inclined_factors(angle), 2, H / sin, H, H
    else:
        kn, kr, guidance, side = family.normal_factor, 1, 1, B
        length, section = (H, H) if name in ("perpendicular", "streamwise") else (B / sin, B)
    ns, nu = (0, 0) if name == "cable" else fewest_rows(b, p, e, length, profile.elliptic)
    face, piers = beams(name, support, nu, bay, length, sin, cot * sin)
    spacer = 0.04 if family.round_bars else min(0.04, p / 2)
    spacer_size, support_size, pier_size = spacer * ns, face * nu, 0.2 * piers * section / B
    size = spacer_size + support_size + pier_size
    ratios = [kn * sin * V1 / 0.5, 2 - kr * cot / guidance, side * cot / LENGTH, p / b / 12, size / section * 3, b / e, e / b / family.max_ratio]
    if name == "streamwise":
        offset = (b + e) * cot / p
        ratios += [offset, (e + profile.elliptic * b * (1 - math.sqrt(max(0, 1 - offset**2)))) / 0.02]
    if violation := sum(max(0, ratio - 1 - SLACK) for ratio in ratios):
        return PENALTY * (1 + violation)

    bars = b / (b + e)
    rows = (1 - bars) * size / section
    clogged = odds(bars + (1 - bars) * CLOGGING)
    row_loss = (spacer_size * 1.79 + support_size * support.coefficient + pier_size * 1.03) / size * odds(rows) ** 0.77 if size else 0
    xi: float
    if name == "cable":
        xi = 3.19 * clogged**1.44 * sin**1.96 + 2.42 * odds(1 / 9) ** 1.5
    elif name == "round-bar":
        xi = 1.80 * clogged**1.30 * sin**1.70 + row_loss
    elif name in ("inclined", "horizontal"):
        xi = profile.a * clogged**1.65 * sin**2 + row_loss
    else:
        xi = profile.k * odds(bars + rows) ** 1.6 * (1 + 1.8 * (odds(CLOGGING) / (bars + rows)) ** 1.2)
        if name == "perpendicular":
            xi *= 1 + profile.skew * ((90 - angle) / 90) ** 2.35 * odds(bars + rows) ** -3
    return xi * COST_OF_XI


def main() -> None:
    start = time.perf_counter()
    for family in FAMILIES:
        bounds = [(0, 4), (10, 20), family.angles, (0, 1)] + ([] if family.round_bars else [(0, 1), (0, 5)])
        if family.name in ("inclined", "streamwise"):
            bounds.append((0, 3))
        best = differential_evolution(cost, bounds, args=(family,), integrality=[True] * len(bounds), polish=False, seed=int(sys.argv[1]))
        print(best.fun if best.fun < PENALTY else 0)
    print(1e3 * (time.perf_counter() - start))


if __name__ == "__main__":
    main()
