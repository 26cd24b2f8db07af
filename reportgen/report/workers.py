"""Sharing the parts of a package between this process and its workers."""

import pickle
import threading
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from hashlib import sha256
from types import TracebackType
from typing import Any, NamedTuple

from reportgen.engine.definition import Definition
from reportgen.errors import InputError
from reportgen.project.results import MemberResult, ProjectResult
from reportgen.report.plan import Part
from reportgen.report.processes import Worker, take_workers
from reportgen.report.typeset import Setting, Typeset, typeset_part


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
        self._workers: list[Worker] = []
        self._threads: list[threading.Thread] = []

    def __enter__(self) -> "Workers":
        self._workers = take_workers(self._jobs - 1)
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, traceback: TracebackType | None
    ) -> None:
        for worker in self._workers:
            worker.process.kill()  # which ends the thread that waits for it
        for thread in self._threads:
            thread.join()
        for worker in self._workers:
            worker.stop()

    def typeset(self, setting: Setting, progress: Callable[[int], None]) -> list[Typeset]:
        """Every part, in order. `progress` is told how many are done, from the calling thread."""
        for worker in self._workers:
            self._threads.append(threading.Thread(target=self._serve, args=(worker, setting), daemon=True))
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

    def _serve(self, worker: Worker, setting: Setting) -> None:
        """Keeps one worker busy. It is given nothing until it is ready, so a small package never waits for it."""
        process = worker.process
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
