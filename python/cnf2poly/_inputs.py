"""Turns Python's objects into the library's inputs. It imports none of the packages they are from.

The library does all the reading and judging. This only refuses what would lose its meaning on the
way there.
"""

import ctypes
import io
import json
import operator
import os
import re
from array import array
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from decimal import Decimal
from typing import IO, Any, Optional, Protocol, SupportsFloat, SupportsIndex, Union

from ._calls import encoded
from ._errors import BadInput, Error
from ._library import Source


class HasClauses(Protocol):
    """Like PySAT's CNF."""

    @property
    def clauses(self) -> Iterable[Iterable[SupportsIndex]]: ...


class Image(Protocol):
    """Like Pillow's."""

    def save(self, fp: IO[bytes], format: str) -> None: ...


class HasGeoInterface(Protocol):
    """Like a Shapely geometry."""

    @property
    def __geo_interface__(self) -> Mapping[str, Any]: ...


Path = Union[str, "os.PathLike[str]"]
File = Union[Path, bytes, IO[str], IO[bytes]]
Formula = Union[File, HasClauses, Iterable[Iterable[SupportsIndex]]]
Geometry = Union[HasGeoInterface, Mapping[str, Any], Iterable[HasGeoInterface]]
Model = Union[Iterable[SupportsIndex], Mapping[int, Optional[SupportsIndex]]]
Rows = Iterable[Iterable[SupportsFloat]]

_INT_MAX = 2**31 - 1

# A line break, the start of JSON, or the opening of WKT.
_CONTENT = re.compile(r"\n|^\s*(\{\s*\"|\[\s*[\[{])|\(\s*\(|(?i:\sEMPTY\s*$)")


@contextmanager
def expecting(forms: str, given: object) -> Iterator[None]:
    """Refuses `given` if its shape makes Python itself stumble."""
    try:
        yield
    except Error:
        raise
    except (TypeError, ValueError, OverflowError, NotImplementedError) as error:
        raise BadInput(f"expected {forms}, but this {type(given).__name__} cannot be read as "
                       f"that: {error}") from error


def is_file(value: object) -> bool:
    return (isinstance(value, (str, bytes, bytearray, os.PathLike))
            or callable(getattr(value, "read", None)))


def _content(content: Union[str, bytes, bytearray], name: object = None) -> Source:
    data = content.encode(errors="surrogateescape") if isinstance(content, str) else content
    return Source(encoded(name) if isinstance(name, str) else None, bytes(memoryview(data)),
                  len(data))


def file_source(file: Any) -> Source:
    """An open file and bytes are content, and so is a string that looks like it."""
    with expecting("a path, an open file, or a file's content", file):
        if not is_file(file):
            raise TypeError("it has no method read")
        if isinstance(file, os.PathLike) or (isinstance(file, str) and not _CONTENT.search(file)):
            return Source(encoded(file))
        if isinstance(file, (str, bytes, bytearray)):
            return _content(file)
        return _content(file.read(), getattr(file, "name", None))


def _literal(value: Any, place: str) -> int:
    is_integer = hasattr(value, "__index__") and not type(value).__name__.startswith("bool")
    if not is_integer or not 0 < abs(operator.index(value)) <= _INT_MAX:
        raise BadInput(f"{place}: {value!r} is not a literal: a whole number from 1 to {_INT_MAX}, "
                       "or its negative")
    return operator.index(value)


def _c_integers(values: "array[int]") -> tuple[Any, int]:
    return (ctypes.c_int * len(values)).from_buffer(values), len(values)


def _assigned(key: Any, value: Any) -> int:
    """The literal for an entry of a dict, whose value is a truth, a sign or the literal itself."""
    literal = _literal(key, "<model>")
    if value in (1, literal):
        return literal
    if literal > 0 and value in (0, -1, -literal):
        return -literal
    raise BadInput(f"<model>: {key!r}: {value!r} does not map a variable to True or False")


def model_literals(model: Any) -> tuple[Any, int]:
    with expecting("literals, or a dict from variables to True or False", model):
        if is_file(model):
            raise TypeError("it is text or a file")
        # None leaves a variable unassigned, but dict.fromkeys makes a mere set of literals.
        if isinstance(model, Mapping) and any(value is not None for value in model.values()):
            model = [_assigned(key, value) for key, value in model.items() if value is not None]
        return _c_integers(array("i", (_literal(value, "<model>") for value in model)))


