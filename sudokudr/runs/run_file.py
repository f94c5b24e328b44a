"""A run in one file: a ZIP of run.json and NumPy arrays, with no pickle.

It holds the curves and checkpoints themselves, since another machine's rounding gives another path.
"""

import json
import math
import zipfile
import zlib
from pathlib import Path
from typing import Any

import numpy as np

from puzzles.errors import InputError, printable
from puzzles.kinds import from_data, to_data
from puzzles.rules import is_solution
from puzzles.storage import replacing, require_stamp, stamp
from sudokudr.analysis.traps import Trap
from sudokudr.dr import Array
from sudokudr.runs.position import Checkpoint, FormulationState
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

VERSION = 3  # Since 2, the settings may have a rule, further parameters, an offset and an x0.
SUFFIX = ".drrun"
_HEADER = "run.json"
_MAX_BYTES = 2**30
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, KeyError, TypeError, ValueError, IndexError, RuntimeError)


def is_run_file(path: Path) -> bool:
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            head = file.read(64)
    except (OSError, ValueError):
        return False
    return head.startswith(b"PK") and (_HEADER.encode() in head or path.suffix == SUFFIX)


def save_run(run: EngineRun, path: Path) -> None:
    history, checkpoints = run.history, [*run.history.checkpoints, run.checkpoint()]
    header = stamp("run", VERSION) | {
        "puzzle": to_data(run.puzzle),
        "settings": run.settings.to_data(),
        "seconds": run.seconds,
        "status": run.result.status if run.result else "paused",
        "solution": run.result.solution if run.result else None,
        "trap": run.watch.trap,
        "strides": [history.gaps.stride, history.samples.stride, history.interval],
        "checkpoints": [[point.iteration, list(point.state)] for point in checkpoints],
    }
    arrays = {"gaps": history.gaps.rows, "samples": history.samples.rows}
    for index, point in enumerate(checkpoints):
        arrays[f"iterate{index}"] = point.iterate
        arrays |= {f"{name}{index}": array for name, array in point.state.items()}
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        archive.writestr(_HEADER, json.dumps(header), zipfile.ZIP_DEFLATED)
        for name, array in arrays.items():
            with archive.open(f"{name}.npy", "w") as member:
                np.save(member, array, allow_pickle=False)


def open_run(path: Path) -> EngineRun:
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _MAX_BYTES:
                raise InputError("it unpacks to more than 1 GB, which no saved run does")
            header = json.loads(archive.read(_HEADER))
            require_stamp(header, "run", VERSION)
            return _rebuild(header, archive)
    except InputError as error:
        cause = str(error)
    except OSError as error:
        cause = error.strerror or str(error)
    except _DAMAGE as error:
        cause = f"this run file is damaged or cut short ({error})"
    raise InputError(printable(f"{path.name}: {cause}"))


def _array(archive: zipfile.ZipFile, name: str, like: Array, any_length: bool = False) -> Array:
    """Read an array. Its type and shape are checked first, so that a damaged header allocates nothing."""
    with archive.open(f"{name}.npy") as member:
        np.lib.format.read_magic(member)
        shape, fortran, dtype = np.lib.format.read_array_header_1_0(member)
        shape_fits = len(shape) == 1 if any_length else shape == like.shape
        if dtype != like.dtype or not shape_fits:
            raise ValueError(f"{name} does not fit the puzzle")
        array: Array = np.frombuffer(member.read(), dtype).reshape(shape, order="F" if fortran else "C")
    if not any_length and not np.isfinite(array).all():
        raise ValueError(f"{name} is not finite")
    return array.copy(order="K")


def _state(archive: zipfile.ZipFile, index: int, names: list[str], model: FormulationState) -> FormulationState:
    if names and set(names) != set(model):
        raise ValueError("a checkpoint's state does not fit its formulation")
    return {name: _array(archive, f"{name}{index}", model[name]) for name in names}


def _state_of_version_1(
    archive: zipfile.ZipFile, index: int, bounds: list[float] | None, model: FormulationState
) -> FormulationState:
    """Read a state of version 1. Only a tracker had one then, and its five numbers stood in the header."""
    if not bounds or not model:
        return {}
    vectors = _array(archive, f"vectors{index}", model["vectors"])
    return {"vectors": vectors, "bounds": np.array(bounds, float).reshape(model["bounds"].shape)}


def _rebuild(header: dict[str, Any], archive: zipfile.ZipFile) -> EngineRun:
    run = EngineRun(from_data(header["puzzle"]), Settings.from_data(header["settings"]))
    history, start = run.history, run.checkpoint()
    # This fresh run shows what shapes the arrays must have. A tracker's state begins only after the first step.
    model = {**start.state, **run.formulation.save()}
    read_state = _state_of_version_1 if header["version"] == 1 else _state
    checkpoints = []
    for index, (iteration, listed) in enumerate(header["checkpoints"]):
        state = read_state(archive, index, listed, model)
        if not set(start.state) <= set(state):
            raise ValueError("a checkpoint lacks a part of its state")
        checkpoints.append(Checkpoint(int(iteration), _array(archive, f"iterate{index}", start.iterate), state))
    gap_stride, sample_stride, history.interval = (max(int(stride), 1) for stride in header["strides"])
    history.gaps.adopt(_array(archive, "gaps", history.gaps.rows, any_length=True), gap_stride)
    history.samples.adopt(_array(archive, "samples", history.samples.rows, any_length=True), sample_stride)
    *history.checkpoints, last = checkpoints
    iterations, seconds = [point.iteration for point in checkpoints], float(header["seconds"])
    if history.checkpoints[0].iteration != 0 or iterations != sorted(iterations) or not math.isfinite(seconds):
        raise ValueError("its checkpoints are out of order")
    if not len(history.gaps.rows) or not len(history.samples.rows):
        raise ValueError("its curves are empty")
    run.resume_from(last, seconds)
    if header["trap"]:
        run.watch.trap = Trap(header["trap"][0], printable(header["trap"][1]))
    if header["status"] == "solved":
        if not is_solution(run.puzzle, header["solution"]):
            raise ValueError("its solution breaks the rules")
        run.conclude(np.array(header["solution"]))
    elif header["status"] == "stopped":
        run.conclude(None)
    return run
