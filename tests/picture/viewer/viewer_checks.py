"""The interactive page in a real browser. viewer_test.c runs this in an empty folder.

What the page shows is taken from its calls to the canvas, and where to click from the labels that
it draws, so nothing here trusts the page's own account of its state.
"""
import json
import os
import re
import subprocess
import time
import unittest
from contextlib import ExitStack
from pathlib import Path
from typing import Any, Iterable

from browser import Browser, running_browser

EXAMPLES = Path(os.environ["PROJECT"]) / "examples"

# Sparse names, a long clause, a unit clause and a second component.
AWKWARD = "p cnf 40 4\n2 -5 7 11 -12 0\n-2 5 0\n-7 0\n40 -40 0\n"

# Squares are the only shapes that are drawn in lattice coordinates, with y pointing up.
# Witnesses are the only circles with a white rim, and the signals are what has the colours of
# wires after the last crossover gadget.
RECORDER = """
const drawn = {squares: [], dots: [], signals: [], texts: {}};
const pen = CanvasRenderingContext2D.prototype;
for (const name of ["fillRect", "roundRect"]) {
    const original = pen[name];
    pen[name] = function (x, y, width, ...rest) {
        if (this.getTransform().d < 0) {
            drawn.squares.push([Math.floor(x), Math.floor(y), Math.ceil(width)]);
        } else if (width === this.canvas.width && this.fillStyle === "#ffffff") {
            Object.assign(drawn, {squares: [], dots: [], signals: [], texts: {}});
        }
        const signal = {"#e69f00": "true", "#fcebc2": "false"}[this.fillStyle];
        if (signal) drawn.signals.push(signal);
        if (this.fillStyle === "#b5ace8") drawn.signals = [];
        original.call(this, x, y, width, ...rest);
    };
}
const arc = pen.arc;
pen.arc = function (x, y, ...rest) {
    if (this.strokeStyle === "#ffffff") {
        const block = viewer.camera.latticePoint(x, y).map(Math.floor);
        drawn.dots.push([...block, this.fillStyle !== "#000000"]);
    }
    arc.call(this, x, y, ...rest);
};
const fillText = pen.fillText;
pen.fillText = function (text, x, y, ...rest) {
    const corner = this.canvas.getBoundingClientRect();
    (drawn.texts[text] ??= []).push([corner.x + x, corner.y + y - 2]);
    fillText.call(this, text, x, y, ...rest);
};
"""


def run(*command: str, text: str = "") -> str:
    return subprocess.run(command, input=text, capture_output=True, text=True, check=True).stdout


def ladder(pigeons: list[list[int]]) -> str:
    """Each pigeon has a hole, and no hole has two. A ladder of added variables says the latter."""
    clauses = list(pigeons)
    rung = pigeons[-1][-1]
    for hole in zip(*pigeons):
        for pigeon, following in zip(hole, hole[1:]):
            rung += 1
            clauses += [[-pigeon, rung], [-rung, -following], [-rung, rung + 1]]
        rung += 1
    return "".join(f"{' '.join(map(str, clause))} 0\n" for clause in clauses)


def squares_of(cover: str) -> list[list[int]]:
    packs = [map(int, line.split()[1:]) for line in cover.splitlines() if line.startswith("r ")]
    return sorted([x + side * column, y + side * row, side] for x, y, side, across, up in packs
                  for column in range(across) for row in range(up))


