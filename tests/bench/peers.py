"""sqcover beside CBC and HiGHS, which get the model that `sqcover export` writes.

Each must prove its optimum, and the optima must be equal. sqcover and CBC are timed as whole
programs. HiGHS is timed without Python and the reading of the model, and so is our coverer.
"""
import argparse
import re
import signal
import sys
import tempfile
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from statistics import mean
from typing import Callable, Optional

from measure import CNF2POLY, SQCOVER, bench_program, cell, measure, print_table, save_output


@dataclass
class PeerResult:
    """`optimum` is None if the time ran out, and `seconds` is then a lower bound."""

    optimum: Optional[int]
    seconds: float

    def text(self, number: float) -> str:
        return ("over " if self.optimum is None else "") + cell(number)


def export(polygon: Path, path: Path) -> Path:
    measure([SQCOVER, "export", polygon, "-o", path])
    return path


def sqcover_seconds(polygon: Path) -> float:
    """The mean of runs from one shell, since starting a program from Python takes about as long."""
    runs = 10
    script = '"$0" "$1" && ' * runs + "true"
    return measure(["sh", "-c", script, SQCOVER, polygon]).seconds / runs


def run_cbc(polygon: Path, folder: Path, limit: float) -> PeerResult:
    model = export(polygon, folder / "model.lp")
    run = measure(["cbc", model, "ratioGap", 0, "solve"], limit)
    if run.timed_out:
        return PeerResult(None, limit)
    found = re.search(r"Optimal solution found\s+Objective value: +([0-9.]+)", run.output)
    if not found:
        sys.exit(f"CBC proved no optimum for {polygon}")
    return PeerResult(round(float(found[1])), run.seconds)


def run_highs(polygon: Path, folder: Path, limit: float) -> PeerResult:
    model = export(polygon, folder / "model.hgr")
    script = Path(__file__).with_name("highs.py")
    run = measure(["/usr/bin/python3", script, model, limit], check=False)
    if run.status == -signal.SIGPROF:
        return PeerResult(None, limit)
    if run.status != 0:
        sys.exit(f"HiGHS proved no optimum for {polygon}")
    return PeerResult(run.report()["optimum"], run.report()["seconds"])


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
    return export(polygon, folder / "bitmap.pbm")


def given(polygon: Path) -> Callable[[Path], Path]:
    return lambda folder: polygon


def compare(name: str, polygon: Path, folder: Path, options: argparse.Namespace) -> list[object]:
    report = measure([SQCOVER, polygon, "--json"]).report()
    seconds = sqcover_seconds(polygon)
    alone = mean(float(measure([bench_program("solve"), polygon]).output) for _ in range(5))
    peers = [run_cbc(polygon, folder, options.cbc_limit),
             run_highs(polygon, folder, options.highs_limit)]
    if any(peer.optimum not in (None, report["squares"]) for peer in peers):
        sys.exit(f"{name}: sqcover found {report['squares']}, and the peers {peers}")
    faster = min(peers, key=lambda peer: peer.seconds)
    return [name, report["blocks"], report["squares"], seconds, alone,
            *(peer.text(peer.seconds) for peer in peers),
            faster.text(faster.seconds / seconds), faster.text(faster.seconds / alone)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("polygons", nargs="*", type=Path, help="further inputs")
    parser.add_argument("--cbc-limit", type=float, default=30, help="CPU seconds for each input")
    parser.add_argument("--highs-limit", type=float, default=120, help="the same for HiGHS")
    parser.add_argument("--only", default="", help="run the inputs whose name matches this")
    arguments = parser.parse_args()
    inputs: dict[str, Callable[[Path], Path]] = {
        "100 clauses, satisfiable": lambda folder: reduction(folder, 100, True),
        "100 clauses, unsatisfiable": lambda folder: reduction(folder, 100, False),
        "300 clauses, satisfiable": lambda folder: reduction(folder, 300, True),
        "300 clauses, unsatisfiable": lambda folder: reduction(folder, 300, False),
        "1000 x 1000 bitmap": bitmap,
    }
    inputs.update({path.name: given(path) for path in arguments.polygons})
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        print_table(["input", "blocks", "minimum", "sqcover, s", "coverer, s", "CBC, s",
                     "HiGHS, s", "peer / sqcover", "peer / coverer"],
                    (compare(name, make(folder), folder, arguments)
                     for name, make in inputs.items() if re.search(arguments.only, name)))


if __name__ == "__main__":
    main()
