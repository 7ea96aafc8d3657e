"""How Python calls the library: failures, written text, and jobs that can be stopped."""

import ctypes
import inspect
import logging
import os
import queue
import re
import sys
import threading
import time
import warnings
from concurrent.futures import Future
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any, Callable, Optional, TypeVar

from . import _library
from ._errors import BY_STATUS, BadInput, InputWarning
from ._library import libc

Result = TypeVar("Result")
Progress = Callable[[str], object]
Cancel = Callable[[], bool]

_POLL_SECONDS = 0.05
_GRACE_SECONDS = 0.25  # what the library gives a reading, whatever the time limit
_DONE = -1  # in the place of a note's kind


def call(function: Any, *arguments: object) -> Any:
    """Calls a function whose last argument is the error, and raises that error."""
    failure = _library.Failure()
    result = function(*arguments, failure)
    if not result:
        raise BY_STATUS[failure.status](failure.message.decode(errors="replace"))
    return result


def written(write: Callable[[int], Result]) -> tuple[Result, bytes]:
    """What `write` returns, and what it prints to the C stream that it is given."""
    text, size = ctypes.c_void_p(), ctypes.c_size_t()
    stream = libc.open_memstream(text, size)
    if not stream:
        raise MemoryError
    try:
        result = write(stream)
        # Unlike ctypes.string_at, this takes a size past 2 GB.
        return result, bytes((ctypes.c_char * size.value).from_address(text.value or 0))
    finally:
        libc.fclose(stream)
        libc.free(text)


def output_of(function: Any, *arguments: object) -> bytes:
    """What a function writes whose last arguments are a stream and the error."""
    return run(lambda _: written(partial(call, function, *arguments))[1])


def printed(function: Any, *arguments: object) -> str:
    return output_of(function, *arguments).decode()


def warn(text: str) -> None:
    """Blames the first caller outside this package."""
    level, frame = 1, inspect.currentframe()
    while frame and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    warnings.warn(text, InputWarning, stacklevel=level)


@dataclass
class Watch:
    """How a caller follows a job, and stops it. One time limit spans all the job's calls."""

    time_limit: Optional[float] = None
    progress: Optional[Progress] = None
    cancel: Optional[Cancel] = None
    started: float = field(default_factory=time.monotonic)

    def for_reading(self) -> "Watch":
        """A cancelled search still has a cover to give, so a short reading is let finish."""
        def cancel() -> bool:
            is_long = time.monotonic() - self.started > _GRACE_SECONDS
            return is_long and self.cancel is not None and self.cancel()

        return replace(self, cancel=cancel)

    def seconds_left(self) -> float:
        """As the library takes them: 0 for no limit, and positive even when time is up."""
        if self.time_limit is None:
            return 0
        if not hasattr(self.time_limit, "__float__") or not self.time_limit > 0:
            raise BadInput(
                f"time_limit needs a positive number of seconds, not {self.time_limit!r}")
        return max(self.started + float(self.time_limit) - time.monotonic(), sys.float_info.min)


def _in_python(note: str) -> str:
    """Spells the options that a note recommends as keyword arguments."""
    note = re.sub(r" --inside (dark|opaque|nonzero|LOW-HIGH)\b", r" inside='\1'", note)
    for option, keyword in ("inside", "inside="), ("invert", "invert="), ("no-snap", "snap=False"):
        note = note.replace(f" --{option}", f" {keyword}")
    return note


def _follow(notes: "queue.SimpleQueue[tuple[int, str]]", watch: Watch,
            stop: threading.Event) -> None:
    while True:
        if watch.cancel and watch.cancel():
            stop.set()
        try:
            kind, text = notes.get(timeout=_POLL_SECONDS)
        except queue.Empty:
            continue
        if kind == _DONE:
            return
        if kind == _library.WARNING:
            warn(_in_python(text))
        elif kind == _library.INFO:
            logging.getLogger(__package__).info(_in_python(text))
        elif watch.progress:
            watch.progress(text)


def encoded(value: object) -> Optional[bytes]:
    """A path or any other value as a C string."""
    if value is None:
        return None
    text = os.fsencode(value if isinstance(value, os.PathLike) else str(value))
    if b"\0" in text:
        raise BadInput(f"{value!r} holds a NUL")
    return text


def run(job: Callable[[_library.Options], Result], watch: Watch = Watch(),
        **fields: object) -> Result:
    """Runs `job` with options that have these fields, on a thread of its own.

    Python handles Ctrl-C only between its own instructions, and ctypes drops what a callback
    raises. So this thread stays in Python, and is the one that runs the caller's callbacks.
    """
    notes: "queue.SimpleQueue[tuple[int, str]]" = queue.SimpleQueue()
    stop = threading.Event()
    outcome: "Future[Result]" = Future()
    options = _library.Options(
        ctypes.sizeof(_library.Options), watch.seconds_left(),
        _library.Notify(lambda _, kind, text: notes.put((kind, text.decode(errors="replace")))),
        _library.Cancelled(lambda _: stop.is_set()), **fields)

    def work() -> None:
        try:
            outcome.set_result(job(options))
        except BaseException as error:
            outcome.set_exception(error)
        notes.put((_DONE, ""))

    worker = threading.Thread(target=work, name=__package__, daemon=True)
    try:
        worker.start()
        _follow(notes, watch, stop)
    finally:
        stop.set()
        # A second Ctrl-C gives up this wait, and the job then ends on its own.
        if worker.is_alive():
            worker.join()
    return outcome.result()
