"""Times the route to a verified checker: a proof, `sqcover check --lrat`, and then cake_lpr.

It fails unless cake_lpr accepts each refutation, for a bound above the formula's target.
"""
import argparse
import sys
import tempfile
from pathlib import Path

from measure import CNF2POLY, SQCOVER, measure, print_table

SIZES = [600, 1200, 2400, 6000]


def lrat_row(name: str, formula: Path, cake_lpr: Path, folder: Path) -> list[object]:
    prefix = folder / "p"
    polygon, cover, proof, cnf, lrat = (prefix.with_suffix(suffix) for suffix in
                                        (".wkt", ".cover", ".proof", ".cnf", ".lrat"))
    proving = measure([CNF2POLY, "verify", formula, "--proof", "--no-svg", "--json", "-o", prefix])
    writing = measure([SQCOVER, "check", polygon, cover, "--proof", proof, "--lrat", prefix,
                       "--json"])
    # cake_lpr exits with 0 whatever it finds.
    checking = measure([cake_lpr, cnf, lrat])
    if "s VERIFIED UNSAT" not in checking.output:
        sys.exit(f"cake_lpr refuses the refutation for {formula}")
    if writing.report()["exported_bound"] <= proving.report()["target"]:
        sys.exit(f"the exported bound for {formula} is not above its target")
    return [name, proving.report()["vertices"], lrat.stat().st_size / 1e6, proving.seconds,
            writing.seconds, checking.seconds,
            proving.seconds + writing.seconds + checking.seconds]


def generated(size: int, folder: Path) -> Path:
    measure([CNF2POLY, "generate", "unsat", "--size", size, "-o", folder / str(size)])
    return next((folder / str(size)).glob("*.cnf"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cake_lpr", type=Path, help="the checker's program")
    parser.add_argument("formulas", type=Path, nargs="*", help="more unsatisfiable formulas")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        formulas = [(f"unsat, {size:,} clauses", generated(size, folder)) for size in SIZES]
        formulas += [(formula.stem, formula) for formula in arguments.formulas]
        print_table(["formula", "vertices", "LRAT (MB)", "verify --proof (s)", "check --lrat (s)",
                     "cake_lpr (s)", "in all (s)"],
                    (lrat_row(label, formula, arguments.cake_lpr.resolve(), folder)
                     for label, formula in formulas))


if __name__ == "__main__":
    main()
