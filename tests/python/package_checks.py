"""The Python package, as its users call it. package_test.c runs this in an empty folder."""

import copy
import doctest
import gc
import gzip
import itertools
import json
import random
import os
import signal
import subprocess
import sys
import threading
import unittest
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from xml.etree import ElementTree

import numpy
from shapely.geometry import box, mapping, shape
from shapely.ops import unary_union

import cnf2poly

STRIP = "POLYGON ((0 0, 0.6 0, 0.6 0.2, 0 0.2, 0 0))"
UNSATISFIABLE = [[1, 2], [1, -2], [-1, 2], [-1, -2]]


def report(*command: str) -> Any:
    return json.loads(subprocess.run([*command, "--json", "-q"], capture_output=True).stdout)


def long_search(**options: Any) -> cnf2poly.Cover:
    """Small squares on a plate with scattered holes leave a gap that no search closes soon."""
    plate = numpy.random.RandomState(1).random_sample((150, 150)) > 0.01
    return cnf2poly.cover(plate, max_side=4, **options)


class Case(unittest.TestCase):
    def refuses(self, kind: type[Exception], message: str, call: Callable[..., object],
                *arguments: Any, **options: Any) -> None:
        with self.assertRaises(kind) as raised:
            call(*arguments, **options)
        self.assertIn(message, str(raised.exception))


class Formulas(Case):
    def test_the_minimum_is_the_target_exactly_if_an_assignment_exists(self) -> None:
        rng = random.Random(1)
        answers = set()
        for _ in range(12):
            clauses = [[rng.choice((v, -v)) for v in rng.sample((1, 2), rng.randint(1, 2))]
                       for _ in range(3)]
            reduction = cnf2poly.reduce(clauses, kit="compact")
            models = []
            for model in itertools.product((1, -1), (2, -2)):
                false = sum(not set(clause) & set(model) for clause in clauses)
                self.assertEqual(reduction.encode(model).count, reduction.target + false)
                models += [] if false else [list(model[:reduction.variables])]
            verdict = reduction.verify()
            self.assertEqual(verdict[:3], (bool(models), bool(models), True))
            cover = cnf2poly.cover(reduction.polygon)
            self.assertEqual((cover.count == reduction.target, cover.optimal), (bool(models), True))
            if models:
                self.assertIn(reduction.decode(cover.squares()), models)
            else:
                self.refuses(cnf2poly.CheckFailed, "more than the target", reduction.decode, cover)
            answers.add(bool(models))
        self.assertEqual(answers, {False, True})

    def test_every_form_of_a_formula_gives_the_polygon_of_the_program(self) -> None:
        clauses, dimacs = [[1, -2], [2, 3]], "p cnf 3 2\n1 -2 0\n2 3 0\n"
        Path("f.cnf.gz").write_bytes(gzip.compress(dimacs.encode()))
        expected = report("cnf2poly", "f.cnf.gz")
        forms: list[Any] = [clauses, numpy.array(clauses), iter(clauses), dimacs, dimacs.encode(),
                            SimpleNamespace(clauses=clauses, nv=3), "f.cnf.gz", Path("f.cnf.gz")]
        for form in forms:
            reduction = cnf2poly.reduce(form)
            for key in ("V", "W", "j", "target", "variables"):
                self.assertEqual(getattr(reduction, key), expected[key])
            self.assertEqual(reduction.polygon.wkt + "\n", Path("f.wkt").read_text())
        self.assertEqual(reduction.svg("f.cnf.gz"), Path("f.svg").read_text())

    def test_declared_variables_are_decoded(self) -> None:
        reduction = cnf2poly.reduce(SimpleNamespace(clauses=[[2]], nv=3))
        self.assertEqual(reduction.decode(reduction.verify().cover), [-1, 2, -3])

    def test_what_is_no_formula_is_refused(self) -> None:
        cases: list[tuple[Any, str]] = [
            ([[1], [2, 0, 3]], "<formula>:2: 0 is not a literal"),
            ([[1.5]], "1.5 is not a literal"),
            ([[True]], "True is not a literal"),
            ([[2**32 + 1]], "is not a literal"),
            ([1, 2], "<formula>:1: 1 is not a clause"),
            (SimpleNamespace(clauses=[[1]], atmosts=[[[1, 2], 1]]), "cardinality constraints"),
            ("p cnf 1 1\none 0\n", "<formula>:2: 'one' is not a literal"),
            ("missing (1).cnf", "missing (1).cnf: "),
            ("f.cnf\0.bak", "holds a NUL"),
        ]
        for formula, message in cases:
            self.refuses(cnf2poly.BadInput, message, cnf2poly.reduce, formula)
        self.refuses(ValueError, "<formula>:1: ", cnf2poly.reduce, [[1, 2, 3, 4]], strict=True)
        self.refuses(ValueError, "True is not a literal", cnf2poly.reduce([[1]]).encode, [True])

    def test_a_proof_shows_what_witnesses_cannot(self) -> None:
        reduction = cnf2poly.reduce(UNSATISFIABLE)
        polygon, minimum = reduction.polygon, reduction.target + 1
        for cover in (cnf2poly.cover(polygon, proof=True), reduction.verify(proof=True).cover):
            self.assertEqual(cnf2poly.check(polygon, cover), (minimum, minimum, True))
            self.assertFalse(cnf2poly.check(polygon, cover.text()).optimal)
            Path("f.wkt").write_text(polygon.wkt)
            Path("f.csv").write_text(cover.text("csv"))
            Path("f.proof").write_text(cover.proof or "")
            self.assertTrue(cnf2poly.check("f.wkt", "f.csv", proof="f.proof").optimal)
            self.assertTrue(report("sqcover", "check", "f.wkt", "f.csv", "--proof", "f.proof")
                            ["optimal"])
        other = cnf2poly.reduce([[1], [1]]).verify().cover
        self.assertIsNone(other.proof)
        self.refuses(cnf2poly.Error, "f.proof", cnf2poly.check, other.polygon, other,
                     proof="f.proof")

    def test_the_library_has_the_engines_of_the_program(self) -> None:
        reduction = cnf2poly.reduce(UNSATISFIABLE, kit="compact")
        Path("f.wkt").write_text(reduction.polygon.wkt)
        for engine in ("picosat", "cadical", "other"):
            run = subprocess.run(["sqcover", "f.wkt", "--engine", engine, "-o", "-"],
                                 capture_output=True, text=True)
            if run.returncode == 0:
                self.assertEqual(cnf2poly.cover("f.wkt", engine=engine).text(), run.stdout)
                self.assertTrue(reduction.verify(engine=engine, proof=True).agrees)
            else:
                self.refuses(cnf2poly.BadInput, "", reduction.verify, engine=engine)

    def test_a_warning_blames_the_caller(self) -> None:
        with self.assertWarnsRegex(cnf2poly.InputWarning, "header .* is missing") as caught:
            cnf2poly.reduce("1 0\n")
        self.assertEqual(caught.filename, __file__)


