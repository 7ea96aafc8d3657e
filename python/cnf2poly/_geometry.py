"""Polygons and their covers."""

import ctypes
import json
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple, Optional, SupportsFloat, Union

from . import _inputs, _library, _masks
from ._calls import Cancel, Progress, Watch, call, encoded, printed, run, warn, written
from ._errors import BadInput
from ._handles import CoverHandle, PolygonHandle
from ._library import lib, libc

Shape = Union["Polygon", _inputs.File, _inputs.Geometry, _inputs.Image, _inputs.Rows,
              Iterable[str]]
Squares = Union["Cover", _inputs.File, _inputs.Geometry, _inputs.Rows, Iterable[str]]


class Square(NamedTuple):
    """From its lower left corner. The numbers are ints if the polygon's are."""

    x: float
    y: float
    side: float


class RecPack(NamedTuple):
    """`across` by `up` squares side by side, exactly, in blocks of 10**-decimals."""

    x: int
    y: int
    side: int
    across: int
    up: int


class Bound(NamedTuple):
    """What a check proved of a valid cover."""

    squares: int
    lower_bound: int
    optimal: bool


class Polygon:
    """An orthogonal polygon, from `polygon` or from a reduction. It never changes."""

    def __init__(self, handle: PolygonHandle) -> None:
        self._handle = handle

    @property
    def decimals(self) -> int:
        """A block has the side 10**-decimals."""
        return int(lib.cnf2poly_polygon_decimals(self._handle))

    @property
    def wkt(self) -> str:
        return printed(lib.cnf2poly_polygon_write, self._handle).rstrip()

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        count, scale = ctypes.c_size_t(), 10**self.decimals
        rings = call(lib.cnf2poly_polygon_rings, self._handle, count)
        parts: list[list[list[tuple[float, float]]]] = []
        try:
            for ring in rings[:count.value]:
                points = [(_in_units(point.x, scale), _in_units(point.y, scale))
                          for point in ring.points[:ring.count]]
                if not ring.is_hole:
                    parts.append([])
                parts[-1].append(points + points[:1])
        finally:
            libc.free(rings)
        if len(parts) == 1:
            return {"type": "Polygon", "coordinates": parts[0]}
        return {"type": "MultiPolygon", "coordinates": parts}

    def svg(self, title: str = "") -> str:
        return self._draw(None, title)

    def _repr_svg_(self) -> str:
        return self.svg()

    def _draw(self, cover: Optional[CoverHandle], title: str) -> str:
        reduction = self._handle.owner
        if reduction:
            return printed(lib.cnf2poly_reduction_draw, reduction, cover, encoded(title))
        return printed(lib.cnf2poly_polygon_draw, self._handle, cover, encoded(title))


def _in_units(blocks: int, scale: int) -> float:
    return blocks if scale == 1 else blocks / scale


class Cover:
    """Squares that cover `polygon`. It never changes."""

    def __init__(self, polygon: Polygon, address: int) -> None:
        self._handle = CoverHandle(address, polygon._handle)
        # A cover file does not hold these two, so a pickle must.
        self._is_optimal = bool(lib.cnf2poly_cover_is_optimal(self._handle))
        self._lower_bound = int(lib.cnf2poly_cover_lower_bound(self._handle))
        self.polygon = polygon
        self.proof: Optional[str] = None  # of the lower bound, if one was asked for

    @property
    def count(self) -> int:
        count = int(lib.cnf2poly_cover_squares(self._handle))
        return count if count >= 0 else sum(pack.across * pack.up for pack in self.rec_packs())

    @property
    def optimal(self) -> bool:
        """Whether the cover was proved minimum."""
        return self._is_optimal

    @property
    def lower_bound(self) -> int:
        """No cover with the allowed sides has fewer squares."""
        return self.count if self.optimal else self._lower_bound

    def rec_packs(self) -> Iterator[RecPack]:
        count = ctypes.c_size_t()
        packs = lib.cnf2poly_cover_rec_packs(self._handle, count)
        for pack in (packs[i] for i in range(count.value)):
            yield RecPack(pack.x, pack.y, pack.side, pack.across, pack.up)

    def squares(self) -> Iterator[Square]:
        """Each square in turn, in the units of the input, however many there are."""
        scale = 10**self.polygon.decimals
        for x, y, side, across, up in self.rec_packs():
            for i in range(across * up):
                blocks = x + i % across * side, y + i // across * side, side
                yield Square(*(_in_units(length, scale) for length in blocks))

    def pixels(self) -> list[tuple[int, int, int]]:
        """For a mask or a picture: each square is mask[row:row + side, column:column + side]."""
        try:
            lines = (line.split(",") for line in self.text("pixels").splitlines()[1:])
        except BadInput:
            raise BadInput("only a picture has rows and columns of pixels; squares() gives x and "
                           "y") from None
        return [(int(row), int(column), int(side)) for row, column, side in lines]

    def text(self, to: str = "cover") -> str:
        """The file that `sqcover --to` writes: cover, geojson, wkt, csv or pixels."""
        return printed(lib.cnf2poly_cover_write_as, self._handle, encoded(to))

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        features = json.loads(self.text("geojson"))["features"]
        return {"type": "GeometryCollection", "geometries": [f["geometry"] for f in features]}

    def svg(self, title: str = "") -> str:
        return self.polygon._draw(self._handle, title)

    def html(self, title: str = "") -> str:
        """For a cover of a reduction: its interactive page, which starts from this cover."""
        reduction = self.polygon._handle.owner
        if not reduction:
            raise BadInput("only the polygon of a reduction has an interactive page; use svg()")
        return printed(lib.cnf2poly_reduction_draw_html, reduction, self._handle, encoded(title))

    def _repr_svg_(self) -> str:
        return self.svg()

    def __repr__(self) -> str:
        return f"<Cover of {self.count} squares, lower bound {self.lower_bound}>"


