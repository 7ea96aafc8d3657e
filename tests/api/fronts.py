"""fronts.py program|python: answers the jobs on standard input, as fronts_test.c does in C.

A job is `cover POLYGON MAX_SIDE`, `check POLYGON COVER` or `verify FORMULA KIT`.
"""

import json
import subprocess
import sys
import warnings
from pathlib import Path

import cnf2poly

STATUSES = {cnf2poly.CheckFailed: 1, cnf2poly.BadInput: 2, cnf2poly.LimitReached: 3}


def by_program(job: str, file: str, word: str) -> str:
    command = {"cover": ["sqcover", file, "--max-side", word, "-o", "out.cover"],
               "check": ["sqcover", "check", file, word],
               "verify": ["cnf2poly", "verify", file, "--kit", word, "--no-svg", "-o", "out"]}[job]
    run = subprocess.run([*command, "--json"], capture_output=True, text=True)
    if not run.stdout or run.returncode == 1:
        return f"status {run.returncode}\n"
    report = json.loads(run.stdout)
    answer = f"{report['squares']} squares, bound {report['lower_bound']}\n"
    return answer if job == "check" else answer + Path("out.cover").read_text()


def by_python(job: str, file: str, word: str) -> str:
    try:
        if job == "check":
            bound = cnf2poly.check(Path(file), Path(word))
            return f"{bound.squares} squares, bound {bound.lower_bound}\n"
        if job == "cover":
            cover = cnf2poly.cover(Path(file), max_side=int(word))
        else:
            cover = cnf2poly.reduce(Path(file), word).verify().cover
    except cnf2poly.Error as error:
        return next(f"status {n}\n" for kind, n in STATUSES.items() if isinstance(error, kind))
    return f"{cover.count} squares, bound {cover.lower_bound}\n{cover.text()}"


warnings.simplefilter("ignore", cnf2poly.InputWarning)
front = {"program": by_program, "python": by_python}[sys.argv[1]]
for line in sys.stdin:
    print(line + front(*line.split()), end="")