def formula_literals(formula: Any) -> tuple[Any, int, int]:
    """The clauses, each ended by 0; their length; and the variables that the formula declares."""
    if getattr(formula, "atmosts", None) or hasattr(formula, "soft"):
        raise BadInput("<formula>: it has cardinality constraints or weights; give plain CNF")
    literals = array("i")
    clauses = formula if isinstance(formula, Iterable) else getattr(formula, "clauses", formula)
    for number, clause in enumerate(clauses, 1):
        place = f"<formula>:{number}"
        if not isinstance(clause, Iterable) or isinstance(clause, (Mapping, bytes)):
            raise BadInput(f"{place}: {clause!r} is not a clause, such as [1, -2]")
        literals.extend(_literal(value, place) for value in clause)
        literals.append(0)
    # These are the names in PySAT and in CNFgen.
    variables = getattr(formula, "nv", 0) or getattr(formula, "number_of_variables", lambda: 0)()
    return (*_c_integers(literals), variables and _literal(variables, "<formula>"))


def listed(value: Any) -> Any:
    """An iterator as a list, so that its first item can be looked at."""
    return list(value) if hasattr(value, "__next__") and not is_file(value) else value


def _is_geometry(value: object) -> bool:
    # Asking the type spares the work behind the property.
    return (isinstance(value, Mapping) or hasattr(type(value), "__geo_interface__")
            or hasattr(value, "__geo_interface__"))


def _jsonable(value: Any) -> Any:
    if hasattr(value, "__geo_interface__"):
        return value.__geo_interface__
    if isinstance(value, Mapping):
        return dict(value)
    if isinstance(value, Decimal):
        return str(value)
    if hasattr(value, "tolist"):
        return value.tolist()
    # What is left may be a feature's property, such as a date.
    return list(value) if isinstance(value, Iterable) else str(value)


def _are_lines(items: Iterable[Any], first: object) -> bool:
    """Strings of digits, and bytes that are no text, are the rows of a mask instead."""
    if isinstance(first, bytes):
        return all(re.fullmatch(rb"[\t\n\r -~]*", item) for item in items)
    return isinstance(first, str) and not "".join(items).isdigit()


def _lines_source(lines: Iterable[Any]) -> Source:
    texts = (line.decode("latin-1") if isinstance(line, bytes) else line for line in lines)
    return _content("".join(text.rstrip("\r\n") + "\n" for text in texts))


def _png_source(image: Image) -> Source:
    png = io.BytesIO()
    try:
        image.save(png, "PNG")
    except OSError as error:
        raise BadInput(f"<image>: {error}; convert it to grey levels or RGB") from error
    return _content(png.getvalue(), "<image>")


def text_source(value: Any) -> Optional[Source]:
    """What the library can read as a file. None for anything else, such as rows of numbers."""
    if is_file(value):
        return file_source(value)
    if _is_geometry(value):
        return _content(json.dumps(value, default=_jsonable))
    if hasattr(value, "getpixel") and hasattr(value, "save"):
        return _png_source(value)
    if hasattr(value, "to_csv") and hasattr(value, "columns"):
        # The columns of a mask from pandas have numbers, or other names than these.
        names = {str(name).lower() for name in value.columns}
        is_table = names & {"wkt", "geometry", "xmin", "side", "width"} or names >= {"x", "y"}
        return _content(value.to_csv(index=False)) if is_table else None
    if not isinstance(value, Iterable) or getattr(value, "ndim", 1) != 1:
        return None
    first = next(iter(value), None)
    if _is_geometry(first):
        return _content(json.dumps(value, default=_jsonable))
    if isinstance(first, (tuple, list)) and len(first) == 2 and _is_geometry(first[0]):
        raise BadInput("these are pairs of a geometry and a value; give the geometries that are "
                       "inside, as in [shape for shape, value in pairs if value]")
    return _lines_source(value) if _are_lines(value, first) else None


def squares_source(squares: Any) -> Source:
    with expecting("a cover, a file, geometries or rows of (x, y, side)", squares):
        squares = listed(squares)
        source = text_source(squares)
        if source:
            return source
        rows = squares.to_numpy() if hasattr(squares, "to_numpy") else squares
        lines = "".join(f"{x!s} {y!s} {side!s}\n" for x, y, side in rows)
        return _content(lines or "x y side\n")
