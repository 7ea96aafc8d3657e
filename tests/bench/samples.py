"""Converts and verifies a folder of formulas, and compares the answers with the expected ones.

The table is tab-separated, with a heading that names the columns `file` and `answer`. An answer is
SAT, UNSAT, or starts with "error" for a file that must be refused.
"""
import argparse
import csv
import sys
import tempfile
from pathlib import Path

from measure import CNF2POLY, cell, measure, print_table

STATUS_BAD_INPUT = 2


def sample_row(path: Path, expected: str, limit: float, folder: Path) -> list[object]:
    converted = measure([CNF2POLY, path, "--no-svg", "--json", "-o", folder / "sample"],
                        check=not expected.startswith("error"))
    if expected.startswith("error"):
        if converted.status != STATUS_BAD_INPUT:
            sys.exit(f"{path}: status {converted.status}, but it should be refused")
        return [path.stem, "", "", "", "", "", "", "refused"]
    verified = measure([CNF2POLY, "verify", path, "--json"], limit)
    if not verified.timed_out:
        verdict = verified.report()
        if not verdict["agrees"] or verdict["reaches_target"] != (expected == "SAT"):
            sys.exit(f"{path}: expected {expected}, but got {verdict}")
    sizes = converted.report()
    return [path.stem, *(sizes[key] for key in ("clauses", "crossovers", "j", "blocks")),
            f"{converted.seconds:.2f}",
            f"over {cell(limit)}" if verified.timed_out else f"{verified.seconds:.2f}",
            "" if verified.timed_out else expected]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("table", type=Path, help="the expected answers")
    parser.add_argument("--limit", type=float, default=600, help="CPU seconds for each verify")
    arguments = parser.parse_args()
    with arguments.table.open(newline="") as table:
        answers = {row["file"]: row["answer"] for row in csv.DictReader(table, delimiter="\t")}
    with tempfile.TemporaryDirectory() as folder:
        print_table(["formula", "clauses", "crossovers", "j", "blocks", "convert (s)", "verify (s)",
                     "answer"],
                    (sample_row(arguments.folder / name, answer, arguments.limit, Path(folder))
                     for name, answer in sorted(answers.items())))


if __name__ == "__main__":
    main()
