"""Starting and stopping the processes that typeset. It imports little, so that one can start before anything else.

A worker is a fresh interpreter on every system. Unlike `multiprocessing`, that never runs the caller's script again,
and never calls Pango in a fork, which has lost Pango's threads.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

_START = "import gc; gc.disable(); from reportgen.report.worker import main; main()"  # each part collects its own
WORKER_COMMAND = (sys.executable, "-P", "-c", _START)


class Worker:
    def __init__(self) -> None:
        # In a group of its own a worker does not get the terminal's Ctrl-C; this process stops it.
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        # WeasyPrint copies fonts to a temporary folder, which a stopped worker would leave behind.
        self._folder, pipe = tempfile.mkdtemp(prefix="reportgen-"), subprocess.PIPE
        paths = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "TMPDIR": self._folder}
        environment = os.environ | paths | {"OPENBLAS_NUM_THREADS": "1"}
        try:
            self.process = subprocess.Popen(
                WORKER_COMMAND, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment, **apart
            )
        except OSError:
            shutil.rmtree(self._folder, ignore_errors=True)
            raise

    def stop(self) -> None:
        self.process.kill()
        with suppress(OSError), self.process:  # closes its pipes, and waits
            pass
        shutil.rmtree(self._folder, ignore_errors=True)


_early: list[Worker] = []


def take_workers(count: int) -> list[Worker]:
    """Where no more processes can start, there are fewer. The caller stops them."""
    workers = [_early.pop()] if _early and count > 0 else []
    _stop_early()
    with suppress(OSError):
        while len(workers) < count:
            workers.append(Worker())
    return workers


@contextmanager
def head_start(wanted: bool) -> Iterator[None]:
    """One worker loads its libraries while the caller is still checking the project."""
    try:
        _early.extend(take_workers(int(wanted)))
        yield
    finally:
        _stop_early()


def _stop_early() -> None:
    while _early:
        _early.pop().stop()
