"""Many runs at once, on a pool of workers. A result never depends on where it ran."""

import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from dataclasses import dataclass
from itertools import islice
from typing import Generic, Protocol, TypeVar

from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError

Job = TypeVar("Job")
JobResult = TypeVar("JobResult")
_MOST_RESTARTS = 3  # In a row. One death may be an accident; after several, the job itself is the cause.
_POLL_SECONDS = 0.1  # How soon cancelling is noticed.
_JOBS_PER_WORKER = 2  # One that runs and one that waits, so that no worker idles.
_HELD_PER_WORKER = 100  # Outcomes that wait for a slow job before them. A bound keeps the memory flat.
_MOST_WORKERS_ON_WINDOWS = 61  # Python can wait for no more processes there.


class WorkersFailedError(InputError):
    """The pool cannot do the jobs. The message says why."""


class Pool(Protocol):
    def width(self) -> int:
        """Return how many jobs can run at once."""

    def submit(self, work: Callable[[Job], JobResult], job: Job) -> Future[JobResult]: ...

    def check(self, at_once: bool = False) -> None:
        """Raise WorkersFailedError if waiting for the jobs is pointless. Unless `at_once`, it may put that off."""

    def recover(self) -> None:
        """Get ready to be given a job again that was lost with its worker, or raise WorkersFailedError."""

    def close(self) -> None:
        """Stop at once, without waiting for the jobs."""


def available_cores() -> int:
    if sys.platform == "linux":
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _prepare_worker() -> None:
    """Make a worker ignore Ctrl+C, which is for the parent to handle, and end when the parent does."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def follow_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    threading.Thread(target=follow_parent, daemon=True).start()


class LocalPool:
    """A pool of processes on this computer."""

    def __init__(self, jobs: int) -> None:
        self._workers = jobs
        if sys.platform == "win32":
            self._workers = min(jobs, _MOST_WORKERS_ON_WINDOWS)
        self._executor: ProcessPoolExecutor | None = None

    def width(self) -> int:
        return self._workers

    def submit(self, work: Callable[[Job], JobResult], job: Job) -> Future[JobResult]:
        if self._executor is None:
            self._executor = ProcessPoolExecutor(self._workers, multiprocessing.get_context("spawn"), _prepare_worker)
        if sys.platform == "win32":
            return self._executor.submit(work, job)
        # A worker that starts now inherits the mask, so Ctrl+C cannot reach it while it is still importing.
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
        try:
            return self._executor.submit(work, job)
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def check(self, at_once: bool = False) -> None:
        """Do nothing, since a local process cannot fail in silence: if it dies, its job is lost."""

    def recover(self) -> None:
        self.close()  # The next job starts new processes.

    def close(self) -> None:
        if self._executor:
            # Python has no public way to stop busy workers before 3.14.
            for process in list(self._executor._processes.values()):
                process.kill()
            self._executor.shutdown(cancel_futures=True)
            self._executor = None


@dataclass(eq=False)
class _Submitted(Generic[Job, JobResult]):
    job: Job
    future: Future[JobResult]
    is_told: bool = False

    @property
    def lost(self) -> bool:
        """Tell whether the job's worker went away."""
        if not self.future.done():
            return False
        if self.future.cancelled():
            return True
        error = self.future.exception()
        return isinstance(error, BrokenExecutor) or type(error).__name__ == "KilledWorker"  # Dask's; it is optional.

    @property
    def ended(self) -> bool:
        return self.future.done() and not self.lost


def run_all(
    work: Callable[[Job], JobResult],
    jobs: Iterable[Job],
    pool: Pool | None,
    in_order: bool = False,
    cancelled: Cancelled = never,
    on_end: Callable[[Job], object] = lambda _: None,
) -> Generator[tuple[Job, JobResult], None, None]:
    """Yield each job with its outcome, as it ends. Without a pool, the jobs run in this process.

    With `in_order`, an outcome is held back until those before it are out. `on_end` is told of its job at once.
    """
    if pool is None:
        for job in jobs:
            if cancelled():
                break
            outcome = work(job)
            on_end(job)
            yield job, outcome
        return
    waiting = iter(jobs)
    submitted: deque[_Submitted[Job, JobResult]] = deque()
    restarts = 0
    try:
        while not cancelled():
            pool.check()
            running = [each.future for each in submitted if not each.future.done()]
            room = min(_JOBS_PER_WORKER * pool.width() - len(running), _HELD_PER_WORKER * pool.width() - len(submitted))
            for job in islice(waiting, max(room, 0)):
                future = _submit(pool, work, job)
                submitted.append(_Submitted(job, future))
                running.append(future)
            if not submitted:
                return
            wait(running, _POLL_SECONDS, FIRST_COMPLETED)
            for each in _take_due(submitted, in_order, on_end):
                restarts = 0
                if each.future.exception():
                    pool.check(at_once=True)  # The pool may be to blame, and can say how.
                yield each.job, each.future.result()
            if any(each.lost for each in submitted):
                restarts += 1
                if restarts > _MOST_RESTARTS:
                    raise WorkersFailedError("the workers keep dying, perhaps for lack of memory")
                pool.recover()
                for each in submitted:
                    if each.lost:
                        each.future = _submit(pool, work, each.job)
    finally:
        pool.close()


def _take_due(
    submitted: deque[_Submitted[Job, JobResult]], in_order: bool, on_end: Callable[[Job], object]
) -> Iterator[_Submitted[Job, JobResult]]:
    """Take out each job that has ended and need not wait for an earlier one."""
    for each in [each for each in submitted if each.ended]:
        if not each.is_told:
            each.is_told = True
            on_end(each.job)
        if each is submitted[0] or not in_order:
            submitted.remove(each)
            yield each


def _submit(pool: Pool, work: Callable[[Job], JobResult], job: Job) -> Future[JobResult]:
    """Submit a job. If the pool is already broken, the job counts as lost like any other."""
    try:
        return pool.submit(work, job)
    except BrokenExecutor as error:
        failed: Future[JobResult] = Future()
        failed.set_exception(error)
        return failed
