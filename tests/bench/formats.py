"""Reading, validating, checking and writing large polygons.

Usage: formats.py [VERTICES [RECTANGLES]]
"""
import random
import sys
import tempfile
from pathlib import Path
from typing import Iterator, Sequence

from measure import SQCOVER, Measurement, bench_program, fastest, measure, print_table, save_output

GENERATOR = bench_program("formats")
BITMAP_SIDE = 1000


def row(job: str, run: Measurement) -> Sequence[object]:
    return [job, run.seconds, round(run.megabytes)]


def write_noise(path: Path, share_inside: float) -> Path:
    chance = random.Random(1)
    pixels = "".join("01"[chance.random() < share_inside] for _ in range(BITMAP_SIDE ** 2))
    path.write_text(f"P1\n{BITMAP_SIDE} {BITMAP_SIDE}\n{pixels}\n")
    return path


def rows(folder: Path, vertices: int, rectangles: int) -> Iterator[Sequence[object]]:
    for shape in ["comb", "spiral", "staircase", "random"]:
        cover = save_output([GENERATOR, "cover", shape, vertices], folder / "cover")
        for kind in ["wkt", "csv", "geojson"] if shape == "random" else ["wkt"]:
            polygon = save_output([GENERATOR, kind, shape, vertices], folder / kind)
            yield row(f"read a {shape} polygon ({kind}), and read and check its cover",
                      fastest([SQCOVER, "check", polygon, cover]))
    for share in [0.95, 0.5]:
        bitmap = write_noise(folder / "noise.pbm", share)
        yield row(f"turn a {BITMAP_SIDE} x {BITMAP_SIDE} bitmap, {share:.0%} inside, into WKT",
                  fastest([SQCOVER, "export", bitmap, "--to", "wkt", "-o", folder / "noise.wkt"]))
    yield row(f"join {rectangles:,} rectangles into one polygon, and write it as WKT",
              measure([GENERATOR, "union", rectangles]))


def main() -> None:
    vertices = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    rectangles = int(sys.argv[2]) if len(sys.argv) > 2 else 6_000_000
    with tempfile.TemporaryDirectory() as folder:
        print_table(["job", "seconds", "MB"], rows(Path(folder), vertices, rectangles))


if __name__ == "__main__":
    main()
