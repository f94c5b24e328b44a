"""Many runs at once, on local processes or on a Dask cluster. A result never depends on where it ran."""

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass
from typing import Any, Generic, Protocol, TypeVar

from puzzles.errors import InputError

Job = TypeVar("Job")
Outcome = TypeVar("Outcome")
_RESTARTS = 3
_POLL_SECONDS = 0.1


class WorkersFailedError(InputError):
    """Workers keep dying, or the scheduler is gone."""


class Pool(Protocol):
    def width(self) -> int:
        """How many jobs can run at once."""

    def submit(self, work: Callable[[Job], Outcome], job: Job) -> Future[Outcome]: ...

    def close(self) -> None:
        """Stop at once, without waiting for the jobs."""


def available_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _prepare_worker() -> None:
    """Ctrl+C is for the parent to handle, and a worker must not outlive it."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


class LocalPool:
    def __init__(self, jobs: int) -> None:
        self._jobs = jobs
        self._executor: ProcessPoolExecutor | None = None

    def width(self) -> int:
        return self._jobs

    def submit(self, work: Callable[[Job], Outcome], job: Job) -> Future[Outcome]:
        if self._executor is None:
            self._executor = ProcessPoolExecutor(self._jobs, multiprocessing.get_context("spawn"), _prepare_worker)
        if not hasattr(signal, "pthread_sigmask"):
            return self._executor.submit(work, job)
        # A worker that starts now inherits the mask, so Ctrl+C cannot reach it while it is still importing.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return self._executor.submit(work, job)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def close(self) -> None:
        executor, self._executor = self._executor, None
        if executor:
            # Python has no public way to stop busy workers before 3.14.
            for process in list(executor._processes.values()):
                process.kill()
            executor.shutdown(cancel_futures=True)


class ClusterPool:
    """Dask reruns the jobs of a worker that dies."""

    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise InputError('--scheduler needs the cluster extra: pip install ".[cluster]"') from None
        try:
            self._client: Any = distributed.Client(address, timeout=10, set_as_default=False)
        except (OSError, ValueError) as error:
            raise InputError(f"cannot reach a Dask scheduler at {address} ({error})") from None
        self._executor = self._client.get_executor(pure=False)
        self._width = max(sum(self._client.nthreads().values()), 8)

    def width(self) -> int:
        return 2 * self._width

    def submit(self, work: Callable[[Job], Outcome], job: Job) -> Future[Outcome]:
        future: Future[Outcome] = self._executor.submit(work, job)
        return future

    def close(self) -> None:
        self._client.close()


@dataclass(eq=False)
class _Slot(Generic[Job, Outcome]):
    job: Job
    future: Future[Outcome]
    ended: float | None = None


def run_all(
    work: Callable[[Job], Outcome],
    jobs: Iterable[Job],
    pool: Pool | None,
    patience: float = 0.0,
    cancelled: Callable[[], bool] = bool,
) -> Generator[tuple[Job, Outcome], None, None]:
    """Each job with its outcome, as it ends; with no pool, in this process.

    An outcome is held back for about `patience` seconds, to let earlier jobs come first.
    """
    if pool is None:
        yield from ((job, work(job)) for job in jobs if not cancelled())
        return
    waiting, slots, restarts = iter(jobs), deque[_Slot[Job, Outcome]](), 0
    try:
        while not cancelled():
            running = [slot.future for slot in slots if not slot.future.done()]
            while len(running) < 2 * pool.width() and (job := next(waiting, None)) is not None:
                slots.append(_Slot(job, _submit(pool, work, job)))
                running.append(slots[-1].future)
            if not slots:
                return
            wait(running, _POLL_SECONDS, FIRST_COMPLETED)
            if any(_lost(slot.future) for slot in slots):
                restarts += 1
                if restarts > _RESTARTS or not isinstance(pool, LocalPool):
                    raise WorkersFailedError("the workers keep dying, perhaps for lack of memory, or are out of reach")
                pool.close()
                for slot in slots:
                    if _lost(slot.future):
                        slot.future = _submit(pool, work, slot.job)
            for slot in [slot for slot in slots if slot.future.done() and not _lost(slot.future)]:
                slot.ended = slot.ended or time.monotonic()
                if slot is slots[0] or time.monotonic() - slot.ended >= patience:
                    slots.remove(slot)
                    restarts = 0
                    yield slot.job, slot.future.result()
    finally:
        pool.close()


def _submit(pool: Pool, work: Callable[[Job], Outcome], job: Job) -> Future[Outcome]:
    try:
        return pool.submit(work, job)
    except BrokenExecutor as error:
        failed: Future[Outcome] = Future()
        failed.set_exception(error)
        return failed


def _lost(future: Future[Any]) -> bool:
    if not future.done():
        return False
    error = None if future.cancelled() else future.exception()
    return future.cancelled() or isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker"
