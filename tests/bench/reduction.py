"""Time and memory of converting and verifying shuffled triangulated grids, with both kits."""
import argparse
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, bench_program, measure, print_table, save_output


def rows(sizes: list[int], folder: Path) -> Iterator[list[object]]:
    for clauses in sizes:
        formula = save_output([bench_program("formula"), "planted-grid", clauses], folder / "f.cnf")
        for kit in ("paper", "compact"):
            convert = measure([CNF2POLY, formula, "--kit", kit, "-o", folder / "f", "--json"])
            verify = measure([CNF2POLY, "verify", formula, "--kit", kit])
            report = convert.report()
            yield [clauses, kit, report["vertices"], report["blocks"], convert.seconds,
                   round(convert.megabytes), verify.seconds, round(verify.megabytes)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("clauses", nargs="*", type=int, default=[1000, 10_000, 100_000])
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        print_table(["clauses", "kit", "vertices", "blocks", "convert", "MB", "verify", "MB"],
                    rows(arguments.clauses, Path(folder)))


if __name__ == "__main__":
    main()
