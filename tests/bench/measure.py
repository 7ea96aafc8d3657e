"""What the benchmarks share: running a program under limits, and printing a table.

The programs are taken from the folder $CNF2POLY_BUILD, which scripts/bench sets. It is a release
build with the tests, since they hold the programs that make inputs.
"""
import json
import math
import os
import resource
import signal
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Iterable, Optional, Sequence, Union

PROJECT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("CNF2POLY_BUILD", PROJECT / "build-bench")).resolve()
CNF2POLY = BUILD / "cnf2poly"
SQCOVER = BUILD / "sqcover"

Word = Union[str, int, float, Path]


@dataclass
class Measurement:
    """One run. `seconds` is user plus system time, which other load disturbs least."""

    seconds: float
    megabytes: float
    status: int
    output: str
    timed_out: bool

    def report(self) -> dict[str, Any]:
        """The JSON object that the program printed."""
        report: dict[str, Any] = json.loads(self.output)
        return report


def bench_program(name: str) -> Path:
    """The program built from tests/bench/NAME.c."""
    return BUILD / "tests" / f"bench_{name}"


def measure(command: Sequence[Word], limit: Optional[float] = None,
            check: bool = True) -> Measurement:
    """Runs a command for at most `limit` CPU seconds. With `check`, any other failure raises."""
    def apply_limit() -> None:
        if limit is not None:
            resource.setrlimit(resource.RLIMIT_CPU, (math.ceil(limit), math.ceil(limit)))

    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        child = subprocess.Popen(words, stdin=subprocess.DEVNULL, stdout=out, stderr=err,
                                 preexec_fn=apply_limit)
        _, raw_status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(raw_status)
        seconds = usage.ru_utime + usage.ru_stime
        # The kernel enforces the limit by sampling, which runs ahead on a loaded machine.
        killed = child.returncode == -signal.SIGKILL
        timed_out = limit is not None and killed and seconds >= 0.5 * limit
        out.seek(0)
        err.seek(0)
        if check and child.returncode != 0 and not timed_out:
            raise RuntimeError(f"status {child.returncode} from {' '.join(words)}\n{err.read()}")
        return Measurement(seconds, usage.ru_maxrss / 1024, child.returncode, out.read(), timed_out)


def fastest(command: Sequence[Word], runs: int = 3) -> Measurement:
    """The best of several runs, for commands that are short enough to be noisy."""
    return min((measure(command) for _ in range(runs)), key=lambda run: run.seconds)


def save_output(command: Sequence[Word], path: Path) -> Path:
    """Runs a command that prints an input for a benchmark."""
    with path.open("wb") as stream:
        subprocess.run([str(word) for word in command], stdout=stream, check=True)
    return path


def cell(value: object) -> str:
    """Integers get separators, and other numbers three significant digits."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int):
        return f"{value:,}"
    if isinstance(value, float):
        return f"{value:,.0f}" if value >= 100 else f"{value:.3g}"
    return str(value)


def print_table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints Markdown, each row as soon as it is known."""
    print("| " + " | ".join(heading) + " |")
    print("|" + " --- |" * len(heading))
    for row in rows:
        print("| " + " | ".join(cell(value) for value in row) + " |", flush=True)
    print()
