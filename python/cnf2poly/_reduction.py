"""Formulas as polygons, and their answers both ways."""

import ctypes
import json
from functools import cached_property
from typing import NamedTuple, Optional

from . import _inputs, _library
from ._calls import Cancel, Progress, Watch, call, encoded, printed, run
from ._geometry import Cover, Polygon, Squares, solved, unchecked_cover
from ._handles import ReductionHandle, polygon_of
from ._library import lib


class Verdict(NamedTuple):
    """A SAT solver's answer for the formula, and the coverer's for the polygon alone."""

    satisfiable: bool
    reaches_target: bool
    agrees: bool
    cover: Cover

    def _repr_svg_(self) -> str:
        return self.cover.svg()


class Reduction:
    """From `reduce`: a polygon that `target` squares cover exactly if the formula is satisfiable.

    The target is V + W + 28j, with the kit's junction cost in place of 28.
    """

    def __init__(self, address: int) -> None:
        handle = self._handle = ReductionHandle(address)
        counts = lib.cnf2poly_reduction_counts(handle)
        self.V: int = counts.V
        self.W: int = counts.W
        self.j: int = counts.j
        self.target: int = lib.cnf2poly_reduction_target(handle)
        self.variables: int = lib.cnf2poly_reduction_variables(handle)
        self.polygon = Polygon(polygon_of(handle))

    @cached_property
    def crossovers(self) -> int:
        """The number of places where wires had to cross."""
        return int(json.loads(printed(lib.cnf2poly_reduction_save, self._handle))["crossovers"])

    def decode(self, squares: Squares) -> list[int]:
        """A satisfying assignment from a cover of target size, as a literal for each variable."""
        cover = unchecked_cover(self.polygon, squares)
        values = (ctypes.c_bool * self.variables)()
        run(lambda _: bool(call(lib.cnf2poly_reduction_decode, self._handle, cover._handle,
                                values)))
        return [variable if value else -variable for variable, value in enumerate(values, 1)]

    def encode(self, model: _inputs.Model) -> Cover:
        """The cover for an assignment: the target, plus one square for each false clause.

        `model` has the true literals, or maps variables to True and False.
        """
        literals = _inputs.model_literals(model)
        return run(lambda _: Cover(self.polygon,
                                   call(lib.cnf2poly_reduction_encode, self._handle, *literals)))

    def verify(self, *, proof: bool = False, engine: str = "auto",
               time_limit: Optional[float] = None, progress: Optional[Progress] = None,
               cancel: Optional[Cancel] = None) -> Verdict:
        """Tests the theorem on this formula. Raises LimitReached if it is stopped first.

        With `proof`, the checker certifies both answers, and the cover has the proof of its bound.
        """
        verdict = _library.Verdict()

        def solve(options: _library.Options) -> int:
            return int(call(lib.cnf2poly_reduction_verify, self._handle, options, verdict))

        cover = solved(self.polygon, solve, proof, Watch(time_limit, progress, cancel),
                       engine=encoded(engine))
        return Verdict(verdict.satisfiable, verdict.reaches_target, verdict.agrees, cover)

    def svg(self, title: str = "") -> str:
        return self.polygon.svg(title)

    def html(self, title: str = "") -> str:
        """The interactive page that `cnf2poly --html` writes."""
        return printed(lib.cnf2poly_reduction_draw_html, self._handle, None, encoded(title))

    def _repr_svg_(self) -> str:
        return self.svg()

    def __repr__(self) -> str:
        return f"<Reduction with V={self.V}, W={self.W}, j={self.j}, target={self.target}>"


def reduce(formula: _inputs.Formula, kit: _inputs.Path = "paper", *, strict: bool = False,
           crossover: str = "clauses", time_limit: Optional[float] = None,
           progress: Optional[Progress] = None, cancel: Optional[Cancel] = None) -> Reduction:
    """Turns clauses, a CNF of PySAT or CNFgen, a DIMACS file or its text into a polygon.

    `kit` is paper, compact, 1988 or a folder. `strict` refuses all but planar 3-CNF.
    `crossover` says how wires cross: by "clauses", or by one "gadget".
    """
    given: tuple[object, ...]
    if _inputs.is_file(formula):
        function, given = lib.cnf2poly_reduce_source, (_inputs.file_source(formula),)
    else:
        with _inputs.expecting("clauses, a CNF or a DIMACS file", formula):
            function, given = lib.cnf2poly_reduce_literals, _inputs.formula_literals(formula)
    return run(lambda options: Reduction(call(function, *given, options)),
               Watch(time_limit, progress, cancel), kit=encoded(kit), strict=strict,
               crossover=encoded(crossover))
