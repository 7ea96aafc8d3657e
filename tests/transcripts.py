#!/usr/bin/env python3
"""Runs the examples of the manual's pages, and compares their output with what the pages show.

In a `console` block, a line that starts with "$ " is a command, and the lines below it are what it
prints on standard output and standard error. A command goes on after a final backslash, and to the
end of a here-document. In the output, "..." stands for any text in a line or, alone on a line, for
any number of lines. A command must succeed, unless the next one is "echo $?".

An `sh` block must succeed too, but its output is not shown. The blocks of a page run in order in
one shell, in a new folder that holds examples/ and build/. The programs are those on the PATH.
"""

import argparse
import difflib
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

PROJECT = Path(__file__).resolve().parent.parent
SHOW_STATUS = "echo $?"


@dataclass
class Example:
    line: int  # of the command, from 1
    command: str
    shown: slice | None  # the page's lines that show the output; None in an sh block


def end_of_command(lines: list[str], first: int) -> int:
    last = first
    while lines[last].endswith("\\"):
        last += 1
    document = re.search(r"<<-? *'?(\w+)'?$", lines[last])
    return (lines.index(document[1], last) if document else last) + 1


def examples_of(lines: list[str]) -> Iterator[Example]:
    for fence, text in enumerate(lines):
        if text not in ("```sh", "```console"):
            continue
        at, end = fence + 1, lines.index("```", fence)
        if text == "```sh":
            yield Example(at + 1, "\n".join(["set -e", *lines[at:end], "set +e"]), None)
            continue
        while at < end:
            output = end_of_command(lines, at)
            following = next((i for i in range(output, end) if lines[i].startswith("$ ")), end)
            command = "\n".join(lines[at:output]).removeprefix("$ ")
            yield Example(at + 1, command, slice(output, following))
            at = following


def run(examples: list[Example]) -> Iterator[tuple[str, int]]:
    """The output and status of each example, up to the one that ends the shell."""
    # After each example the shell prints its status between NULs, and restores it for "echo $?".
    report = "\nstatus=$?; printf '\\0%d\\0' $status; (exit $status)\n"
    script = "".join(example.command + report for example in examples)
    program = shutil.which("cnf2poly")
    if not program:
        sys.exit("error: cnf2poly is not on the PATH")
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(PROJECT / "examples", Path(folder, "examples"))
        Path(folder, "build").symlink_to(Path(program).resolve().parent)
        shell = subprocess.run(["bash", "-o", "pipefail", "-c", script], cwd=folder, check=False,
                               stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                               stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")
    fields = f"{shell.stdout}\0{shell.returncode}".split("\0")
    return zip(fields[0::2], map(int, fields[1::2]))


def matches(shown: list[str], printed: list[str]) -> bool:
    pattern = "".join(r"(?:.*\n)*" if line == "..." else
                      ".*".join(map(re.escape, line.split("..."))) + r"\n" for line in shown)
    return re.fullmatch(pattern, "".join(line + "\n" for line in printed)) is not None


def check_page(page: Path, update: bool) -> bool:
    lines = page.read_text(encoding="utf-8").splitlines()
    examples = list(examples_of(lines))
    may_fail = [example.command == SHOW_STATUS for example in examples[1:]] + [False]
    outdated: list[tuple[slice, list[str]]] = []
    for example, excused, (output, status) in zip(examples, may_fail, run(examples)):
        place = f"{page}:{example.line}"
        if status != 0 and not excused:
            print(f"{place}: status {status} from: {example.command}\n{output}")
            return False
        printed = [line.rstrip() for line in output.splitlines()]
        if example.shown and not matches(lines[example.shown], printed):
            outdated.append((example.shown, printed))
            difference = difflib.unified_diff(lines[example.shown], printed, place, "printed",
                                              lineterm="")
            print(*difference, sep="\n")
    if update and outdated:
        for shown, printed in reversed(outdated):
            lines[shown] = printed
        page.write_text("\n".join(lines) + "\n", encoding="utf-8")
    return update or not outdated


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--update", action="store_true",
                        help="where the output differs, write the real one into the page")
    parser.add_argument("pages", nargs="+", type=Path, metavar="PAGE")
    arguments = parser.parse_args()
    results = [check_page(page, arguments.update) for page in arguments.pages]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