class Polygons(Case):
    def test_the_squares_of_a_mask_paint_it_and_unite_to_its_polygon(self) -> None:
        for seed in range(20):
            mask = numpy.random.RandomState(seed).random_sample((9, 7)).T < (seed + 1) / 20
            cover = cnf2poly.cover(mask)
            painted = numpy.zeros_like(mask)
            for row, column, side in cover.pixels():
                painted[row:row + side, column:column + side] = True
            self.assertEqual(painted.tolist(), mask.tolist())
            squares = [box(x, y, x + side, y + side) for x, y, side in cover.squares()]
            outline = shape(cover.polygon)
            self.assertTrue(outline.is_valid and unary_union(squares).equals(outline))
            self.assertEqual(cnf2poly.check(outline, squares).squares, cover.count)
            masked = numpy.ones(mask.shape).view(numpy.ma.MaskedArray)
            masked.mask = ~mask
            for same in (outline, mask.tolist(), mask * 256, masked):
                self.assertEqual(cnf2poly.polygon(same).wkt, cover.polygon.wkt)

    def test_every_form_of_a_polygon_is_covered_in_its_units(self) -> None:
        Path("strip.wkt").write_text(STRIP)
        ring = [(0, 0), (Decimal("0.6"), 0), (0.6, numpy.float64(0.2)), (0, 0.2)]
        forms: list[Any] = [STRIP, STRIP.encode(), "strip.wkt", Path("strip.wkt"),
                            box(0, 0, 0.6, 0.2), [box(0, 0, 0.6, 0.2)],
                            json.dumps(mapping(box(0, 0, 0.6, 0.2))),
                            {"type": "Polygon", "coordinates": [ring]}]
        for form in forms:
            cover = cnf2poly.cover(form)
            self.assertEqual(list(cover.squares()), [(0, 0, 0.2), (0.2, 0, 0.2), (0.4, 0, 0.2)])
        self.assertEqual(list(cover.rec_packs()), [(0, 0, 2, 3, 1)])
        self.assertEqual(shape(cover).geoms[2].bounds, (0.4, 0, 0.6, 0.2))
        for to in ("cover", "geojson", "wkt", "csv"):
            self.assertEqual(cnf2poly.check(STRIP, cover.text(to)).optimal, to == "cover")

    def test_options_reach_the_library(self) -> None:
        self.assertEqual(cnf2poly.cover(STRIP, max_side=0.1).count, 12)
        self.assertEqual(cnf2poly.cover(numpy.ones((4, 4)), sides=[1, 2]).count, 4)
        self.refuses(cnf2poly.CheckFailed, "not allowed", cnf2poly.check, STRIP,
                     cnf2poly.cover(STRIP), sides=[0.1])
        self.assertEqual(shape(cnf2poly.polygon("#..\n", invert=True)).area, 2)
        self.assertEqual(shape(cnf2poly.polygon("#..\n", inside="light")).area, 2)

    def test_counts_pass_64_bits(self) -> None:
        rows = [box(-10**18, y, 10**18, y + 1) for y in range(0, 10, 2)]
        cover = cnf2poly.cover(rows)
        self.assertEqual((cover.count, cover.lower_bound), (10**19, 10**19))
        self.assertEqual(next(cover.squares()).x, -10**18)
        self.refuses(cnf2poly.LimitReached, "the limit for csv", cover.text, "csv")

    def test_what_is_no_polygon_or_no_cover_is_refused(self) -> None:
        cases: list[tuple[Any, str]] = [
            (box(0, 0, 1, 1).buffer(1, resolution=1), "slanted"),
            (numpy.ones((2, 2, 3)), "two dimensions"),
            (numpy.full((1, 1), numpy.nan), "NaN"),
            ([[1, 1, 1], [1]], "rows of one length"),
            ([(0, 0), (5, 0), (5, 5), (0, 5)], "vertices"),
        ]
        for given, message in cases:
            self.refuses(cnf2poly.BadInput, message, cnf2poly.cover, given)
        self.refuses(cnf2poly.CheckFailed, "(0.2, 0)", cnf2poly.check, STRIP, [(0, 0, 0.2)])
        self.refuses(cnf2poly.CheckFailed, "(0, 0)", cnf2poly.check, STRIP, [])
        self.refuses(cnf2poly.BadInput, "only a picture", cnf2poly.cover(STRIP).pixels)
        self.refuses(cnf2poly.BadInput, "time_limit", cnf2poly.cover, STRIP, time_limit=0)


