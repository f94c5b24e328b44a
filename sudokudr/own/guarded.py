"""Every call into a user's method goes through here, and whatever comes back is checked."""

import threading
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from puzzles.errors import InputError
from puzzles.problem import ColoringProblem
from sudokudr.dr import Array
from sudokudr.own.method import Method, Problem, has_own_step, takes_lam
from sudokudr.own.source import RefusalError, Source
from sudokudr.runs.position import FormulationState

_LARGEST_ENTRY = 1e30  # Beyond it, norms overflow the float32 of a run's curves.
_REAL_KINDS = "biuf"  # NumPy's letters for booleans, integers and floats.
_PREFIX = "state."  # In a checkpoint, so that no name of a user's is mistaken for one of ours.
ArrayShape = tuple[int, ...]


class Stepped(NamedTuple):
    following: Array
    shadow: Array
    second: Array
    state: FormulationState


class GuardedMethod:
    """A wrapper around a user's method. It copies arrays both ways, so work in place cannot change a run's past.

    Each call is given the state of its own iteration, and only `start` and `step` can hand one on.
    """

    def __init__(self, source: Source, kind: type[Method], problem: ColoringProblem, values: dict[str, float]) -> None:
        self._source = source
        self._table = (problem.vertices, problem.colors)
        self._one_at_a_time = threading.RLock()  # A view may ask while the run steps, and a method may keep buffers.
        self._has_state = has_own_step(kind)
        self._takes_lam = self._has_state and takes_lam(kind)
        try:
            self._method: Any = kind.__new__(kind)
            vars(self._method).update(values | ({"state": {}} if self._has_state else {}))
            kind.__init__(self._method, Problem(problem))
        except (Exception, SystemExit) as error:
            fault = source.blame(error, source.line_of(kind.__init__))
            raise (RefusalError(str(fault)) if isinstance(error, InputError) else fault) from error
        self._set_up = self._state_after("__init__")
        self.shape: ArrayShape | None = None
        first, _ = self.start(np.random.default_rng(0))
        self.shape = first.shape

    def start(self, rng: np.random.Generator) -> tuple[Array, FormulationState]:
        with self._one_at_a_time:
            x = self._checked("start", self._call("start", rng, self._set_up), self.shape)
            return x, self._state_after("start")

    def project(self, name: str, x: Array, state: FormulationState) -> Array:
        with self._one_at_a_time:
            return self._checked(name, self._call(name, x.copy(), state), self.shape)

    def scores(self, x: Array, state: FormulationState) -> Array:
        with self._one_at_a_time:
            return self._checked("scores", self._call("scores", x.copy(), state), self._table)

    def step(self, x: Array, lam: float, state: FormulationState) -> Stepped:
        """Call the method's own step. If that does not say what its a and b are, they are P_A(x) and P_B(a)."""
        with self._one_at_a_time:
            self._method.lam = lam
            returned = self._call("step", x.copy(), state, **{"lam": lam} if self._takes_lam else {})
            after = self._state_after("step", like=state)
            if isinstance(returned, tuple):
                if len(returned) != len(Stepped._fields) - 1:
                    raise self._fault("step", f"returned {len(returned)} values, not the next x or (next x, a, b)")
                following, a, b = (self._checked("step", each, self.shape) for each in returned)
                return Stepped(following, a, b, after)
            following = self._checked("step", returned, self.shape)
            a = self.project("project_a", x, state)
            return Stepped(following, a, self.project("project_b", a, state), after)

    def _call(self, name: str, argument: Any, state: FormulationState, **keywords: float) -> Any:
        if self._has_state:
            self._method.state = {
                key.removeprefix(_PREFIX): array.copy() if array.ndim else array.item() for key, array in state.items()
            }
        return self._blamed(name, lambda: getattr(self._method, name)(argument, **keywords))

    def _blamed(self, name: str, work: Callable[[], Any]) -> Any:
        try:
            return work()
        except (Exception, SystemExit) as error:
            raise self._source.blame(error, self._source.line_of(getattr(self._method, name))) from error

    def _fault(self, name: str, cause: str) -> Exception:
        return self._source.fault(f"{name} {cause}", self._source.line_of(getattr(self._method, name)))

    def _checked(self, name: str, returned: Any, shape: ArrayShape | None) -> Array:
        array: Array = self._blamed(name, lambda: np.array(returned, order="C"))
        if flaw := "None; it needs a return" if returned is None else _flaw(array, shape):
            raise self._fault(name, f"returned {flaw}")
        return array.astype(float, copy=False)

    def _state_after(self, name: str, like: FormulationState | None = None) -> FormulationState:
        """Return the method's state after a call.

        A run file stores every state of a run alike, so a step must keep the names, shapes and kinds of `like`.
        """
        if not self._has_state:
            return {}
        own = self._method.state
        if not isinstance(own, dict) or not all(isinstance(key, str) and key.isidentifier() for key in own):
            raise self._fault(name, "must leave self.state a dict from plain names to numbers or arrays")
        state = self._blamed(name, lambda: {_PREFIX + key: np.array(value, order="C") for key, value in own.items()})
        if like is not None and (changed := set(state) ^ set(like)):
            key = min(changed).removeprefix(_PREFIX)
            raise self._fault(name, f"added or removed self.state[{key!r}]; give it a first value in __init__ or start")
        for key, array in state.items():
            model = array if like is None else like[key]
            flaw = _flaw(np.atleast_1d(array), None) if array.shape == model.shape else _flaw(array, model.shape)
            if not flaw and not np.can_cast(array.dtype, model.dtype, "same_kind"):
                flaw = f"the type {array.dtype.name}, after it began as {model.dtype.name}"
            if flaw:
                raise self._fault(name, f"left self.state[{key.removeprefix(_PREFIX)!r}] with {flaw}")
        return {key: array if like is None else array.astype(like[key].dtype) for key, array in state.items()}


def _flaw(array: Array, shape: ArrayShape | None) -> str:
    """Say what is wrong with an array. The text is empty if it can be used."""
    if array.dtype.kind not in _REAL_KINDS:
        return f"values of the type {array.dtype.name}, not real numbers"
    if shape is not None and array.shape != shape:
        return f"the shape {array.shape}, not {shape}"
    if array.ndim == 0 or array.size == 0:
        return f"the shape {array.shape}, not an array with entries"
    usable = np.abs(array, dtype=float) <= _LARGEST_ENTRY  # NaN fails this too.
    if usable.all():
        return ""
    place = np.argwhere(~usable)[0].tolist()
    value = float(array[tuple(place)])
    if np.isfinite(value):
        return f"{value:.3g} at {place}, which is too large to go on with"
    return f"{'NaN' if np.isnan(value) else value} at {place}"