def polygon(shape: Shape, *, inside: Optional[_masks.Inside] = None, invert: bool = False,
            snap: bool = True) -> Polygon:
    """Reads a file or its lines, a Shapely or GeoJSON geometry, a Pillow image, or a mask.

    A mask has rows from the top, and is inside where it is not 0. `inside` and `invert` choose
    other pixels of a mask or a picture: `inside=(250, 255)` takes those levels, both included.
    `snap=False` keeps what looks like float noise.
    """
    return _read_polygon(shape, Watch(), inside, invert, snap)


def _read_polygon(shape: Shape, watch: Watch, inside: Optional[_masks.Inside], invert: bool,
                  snap: bool = True) -> Polygon:
    if isinstance(shape, Polygon):
        if inside is not None or invert:
            raise BadInput("inside and invert choose pixels, but this polygon is already made")
        return shape
    with _inputs.expecting("a file, geometries, an image or a mask", shape):
        given = _inputs.listed(shape)
        source = _inputs.text_source(given)
        pixels: tuple[object, ...] = () if source else _masks.pixels(given, inside, invert)
    if not source:
        return run(lambda _: _own(call(lib.cnf2poly_polygon_from_mask, *pixels)))
    rule = "-".join(map(str, inside)) if isinstance(inside, (tuple, list)) else inside
    return run(lambda options: _own(call(lib.cnf2poly_polygon_read, source, options)),
               watch, inside=encoded(rule), invert=invert, no_snap=not snap)


def _own(address: int) -> Polygon:
    return Polygon(PolygonHandle(address))


def _sides(sides: Optional[Iterable[SupportsFloat]],
           max_side: Optional[SupportsFloat]) -> dict[str, Optional[bytes]]:
    listed: object = sides
    if isinstance(sides, Iterable) and not isinstance(sides, str):
        listed = ",".join(map(str, sides))
    return {"sides": encoded(listed), "max_side": encoded(max_side)}


def solved(target: Polygon, solve: Callable[[_library.Options], int], proof: bool, watch: Watch,
           **fields: object) -> Cover:
    """Runs a call that makes a cover and may write a proof."""
    if _inputs.is_file(proof) or hasattr(proof, "write"):
        warn("warning: proof= is only a flag here, and no file is written; the text of the proof "
             "is the cover's .proof")

    def job(options: _library.Options) -> Cover:
        def write(stream: int) -> Cover:
            options.proof = stream if proof else None
            return Cover(target, solve(options))

        found, text = written(write)
        found.proof = text.decode() if proof else None
        return found

    return run(job, watch, **fields)


def cover(shape: Shape, *, inside: Optional[_masks.Inside] = None, invert: bool = False,
          sides: Optional[Iterable[SupportsFloat]] = None,
          max_side: Optional[SupportsFloat] = None, proof: bool = False, engine: str = "auto",
          time_limit: Optional[float] = None, progress: Optional[Progress] = None,
          cancel: Optional[Cancel] = None) -> Cover:
    """A minimum cover of anything that `polygon` reads, with a proof of its bound if asked.

    After `time_limit` seconds, or once `cancel()` is true, it is the best cover found by then.
    If it is stopped before the polygon is read, it raises LimitReached.
    """
    watch = Watch(time_limit, progress, cancel)
    target = _read_polygon(shape, watch.for_reading(), inside, invert)
    return solved(target, partial(call, lib.cnf2poly_solve_with, target._handle), proof, watch,
                  engine=encoded(engine), **_sides(sides, max_side))


def unchecked_cover(target: Polygon, squares: Squares, watch: Watch = Watch(),
                    **fields: object) -> Cover:
    if isinstance(squares, Cover):
        return squares
    source = _inputs.squares_source(squares)
    return run(lambda options: Cover(
        target, call(lib.cnf2poly_cover_read, target._handle, source, options)), watch, **fields)


def check(shape: Shape, squares: Squares, *, proof: Optional[_inputs.File] = None,
          inside: Optional[_masks.Inside] = None, invert: bool = False,
          sides: Optional[Iterable[SupportsFloat]] = None,
          max_side: Optional[SupportsFloat] = None, time_limit: Optional[float] = None) -> Bound:
    """Checks a cover, its witnesses and `proof` without any solver, or raises CheckFailed.

    `squares` is a Cover, a path, the content of a file, geometries, or rows of (x, y, side).
    `proof` is a path or the content of a file; by default, the Cover's own.
    """
    watch, allowed = Watch(time_limit), _sides(sides, max_side)
    target = _read_polygon(shape, watch, inside, invert)
    given = unchecked_cover(target, squares, watch, **allowed)
    proof = given.proof if proof is None else proof
    source = None if proof is None else _inputs.file_source(proof)
    bound = _library.Bound()

    def job(options: _library.Options) -> None:
        call(lib.cnf2poly_check_with, target._handle, given._handle, source, options, bound)

    run(job, watch, **allowed)
    count = given.count
    return Bound(count, count if bound.is_optimal else bound.lower_bound, bound.is_optimal)
