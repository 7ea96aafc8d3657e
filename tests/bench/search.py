"""The time of `cnf2poly search`, for two junctions of the kits and two boxes that hold none."""
from typing import Iterator

from measure import CNF2POLY, measure, print_table

SEARCHES = (
    "--box 7x5 --colours 000 --minimise --witnessed",
    "--box 8x7 --colours 000 --table and --cost 12 --max-blocks 40",
    "--box 6x5",
    "--box 6x6",
)


def rows() -> Iterator[list[object]]:
    for options in SEARCHES:
        search = measure([CNF2POLY, "search", "--json", *options.split()])
        report = search.report()
        yield [f"`{options}`", report["outcome"], report["shapes_tried"], search.seconds]


if __name__ == "__main__":
    print_table(["search", "outcome", "shapes tried", "seconds"], rows())
