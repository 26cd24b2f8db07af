"""A worker process: typesets the parts that it is sent, until its input closes."""

import gc
import os
import pickle
import sys
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from importlib import import_module

from reportgen.errors import InputError
from reportgen.project.check import check_files
from reportgen.report.typeset import Setting, Typeset, require_pango, typeset_part
from reportgen.report.workers import Task, digest, send


def answers(files: Mapping[str, bytes], setting: Setting, tasks: Sequence[Task]) -> Iterator[Typeset | None]:
    """Results hold closures and cannot be sent, so they are checked again. None hands the rest back to the caller."""
    wanted = {name: each for task in tasks for name, each in task.digests.items()}
    try:
        members = {member.id: member for member in check_files(files, only=list(wanted)).members}
        if all(name in members and digest(members[name]) == each for name, each in wanted.items()):
            yield from (typeset_part(task.part, [members[name] for name in task.digests], setting) for task in tasks)
        else:
            yield None
    except (InputError, OSError):  # the caller meets the same fault, and reports it
        yield None


def main() -> None:
    # Whatever a library prints must not land among the answers.
    replies = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    require_pango()
    import_module("reportgen.report.member")
    gc.freeze()  # the libraries are never garbage
    with suppress(EOFError, BrokenPipeError):
        files, setting = pickle.load(sys.stdin.buffer)
        send(replies, "ready")
        while True:
            for answer in answers(files, setting, pickle.load(sys.stdin.buffer)):
                send(replies, answer)
