"""Blocks per clause of the kits on shuffled triangulated grids, and the time of some searches."""
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, bench_program, measure, print_table, save_output

SIZES = (100, 1000, 10_000)
SEARCHES = (
    "--box 7x5 --colours 000 --minimise --witnessed",
    "--box 8x7 --colours 000 --table and --cost 12 --max-blocks 40",
    "--box 6x5",
    "--box 6x6",
)


def blocks_per_clause(formula: Path, kit: str) -> float:
    prefix = formula.with_suffix("")
    report = measure([CNF2POLY, formula, "--kit", kit, "--no-svg", "-o", prefix, "--json"]).report()
    return float(report["blocks"] / report["j"])


def kit_rows(folder: Path) -> Iterator[list[object]]:
    for clauses in SIZES:
        formula = save_output([bench_program("formula"), "grid", clauses], folder / "f.cnf")
        paper, compact = (blocks_per_clause(formula, kit) for kit in ("paper", "compact"))
        yield [clauses, paper, compact, compact / paper]


def search_rows() -> Iterator[list[object]]:
    for options in SEARCHES:
        search = measure([CNF2POLY, "search", "--json", *options.split()])
        report = search.report()
        yield [f"`{options}`", report["outcome"], report["shapes_tried"], search.seconds]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print_table(["clauses", "paper", "compact", "ratio"], kit_rows(Path(folder)))
    print_table(["search", "outcome", "shapes tried", "seconds"], search_rows())


if __name__ == "__main__":
    main()
