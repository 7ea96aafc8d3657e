"""The bound and the cover that sqcover reaches on wide kernels, beside HiGHS and a local search.

sqcover starts from the polygon, and the peers from its kernel. Each program is interrupted once it
has used the same number of CPU seconds.
"""
import argparse
import math
import re
import shlex
import sys
import tempfile
from pathlib import Path
from typing import Callable, Optional

from measure import SQCOVER, Word, measure, print_table
from solvers import add_highs_option, highs

# The CPU seconds that a program has for its answer, once it is interrupted.
GRACE = 5
STATUS_LIMIT = 3

# A polygon's file, and the options that go with it.
Problem = list[Word]


def text_picture(side: int, is_inside: Callable[[int, int], bool]) -> str:
    return "".join("".join("#" if is_inside(x, y) else "." for x in range(side)) + "\n"
                   for y in range(side))


def is_in_plate(x: int, y: int) -> bool:
    """The holes have side 3 and a pitch of 10, and every other row of them is shifted by 5."""
    shift = 5 * (y // 10 % 2)
    return y % 10 >= 3 or (x - shift) % 10 >= 3


def is_in_disc(x: int, y: int) -> bool:
    return math.hypot(x - 40, y - 40) <= 40


def warehouse() -> str:
    """A floor in centimetres, as WKT, with a hole for each of 30 by 60 racks."""
    boxes = [(0, 0, 39_200, 26_400)]
    boxes += [(150 + 1301 * column, 150 + 437 * row, 1100, 250)
              for column in range(30) for row in range(60)]
    rings = (f"({x} {y}, {x + w} {y}, {x + w} {y + h}, {x} {y + h}, {x} {y})"
             for x, y, w, h in boxes)
    return f"POLYGON ({', '.join(rings)})\n"


def write_problems(folder: Path) -> list[Problem]:
    (folder / "racks.wkt").write_text(warehouse())
    (folder / "plate.txt").write_text(text_picture(600, is_in_plate))
    (folder / "disc.txt").write_text(text_picture(81, is_in_disc))
    return [[folder / "racks.wkt"], [folder / "plate.txt"], [folder / "disc.txt", "--max-side", 3]]


def export_kernel(problem: Problem, path: Path) -> Optional[int]:
    """Returns the offset, or None if the polygon is past the limits of `export`."""
    run = measure([SQCOVER, "export", *problem, "--reduced", "-o", path, "--json"], check=False)
    if run.status == STATUS_LIMIT:
        return None
    return int(run.report()["offset"])


def run_highs(program: str, problem: Problem, folder: Path, limit: float) -> list[object]:
    """The bound and the cover in the last line of progress in its log."""
    lp = folder / "kernel.lp"
    offset = export_kernel(problem, lp)
    if offset is None:
        return ["no model", "no model"]
    log = measure(highs(program).command(lp, folder / "answer"), limit, grace=GRACE).output
    progress = re.findall(r"^.*\d%\s+(\S+)\s+(\S+)\s+(?:Large|inf|\S+%)", log, re.MULTILINE)
    bound, cover = map(float, progress[-1]) if progress else (0, math.inf)
    return [offset + math.ceil(bound) if bound > 0 else "none",
            offset + round(cover) if cover < math.inf else "none"]


def run_local_search(program: str, problem: Problem, folder: Path, limit: float) -> object:
    """The size of its cover, which `sqcover check` confirms."""
    hgr, answer = folder / "kernel.hgr", folder / "answer"
    if export_kernel(problem, hgr) is None:
        return "no model"
    answer.write_text(measure([program], limit, grace=GRACE, stdin=hgr).output)
    if not answer.stat().st_size:
        return "none"
    polygon, *options = problem
    check = measure([SQCOVER, "check", polygon, answer, *options, "--reduced", "--json"])
    return check.report()["squares"]


def row(problem: Problem, folder: Path, arguments: argparse.Namespace) -> list[object]:
    name = " ".join([Path(str(problem[0])).name, *map(str, problem[1:])])
    run = measure([SQCOVER, *problem, "--json"], arguments.limit, grace=GRACE)
    bound, squares = run.report()["lower_bound"], run.report()["squares"]
    searched = run_local_search(arguments.local_search, problem, folder, arguments.limit)
    if isinstance(searched, int) and searched < bound:
        sys.exit(f"{name}: sqcover's bound is {bound}, but the local search needs only {searched}")
    return [f"`{name}`", run.seconds, round(run.megabytes), bound, squares, searched,
            *run_highs(arguments.highs, problem, folder, arguments.limit)]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", nargs="*", type=shlex.split,
                        help="further inputs with their options, as in 'logo.png --max-side 4'")
    parser.add_argument("--limit", type=float, default=20, help="CPU seconds for each run")
    parser.add_argument("--local-search", required=True, metavar="PROGRAM",
                        help="a PACE 2025 hitting set heuristic, such as lxily/PACE2025.DS-HS")
    add_highs_option(parser)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        print_table(["polygon", "seconds", "MB", "bound", "cover", "local search", "HiGHS's bound",
                     "HiGHS's cover"],
                    (row(problem, folder, arguments)
                     for problem in write_problems(folder) + arguments.problems))


if __name__ == "__main__":
    main()
