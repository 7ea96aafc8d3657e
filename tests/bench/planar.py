"""Making formulas planar, without the layout: growth with size, and the effect of input order."""
import argparse
import random
import tempfile
from pathlib import Path
from typing import Callable, Iterator

from measure import bench_program, measure, print_table, save_output

Clauses = list[list[int]]
PLANARISE = bench_program("planarise")
STATUS_LIMIT = 3


def highest_variable(clauses: Clauses) -> int:
    return max(abs(literal) for clause in clauses for literal in clause)


def add_far_clauses(clauses: Clauses, dice: random.Random) -> Clauses:
    variables = range(1, highest_variable(clauses) + 1)
    return clauses + [dice.sample(variables, 3) for _ in range(10)]


def add_local_obstacles(clauses: Clauses, dice: random.Random) -> Clauses:
    """Three clauses on the same three variables form a K3,3."""
    return clauses + 2 * dice.sample(clauses, len(clauses) // 100)


def add_selector(clauses: Clauses, dice: random.Random) -> Clauses:
    selector = highest_variable(clauses) + 1
    return [clause + [selector] if dice.random() < 0.01 else clause for clause in clauses]


def randomise(clauses: Clauses, dice: random.Random) -> Clauses:
    variables = range(1, len(clauses) // 4)
    return [dice.sample(variables, 3) for _ in clauses]


CHANGES: dict[str, Callable[[Clauses, random.Random], Clauses]] = {
    "grid with 10 random clauses": add_far_clauses,
    "grid with 1% of its clauses tripled": add_local_obstacles,
    "grid with one variable in 1% of its clauses": add_selector,
    "uniform random 3-CNF": randomise,
}


def growth_rows(sizes: list[int], folder: Path) -> Iterator[list[object]]:
    for name, change in CHANGES.items():
        for size in sizes:
            path = save_output([bench_program("formula"), "grid", size], folder / "formula.cnf")
            grid = [[int(word) for word in line.split()[:-1]]
                    for line in path.read_text().splitlines()[1:]]
            path.write_text("".join(" ".join(map(str, clause)) + " 0\n"
                                    for clause in change(grid, random.Random(1))))
            run = measure([PLANARISE, path], check=False)
            refused = run.status == STATUS_LIMIT
            yield [name, size, "refused" if refused else run.report()["crossovers"], run.seconds,
                   run.megabytes]


def order_row(path: Path, shuffles: int) -> list[object]:
    given = measure([PLANARISE, path]).report()["crossovers"]
    shuffled = [measure([PLANARISE, path, seed]).report()["crossovers"] for seed in range(shuffles)]
    return [path.stem, given, min(shuffled), max(shuffled)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("formulas", nargs="*", type=Path, help="files to shuffle")
    parser.add_argument("--sizes", nargs="*", type=int, default=[10_000, 100_000])
    parser.add_argument("--shuffles", type=int, default=4)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        print_table(["formula", "clauses", "crossovers", "seconds", "MB"],
                    growth_rows(arguments.sizes, Path(folder)))
    print_table(["formula", "crossovers as given", "fewest when shuffled", "most when shuffled"],
                (order_row(path, arguments.shuffles) for path in arguments.formulas))


if __name__ == "__main__":
    main()
