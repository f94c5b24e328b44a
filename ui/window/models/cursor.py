"""Which iteration of a run is on show. The place is one of the worker's instructions, so it ends with the run."""

from ui.window.models.worker_slot import WorkerSlot


class Cursor:
    def __init__(self, slot: WorkerSlot) -> None:
        self._slot = slot

    @property
    def iteration(self) -> int | None:
        """Return the iteration on show, or None while the cursor follows the newest."""
        worker = self._slot.worker
        return worker.instructions.cursor if worker else None

    def seek(self, iteration: int) -> None:
        """Move to an iteration in the past. The run goes on, or stays paused, as before."""
        report = self._slot.report
        if report is None:
            return
        if iteration >= report.newest:
            self.follow_newest()
        else:
            self._slot.instruct(cursor=max(iteration, 0))

    def follow_newest(self) -> None:
        self._slot.instruct(cursor=None)

    def step(self, count: int) -> None:
        """Pause, and go backwards or forwards along the past, and on into the future from its end."""
        worker = self._slot.worker
        report = self._slot.report
        assert worker is not None
        asked_for = worker.instructions.step_to  # Quick presses add up, even before the worker has caught up.
        if report is None:
            self._slot.instruct(playing=False, step_to=asked_for + max(count, 0))
            return
        if self.iteration is not None:
            here = self.iteration
        elif report.result:
            here = report.newest
        else:
            here = max(report.newest, asked_for)
        target = max(here + count, 0)
        self._slot.instruct(playing=False, cursor=target if target < report.newest else None, step_to=target)
