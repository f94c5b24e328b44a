"""A Dask cluster as a pool. Dask waits for ever when something is amiss, so the pool looks for that itself."""

import logging
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future
from contextlib import contextmanager
from typing import Any

from puzzles.errors import InputError
from sudokudr.batch.pools import Job, JobResult, WorkersFailedError

WAIT_FOR_WORKERS_SECONDS = 10.0  # Long enough for one to start, or to be restarted.
_ANSWER_SECONDS = 10.0  # Even a busy scheduler answers well within this.
_IMPORT_SECONDS = 120.0  # A machine's first import may come from a slow shared disk.
_CHECK_SECONDS = 1.0  # Each check is a round trip to the scheduler.
_LEAST_WIDTH = 8  # So that workers that join later find something to do.


class ClusterPool:
    """A pool on a Dask cluster, whose machines must all have this release. Dask reruns the jobs of a dead worker."""

    def __init__(self, address: str) -> None:
        self._address = address
        self._client = _connect(address)
        self._executor = self._client.get_executor(pure=False)
        self._release = _release_here()
        self._threads: dict[str, int] = {}  # Of each worker that is known to be fit.
        self._checked_at = time.monotonic()
        self._staffed_at = self._checked_at  # When there last was a worker.
        try:
            with self._talking():
                found = self._client.run_on_scheduler(_release_probe(), callback_timeout=_IMPORT_SECONDS)
            _require_release(self._release, found, f"the Dask scheduler at {address}")
            self._check_workers()
        except BaseException:
            self.close()
            raise

    def width(self) -> int:
        return 2 * max(sum(self._threads.values()), _LEAST_WIDTH)  # Twice, to hide the network's delay.

    def submit(self, work: Callable[[Job], JobResult], job: Job) -> Future[JobResult]:
        with self._talking():
            future: Future[JobResult] = self._executor.submit(_run_if_same_release, self._release, work, job)
        return future

    def check(self, at_once: bool = False) -> None:
        if at_once or time.monotonic() - self._checked_at >= _CHECK_SECONDS:
            self._check_workers()

    def recover(self) -> None:
        self._check_workers()

    def close(self) -> None:
        self._client.close()

    def _check_workers(self) -> None:
        with self._talking():
            threads = self._client.nthreads(callback_timeout=_ANSWER_SECONDS)
        newcomers = [worker for worker in threads if worker not in self._threads]
        if newcomers:
            with self._talking():
                answers = self._client.run(
                    _release_probe(), workers=newcomers, on_error="ignore", callback_timeout=_IMPORT_SECONDS
                )
            for worker in newcomers:
                if worker in answers:
                    _require_release(self._release, answers[worker], f"the Dask worker at {worker}")
                else:
                    del threads[worker]  # It has just died.
        self._threads = threads
        self._checked_at = time.monotonic()
        if threads:
            self._staffed_at = self._checked_at
        elif self._checked_at - self._staffed_at > WAIT_FOR_WORKERS_SECONDS:
            raise WorkersFailedError(
                f"the Dask scheduler at {self._address} has no workers; start some with: dask worker {self._address}"
            )

    @contextmanager
    def _talking(self) -> Iterator[None]:
        gone = WorkersFailedError(f"the Dask scheduler at {self._address} has gone away")
        if self._client.status != "running":
            raise gone
        try:
            yield
        except (OSError, CancelledError):
            raise gone from None
        except Exception as error:
            if self._client.status != "running":
                raise gone from None
            raise WorkersFailedError(f"the Dask cluster at {self._address} failed: {error!r}") from None


def _connect(address: str) -> Any:
    try:
        import distributed
    except ImportError:
        raise InputError('--scheduler needs the cluster extra: pip install ".[cluster]"') from None
    for name in ("distributed", "distributed.client"):  # They log tracebacks for what we report in a line.
        logging.getLogger(name).setLevel(logging.CRITICAL)
    try:
        return distributed.Client(address, timeout=_ANSWER_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address} ({error})") from None


def _release_probe() -> Callable[[], dict[str, str]]:
    """Return a function that reports a worker's release.

    Dask sends a nested function whole, so this one runs even where our package is missing or older.
    """

    def release() -> dict[str, str]:
        try:
            from sudokudr import __version__
            from sudokudr.formulations import FORMULATIONS
        except Exception as error:
            return {"failure": str(error)}
        found = {"Sudoku DR": __version__}
        for name, kind in FORMULATIONS.items():
            found[name] = f"revision {getattr(kind, 'revision', 1)}"
        try:
            import sudokudr.batch.cluster  # noqa: F401 (the first release has none, and cannot run our jobs)
        except ImportError:
            found["Sudoku DR"] += " (an earlier build)"
        return found

    return release


def _release_here() -> dict[str, str]:
    probe = _release_probe()
    return probe()


def _require_release(ours: dict[str, str], theirs: dict[str, str], who: str) -> None:
    if "failure" in theirs:
        raise WorkersFailedError(f"{who} cannot import Sudoku DR ({theirs['failure']}); install it there")
    for part, version in ours.items():
        if part in theirs and theirs[part] != version:
            raise WorkersFailedError(
                f"{who} has {part} {theirs[part]}, but this computer has {version}; install the same release on both"
            )


def _run_if_same_release(release: dict[str, str], work: Callable[[Job], JobResult], job: Job) -> JobResult:
    """Do a job only if this worker has the same release. A worker may join and take a job between two checks."""
    _require_release(release, _release_here(), "a Dask worker")
    return work(job)
