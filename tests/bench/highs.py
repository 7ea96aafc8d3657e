"""Solves a hitting set file (PACE 2025) to optimality with HiGHS, through SciPy.

    /usr/bin/python3 tests/bench/highs.py FILE.hgr SECONDS

Prints the optimum and the CPU seconds of the solver alone, as JSON. Once the solver has used more
than SECONDS of them, SIGPROF ends the program.
"""
import json
import signal
import sys
import time
from importlib import import_module
from itertools import accumulate, chain
from pathlib import Path


def main(path: Path, limit: float) -> None:
    # Imported by name, since SciPy has no type stubs.
    optimize = import_module("scipy.optimize")
    sparse = import_module("scipy.sparse")
    header, *lines = (line for line in path.read_text().splitlines() if not line.startswith("c"))
    squares = int(header.split()[2])
    rows = [[int(word) - 1 for word in line.split()] for line in lines]
    columns = list(chain.from_iterable(rows))
    starts = list(accumulate(map(len, rows), initial=0))
    matrix = sparse.csr_matrix(([1.0] * len(columns), columns, starts), shape=(len(rows), squares))
    ones = [1] * squares
    signal.setitimer(signal.ITIMER_PROF, limit)
    began = time.process_time()
    result = optimize.milp(ones, constraints=optimize.LinearConstraint(matrix, lb=1),
                           integrality=ones, bounds=optimize.Bounds(0, 1),
                           options={"mip_rel_gap": 0})
    seconds = time.process_time() - began
    signal.setitimer(signal.ITIMER_PROF, 0)
    if result.status != 0:
        sys.exit(result.message)
    print(json.dumps({"optimum": round(result.fun), "seconds": seconds}))


if __name__ == "__main__":
    main(Path(sys.argv[1]), float(sys.argv[2]))