class ViewerChecks(unittest.TestCase):
    browser: Browser
    report: dict[str, Any]
    variables: list[int]

    @classmethod
    def setUpClass(cls) -> None:
        stack = ExitStack()
        cls.addClassCleanup(stack.close)
        cls.browser = stack.enter_context(running_browser())
        cls.browser.call("Page.addScriptToEvaluateOnNewDocument", source=RECORDER)

    def tearDown(self) -> None:
        self.assertEqual(self.browser.events_called("Log.entryAdded"), [])
        self.assertEqual(len(self.browser.events_called("Network.requestWillBeSent")), 1)

    def open(self, formula: str, *options: str, name: str = "f.cnf", height: int = 1100) -> None:
        Path(name).write_text(formula)
        self.report = json.loads(run("cnf2poly", *options, name, "-o", "f", "--html", "--json"))
        clauses = [line for line in formula.splitlines() if line[:1] not in "cp"]
        self.variables = sorted({abs(int(word)) for word in " ".join(clauses).split()} - {0})
        self.browser.open(Path("f.html"), height + 500, height)

    def text(self, element: str) -> str:
        return str(self.browser.evaluate(f"document.getElementById('{element}').textContent"))

    def places_of(self, label: str) -> list[tuple[float, float]]:
        return [(x, y) for x, y in self.browser.evaluate("drawn.texts").get(label, [])]

    def click_label(self, label: str) -> None:
        self.browser.click(*self.places_of(label)[0])

    def click_element(self, element: str) -> None:
        box = self.browser.evaluate(
            f"document.getElementById('{element}').getBoundingClientRect().toJSON()")
        self.browser.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)

    def shown_squares(self) -> list[list[int]]:
        return sorted(self.browser.evaluate("drawn.squares"))

    def encode(self, true_variables: Iterable[int]) -> list[list[int]]:
        chosen = set(true_variables)
        model = " ".join(str(v if v in chosen else -v) for v in self.variables)
        return squares_of(run("cnf2poly", "encode", "f.json", "-", "-o", "-", text=f"v {model} 0"))

    def assert_shows(self, true_variables: Iterable[int]) -> None:
        expected = self.encode(true_variables)
        self.assertTrue(self.shown_squares() == expected, "other squares than those of encode")
        excess = len(expected) - self.report["target"]
        ending = f" + {excess}" if excess > 0 else f" − {-excess}" if excess else ""
        self.assertEqual(self.text("total"), f"{len(expected)} squares = target{ending}")
        cost = self.report["junction_cost"]
        false_cost = cost + (1 if excess > 0 else -1)
        self.assertEqual(len(self.places_of(f"{false_cost} squares")), abs(excess))
        self.assertEqual(len(self.places_of(f"{cost} squares")), self.report["j"] - abs(excess))

    def test_clicks_show_the_squares_of_encode_in_every_kit(self) -> None:
        for kit in ("paper", "compact", "1988"):
            with self.subTest(kit):
                self.open(AWKWARD, "--kit", kit)
                true_variables: set[int] = set()
                self.assert_shows(true_variables)
                for variable in (5, 12, 2, 7, 5):
                    self.click_label(f"x{variable}")
                    true_variables ^= {variable}
                    self.assert_shows(true_variables)

    def test_added_variables_follow_through_crossovers(self) -> None:
        self.open("p cnf 3 3\n1 2 3 0\n-1 -2 3 0\n1 -2 -3 0\n", height=1800)
        self.assertGreater(self.report["crossovers"], 0)
        self.click_label("y4")
        self.assertNotEqual(self.shown_squares(), self.encode([]))
        for count in (1, 2, 3):
            self.click_label(f"x{count}")
            self.assert_shows(range(1, count + 1))

    def test_clicks_show_the_squares_of_encode_with_crossover_gadgets(self) -> None:
        self.open((EXAMPLES / "pigeons.cnf").read_text(), "--kit=compact", "--crossover=gadget")
        self.assertGreater(self.report["crossovers"], 0)
        for count in range(1, 13):
            self.click_label(f"x{count}")
            self.assert_shows(range(1, count + 1))

    def test_the_tour_takes_a_gadget_through_its_four_states(self) -> None:
        self.open((EXAMPLES / "tour/crossing.cnf").read_text(), "--crossover=gadget")
        self.browser.press("t")
        self.go_to_step("Crossovers")
        seen = set()
        for _ in range(4):
            truths = re.findall(r"is (true|false)", self.text("tour-status"))
            self.assertIn(": 16 squares", self.text("tour-status"))
            signals = self.browser.evaluate("drawn.signals")
            self.assertEqual([signals[0], signals[-1]], truths)
            seen.add(tuple(truths))
            self.click_element("tour-action")
        self.assertEqual(len(seen), 4)

    def test_the_holes_of_a_crossover_gadget_stay_white(self) -> None:
        self.open((EXAMPLES / "tour/crossing.cnf").read_text(), "--crossover=gadget")
        rings = [[list(map(int, point.split())) for point in ring.split(",")]
                 for ring in re.findall(r"\(([^()]+)\)", Path("f.wkt").read_text())]
        holes = [min(ring) for ring in rings if max(ring) == [low + 1 for low in min(ring)]]
        self.assertGreaterEqual(len(holes), 2)
        pixels = self.browser.evaluate("""(() => {
            const {canvas: {width, height}, camera, pen} = viewer;
            const bytes = pen.context.getImageData(0, 0, width, height).data;
            const image = new Uint32Array(bytes.buffer);
            return HOLES.map(([x, y]) => image[Math.floor(camera.screenY(y + 0.5)) * width +
                Math.floor(camera.screenX(x + 0.5))]);
        })()""".replace("HOLES", str(holes)))
        self.assertEqual(set(pixels), {0xFFFFFFFF})

    def test_a_click_on_the_loop_flips_it_and_a_drag_does_not(self) -> None:
        self.open("p cnf 1 1\n1 0\n")
        loop = json.loads(Path("f.json").read_text())["loops"][0]["path"][0]
        x, y = self.browser.evaluate(f"[viewer.camera.screenX({loop[0]}), viewer.camera.screenY("
                                     f"{loop[1]}) + viewer.canvas.getBoundingClientRect().y]")
        self.browser.click(x, y)
        self.assert_shows([1])
        before = self.places_of("28 squares")[0]
        self.browser.drag(x, y, 12, -9)
        self.assertEqual(self.places_of("28 squares"), [(before[0] + 12, before[1] - 9)])
        self.assertEqual(self.text("selection"), "x1 is true")
        squares = len(self.shown_squares())
        self.browser.mouse("mouseWheel", x, y, deltaX=0, deltaY=-400)
        self.browser.await_frame()
        self.assertLess(len(self.shown_squares()), squares)

    def test_the_keyboard_does_everything(self) -> None:
        self.open(AWKWARD)
        self.browser.press("v", "v", "Enter")
        self.assertEqual(self.text("selection"), "x5 is true")
        self.browser.press("/", "7", "Enter", " ", "f")
        self.assertRegex(self.text("selection"), r"^c\d+: ¬x7, 29 squares$")
        before = self.places_of("29 squares")[0]
        self.browser.press("ArrowLeft")
        self.assertGreater(self.places_of("29 squares")[0][0], before[0])
        self.browser.press("/", *"line 3", "Enter")
        self.assertIn("¬x2 ∨ x5, 28 squares", self.text("selection"))
        for _ in range(15):
            if self.browser.evaluate("document.activeElement.textContent") != "Flip x2":
                self.browser.press("Tab")
        self.browser.press("Enter")
        self.assertEqual(self.browser.evaluate("document.activeElement.textContent"), "Flip x2")
        self.click_element("show-all")
        self.assert_shows([2, 5, 7])

    def test_find_says_what_is_missing(self) -> None:
        self.open(AWKWARD)
        self.browser.press("/", *"x3", "Enter")
        self.assertIn("x3", self.text("not-found"))

    def test_layers_show_forced_squares_and_witnesses(self) -> None:
        self.open((EXAMPLES / "one-clause.cnf").read_text())
        self.click_element("layer-witnesses")
        self.assertEqual(self.browser.evaluate("drawn.dots.length"), self.report["target"])
        self.click_element("layer-squares")
        self.assertEqual(self.shown_squares(), [])
        self.click_element("layer-forced")
        forced = self.shown_squares()
        self.assertEqual(sum(side == 4 for _, _, side in forced), 9)
        for cover in (self.encode([]), self.encode(self.variables)):
            self.assertTrue(all(square in cover for square in forced))

    def test_verify_starts_at_the_target_and_the_saved_cover_is_a_proof(self) -> None:
        self.open((EXAMPLES / "slide.cnf").read_text(), "verify")
        self.assertEqual(self.text("total"), f"{self.report['target']} squares = target")
        Path("saved").mkdir()
        self.browser.call("Page.setDownloadBehavior", behavior="allow",
                          downloadPath=str(Path("saved").resolve()))
        self.click_element("save")
        for _ in range(600):
            if not Path("saved/f.cover").exists():
                time.sleep(0.1)
        check = json.loads(run("sqcover", "check", "f.wkt", "saved/f.cover", "--json"))
        self.assertEqual((check["squares"], check["optimal"]), (self.report["target"], True))

    def test_the_overview_changes_with_a_flip_and_changes_back(self) -> None:
        self.open("".join(f"{v} -{v + 1} 0\n" for v in range(1, 400)), height=500)
        self.assertEqual(self.shown_squares(), [])
        pictures = []
        for _ in range(3):
            pictures.append(self.browser.evaluate("viewer.canvas.toDataURL()"))
            self.browser.press("/", *"x200", "Enter", "Enter", "Escape", "0")
        self.assertTrue(pictures[0] != pictures[1], "the flip does not show")
        self.assertTrue(pictures[0] == pictures[2], "flipping back leaves a trace")

    def go_to_step(self, title: str) -> None:
        for _ in range(10):
            if title not in self.text("tour-title"):
                self.click_element("tour-next")
        self.assertIn(title, self.text("tour-title"))

    def test_the_tour_shows_the_witness_that_a_link_covers(self) -> None:
        for kit, cost in (("paper", 28), ("compact", 7)):
            self.open((EXAMPLES / "slide.cnf").read_text(), "verify", "--kit", kit)
            before = self.shown_squares()
            self.click_element("tour-start")
            self.go_to_step("saves a square")
            self.assertIn(f"is false: {cost + 1} squares", self.text("tour-status"))
            dots = self.browser.evaluate("drawn.dots")
            self.assertEqual((len(dots), sum(is_red for _, _, is_red in dots)), (cost + 1, 3))
            # The checker confirms that no square holds two of them.
            cover = re.sub("(?m)^w .*\n", "", Path("f.cover").read_text())
            run("sqcover", "check", "f.wkt", "-",
                text=cover + "".join(f"w {x} {y} 1 1 1\n" for x, y, _ in dots))
            self.click_element("tour-action")
            self.assertIn(f"is true: {cost} squares", self.text("tour-status"))
            self.go_to_step("The count")
            for key in ("V", "W", "j", "target"):
                self.assertIn(f"{key} = {self.report[key]}", self.text("tour-text"))
            self.browser.press("Escape")
            self.assertEqual(self.shown_squares(), before)

    def test_the_tour_ends_solved_and_each_square_holds_a_dot_when_it_says_so(self) -> None:
        self.open((EXAMPLES / "slide.cnf").read_text())
        self.assertIn("target + 2", self.text("total"))
        self.browser.press("t")
        self.go_to_step("No cover can cheat")
        self.assertIn("each square holds just one dot", self.text("tour-status"))
        self.click_element("show-all")
        dots = {(x, y) for x, y, _ in self.browser.evaluate("drawn.dots")}
        squares = {(x, y, side) for x, y, side in self.shown_squares()}
        self.assertEqual(len(squares), self.report["target"])
        for x, y, side in squares:
            self.assertEqual(sum((x + i, y + k) in dots for i in range(side) for k in range(side)),
                             1)
        self.go_to_step("Solved")
        self.click_element("tour-next")
        self.assertEqual(self.text("total"), f"{self.report['target']} squares = target")
        self.assertNotIn("false", self.text("clauses"))

    def test_without_a_solution_the_tour_says_what_picosat_found(self) -> None:
        holes = 11
        pigeons = [[pigeon * holes + hole + 1 for hole in range(holes)]
                   for pigeon in range(holes + 1)]
        for formula, title in (("1 0 -1 0\n", "Unsatisfiable"), (ladder(pigeons), "Your turn")):
            self.open(formula, "--kit", "compact")
            self.assertTrue(self.browser.evaluate("element('solve').hidden"))
            self.browser.press("t")
            self.go_to_step("No cover can cheat")
            self.assertIn("Not every square has a dot", self.text("tour-status"))
            self.go_to_step(title)

    def test_the_list_of_clauses_follows_and_changes_the_assignment(self) -> None:
        self.open(AWKWARD)
        self.assertEqual(self.text("clauses"), "x2∨¬x5∨x7∨x11∨¬x12¬x2∨x5¬x7x40∨¬x40")
        self.browser.evaluate("element('clauses').querySelector('button').click()")
        self.browser.await_frame()
        self.assert_shows([2])
        self.assertIn("¬x2∨x5false¬x7x40", self.text("clauses"))
        self.click_element("solve")
        self.assertTrue(self.browser.evaluate("element('solve').disabled"))
        self.assertEqual(self.text("total"), f"{self.report['target']} squares = target")

    def test_the_names_of_a_typed_formula_are_shown_and_found(self) -> None:
        run("cnf2poly", "-e", "(rain | c1 | y5 | Größe) & !rain", "-o", "f", "--html")
        self.browser.open(Path("f.html"))
        for name in ("rain", "c1", "y5", "Größe", "#5"):
            self.assertEqual(len(self.places_of(name)), 1, name)
        self.browser.press("/", *"c1", "Enter")
        self.assertEqual(self.text("selection"), "c1 is false")

    def test_the_tour_finds_every_crossover(self) -> None:
        self.open((EXAMPLES / "pigeons.cnf").read_text(), "--kit", "compact")
        self.browser.press("t")
        self.go_to_step("Crossovers")
        sizes = []
        for number in range(1, self.report["crossovers"] + 1):
            words = self.text("tour-status").split()
            self.assertEqual(int(words[1]), number)
            sizes.append(int(words[3]))
            self.click_element("tour-action")
        self.assertLessEqual(set(sizes), {8, 12, 16})
        self.assertEqual(sum(sizes), self.report["j"] - 22)

    def test_every_step_of_the_tour_fits_a_phone(self) -> None:
        fits = """(() => {
            const body = element("tour-body");
            const next = element("tour-next").getBoundingClientRect();
            return [body.scrollHeight <= body.clientHeight, next.bottom <= innerHeight,
                next.right <= innerWidth, viewer.canvas.clientHeight >= 280,
                parseFloat(getComputedStyle(body).fontSize) >= 15];
        })()"""
        crossing = (EXAMPLES / "tour/crossing.cnf").read_text()
        for formula, option, steps in (
                (AWKWARD, "--kit=paper", 10), (AWKWARD, "--kit=1988", 9),
                ("1 0 -1 0\n", "--kit=compact", 10), ("1 -1 0\n", "--kit=compact", 10),
                (crossing, "--crossover=gadget", 10), (crossing, "--crossover=clauses", 10),
                ("p cnf 0 0\n", "--kit=paper", 5)):
            self.open(formula, option)
            self.browser.open(Path("f.html"), 360, 640)
            self.browser.evaluate("document.body.style.fontFamily = 'DejaVu Sans'")
            self.click_element("tour-start")
            for step in range(1, steps + 1):
                self.assertRegex(self.text("tour-title"), f"^{step}/{steps}")
                self.assertNotRegex(self.text("tour"), "undefined|NaN")
                self.assertEqual(self.browser.evaluate(fits), [True] * 5, self.text("tour-title"))
                self.click_element("tour-next")
            self.assertTrue(self.browser.evaluate("element('tour').hidden"))

    def test_a_long_name_leaves_the_other_buttons_of_the_tour_whole(self) -> None:
        run("cnf2poly", "-e", "a_variable_whose_name_is_long", "-o", "f", "--html")
        self.browser.open(Path("f.html"), 360, 640)
        self.browser.press("t")
        sizes = """["tour-back", "tour-next"].map(element)
            .map((button) => [button.offsetWidth, button.offsetHeight])"""
        before = self.browser.evaluate(sizes)
        self.go_to_step("A loop is a variable")
        self.assertEqual(self.browser.evaluate(sizes), before)

    def test_markup_in_a_name_stays_text(self) -> None:
        name = "<!--<script><b id=\"bold\">&amp;'é.cnf"
        self.open("p cnf 0 0\n", name=name)
        self.assertEqual(self.text("title"), name)
        self.assertEqual(self.browser.evaluate("document.title"), name)
        self.assertEqual(self.browser.evaluate("document.querySelectorAll('b').length"), 0)

    def test_every_control_has_a_name(self) -> None:
        self.open(AWKWARD)
        self.browser.press("c")
        nodes = self.browser.call("Accessibility.getFullAXTree")["nodes"]
        controls = [node for node in nodes if node.get("role", {}).get("value")
                    in ("application", "button", "checkbox", "textbox")]
        self.assertGreater(len(controls), 12)
        self.assertEqual([node for node in controls if not node["name"]["value"]], [])


if __name__ == "__main__":
    unittest.main()
