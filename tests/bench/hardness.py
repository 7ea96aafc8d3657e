"""How long sqcover, CBC, HiGHS and clasp take to prove the optimum of generated instances.

Each solver goes up the sizes of a family until it first runs out of time. Every optimum is compared
with the one in the index.
"""
import argparse
import json
import re
import sys
import tempfile
from pathlib import Path
from typing import Any, Callable, Iterator

from measure import CNF2POLY, SQCOVER, measure, print_table
from peers import PeerResult, export, run_cbc, run_highs
from plot import Panel, Timing, write_plot

SMALL_SIZES = [6, 12, 25, 50, 100, 200, 400, 800]
SIZES = {
    "planted": SMALL_SIZES + [3200],
    "random": SMALL_SIZES + [3200],
    "unsat": [15, 25, 50, 100, 200, 400, 800, 3200],
    "tseitin": [8, 30, 70, 100, 200, 400, 800, 1200, 1600, 2000, 2400, 3200],
    "chessboard": [20, 40, 70, 140, 230, 350, 500, 700, 900, 1100, 1300, 1700],
}
CLASP_OPTIMUM_FOUND = 30


def run_sqcover(polygon: Path, folder: Path, limit: float) -> PeerResult:
    run = measure([SQCOVER, polygon, "--json"], limit)
    return PeerResult(None if run.timed_out else run.report()["squares"], run.seconds)


def run_clasp(polygon: Path, folder: Path, limit: float) -> PeerResult:
    """Core-guided, since its default search proves hardly any of these bounds."""
    model = export(polygon, folder / "model.opb")
    run = measure(["clasp", "--opt-strategy=usc", "--quiet=2,1", model], limit, check=False)
    if run.timed_out:
        return PeerResult(None, run.seconds)
    if run.status != CLASP_OPTIMUM_FOUND:
        sys.exit(f"clasp proved no optimum for {polygon}: {run}")
    return PeerResult(int(re.findall(r"^o (\d+)", run.output, re.MULTILINE)[-1]), run.seconds)


SOLVERS: dict[str, Callable[[Path, Path, float], PeerResult]] = {
    "sqcover": run_sqcover, "CBC": run_cbc, "HiGHS": run_highs, "clasp": run_clasp}


def generate(family: str, size: int, folder: Path) -> dict[str, Any]:
    answer = ["--answer", "unsat"] if family == "tseitin" else []
    measure([CNF2POLY, "generate", family, "--size", size, *answer, "-o", folder])
    instance: dict[str, Any] = json.loads((folder / "index.json").read_text())["instances"][0]
    return instance


def is_in_race(timings: list[Timing]) -> bool:
    return not timings or timings[-1].solved


def measure_size(family: str, size: int, limit: float, panel: Panel) -> list[object]:
    """Runs the solvers that are still in the race, and adds their timings to `panel`."""
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        instance = generate(family, size, folder)
        row: list[object] = [family, size, instance["j"], instance["blocks"]]
        optimum = instance["optimum"]
        for name, timings in panel.items():
            if not is_in_race(timings):
                row.append("")
                continue
            result = SOLVERS[name](folder / instance["wkt"], folder, limit)
            optimum = optimum or result.optimum
            if result.optimum not in (None, optimum):
                sys.exit(f"{name} found {result.optimum} for {instance['name']}, not {optimum}")
            solved = result.optimum is not None and result.seconds <= limit
            timings.append(Timing(instance["j"], result.seconds if solved else limit, solved))
            row.append(f"{result.seconds:.2f}" if solved else f"over {limit:g}")
        return row


def measure_all(panels: dict[str, Panel], limit: float, largest: int) -> Iterator[list[object]]:
    for family, panel in panels.items():
        for size in SIZES[family]:
            if size <= largest and any(map(is_in_race, panel.values())):
                yield measure_size(family, size, limit, panel)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--limit", type=float, default=10, help="CPU seconds for each run")
    parser.add_argument("--families", nargs="+", choices=list(SIZES), default=list(SIZES))
    parser.add_argument("--largest", type=int, default=sys.maxsize, help="skip larger sizes")
    parser.add_argument("--plot", type=Path, help="write the plot to this SVG file")
    arguments = parser.parse_args()
    panels: dict[str, Panel] = {family: {name: [] for name in SOLVERS}
                                for family in arguments.families}
    print_table(["family", "size", "j", "blocks", *(f"{name} (s)" for name in SOLVERS)],
                measure_all(panels, arguments.limit, arguments.largest))
    if arguments.plot:
        write_plot(panels, arguments.limit, arguments.plot)


if __name__ == "__main__":
    main()
