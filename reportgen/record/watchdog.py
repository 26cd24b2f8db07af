"""A limit on processor time. A stranger's definition can nest solves and sums deeply enough to run for years."""

import ctypes
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from reportgen.record.format import RefusedError

SECONDS = 10.0  # for any one member, and to start with for a whole package
SECONDS_PER_MEMBER = 0.5
_POLL = 0.1


class _OverdueError(BaseException):
    """Not an Exception, so that no handler on the way mistakes it for a fault in a formula."""


@contextmanager
def time_limit(what: str, extra: float = 0.0) -> Iterator[None]:
    """Counts processor time, so a busy computer does not trip it. Unlike a signal, it works on Windows too."""
    seconds, started = SECONDS + extra, time.process_time()
    watched, finished, overdue = threading.get_ident(), threading.Event(), threading.Event()

    def watch() -> None:
        while not finished.wait(_POLL):
            if time.process_time() - started > seconds:
                overdue.set()
                ctypes.pythonapi.PyThreadState_SetAsyncExc(ctypes.c_ulong(watched), ctypes.py_object(_OverdueError))
                return

    watcher = threading.Thread(target=watch, daemon=True)
    try:
        watcher.start()
        try:
            yield
        finally:
            finished.set()
            watcher.join()
    except _OverdueError:
        if not overdue.is_set():
            raise  # an outer limit's
        raise RefusedError(
            f"{what} takes more than {seconds:.0f} s, which no real one does. The package is refused."
        ) from None
