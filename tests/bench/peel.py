"""The time of `sqcover --algorithm peel` and of its check, and peel's worst rec-packs per vertex.

    scripts/bench peel [--vertices N] [--runs K] [FAMILY...]
"""
import argparse
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

from measure import (SQCOVER, Measurement, bench_program, fastest, measure, print_table,
                     save_output)

COMMON = ["comb", "spiral", "staircase", "convex", "random"]
FAMILIES = [*COMMON, "band", "hall", "corridor", "specks"]
SCALE = 10**9


@dataclass
class Trial:
    """A cover written to a file, and its check."""

    solve: Measurement
    check: Measurement


def run_trial(family: str, vertices: int, scale: int, runs: int) -> Trial:
    """Fails unless the check proves the cover minimum."""
    generator = bench_program("polygon" if family in COMMON else "peel_shapes")
    with tempfile.TemporaryDirectory() as folder:
        polygon = save_output([generator, family, vertices, scale], Path(folder) / "polygon.wkt")
        cover = Path(folder) / "polygon.cover"
        solve = fastest([SQCOVER, polygon, "--algorithm", "peel", "-o", cover, "--json"], runs)
        check = fastest([SQCOVER, "check", polygon, cover, "--json"], runs)
    if not check.report()["optimal"]:
        raise RuntimeError(f"the cover of {family} {vertices} is not proved minimum")
    return Trial(solve, check)


def growth_row(family: str, vertices: int, runs: int) -> list[object]:
    """Compares the full size with a tenth of it, and with its scaled copy."""
    small = run_trial(family, vertices // 10, 1, 3 * runs)
    large = run_trial(family, vertices, 1, runs)
    scaled = run_trial(family, vertices, SCALE, runs)
    report = large.solve.report()
    if scaled.solve.report()["squares"] != report["squares"]:
        raise RuntimeError(f"scaling changed the minimum of {family}")
    return [family, report["vertices"], large.solve.seconds, round(large.solve.megabytes),
            large.solve.seconds / small.solve.seconds, scaled.solve.seconds / large.solve.seconds,
            large.check.seconds]


def rec_pack_rows() -> Iterator[list[object]]:
    """The worst construction known, then the best of a few climbs for each size of picture."""
    taper = run_trial("taper", 10_000, 1, 1).solve.report()
    yield ["taper", taper["rec_packs"], taper["vertices"], taper["vertices"] - taper["rec_packs"]]
    for cells in (4, 6, 10):
        outputs = [measure([bench_program("peel_ratio"), cells, 100_000, seed]).output
                   for seed in range(4)]
        counts = [[int(word) for word in output.split()[:2]] for output in outputs]
        packs, vertices = max(counts, key=lambda pair: pair[0] / pair[1])
        yield [f"climb on {cells} x {cells} cells", packs, vertices, vertices - packs]


def main() -> None:
    """Prints both tables, or with families named only the first."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--vertices", type=int, default=10**6)
    parser.add_argument("--runs", type=int, default=2, help="each time is the best of so many")
    parser.add_argument("families", nargs="*")
    options = parser.parse_args()
    print_table(["shape", "vertices", "seconds", "MB", "growth", "scaled", "check, seconds"],
                (growth_row(family, options.vertices, options.runs)
                 for family in options.families or FAMILIES))
    if not options.families:
        print_table(["polygon", "rec-packs", "vertices", "difference"], rec_pack_rows())


if __name__ == "__main__":
    main()
