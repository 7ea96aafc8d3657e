"""What a proof costs as the tree width grows, on unsatisfiable formulas with narrow kernels."""
import argparse
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from measure import CNF2POLY, SQCOVER, measure, print_table

SIZES = {"tseitin": [800, 2000, 3200], "chessboard": [500, 900, 1300]}


def find_width(polygon: Path) -> int:
    """The width of the tree decomposition that sqcover uses."""
    run = subprocess.run([SQCOVER, polygon, "--verbose"], capture_output=True, text=True,
                         check=True)
    return int(re.findall(r"tables: width (\d+)", run.stderr)[0])


def row(family: str, size: int, folder: Path) -> list[object]:
    answer = ["--answer", "unsat"] if family == "tseitin" else []
    measure([CNF2POLY, "generate", family, "--size", size, *answer, "-o", folder])
    instance = json.loads((folder / "index.json").read_text())["instances"][0]
    polygon, cover, proof = folder / instance["wkt"], folder / "cover", folder / "proof"
    plain = measure([SQCOVER, polygon, "-o", cover])
    proving = measure([SQCOVER, polygon, "-o", cover, "--proof", proof])
    checking = measure([SQCOVER, "check", polygon, cover, "--proof", proof, "--json"])
    report = checking.report()
    if not report["optimal"] or report["squares"] != instance["optimum"]:
        sys.exit(f"the minimum of {instance['name']} is {instance['optimum']}: {report}")
    return [f"`{family} --size {size}`", find_width(polygon), plain.seconds, proving.seconds,
            checking.seconds, proof.stat().st_size / 1e6]


def rows(families: list[str]) -> Iterator[list[object]]:
    for family in families:
        for size in SIZES[family]:
            with tempfile.TemporaryDirectory() as folder:
                yield row(family, size, Path(folder))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--families", nargs="+", choices=list(SIZES), default=list(SIZES))
    arguments = parser.parse_args()
    print_table(["instance", "tree width", "solve", "solve with a proof", "check", "proof, MB"],
                rows(arguments.families))


if __name__ == "__main__":
    main()
