"""What the benchmarks share: running a program under limits, and printing a table.

The programs are taken from the folder $CNF2POLY_BUILD, which scripts/bench sets. It is a release
build with the tests, since they hold the programs that make inputs.
"""
import json
import math
import os
import select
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
POLLING_SECONDS = 0.05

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


def cpu_seconds(pid: int) -> float:
    """What a running process has used so far, in all its threads."""
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    user_ticks, system_ticks = int(fields[11]), int(fields[12])
    return (user_ticks + system_ticks) / os.sysconf("SC_CLK_TCK")


def ends_within(pid: int, seconds: float) -> bool:
    """Waits until the process has ended, or has used so many CPU seconds in all.

    RLIMIT_CPU will not do: it counts by sampling, which runs ahead on a loaded machine.
    """
    with open(os.pidfd_open(pid)) as process:
        while not select.select([process], [], [], POLLING_SECONDS)[0]:
            if cpu_seconds(pid) >= seconds:
                return False
    return True


def enforce_limit(pid: int, limit: float, grace: float) -> bool:
    """Returns whether the process had to be stopped."""
    if ends_within(pid, limit):
        return False
    if grace > 0:
        os.kill(pid, signal.SIGINT)
        if ends_within(pid, limit + grace):
            return True
    os.kill(pid, signal.SIGKILL)
    return True


def measure(command: Sequence[Word], limit: float = math.inf, check: bool = True,
            grace: float = 0, stdin: Path = Path(os.devnull)) -> Measurement:
    """Runs a command for at most `limit` CPU seconds. With `check`, any other failure raises.

    With `grace`, the program is interrupted at the limit as by Ctrl-C, and has so many more CPU
    seconds to give its answer.
    """
    words = [str(word) for word in command]
    with (stdin.open() as source, tempfile.TemporaryFile("w+") as out,
          tempfile.TemporaryFile("w+") as err):
        child = subprocess.Popen(words, stdin=source, stdout=out, stderr=err)
        timed_out = enforce_limit(child.pid, limit, grace)
        _, raw_status, usage = os.wait4(child.pid, 0)
        child.returncode = os.waitstatus_to_exitcode(raw_status)
        out.seek(0)
        err.seek(0)
        if check and child.returncode != 0 and not timed_out:
            raise RuntimeError(f"status {child.returncode} from {' '.join(words)}\n{err.read()}")
        return Measurement(usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024,
                           child.returncode, out.read(), timed_out)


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


def time_cell(seconds: Optional[float], limit: float) -> str:
    """None stands for a run that reached its limit."""
    return f"over {limit:g}" if seconds is None else cell(seconds)


def print_table(heading: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints Markdown, each row as soon as it is known."""
    print("| " + " | ".join(heading) + " |")
    print("|" + " --- |" * len(heading))
    for row in rows:
        print("| " + " | ".join(cell(value) for value in row) + " |", flush=True)
    print()
