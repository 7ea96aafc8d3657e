"""Blocks per clause, proportions, time and memory of the layout, on shuffled formulas.

Any DIMACS files given as arguments get a table of their own.
"""
import random
import re
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator, Optional

from measure import CNF2POLY, bench_program, measure, print_table, save_output

SERIES = (("grid", (100, 1000, 10_000, 100_000)), ("random", (100, 1000, 10_000)))
SHUFFLED_CLAUSES = 1000
SHUFFLES = 5


@dataclass
class Outcome:
    clauses: int
    blocks: float  # per clause, like the vertices
    vertices: float
    aspect: float
    seconds: float
    megabytes: float


def aspect_of(wkt: Path) -> float:
    """The longer side of the bounding box over the shorter, from the outer ring alone."""
    shell = ""
    with wkt.open() as stream:
        while ")" not in shell:
            shell += stream.read(1 << 20)
    numbers = [int(word) for word in re.findall(r"-?\d+", shell[:shell.index(")")])]
    sides = [max(numbers[axis::2]) - min(numbers[axis::2]) for axis in (0, 1)]
    return max(sides) / min(sides)


def convert(formula: Path, folder: Path) -> Outcome:
    run = measure([CNF2POLY, formula, "--no-svg", "-o", folder / "out", "--json"])
    report = run.report()
    clauses = report["j"]
    return Outcome(clauses, report["blocks"] / clauses, report["vertices"] / clauses,
                   aspect_of(folder / "out.wkt"), run.seconds, run.megabytes)


def generate(family: str, clauses: int, folder: Path) -> Path:
    return save_output([bench_program("formula"), family, clauses], folder / "f.cnf")


def growth_rows(folder: Path) -> Iterator[list[object]]:
    for family, sizes in SERIES:
        last: Optional[Outcome] = None
        for clauses in sizes:
            now = convert(generate(family, clauses, folder), folder)
            yield [family, clauses, now.blocks, now.vertices, now.aspect,
                   now.seconds, now.seconds / last.seconds if last else "",
                   round(now.megabytes), now.megabytes / last.megabytes if last else ""]
            last = now


def shuffle(formula: Path, seed: int) -> None:
    """Renumbers the variables, and reorders the clauses and their literals."""
    chance = random.Random(seed)
    header, *lines = formula.read_text().splitlines()
    names = list(range(1, int(header.split()[2]) + 1))
    chance.shuffle(names)
    chance.shuffle(lines)
    with formula.open("w") as stream:
        print(header, file=stream)
        for line in lines:
            literals = [int(word) for word in line.split()[:-1]]
            chance.shuffle(literals)
            print(*(names[x - 1] if x > 0 else -names[-x - 1] for x in literals), 0, file=stream)


def order_rows(folder: Path) -> Iterator[list[object]]:
    for family, _ in SERIES:
        formula = generate(family, SHUFFLED_CLAUSES, folder)
        blocks = []
        for seed in range(SHUFFLES):
            shuffle(formula, seed)
            blocks.append(convert(formula, folder).blocks)
        yield [family, SHUFFLED_CLAUSES, min(blocks), max(blocks)]


def file_rows(paths: list[str], folder: Path) -> Iterator[list[object]]:
    for path in map(Path, paths):
        outcome = convert(path, folder)
        yield [path.name, outcome.clauses, outcome.blocks, outcome.vertices, outcome.aspect]


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        print_table(["family", "clauses", "blocks per clause", "vertices per clause", "aspect",
                     "seconds", "growth", "MB", "growth"], growth_rows(folder))
        print_table(["family", "clauses", "fewest blocks per clause", "most"], order_rows(folder))
        if sys.argv[1:]:
            print_table(["file", "j", "blocks per clause", "vertices per clause", "aspect"],
                        file_rows(sys.argv[1:], folder))


if __name__ == "__main__":
    main()
