"""Loading the user's own methods, and loading them again after an edit. No path is ever stored."""

from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from puzzles.errors import InputError
from sudokudr.own import loading
from sudokudr.own.adapter import OwnFormulation
from sudokudr.own.source import MethodError, Source
from sudokudr.settings import Settings
from ui.window.models.session import Session
from ui.window.models.workspace import Workspace

Built = dict[Path, type[OwnFormulation] | MethodError]


class MethodFiles:
    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        # A file that has never loaded, and the sessions that wait for it. A reload tries it again.
        self._wanted: Path | None = None
        self._wanted_for: Sequence[Session] = ()

    @property
    def paths(self) -> list[Path]:
        paths = [Path(source.path) for source in loading.newest_sources()]
        if self._wanted and self._wanted not in paths:
            paths.append(self._wanted)
        return paths

    def load(self, path: Path, sessions: Sequence[Session]) -> None:
        """Load a file, and make it the method of these sessions."""
        self._wanted, self._wanted_for = path.absolute(), sessions
        self._start([self._wanted])

    def reload(self) -> None:
        self._start(self.paths)

    def _start(self, paths: list[Path]) -> None:
        """Load files off the GUI thread, since one may import for seconds."""
        self._workspace.notices.say(f"Loading {_names(paths)}…")
        self._workspace.tasks.start("method", lambda _: {path: _build(path) for path in paths}, self._take)

    def _take(self, built: Built) -> None:
        before = loading.offered()
        chosen = self._wanted
        faults = []
        for path, outcome in built.items():
            if isinstance(outcome, MethodError):
                faults.append(str(outcome))
            else:
                self._put_to_use(path, loading.register(outcome))
        notices = self._workspace.notices
        newest = {Path(source.path): source.name for source in loading.newest_sources()}
        new = [path for path, name in newest.items() if path == chosen or name not in before]
        if faults:
            notices.complain("; ".join(faults), ("Reload", self.reload))
        elif new:
            notices.say(f"Loaded {_names(new)}. After an edit, choose Reload Methods in the Run menu.")
        else:
            notices.say(f"The text of {_names(list(built))} has not changed.")

    def _put_to_use(self, path: Path, name: str) -> None:
        for session in self._workspace.kept.sessions:
            old = session.settings
            source = loading.source_of(old.formulation)
            if source and Path(source.path) == path:
                _go_on_with(session, _after_edit(old, name))
            elif path == self._wanted and session in self._wanted_for:
                session.configure(Settings(formulation=name, seed=old.seed), pin_method=True)
            session.setup.settings_changed.emit()  # There is another method to choose from.
        if path == self._wanted:
            self._wanted = None


def _build(path: Path) -> type[OwnFormulation] | MethodError:
    try:
        return loading.build(Source.read(path))
    except MethodError as error:
        return error


def _after_edit(old: Settings, name: str) -> Settings:
    """Return the settings for an edited file. The user's choices are kept wherever the new text allows them."""
    if name == old.formulation:
        return old
    new = old.changed(formulation=name, branches=())  # They parted from a run of the old text.
    chosen = old.values | {"operator": old.operator, "projection": old.projection}
    chosen_by_user: dict[str, Any] = {each: chosen[each] for each in old.departures()} | {"digits": old.digits}
    for each, value in chosen_by_user.items():
        with suppress(InputError):
            new = new.changed(**{each: value})
    return new


def _go_on_with(session: Session, settings: Settings) -> None:
    """Give a session these settings. A run that was playing starts again."""
    was_playing = session.playing
    session.configure(settings, pin_method=True)
    if was_playing and not session.active:
        session.play(session.pace.hurried)


def _names(paths: list[Path]) -> str:
    return " and ".join(path.name for path in paths)
