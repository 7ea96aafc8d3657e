"""The cost of the pictures, and the viewer's frame time.

Usage: scripts/bench pictures [CLAUSES...]

The viewer is measured at the first size, in headless Chromium without a graphics card. A frame is
the CPU time of the page's whole process for one real mouse or key event and the redraw after it.
That clock ticks every 10 ms, so only the mean is finer.
"""
import statistics
import sys
import tempfile
from pathlib import Path
from typing import Callable, Iterator, Sequence

from measure import PROJECT, bench_program, measure, print_table, save_output

sys.path.append(str(PROJECT / "tests" / "support"))
from browser import Browser, running_browser  # noqa: E402

FRAMES = 30


def cpu_milliseconds(browser: Browser) -> float:
    metrics = browser.call("Performance.getMetrics")["metrics"]
    return 1000 * float(next(item["value"] for item in metrics if item["name"] == "ProcessTime"))


def time_frames(browser: Browser, name: str, action: Callable[[int], None],
                frames: int = FRAMES) -> Sequence[object]:
    times = []
    for frame in range(frames):
        start = cpu_milliseconds(browser)
        action(frame)
        browser.await_frame()
        times.append(cpu_milliseconds(browser) - start)
    return name, statistics.mean(times), max(times)


def viewer_rows(browser: Browser, page: Path) -> Iterator[Sequence[object]]:
    def pan(frame: int) -> None:
        browser.mouse("mouseMoved", 400 + 7 * frame, 400 + 3 * frame, button="left")

    browser.open(page)
    browser.call("Performance.enable")
    yield "open the page", cpu_milliseconds(browser), ""
    yield time_frames(browser, "zoom in from the whole picture",
                      lambda _: browser.mouse("mouseWheel", 560, 480, deltaX=0, deltaY=-60))
    for scale in (0, 1, 2, 4, 10):
        browser.press("0")
        if scale:
            browser.evaluate(f"viewer.camera.zoom({scale} / viewer.camera.scale)")
        browser.mouse("mousePressed", 400, 400, button="left", clickCount=1)
        name = f"pan at {scale} pixels a block" if scale else "pan the whole picture"
        yield time_frames(browser, name, pan)
        browser.mouse("mouseReleased", 0, 0, button="left", clickCount=1)
    browser.press("v")
    yield time_frames(browser, "flip a variable, close up", lambda _: browser.press("Enter"), 10)
    browser.press("0")
    yield time_frames(browser, "flip it in the whole picture", lambda _: browser.press("Enter"), 10)


def writer_rows(sizes: Sequence[int]) -> Iterator[Sequence[object]]:
    for clauses in sizes:
        for line in measure([bench_program("pictures"), clauses]).output.splitlines():
            name, seconds, size = line.split("\t")
            yield clauses, name, float(seconds), int(size) / 1e6


def main() -> None:
    sizes = [int(word) for word in sys.argv[1:]] or [10_000, 100_000]
    print_table(["clauses", "picture", "seconds", "MB"], writer_rows(sizes))
    with tempfile.TemporaryDirectory() as folder, running_browser() as browser:
        page = save_output([bench_program("pictures"), sizes[0], "html"], Path(folder, "grid.html"))
        print_table([f"viewer, {sizes[0]:,} clauses", "mean ms", "worst ms"],
                    viewer_rows(browser, page))


if __name__ == "__main__":
    main()
