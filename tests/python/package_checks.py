"""The Python package, as its users call it. package_test.c runs this in an empty folder."""

import copy
import doctest
import gc
import gzip
import io
import itertools
import json
import multiprocessing
import os
import pickle
import random
import signal
import subprocess
import sys
import threading
import unittest
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from decimal import Decimal
from pathlib import Path
from types import SimpleNamespace
from typing import Any
from xml.etree import ElementTree

import numpy
from PIL import Image
from shapely.geometry import box, mapping, shape
from shapely.ops import unary_union

import cnf2poly

STRIP = "POLYGON ((0 0, 0.6 0, 0.6 0.2, 0 0.2, 0 0))"
UNSATISFIABLE = [[1, 2], [1, -2], [-1, 2], [-1, -2]]
CROSSING = [[1, 2, 3], [-1, 2, 3], [1, -2, 3]]
SQUARE = "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"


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


class Ambiguities(Case):
    """Warnings are errors here, so a reading that none is expected of must be silent."""

    def warned_count(self, warning: str, given: Any, **options: Any) -> int:
        with self.assertWarnsRegex(cnf2poly.InputWarning, warning) as caught:
            count = cnf2poly.cover(given, **options).count
        self.assertEqual(caught.filename, __file__)
        return count

    def test_open_files_and_lines_are_read_as_the_file(self) -> None:
        Path("square.wkt").write_text(SQUARE + "\n")
        Path("square.gz").write_bytes(gzip.compress(SQUARE.encode()))
        for name, mode in ("square.wkt", "rb"), ("square.wkt", "r"), ("square.gz", "rb"):
            with open(name, mode) as file:
                self.assertEqual(cnf2poly.polygon(file).wkt, SQUARE)
        forms: list[Any] = [[SQUARE], [SQUARE.encode() + b"\n"], numpy.array([SQUARE]),
                            io.StringIO(SQUARE), bytearray(SQUARE.encode()), ["##", "##"],
                            ["11", "11"], [b"\1\1", b"\1\1"], iter(["0 0", "2 0", "2 2", "0 2"])]
        for form in forms:
            self.assertEqual(cnf2poly.polygon(form).wkt, SQUARE)
        self.assertEqual(cnf2poly.check(SQUARE, io.BytesIO(b"0 0 2")).squares, 1)
        self.assertEqual(cnf2poly.check(SQUARE, [SQUARE]).squares, 1)
        self.assertEqual(cnf2poly.reduce(io.BytesIO(b"p cnf 2 1\n1 2 0")).variables, 2)
        Path("cut.wkt").write_text("POLYGON ((0 0,")
        with open("cut.wkt") as text:
            self.refuses(cnf2poly.BadInput, "cut.wkt:1: ", cnf2poly.cover, text)

    def test_vertices_are_not_taken_for_a_mask_in_silence(self) -> None:
        with_z = [(0, 0, 0), (3, 0, 0), (3, 2, 0), (0, 2, 0), (0, 0, 0)]
        for ring in with_z, numpy.array(with_z), box(0, 0, 3, 2).exterior.coords:
            self.refuses(cnf2poly.BadInput, "'type': 'Polygon'", cnf2poly.cover, ring)
        self.refuses(cnf2poly.BadInput, "'type': 'Polygon'", cnf2poly.cover, [with_z])
        self.assertEqual(self.warned_count("ring", [[1, 2, 2], [1, 1, 2], [2, 1, 1], [2, 2, 1]]), 2)
        unit = [[0, 0], [1, 0], [1, 1], [0, 1]]
        self.assertEqual(self.warned_count("'type': 'Polygon'", unit), 4)
        self.assertEqual(self.warned_count("ring", box(0, 0, 3, 2).exterior.xy), 5)
        self.assertEqual(cnf2poly.cover(numpy.array(unit) != 0).count, 4)
        self.assertEqual(cnf2poly.cover(unit, inside="nonzero").count, 4)
        self.assertEqual(cnf2poly.cover({"type": "Polygon", "coordinates": [unit]}).count, 1)

    def test_levels_are_merged_only_with_a_warning_or_on_request(self) -> None:
        tiles = [[6, 6, -1], [6, 6, -1]]
        masks: list[Any] = [tiles, numpy.array(tiles)]
        for mask in masks:
            self.assertEqual(self.warned_count("-1 to 6; choose with inside=", mask), 2)
            self.assertEqual(cnf2poly.cover(mask, inside="nonzero").count, 2)
            self.assertEqual(cnf2poly.cover(mask, inside=-1, invert=True).count, 1)
            self.assertEqual(cnf2poly.check(mask, [(0, 0, 2)], inside=(0.5, 99)).squares, 1)
            self.refuses(cnf2poly.BadInput, "a range", cnf2poly.cover, mask, inside="9-0")
        self.assertEqual(self.warned_count("here -9999;", [[0, 0, -9999]]), 1)
        hidden = numpy.array(tiles).view(numpy.ma.MaskedArray)
        hidden.mask = hidden < 0
        self.assertEqual(cnf2poly.cover(hidden, inside=(0, 9)).count, 1)
        robot = "P2 3 2 255\n254 254 205\n254 254 0\n"
        self.assertEqual(self.warned_count("205 and 254.*inside='LOW-HIGH'", robot, inside="light"),
                         2)
        self.assertEqual(cnf2poly.cover(robot, inside="250-255").count, 1)
        self.assertEqual(cnf2poly.cover(robot, inside=(250, 255)).count, 1)
        self.refuses(cnf2poly.BadInput, "values -1 and 6", cnf2poly.cover, "6,6,-1\n6,6,-1\n")

    def test_an_image_is_read_as_its_png(self) -> None:
        image = Image.fromarray(numpy.array([[0, 0, 255], [0, 0, 255]], dtype=numpy.uint8))
        self.assertEqual(cnf2poly.cover(image).pixels(), [(0, 0, 2)])
        self.assertEqual(cnf2poly.cover(image, inside=(255, 255)).count, 2)
        self.refuses(cnf2poly.BadInput, "convert it", cnf2poly.cover, image.convert("CMYK"))

    def test_the_values_of_a_model_count(self) -> None:
        reduction = cnf2poly.reduce([[1, 2, -3]])
        models: list[Any] = [{1: False, 2: True, 3: False}, {1: 0, 2: 1, 3: None},
                             {1: -1, 2: 2, 3: -3}, {-1: True, 2: numpy.True_},
                             dict.fromkeys([-1, 2, -3])]
        for model in models:
            self.assertEqual(reduction.decode(reduction.encode(model)), [-1, 2, -3])
        self.assertEqual(reduction.encode({1: False, 2: False, 3: False}).text(),
                         reduction.encode([-1, -2, -3]).text())
        for model in {1: "False"}, {-1: False}, {1: 0.5}, {"a": True}:
            self.refuses(cnf2poly.BadInput, "<model>", reduction.encode, model)

    def test_no_object_gives_a_bare_exception(self) -> None:
        reduction = cnf2poly.reduce([[1]])
        pairs = [(mapping(box(0, 0, 1, 1)), 1.0)]
        self.refuses(cnf2poly.BadInput, "pairs of a geometry", cnf2poly.cover, iter(pairs))
        calls: list[Any] = [cnf2poly.cover, cnf2poly.reduce, reduction.encode, reduction.decode]
        others = [None, 7, object(), reduction, pairs, [None], [[None]], [["a"]], [[[1], ["a"]]],
                  [[10**400]], {(0, 0), (0, 1)}, {(1, 0): 3}, [{1: False}], [SQUARE, 1], b"? 1"]
        for function, given in itertools.product(calls, others):
            with self.subTest(function=function, given=given):
                self.refuses(cnf2poly.BadInput, "", function, given)
        self.refuses(cnf2poly.BadInput, "(x, y, side)", cnf2poly.check, SQUARE, [(1, 2)])
        self.refuses(cnf2poly.BadInput, "a path", cnf2poly.check, SQUARE, [(0, 0, 2)], proof=7)
        self.refuses(cnf2poly.BadInput, "time_limit", cnf2poly.cover, SQUARE, time_limit="1")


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
        self.assertEqual(copy.deepcopy(polygon).svg(), polygon.svg())

    def test_a_misplaced_argument_is_named(self) -> None:
        path: Any = "square.proof"
        with self.assertWarnsRegex(cnf2poly.InputWarning, "no file is written"):
            cover = cnf2poly.cover(SQUARE, proof=path)
        self.assertTrue(cover.proof)
        with self.assertRaisesRegex(cnf2poly.BadInput, r"squares\(\) gives x and y"):
            cover.pixels()
        with self.assertRaisesRegex(cnf2poly.BadInput, "already made"):
            cnf2poly.cover(cover.polygon, inside=0)

    def test_every_result_survives_a_pickle(self) -> None:
        def again(result: Any) -> Any:
            return pickle.loads(pickle.dumps(result))

        for options in dict[str, Any](kit="compact"), dict[str, Any](crossover="gadget"):
            reduction = cnf2poly.reduce(CROSSING, **options)
            copied = again(reduction)
            self.assertEqual((repr(copied), copied.crossovers, copied.variables, copied.svg()),
                             (repr(reduction), reduction.crossovers, 3, reduction.svg()))
            self.assertEqual(copied.decode(again(reduction.encode([1, 2, 3]))), [1, 2, 3])
        verdict = cnf2poly.reduce(UNSATISFIABLE).verify(proof=True)
        self.assertEqual(again(verdict)[:3], verdict[:3])
        noisy = cnf2poly.polygon(box(0, 0, 0.1 * 3, 0.1), snap=False)
        shapes: list[Any] = [STRIP, noisy, "POLYGON EMPTY", [[0] * 3], box(-10**18, 0, 10**18, 1)]
        framed = cnf2poly.cover([[0, 0, 0, 0], [0, 1, 1, 0], [0, 0, 0, 0]])
        for cover in (verdict.cover, framed, *map(cnf2poly.cover, shapes)):
            copied = again(cover)
            self.assertEqual((copied.text(), copied.polygon.wkt, copied.svg(), copied.proof),
                             (cover.text(), cover.polygon.wkt, cover.svg(), cover.proof))
            self.assertEqual((copied.lower_bound, copied.optimal), (cover.count, True))
            self.assertEqual(again(cnf2poly.check(copied.polygon, copied)).optimal, True)
        self.assertEqual(again(framed).pixels(), [(1, 1, 1), (1, 2, 1)])
        self.assertFalse(again(reduction.encode([1])).optimal)

    def test_results_come_back_from_other_processes(self) -> None:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            reduction = pool.submit(cnf2poly.reduce, [[1, 2], [-1]]).result()
            cover = pool.submit(cnf2poly.cover, reduction.polygon).result()
            refusal = pool.submit(cnf2poly.reduce, [[0]]).exception()
        self.assertEqual(reduction.decode(cover), [-1, 2])
        self.assertIsInstance(refusal, cnf2poly.BadInput)

    def test_the_page_and_the_crossovers_are_those_of_the_program(self) -> None:
        Path("k.cnf").write_text("".join(f"{a} {b} {c} 0\n" for a, b, c in CROSSING))
        for crossover in "clauses", "gadget":
            expected = report("cnf2poly", "k.cnf", "--html", "--crossover", crossover)
            reduction = cnf2poly.reduce(CROSSING, crossover=crossover)
            self.assertEqual((reduction.crossovers, reduction.target),
                             (expected["crossovers"], expected["target"]))
            self.assertGreater(reduction.crossovers, 0)
            self.assertEqual(reduction.html("k.cnf"), Path("k.html").read_text())
        self.assertNotEqual(reduction.encode([1, 2, 3]).html(), reduction.html())
        self.refuses(cnf2poly.BadInput, "use svg()", cnf2poly.cover(STRIP).html)
        self.refuses(cnf2poly.BadInput, "crossover", cnf2poly.reduce, [[1]], crossover="bridge")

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
