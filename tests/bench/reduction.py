"""Time and memory of converting and verifying shuffled triangulated grids."""
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, bench_program, measure, print_table, save_output

SIZES = (200, 1000, 10_000, 100_000)
LARGEST_VERIFIED = 10_000


def rows(folder: Path) -> Iterator[list[object]]:
    for clauses in SIZES:
        formula = save_output([bench_program("formula"), "planted-grid", clauses], folder / "f.cnf")
        convert = measure([CNF2POLY, formula, "-o", folder / "f", "--json"])
        row: list[object] = [clauses, convert.report()["vertices"], convert.seconds,
                             round(convert.megabytes)]
        if clauses <= LARGEST_VERIFIED:
            verify = measure([CNF2POLY, "verify", formula])
            yield row + [verify.seconds, round(verify.megabytes)]
        else:
            yield row + ["", ""]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print_table(["clauses", "vertices", "convert, s", "MB", "verify, s", "MB"],
                    rows(Path(folder)))


if __name__ == "__main__":
    main()
