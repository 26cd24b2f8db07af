"""Sharing a long list among the cores, where a process can be forked with the loaded project in it."""

import gc
import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, TypeVar

Item = TypeVar("Item")
Outcome = TypeVar("Outcome")

_LEAST_SHARE = 100  # fewer are done before a process has paid for itself


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def spread(
    work: Callable[[Item], Outcome], items: Sequence[Item], jobs: int | None = None, least_share: int | None = None
) -> list[Outcome]:
    """As `map`. Outcomes must pickle. The share of a worker that dies is done here, so no outcome is ever lost."""
    count = min(jobs or core_count(), len(items) // (least_share or _LEAST_SHARE))
    work = partial(_tidily, work)
    if count < 2 or sys.platform != "linux":
        return list(map(work, items))
    context = multiprocessing.get_context("fork")
    outcomes: list[Any] = [None] * len(items)
    workers = []
    gc.freeze()  # searching what is loaded for garbage would copy all of it into each worker
    try:
        for share in range(1, count):
            receiver, sender = context.Pipe(duplex=False)
            worker = context.Process(target=_serve, args=(work, items[share::count], receiver, sender), daemon=True)
            with sender, suppress(OSError):
                worker.start()
            workers.append((worker, receiver))
        outcomes[::count] = map(work, items[::count])
        for share, (_, receiver) in enumerate(workers, 1):
            try:
                outcomes[share::count] = receiver.recv()
            except (EOFError, OSError):
                outcomes[share::count] = map(work, items[share::count])
    finally:
        gc.unfreeze()
        for worker, receiver in workers:
            receiver.close()
            if worker.pid:
                worker.kill()
                worker.join()
    return outcomes


def _tidily(work: Callable[[Item], Outcome], item: Item) -> Outcome:
    """Garbage is cheapest to collect at once, while it is still in the processor's cache."""
    outcome = work(item)
    gc.collect(0)
    return outcome


def _serve(work: Callable[[Any], Any], items: Sequence[Any], receiver: Any, sender: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    receiver.close()  # so that sending fails, and does not wait, if the parent has gone
    with suppress(Exception):  # the parent meets the same fault when it does this share, and reports it
        sender.send(list(map(work, items)))
