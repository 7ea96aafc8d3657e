"""How the kernel coverer's time grows with the vertices, and that it does not with the area."""
import re
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, SQCOVER, bench_program, fastest, measure, print_table, save_output


def scaled(polygon: Path, path: Path) -> Path:
    path.write_text(re.sub(r"\d+", r"\g<0>000000", polygon.read_text()))
    return path


def bitmap_rows(folder: Path) -> Iterator[list[object]]:
    bitmap = bench_program("bitmap")
    for size in (300, 1000):
        plain = save_output([bitmap, size, 5], folder / "plain.wkt")
        polygons = (plain, scaled(plain, folder / "scaled.wkt"),
                    save_output([bitmap, size, 5, 10**9], folder / "stretched.wkt"))
        runs = [fastest([SQCOVER, polygon, "--json"]) for polygon in polygons]
        assert runs[0].report()["squares"] == runs[1].report()["squares"]
        yield [f"{size} x {size}", runs[0].report()["vertices"], *(run.seconds for run in runs)]


def verify_rows(folder: Path) -> Iterator[list[object]]:
    for family in ("planted-random", "random"):
        for clauses in (100, 1000, 10_000):
            formula = save_output([bench_program("formula"), family, clauses, 1, 3.5],
                                  folder / "f.cnf")
            run = measure([CNF2POLY, "verify", formula, "--json"])
            report = run.report()
            minimum = report["minimum"]
            excess = "unknown" if minimum is None else minimum - report["target"]
            yield [clauses, report["satisfiable"], excess, run.seconds, round(run.megabytes)]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        print_table(["bitmap", "vertices", "plain, s", "scaled, s", "stretched, s"],
                    bitmap_rows(Path(folder)))
        print_table(["clauses", "satisfiable", "minimum - target", "verify, s", "MB"],
                    verify_rows(Path(folder)))


if __name__ == "__main__":
    main()
