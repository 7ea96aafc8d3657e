"""Crossovers of clauses beside crossover gadgets, with the same kit.

Usage: scripts/bench crossovers [FILE...]
The first table converts and verifies the given formulas with the paper's kit. The second covers the
instances of the family `hidden` that have the sizes of its grades, with the compact kit.
"""
import json
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, SQCOVER, measure, print_table, time_cell

KINDS = ("clauses", "gadget")
HIDDEN_SIZES = (600, 1900, 3600)
LIMIT = 60


def formula_rows(paths: list[Path], folder: Path) -> Iterator[list[object]]:
    """A formula that takes over LIMIT seconds to verify is not converted a second time."""
    for path in paths:
        for kind in KINDS:
            options: list[str] = [str(path), "--crossover", kind, "--json"]
            verified = measure([CNF2POLY, "verify", *options])
            report = verified.report()
            assert report["agrees"]
            convert = [str(CNF2POLY), *options, "--no-svg", "-o", str(folder / "polygon")]
            yield [path.stem, kind, report["crossovers"], report["vertices"], report["blocks"],
                   measure(convert).seconds if verified.seconds <= LIMIT else "",
                   verified.seconds, round(verified.megabytes)]


def hidden_rows(folder: Path) -> Iterator[list[object]]:
    for size in HIDDEN_SIZES:
        for kind in KINDS:
            suite = folder / f"{kind}-{size}"
            made = measure([CNF2POLY, "generate", "hidden", "--size", size, "--kit", "compact",
                            "--crossover", kind, "-o", suite])
            entry = json.loads((suite / "index.json").read_text())["instances"][0]
            solved = measure([SQCOVER, suite / entry["wkt"], "--json"], LIMIT)
            assert solved.timed_out or solved.report()["squares"] == entry["optimum"]
            yield [size, kind, entry["crossovers"], entry["vertices"], made.seconds,
                   time_cell(None if solved.timed_out else solved.seconds, LIMIT)]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        print_table(["formula", "crossover", "crossovers", "vertices", "blocks", "convert (s)",
                     "verify (s)", "verify (MB)"],
                    formula_rows([Path(word) for word in sys.argv[1:]], Path(name)))
        print_table(["size", "crossover", "crossovers", "vertices", "generate (s)", "sqcover (s)"],
                    hidden_rows(Path(name)))


if __name__ == "__main__":
    main()
