"""Sharing the parts of a package between this process and the workers that it starts.

A worker is a fresh interpreter on every system. Unlike `multiprocessing`, that never runs the caller's script again,
and never calls Pango in a fork, which has lost Pango's threads.
"""

import os
import pickle
import shutil
import subprocess
import sys
import tempfile
import threading
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from hashlib import sha256
from types import TracebackType
from typing import Any, NamedTuple

from reportgen.engine.definition import Definition
from reportgen.errors import InputError
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.report.plan import Part
from reportgen.report.typeset import Setting, Typeset, typeset_part

_START = "import gc; gc.disable(); from reportgen.report.worker import main; main()"  # each part collects its own
WORKER_COMMAND = (sys.executable, "-P", "-c", _START)


class Task(NamedTuple):
    part: Part
    digests: Mapping[str, bytes]  # of its members, by id


def digest(member: MemberResult) -> bytes:
    """Tells whether a member that was checked again from the files is the one that the caller holds."""
    runs = [(_source_digest(run.result.definition), run.result.numbers, run.case, run.verdict) for run in member.runs]
    return sha256(repr((member.description, member.omissions, member.notes, runs)).encode()).digest()


@lru_cache(maxsize=1024)
def _source_digest(definition: Definition) -> bytes:
    return sha256(repr(definition.source).encode()).digest()


class Workers:
    """Starts them on entry, so that they load while the caller does; stops them on exit, whatever happened."""

    def __init__(self, project: ProjectResult, parts: Sequence[Part], jobs: int) -> None:
        self._project, self._parts = project, parts
        self._jobs = min(jobs, len(parts)) if project.files else 1
        self._waiting = deque(range(len(parts)))
        self._done: dict[int, Typeset] = {}
        self._failure: BaseException | None = None
        self._changed = threading.Condition()
        self._processes: list[subprocess.Popen[bytes]] = []
        self._folders: list[str] = []
        self._threads: list[threading.Thread] = []

    def __enter__(self) -> "Workers":
        # In a group of its own a worker does not get the terminal's Ctrl-C; this process stops it.
        apart: dict[str, Any] = {"start_new_session": True}
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        pipe = subprocess.PIPE
        with suppress(OSError):  # where no more processes can start, fewer do the work
            for _ in range(self._jobs - 1):
                # WeasyPrint copies fonts to a temporary folder, which a stopped worker would leave behind.
                self._folders.append(tempfile.mkdtemp(prefix="reportgen-"))
                paths = {"PYTHONPATH": os.pathsep.join(filter(None, sys.path)), "TMPDIR": self._folders[-1]}
                environment = os.environ | paths | {"OPENBLAS_NUM_THREADS": "1"}
                self._processes.append(
                    subprocess.Popen(
                        WORKER_COMMAND, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment, **apart
                    )
                )
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        for process in self._processes:
            process.kill()
        for thread in self._threads:
            thread.join()
        for process in self._processes:
            with suppress(OSError), process:  # closes its pipes, and waits
                pass
        for folder in self._folders:
            shutil.rmtree(folder, ignore_errors=True)

    def typeset(self, setting: Setting, progress: Callable[[int], None]) -> list[Typeset]:
        """Every part, in order. `progress` is told how many are done, from the calling thread."""
        for process in self._processes:
            self._threads.append(threading.Thread(target=self._serve, args=(process, setting), daemon=True))
            self._threads[-1].start()
        while len(self._done) < len(self._parts):
            with self._changed:
                if not self._waiting and not self._failure and len(self._done) < len(self._parts):
                    self._changed.wait(0.5)
                if self._failure:
                    raise self._failure
                index = self._waiting.popleft() if self._waiting else None
            if index is not None:
                self._done[index] = typeset_part(self._parts[index], self._members(index), setting)
            progress(len(self._done))
        return [self._done[index] for index in range(len(self._parts))]

    def _members(self, index: int) -> list[MemberResult]:
        return [self._project.members[place] for place in self._parts[index].places]

    def _serve(self, process: "subprocess.Popen[bytes]", setting: Setting) -> None:
        """Keeps one worker busy. It is given nothing until it is ready, so a small package never waits for it."""
        assert process.stdin and process.stdout
        try:
            send(process.stdin, (dict(self._project.files), setting))
            pickle.load(process.stdout)
            while batch := self._take():
                tasks = [Task(self._parts[i], {each.id: digest(each) for each in self._members(i)}) for i in batch]
                send(process.stdin, tasks)
                while batch:
                    answer = pickle.load(process.stdout)
                    with self._changed:
                        self._changed.notify()
                        if answer is None:  # it could not reproduce them, so they are this process's to do
                            self._waiting.extend(batch)
                            return
                        self._done[batch.popleft()] = answer
        except (EOFError, OSError, pickle.UnpicklingError):
            remedy = "It may have run out of memory: build again with fewer jobs (--jobs 1)."
            self._fail(InputError(f"A worker process stopped before the package was finished. {remedy}"))
        except Exception as error:
            self._fail(error)

    def _take(self) -> deque[int]:
        """Each batch has the project read again, so batches start large and shrink as the work runs out."""
        with self._changed:
            count = min(len(self._waiting), max(1, len(self._waiting) // (2 * self._jobs)))
            return deque(self._waiting.pop() for _ in range(count))

    def _fail(self, error: BaseException) -> None:
        with self._changed:
            self._failure = self._failure or error
            self._changed.notify()


def send(stream: Any, message: object) -> None:
    pickle.dump(message, stream)
    stream.flush()
