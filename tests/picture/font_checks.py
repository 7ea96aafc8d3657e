"""Renders SVG pictures in Chromium with several fonts, and measures their text.

fonts_test.c runs this in an empty folder.
"""
import os
import subprocess
import unittest
from pathlib import Path

from browser import running_browser

FONTS = ["Liberation Sans", "DejaVu Sans", "DejaVu Serif", "DejaVu Sans Mono"]

COMMANDS = """
cp "$PROJECT"/docs/images/*.svg .
long=WWW_a_long_name_with_Wide_MMM_letters_Щ_mmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmmm
cnf2poly verify "$PROJECT/examples/pigeons.cnf" --kit compact -o pigeons
cnf2poly verify -e '(WWWW | mmmm | !illicit | ЖЩЮ) & (!WWWW | a_name_of_many_more_letters)' -o typed
echo 1 0 > $long.cnf && cnf2poly $long.cnf -o titled
cnf2poly gadgets --svg kit.svg
cp "$PROJECT/gadgets/cap.gadget" $long.gadget && cnf2poly gadgets $long.gadget --svg named.svg
echo '###' > $long.txt && sqcover $long.txt --svg cover.svg
! echo 0 0 2 | sqcover check $long.txt - --svg fault.svg
"""

# Text that leaves the page, crosses the edge of its plate, or runs into the next on its line.
MISFITS = """(() => {
    const page = document.documentElement.viewBox.baseVal;
    const plates = [...document.querySelectorAll(".plates rect")].map((rect) => rect.getBBox());
    const texts = [...document.querySelectorAll("text")].map((text) => {
        const {x, width} = text.getBBox();
        return {x, width, y: text.y.baseVal[0].value, words: text.textContent};
    });
    const meet = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width;
    const holds = (a, b) => a.x <= b.x && b.x + b.width <= a.x + a.width;
    return texts.filter((text) => !holds(page, text) ||
        plates.some((plate) => plate.y < text.y && text.y < plate.y + plate.height &&
            meet(plate, text) && !holds(plate, text)) ||
        texts.some((other) => other !== text && other.y === text.y && meet(other, text)))
        .map(({words}) => words);
})()"""

WIDTH_OF_ALL_TEXT = """[...document.querySelectorAll("text")]
    .reduce((sum, text) => sum + text.getComputedTextLength(), 0)"""


class FontChecks(unittest.TestCase):
    def test_text_fits_in_every_font(self) -> None:
        subprocess.run(["bash", "-ec", COMMANDS], check=True, stdout=subprocess.DEVNULL,
                       env={**os.environ, "LC_ALL": "C.UTF-8"})
        with running_browser() as browser:
            for picture in sorted(Path().glob("*.svg")):
                browser.open(picture)
                widths = set()
                for font in FONTS:
                    browser.evaluate(f"document.documentElement.style.fontFamily = '{font}'")
                    widths.add(browser.evaluate(WIDTH_OF_ALL_TEXT))
                    with self.subTest(picture=picture.name, font=font):
                        self.assertEqual(browser.evaluate(MISFITS), [])
                self.assertEqual(len(widths), len(FONTS), "a font is not installed")


if __name__ == "__main__":
    unittest.main()
