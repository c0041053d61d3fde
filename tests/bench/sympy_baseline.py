"""Time SymPy on a test matrix of depth 1. Reads G, B, A, Z and W as JSON; building the matrix is not timed."""

import json
import sys
import time

from sympy import BlockMatrix, Matrix
from sympy.core.cache import clear_cache

data = json.load(sys.stdin)
G, B, A, Z, W = (Matrix(data[name]) for name in "GBAZW")
corner = Z * A - G.T * Z * B
test = Matrix(BlockMatrix([[G.T * Z + Z * G - W, corner], [corner.T, W - A.T * Z * B - B.T * Z * A]])).expand()

times = []
while sum(times) < 1000:
    clear_cache()
    start = time.perf_counter()
    semidefinite, kernel = test.is_positive_semidefinite, test.nullspace()
    times.append(1000 * (time.perf_counter() - start))
rank = test.rows - len(kernel) if semidefinite else None
print(json.dumps({"rank": rank, "ms": sorted(times)[len(times) // 2]}))
