"""Turns rows of numbers into pixels, and speaks up where they may be meant as something else."""

import re
from collections.abc import Mapping, Sequence, Set
from typing import Any, NamedTuple, Optional, Union

from ._calls import warn
from ._errors import BadInput

Inside = Union[str, int, tuple[float, float]]

_AS_RING = "give vertices as {'type': 'Polygon', 'coordinates': [ring]}, or a mask as `mask != 0`"
_MOST_COORDINATES = 4  # x, y, z and m


class Pixels(NamedTuple):
    """A byte for each, which is 0 for outside."""

    values: bytes
    rows: int
    columns: int


class _Array:
    """A mask with `__array__`, on which NumPy does the work. Masked cells are outside."""

    def __init__(self, mask: Any) -> None:
        self.cells = (mask.filled(0) if hasattr(mask, "filled") else mask).__array__()
        self.hidden = getattr(mask, "mask", False) if hasattr(mask, "filled") else False
        shape, kind = self.cells.shape, self.cells.dtype
        if len(shape) != 2 or kind.kind not in "biuf" or (self.cells != self.cells).any():
            raise BadInput(f"<mask>: it needs two dimensions of numbers and no NaN, but has the "
                           f"shape {shape} and the type {kind}")
        self.rows, self.columns = shape
        self.is_boolean: bool = kind.kind == "b"

    def as_lists(self) -> list[list[float]]:
        return list(self.cells.tolist())

    def extremes(self) -> list[float]:
        """The least and the greatest value other than 0, without repeats."""
        marks = self.cells[self.cells != 0]
        return sorted({marks.min().item(), marks.max().item()}) if marks.size else []

    def select(self, bounds: Optional[tuple[float, float]], invert: bool) -> bytes:
        cells = self.cells
        chosen = (bounds[0] <= cells) & (cells <= bounds[1]) if bounds else cells != 0
        return bytes(((chosen != invert) > self.hidden).tobytes())


class _Lists:
    """The same for any other rows."""

    def __init__(self, mask: Any) -> None:
        rows: list[Any] = [mask] if isinstance(mask, Set) else list(mask)
        if any(isinstance(row, (Set, Mapping)) for row in rows):
            raise BadInput("<mask>: a set or a dict has no order, so it cannot give rows")
        rows = [list(row) for row in rows]
        if any(isinstance(row[0], (list, tuple)) for row in rows if row):
            raise BadInput(f"<mask>: it needs two dimensions, but has more; {_AS_RING}")
        self.cells = [[float(value) for value in row] for row in rows]
        self.rows, self.columns = len(rows), len(rows[0]) if rows else 0
        if any(len(row) != self.columns or any(v != v for v in row) for row in self.cells):
            raise BadInput("<mask>: it needs rows of one length, and no NaN")
        self.is_boolean = all(type(v).__name__.startswith("bool") for row in rows for v in row)

    def as_lists(self) -> list[list[float]]:
        return self.cells

    def extremes(self) -> list[float]:
        marks = {value for row in self.cells for value in row if value != 0}
        return sorted({min(marks), max(marks)}) if marks else []

    def select(self, bounds: Optional[tuple[float, float]], invert: bool) -> bytes:
        return bytes((bounds[0] <= value <= bounds[1] if bounds else value != 0) != invert
                     for row in self.cells for value in row)


_Mask = Union[_Array, _Lists]


def _is_ring(points: Sequence[Sequence[float]]) -> bool:
    """Whether the first two coordinates go round an area by horizontal and vertical steps."""
    edges = list(zip(points, [*points[1:], points[0]]))
    return (all(a[0] == b[0] or a[1] == b[1] for a, b in edges)
            and sum(a[0] * (b[1] - a[1]) for a, b in edges) != 0)


def _may_be_ring(mask: _Mask) -> bool:
    """With a point in each row, or, as Shapely's `xy` has it, in each column."""
    if 2 <= mask.columns <= _MOST_COORDINATES and mask.rows >= 4 and _is_ring(mask.as_lists()):
        return True
    return 2 <= mask.rows <= 3 and mask.columns >= 4 and _is_ring(list(zip(*mask.as_lists())))


def _is_closed_and_flat(points: list[list[float]]) -> bool:
    """A mask of labels may go round by chance, but hardly in this way too."""
    return points[0] == points[-1] and all(point[2:] == points[0][2:] for point in points)


def _question(mask: _Mask) -> None:
    """For a mask that is taken to be inside where it is not 0, though its user did not say so."""
    extremes = mask.extremes()
    if mask.columns == 2 and extremes not in ([], [1]):
        raise BadInput(f"<mask>: its two columns may be the x and y of vertices; {_AS_RING}")
    if _may_be_ring(mask):
        if len(extremes) > 1 and _is_closed_and_flat(mask.as_lists()):
            raise BadInput(f"<mask>: its rows look like the vertices of a ring; {_AS_RING}")
        warn(f"<mask>: warning: read as a mask, but it may be the vertices of a ring; {_AS_RING}")
    elif len(extremes) > 1 or min(extremes, default=0) < 0:
        values = " to ".join(f"{value:.15g}" for value in extremes)
        warn(f"<mask>: warning: every value but 0 counts as inside, here {values}; choose with "
             "inside=(low, high), or confirm with inside='nonzero'")


def _bounds(inside: Optional[Inside]) -> Optional[tuple[float, float]]:
    if inside is None or inside == "nonzero":
        return None
    if not isinstance(inside, (tuple, list)):
        match = re.fullmatch(r"\s*([-+]?\d+)\s*(?:-\s*([-+]?\d+)\s*)?", str(inside))
        if match and int(match[1]) <= int(match[2] or match[1]):
            return int(match[1]), int(match[2] or match[1])
    elif len(inside) == 2 and inside[0] <= inside[1]:
        return inside[0], inside[1]
    raise BadInput(f"for a mask, inside needs 'nonzero' or a range (low, high), not {inside!r}")


def pixels(given: Any, inside: Optional[Inside], invert: bool) -> Pixels:
    bounds = _bounds(inside)
    mask: _Mask = _Array(given) if hasattr(given, "__array__") else _Lists(given)
    if inside is None and not mask.is_boolean:
        _question(mask)
    return Pixels(mask.select(bounds, invert), mask.rows, mask.columns)
