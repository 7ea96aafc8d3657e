"""How long each solver takes on the graded suite. `cnf2poly score` must call each answer optimal.

sqcover starts from the polygon, and the others from its kernel.
A solver that runs out of time on an instance is not run on the larger ones of that family.
"""
import argparse
import json
import sys
import tempfile
from pathlib import Path
from typing import Any, Iterator, Optional

from measure import CNF2POLY, measure, print_table, time_cell
from solvers import CADICAL, CBC, CLASP, OURS, Solver, add_highs_option, highs

NAMES = ["sqcover", "CaDiCaL", "HiGHS", "CBC", "clasp"]
FIGURES = ["grade", "family", "size", "vertices", "kernel_squares", "tree_width"]

Instance = dict[str, Any]


def solve(solver: Solver, suite: Path, instance: Instance, limit: float) -> Optional[float]:
    with tempfile.TemporaryDirectory() as answers:
        answer = Path(answers) / f"{instance['name']}.out"
        seconds = solver.run(suite / instance[solver.reads], answer, limit)
        if seconds is not None:
            scores = measure([CNF2POLY, "score", suite, answers, "--json"], check=False).report()
            if scores["optimal"] != 1:
                sys.exit(f"{solver.name} did not solve {instance['name']}: {scores}")
        return seconds


def rows(suite: Path, solvers: list[Solver], limit: float) -> Iterator[list[object]]:
    instances: list[Instance] = json.loads((suite / "index.json").read_text())["instances"]
    beaten: set[tuple[str, str]] = set()
    for instance in sorted(instances, key=lambda one: (one["grade"] or 0, one["size"])):
        row: list[object] = [instance[key] for key in FIGURES]
        for solver in solvers:
            if (solver.name, instance["family"]) in beaten:
                row.append("not run")
                continue
            seconds = solve(solver, suite, instance, limit)
            if seconds is None:
                beaten.add((solver.name, instance["family"]))
            row.append(time_cell(seconds, limit))
        yield row


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=60, help="CPU seconds for each run")
    parser.add_argument("--solvers", nargs="+", choices=NAMES, default=NAMES)
    parser.add_argument("--suite", type=Path, help="another one, made with --to lp,opb,cnf")
    add_highs_option(parser)
    arguments = parser.parse_args()
    solvers = [solver for solver in (OURS, CADICAL, highs(arguments.highs), CBC, CLASP)
               if solver.name in arguments.solvers]
    with tempfile.TemporaryDirectory() as temporary:
        suite = arguments.suite or Path(temporary)
        if not arguments.suite:
            measure([CNF2POLY, "generate", "graded", "--to", "lp,opb,cnf", "--reduced",
                     "-o", suite])
        heading = [key.replace("_", " ") for key in FIGURES]
        print_table(heading + [solver.name for solver in solvers],
                    rows(suite, solvers, arguments.limit))


if __name__ == "__main__":
    main()
