"""Breaks the solver in one place at a time, and shows that no wrong minimum is certified.

Each mutant both solves and checks. It fails if a mutant is never noticed, since that shows nothing.
"""
import argparse
import random
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

from measure import CNF2POLY, PROJECT, Word, measure, print_table

SWEEP = "solver/maximal.c"
RULES = "solver/hitting/rules.c"

# What is broken, the file, a piece of its text, and what replaces that.
MUTANTS = [
    ("sweep: a corner contact on the floor", SWEEP, "slide.lowest == y0 - slide.side", "false"),
    ("sweep: a corner contact at the ceiling", SWEEP, "slide.highest == y1", "false"),
    ("sweep: families of one square", SWEEP, "lowest <= highest", "lowest < highest"),
    ("sweep: the end of a family", SWEEP, "pit, time - 1)", "pit, time - 2)"),
    ("forced: takes one of two squares", RULES, "block) == 1 && may_use", "block) <= 2 && may_use"),
    ("dominated square: skips a block", RULES, "rivals->count && i-- > 0",
     "rivals->count && i-- > 1"),
    ("dominated block: one square short", RULES, "other), squares.count))",
     "other), squares.count - 1))"),
    ("fold: a square of three blocks", RULES, "square) == 2 && may_use",
     "square) / 2 == 1 && may_use"),
    ("fold: an heir gets nothing", RULES, "k = 0; k < heirs.count",
     "k = heirs.count > 1; k < heirs.count"),
    ("refutation: a block loses a square", "solver/hitting/tight_cnf.c",
     "if (literals[squares.items[i]] != NO_INDEX)",
     "if ((i > 0 || squares.count <= 3) && literals[squares.items[i]] != NO_INDEX)"),
    ("cores: a counter runs ahead", "solver/hitting/cores.c", "charge_from(cores, counter, 2)",
     "charge_from(cores, counter, 1)"),
]

Problem = list[Word]


def write_problems(folder: Path, count: int) -> list[Problem]:
    """Seeded plates with holes, some with restricted sides, and ten unsatisfiable reductions."""
    seeded = random.Random(1)
    problems: list[Problem] = []
    for number in range(count):
        side, holes = [(0, 0.15), (0, 0.08), (2, 0.06), (3, 0.04)][number % 4]
        path = folder / f"{number}.txt"
        path.write_text("".join("".join("#."[seeded.random() < holes] for _ in range(20)) + "\n"
                                for _ in range(20)))
        problems.append([path, "--max-side", side] if side else [path])
    for name in ("unsatisfiable", "pigeons"):
        measure([CNF2POLY, PROJECT / "examples" / f"{name}.cnf", "--no-svg", "-o", folder / name])
        problems.append([folder / f"{name}.wkt"])
    measure([CNF2POLY, "generate", "random", "--size", 60, "--density", 5, "--seed", 1,
             "--count", 8, "-o", folder / "set"])
    return problems + [[path] for path in sorted((folder / "set").glob("*.wkt"))]


def certify(sqcover: Path, problem: Problem, folder: Path) -> tuple[str, int]:
    """What became of a problem, and the minimum if it was certified."""
    cover, proof = folder / "p.cover", folder / "p.proof"
    solved = measure([sqcover, *problem, "-o", cover, "--proof", proof], 2, check=False)
    if solved.status != 0:
        return "solve", 0
    checked = measure([sqcover, "check", problem[0], cover, *problem[1:], "--proof", proof,
                       "--json"], check=False)
    if checked.status != 0 or not checked.report()["optimal"]:
        return "check", 0
    return "certified", checked.report()["squares"]


def build(tree: Path) -> Path:
    measure(["cmake", "--build", tree / "build", "--target", "sqcover", "--parallel", 2])
    return tree / "build" / "sqcover"


def mutant_row(tree: Path, mutant: tuple[str, str, str, str], problems: list[Problem],
               minima: list[int]) -> list[object]:
    name, file, old, new = mutant
    source = (tree / file).read_text()
    if source.count(old) != 1:
        sys.exit(f"{file} has '{old}' {source.count(old)} times")
    (tree / file).write_text(source.replace(old, new))
    sqcover = build(tree)
    (tree / file).write_text(source)
    outcomes: Counter[str] = Counter()
    for problem, minimum in zip(problems, minima):
        outcome, squares = certify(sqcover, problem, tree)
        if outcome == "certified" and squares != minimum:
            sys.exit(f"{name}: {squares} is certified for {problem}, whose minimum is {minimum}")
        outcomes[outcome] += 1
    if outcomes["certified"] == len(problems):
        sys.exit(f"{name}: no problem notices this mutant")
    return [name, outcomes["solve"], outcomes["check"], outcomes["certified"]]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plates", type=int, default=50)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        tree = folder / "tree"
        shutil.copytree(PROJECT, tree, ignore=shutil.ignore_patterns("build", "build-*", ".git"))
        measure(["cmake", "-S", tree, "-B", tree / "build", "-DBUILD_TESTING=OFF"])
        problems = write_problems(folder, arguments.plates)
        sound = build(tree)
        minima = [certify(sound, problem, folder)[1] for problem in problems]
        if not all(minima):
            sys.exit("the solver fails without a mutation")
        print_table(["mutant", "sqcover fails", "check refuses", "right minimum certified"],
                    (mutant_row(tree, mutant, problems, minima) for mutant in MUTANTS))


if __name__ == "__main__":
    main()
