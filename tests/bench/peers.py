"""sqcover beside HiGHS, CBC and CaDiCaL, which get the whole model of a polygon, and its kernel.

All are timed as whole programs, and must agree on the minimum. CaDiCaL is handed it: one run finds
a cover of that size, and another refutes one square less.
"""
import argparse
import re
import sys
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Callable, Iterator, Optional

from measure import (CNF2POLY, SQCOVER, Measurement, Word, bench_program, measure, print_table,
                     save_output, time_cell)
from solvers import CADICAL, CADICAL_P1, CBC, OURS, Solver, add_highs_option, highs


@dataclass
class Model:
    """The covering problem of a polygon, whole or reduced to its kernel."""

    polygon: Path
    minimum: int
    is_reduced: bool
    folder: Path

    def options(self) -> list[Word]:
        return ["--reduced"] if self.is_reduced else []

    def export(self, path: Path, *options: Word) -> Measurement:
        return measure([SQCOVER, "export", self.polygon, "-o", path, "--json", *self.options(),
                        *options])


def time_cover(solver: Solver, model: Model, file: Path, limit: float) -> Optional[float]:
    """The seconds in which the solver finds a minimum cover."""
    answer = model.folder / "answer"
    seconds = solver.run(file, answer, limit)
    if seconds is not None:
        check = measure([SQCOVER, "check", model.polygon, answer, "--json", *model.options()])
        squares = check.report()["squares"]
        if squares != model.minimum:
            sys.exit(f"{model.polygon}: sqcover found {model.minimum}, and {solver.name} {squares}")
    return seconds


def time_cadical(model: Model, limit: float) -> Optional[float]:
    """The seconds of both its runs, which share the limit."""
    cadical = CADICAL if model.is_reduced else CADICAL_P1
    cnf, answer = model.folder / "model.cnf", model.folder / "answer"
    model.export(cnf, "--at-most", model.minimum)
    found = time_cover(cadical, model, cnf, limit)
    if found is None:
        return None
    model.export(cnf, "--at-most", model.minimum - 1)
    refuted = cadical.run(cnf, answer, limit - found)
    if refuted is None:
        return None
    if "s UNSATISFIABLE" not in answer.read_text():
        sys.exit(f"{model.polygon}: CaDiCaL did not refute {model.minimum - 1} squares")
    return found + refuted


def compare(name: str, polygon: Path, folder: Path, optimisers: list[Solver],
            limit: float) -> Iterator[list[object]]:
    """A row for the whole model, and one for the kernel."""
    minimum = measure([SQCOVER, polygon, "--json"]).report()["squares"]
    ours = time_cell(OURS.run(polygon, folder / "answer", limit), limit)
    for is_reduced in (False, True):
        model, lp = Model(polygon, minimum, is_reduced, folder), folder / "model.lp"
        squares = model.export(lp).report()["variables"]
        times = [time_cover(solver, model, lp, limit) for solver in optimisers]
        times.append(time_cadical(model, limit))
        label = ["", "", "kernel"] if is_reduced else [name, ours, "whole model"]
        yield [*label, squares, *(time_cell(seconds, limit) for seconds in times)]


def reduction(folder: Path, clauses: int, satisfiable: bool) -> Path:
    """The polygon of the first random planar formula with that answer."""
    formula = folder / "formula.cnf"
    for seed in count(1):
        family = "planted-random" if satisfiable else "random"
        save_output([bench_program("formula"), family, clauses, seed, 3.5], formula)
        if measure([CNF2POLY, "verify", formula, "--json"]).report()["satisfiable"] == satisfiable:
            break
    measure([CNF2POLY, formula, "--no-svg", "-o", folder / "formula"])
    return folder / "formula.wkt"


def bitmap(folder: Path) -> Path:
    polygon = save_output([bench_program("bitmap"), 1000, 5], folder / "bitmap.wkt")
    measure([SQCOVER, "export", polygon, "-o", folder / "bitmap.pbm"])
    return folder / "bitmap.pbm"


def given(polygon: Path) -> Callable[[Path], Path]:
    return lambda folder: polygon


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("polygons", nargs="*", type=Path, help="further inputs")
    parser.add_argument("--limit", type=float, default=20, help="CPU seconds for each solver")
    parser.add_argument("--only", default="", help="run the inputs whose name matches this")
    add_highs_option(parser)
    arguments = parser.parse_args()
    inputs: dict[str, Callable[[Path], Path]] = {
        "100 clauses, satisfiable": lambda folder: reduction(folder, 100, True),
        "100 clauses, unsatisfiable": lambda folder: reduction(folder, 100, False),
        "300 clauses, satisfiable": lambda folder: reduction(folder, 300, True),
        "300 clauses, unsatisfiable": lambda folder: reduction(folder, 300, False),
        "1000 x 1000 bitmap": bitmap,
    }
    inputs.update({path.name: given(path) for path in arguments.polygons})
    optimisers = [highs(arguments.highs), CBC]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        print_table(["polygon", "sqcover", "the peers get", "squares", "HiGHS", "CBC", "CaDiCaL"],
                    (row for name, make in inputs.items() if re.search(arguments.only, name)
                     for row in compare(name, make(folder), folder, optimisers, arguments.limit)))


if __name__ == "__main__":
    main()
