"""The clogged inclined formula in NumPy. Its site, arguments and output are those of peer.h."""

import sys
import time

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
COUNT, WIDTH, DEPTH, CLOGGING, PIER_SIZE, PIER_COEFFICIENT = 4096, 16, 4, 0.1, 0.2, 1.03


def loss(columns: Array) -> Array:
    b, _, e, angle, a, _, _, _, _, cs, _, cu, _, _, _, ns, nu, pier_count, _, face, spacer_size = columns
    spacers, supports, piers = ns * spacer_size, nu * face, pier_count * (PIER_SIZE * DEPTH / WIDTH)
    size = spacers + supports + piers
    shape = (spacers * cs + supports * cu + piers * PIER_COEFFICIENT) / size
    odds, share = b / e, size * (1 / DEPTH)
    bars = ((odds + CLOGGING) * (1 / (1 - CLOGGING))) ** 1.65
    result: Array = a * bars * np.sin(np.radians(angle)) ** 2 + shape * (share / (1 - share + odds)) ** 0.77
    return result


def main() -> None:
    columns = np.fromfile(sys.argv[1]).reshape(-1, COUNT)
    loss(columns).tofile(sys.argv[2])
    least, begin = 1e9, time.perf_counter()
    while (start := time.perf_counter()) - begin < 0.1:
        loss(columns)
        least = min(least, time.perf_counter() - start)
    print(1e9 * least / COUNT)


if __name__ == "__main__":
    main()
