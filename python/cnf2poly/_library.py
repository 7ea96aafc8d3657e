"""Loads the C library, and declares what api/cnf2poly.h does. A call releases the GIL."""

import ctypes
import os
from ctypes import (CFUNCTYPE, POINTER, Structure, c_bool, c_char, c_char_p, c_double, c_int,
                    c_int64, c_size_t, c_void_p)
from pathlib import Path
from typing import Any

WARNING, INFO, PROGRESS = range(3)

Notify = CFUNCTYPE(None, c_void_p, c_int, c_char_p)
Cancelled = CFUNCTYPE(c_bool, c_void_p)


def _all_of(kind: Any, names: str) -> list[tuple[str, Any]]:
    return [(name, kind) for name in names.split()]


class Failure(Structure):
    _fields_ = [("status", c_int), ("message", c_char * 1024)]


class Source(Structure):
    _fields_ = [("name", c_char_p), ("bytes", c_char_p), ("size", c_size_t)]


class Options(Structure):
    _fields_ = [("size", c_size_t), ("seconds", c_double),
                ("notify", Notify), ("cancelled", Cancelled), ("context", c_void_p),
                ("proof", c_void_p),
                *_all_of(c_bool, "strict invert no_snap"),
                *_all_of(c_char_p, "kit engine inside sides max_side crossover")]


class Counts(Structure):
    _fields_ = _all_of(c_int64, "V W j")


class Verdict(Structure):
    _fields_ = _all_of(c_bool, "satisfiable reaches_target agrees")


class Point(Structure):
    _fields_ = _all_of(c_int64, "x y")


class Ring(Structure):
    _fields_ = [("points", POINTER(Point)), ("count", c_size_t), ("is_hole", c_bool)]


class RecPack(Structure):
    _fields_ = _all_of(c_int64, "x y side across up")


class Bound(Structure):
    _fields_ = [("lower_bound", c_int64), ("is_optimal", c_bool)]


_HANDLE = _STREAM = c_void_p
_ERROR, _OPTIONS, _COUNT = POINTER(Failure), POINTER(Options), POINTER(c_size_t)

# Each has its result, and then its arguments.
_FUNCTIONS: dict[str, list[Any]] = {
    "version": [c_char_p],
    "reduce_source": [_HANDLE, Source, _OPTIONS, _ERROR],
    "reduce_literals": [_HANDLE, POINTER(c_int), c_size_t, c_int, _OPTIONS, _ERROR],
    "reduction_counts": [Counts, _HANDLE],
    "reduction_target": [c_int64, _HANDLE],
    "reduction_variables": [c_int, _HANDLE],
    "reduction_polygon": [_HANDLE, _HANDLE],
    "reduction_decode": [c_bool, _HANDLE, _HANDLE, POINTER(c_bool), _ERROR],
    "reduction_encode": [_HANDLE, _HANDLE, POINTER(c_int), c_size_t, _ERROR],
    "reduction_verify": [_HANDLE, _HANDLE, _OPTIONS, POINTER(Verdict), _ERROR],
    "reduction_draw": [c_bool, _HANDLE, _HANDLE, c_char_p, _STREAM, _ERROR],
    "reduction_draw_html": [c_bool, _HANDLE, _HANDLE, c_char_p, _STREAM, _ERROR],
    "reduction_save": [c_bool, _HANDLE, _STREAM, _ERROR],
    "reduction_load": [_HANDLE, Source, _ERROR],
    "reduction_free": [None, _HANDLE],
    "polygon_read": [_HANDLE, Source, _OPTIONS, _ERROR],
    "polygon_parse": [_HANDLE, c_char_p, c_size_t, _ERROR],
    "polygon_from_mask": [_HANDLE, c_char_p, c_size_t, c_size_t, _ERROR],
    "polygon_rings": [POINTER(Ring), _HANDLE, _COUNT, _ERROR],
    "polygon_decimals": [c_int, _HANDLE],
    "polygon_draw": [c_bool, _HANDLE, _HANDLE, c_char_p, _STREAM, _ERROR],
    "polygon_write": [c_bool, _HANDLE, _STREAM, _ERROR],
    "polygon_save": [c_bool, _HANDLE, _STREAM, _ERROR],
    "polygon_free": [None, _HANDLE],
    "solve_with": [_HANDLE, _HANDLE, _OPTIONS, _ERROR],
    "cover_read": [_HANDLE, _HANDLE, Source, _OPTIONS, _ERROR],
    "cover_parse": [_HANDLE, _HANDLE, c_char_p, c_size_t, _ERROR],
    "cover_write": [c_bool, _HANDLE, _STREAM, _ERROR],
    "cover_write_as": [c_bool, _HANDLE, c_char_p, _STREAM, _ERROR],
    "cover_rec_packs": [POINTER(RecPack), _HANDLE, _COUNT],
    "cover_squares": [c_int64, _HANDLE],
    "cover_lower_bound": [c_int64, _HANDLE],
    "cover_is_optimal": [c_bool, _HANDLE],
    "check_with": [c_bool, _HANDLE, _HANDLE, POINTER(Source), _OPTIONS, POINTER(Bound), _ERROR],
    "cover_free": [None, _HANDLE],
}

_C_FUNCTIONS: dict[str, list[Any]] = {
    "open_memstream": [_STREAM, POINTER(c_void_p), _COUNT],
    "fclose": [c_int, _STREAM],
    "free": [None, c_void_p],
}


def _declared(library: ctypes.CDLL, prefix: str, functions: dict[str, list[Any]]) -> ctypes.CDLL:
    for name, (result, *arguments) in functions.items():
        function = getattr(library, prefix + name)
        function.restype, function.argtypes = result, arguments
    return library


def _load() -> ctypes.CDLL:
    path = os.environ.get("CNF2POLY_LIBRARY") or str(Path(__file__).with_name("libcnf2poly.so"))
    try:
        return _declared(ctypes.CDLL(path), "cnf2poly_", _FUNCTIONS)
    except (OSError, AttributeError) as error:
        raise ImportError(f"cannot load the C library: {error}. Install this package with pip, or "
                          "set CNF2POLY_LIBRARY to a libcnf2poly.so of its release") from None


lib = _load()
libc = _declared(ctypes.CDLL(None), "", _C_FUNCTIONS)
