"""The library's objects, which are pickled as the files that describe them."""

import ctypes
import weakref
from typing import Any, Optional

from ._calls import call, output_of, run
from ._library import Source, lib


class Handle:
    """A pointer that ctypes can pass. It is freed by `free`, unless another handle owns it."""

    def __init__(self, address: int, free: Any = None) -> None:
        self._as_parameter_ = ctypes.c_void_p(address)
        if free:
            # At exit, an abandoned job may still be reading it.
            weakref.finalize(self, free, address).atexit = False


class ReductionHandle(Handle):
    def __init__(self, address: int) -> None:
        super().__init__(address, lib.cnf2poly_reduction_free)

    def __reduce__(self) -> tuple[Any, ...]:
        return _load_reduction, (output_of(lib.cnf2poly_reduction_save, self),)


class PolygonHandle(Handle):
    def __init__(self, address: int, owner: Optional[ReductionHandle] = None) -> None:
        super().__init__(address, None if owner else lib.cnf2poly_polygon_free)
        self.owner = owner

    def __reduce__(self) -> tuple[Any, ...]:
        if self.owner:
            return polygon_of, (self.owner,)
        return _load_polygon, (output_of(lib.cnf2poly_polygon_save, self),)


class CoverHandle(Handle):
    def __init__(self, address: int, polygon: PolygonHandle) -> None:
        super().__init__(address, lib.cnf2poly_cover_free)
        self.polygon = polygon

    def __reduce__(self) -> tuple[Any, ...]:
        return _load_cover, (output_of(lib.cnf2poly_cover_write, self), self.polygon)


def polygon_of(reduction: ReductionHandle) -> PolygonHandle:
    return PolygonHandle(lib.cnf2poly_reduction_polygon(reduction), reduction)


def _load_reduction(saved: bytes) -> ReductionHandle:
    source = Source(None, saved, len(saved))
    return run(lambda _: ReductionHandle(call(lib.cnf2poly_reduction_load, source)))


def _load_polygon(saved: bytes) -> PolygonHandle:
    return run(lambda _: PolygonHandle(call(lib.cnf2poly_polygon_parse, saved, len(saved))))


def _load_cover(saved: bytes, polygon: PolygonHandle) -> CoverHandle:
    return run(lambda _: CoverHandle(call(lib.cnf2poly_cover_parse, polygon, saved, len(saved)),
                                     polygon))
