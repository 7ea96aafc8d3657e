"""The solvers that are compared, each as a whole program on one core.

CaDiCaL, CBC and clasp are Debian's, and are taken from PATH. Each solver leaves its answer in a
file, for `sqcover check` or `cnf2poly score` to judge.
"""
import argparse
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional

from measure import SQCOVER, Word, measure

# A run of fewer CPU seconds than this is noisy, so its time is the best of several.
SHORT_SECONDS = 0.5
SHORT_RUNS = 5


@dataclass
class Solver:
    """`reads` is the key of its input in an index. `command` gets that file and the answer's."""

    name: str
    reads: str
    command: Callable[[Path, Path], list[Word]]
    prints_answer: bool = False

    def run(self, problem: Path, answer: Path, limit: float) -> Optional[float]:
        """The CPU seconds, or None if they ran out."""
        answer.unlink(missing_ok=True)
        command = self.command(problem, answer)
        run = measure(command, limit, check=False)
        if run.timed_out:
            return None
        if self.prints_answer:
            answer.write_text(run.output)
        if run.status < 0 or not answer.exists():
            sys.exit(f"{self.name} failed on {problem}: {run}")
        repeats = SHORT_RUNS - 1 if run.seconds < SHORT_SECONDS else 0
        return min([run.seconds] + [measure(command, check=False).seconds for _ in range(repeats)])


def add_highs_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--highs", default="highs", metavar="PROGRAM",
                        help="HiGHS, which Debian 12 lacks: build ERGO-Code/HiGHS with CMake")


def highs(program: str) -> Solver:
    def command(model: Path, answer: Path) -> list[Word]:
        options, log = answer.with_name("highs-options"), answer.with_name("highs-log")
        # By default HiGHS calls a cover optimal within 0.01% of its bound.
        options.write_text(f"mip_rel_gap = 0\nthreads = 1\nlog_file = {log}\n")
        return [program, "--options_file", options, "--solution_file", answer, model]

    return Solver("HiGHS", "lp", command)


OURS = Solver("sqcover", "wkt", lambda polygon, answer: [SQCOVER, polygon, "-o", answer])
CADICAL = Solver("CaDiCaL", "at_most_cnf", lambda cnf, _: ["cadical", "-q", cnf], True)
# A round of preprocessing makes it up to several times as fast on a whole model.
CADICAL_P1 = Solver("CaDiCaL", "at_most_cnf", lambda cnf, _: ["cadical", "-P1", "-q", cnf], True)
CBC = Solver("CBC", "lp", lambda lp, answer: ["cbc", lp, "ratioGap", 0, "solve", "solu", answer])
# Core-guided, since its default search proves hardly any of these bounds.
CLASP = Solver("clasp", "opb", lambda opb, _: ["clasp", "--opt-strategy=usc", "--quiet=1", opb],
               True)