class Results(Case):
    def test_each_result_shows_in_a_notebook(self) -> None:
        reduction = cnf2poly.reduce([[1]])
        results: list[Any] = [reduction, reduction.verify(), cnf2poly.polygon(STRIP),
                              cnf2poly.cover(STRIP)]
        pictures = {result._repr_svg_() for result in results}
        self.assertEqual([ElementTree.fromstring(picture).tag for picture in pictures],
                         ["{http://www.w3.org/2000/svg}svg"] * len(results))
        title = "<b>é & ü"
        self.assertIn(title, ElementTree.fromstring(reduction.svg(title)).itertext())

    def test_a_part_outlives_its_whole(self) -> None:
        polygon = cnf2poly.reduce([[1]]).polygon
        squares = cnf2poly.cover(STRIP).squares()
        gc.collect()
        self.assertTrue(cnf2poly.cover(polygon).optimal)
        self.assertEqual(len(list(squares)), 3)
        self.refuses(ValueError, "cannot be pickled", copy.deepcopy, polygon)

    def test_the_docstring_and_the_version_are_right(self) -> None:
        self.assertEqual(doctest.testmod(cnf2poly), (0, 3))
        version = subprocess.run(["cnf2poly", "--version"], capture_output=True, text=True).stdout
        self.assertEqual(version.split()[1], cnf2poly.__version__)


class LongJobs(Case):
    def test_the_time_limit_leaves_a_valid_cover(self) -> None:
        cover = long_search(time_limit=1)
        self.assertLess(cover.lower_bound, cover.count)
        self.assertEqual(cnf2poly.check(cover.polygon, cover).squares, cover.count)

    def test_the_time_limit_also_ends_the_reading_of_a_polygon(self) -> None:
        silent, writer = os.pipe()
        self.addCleanup(os.close, silent)
        self.addCleanup(os.close, writer)
        path = Path(f"/dev/fd/{silent}")
        self.refuses(cnf2poly.LimitReached, "time limit", cnf2poly.cover, path, time_limit=0.01)
        self.refuses(cnf2poly.LimitReached, "time limit", cnf2poly.check, path, [],
                     time_limit=0.01)

    def test_other_threads_work_during_a_search_and_can_cancel_it(self) -> None:
        started, stop = threading.Event(), threading.Event()
        with ThreadPoolExecutor() as pool:
            search = pool.submit(long_search, cancel=stop.is_set, progress=lambda _: started.set())
            started.wait(120)
            counts = list(pool.map(lambda n: cnf2poly.cover([[1] * n]).count, range(3, 9)))
            was_running = search.running()
            stop.set()
        self.assertEqual((counts, was_running), (list(range(3, 9)), True))
        self.assertFalse(search.result().optimal)

    def test_an_exception_in_a_callback_ends_the_search(self) -> None:
        self.refuses(ZeroDivisionError, "", long_search, progress=lambda _: 1 / 0)
        self.assertEqual(threading.active_count(), 1)

    def test_ctrl_c_interrupts_a_search(self) -> None:
        program = ("import cnf2poly, package_checks, signal\n"
                   "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
                   "try:\n"
                   "    package_checks.long_search(progress=print)\n"
                   "except KeyboardInterrupt:\n"
                   "    print('after:', cnf2poly.cover([[1, 1, 1]]).count)\n")
        with subprocess.Popen([sys.executable, "-Buc", program], cwd=Path(__file__).parent,
                              stdout=subprocess.PIPE, text=True) as child:
            try:
                assert child.stdout
                child.stdout.readline()
                child.send_signal(signal.SIGINT)
                self.assertIn("after: 3", child.communicate(timeout=120)[0])
            finally:
                child.kill()


if __name__ == "__main__":
    unittest.main()
