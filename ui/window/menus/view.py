"""The actions that decide what is on show: the page and the mode, the views, the zoom, the lessons and the looks."""

from functools import partial

from PySide6.QtCore import QObject, QPointF, Qt

from sudokudr.runs.frame import MATRICES
from ui.window.lessons.document import built_in_lessons
from ui.window.lessons.panel import LessonPanel
from ui.window.lessons.projecting import ProjectedPanes
from ui.window.models.editor import Mode
from ui.window.parts import WindowParts
from ui.window.theme import PRESENTATION_SCALE, SCHEMES, appearance
from ui.window.views import VIEWS
from ui.window.widgets.dialogs import ask_to_open
from ui.window.widgets.zooming import Zooms

PLACES = ("puzzles", "edit", "play", "watch", "lab", "learn")  # The window's switch, from left to right.
_MODES: dict[Mode, tuple[str, str]] = {
    "edit": ("Alt+1", "Type or correct the puzzle, and draw its rules"),
    "play": ("Alt+2 | Alt+9", "Solve the puzzle yourself, with hints that explain"),
    "watch": ("Alt+3 | Alt+5", "Watch DR solve the puzzle"),
}
_THEME_KEYS = {"system": "Ctrl+Shift+Y", "light": "Ctrl+Shift+H", "dark": "Ctrl+Shift+D"}
_ZOOM_FACTOR = 2
_PAN_SHARE = 0.25  # Of the part on show.
_DIRECTIONS = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}
_LESSONS_WITH_KEYS = 10


class ViewActions(QObject):
    def __init__(self, parts: WindowParts, lesson: LessonPanel) -> None:
        super().__init__(parts.window)
        self._parts = parts
        self._lesson = lesson
        self._projected = ProjectedPanes(lesson, parts.pages)
        parts.commands.group = "View"
        self._add_places()
        self._add_views()
        self._add_looks()
        parts.commands.group = "Learn"
        self._add_lessons()
        parts.pages.turned.connect(self._follow_place)
        lesson.toggled.connect(self._arrange)

    def _add_places(self) -> None:
        pages = self._parts.pages
        add = partial(self._parts.commands.add, checkable=True)
        add("puzzles", "Pu&zzles", "Ctrl+L", partial(pages.turn_to, "puzzles"), "Your puzzles, and the collections")
        for mode, (keys, tip) in _MODES.items():
            add(mode, f"&{mode.capitalize()}", keys, partial(self._choose_mode, mode), tip)
        add("compare", "&Compare", "Alt+6", self._toggle_comparison, "Run two settings side by side")
        tip = "Rerun the paper's experiments, or sweep your own puzzles"
        add("lab", "La&b", "Alt+7", partial(pages.turn_to, "lab"), tip)
        add("learn", "&Learn", "Alt+8", self._learn, "The lessons, and DR between two sets in the plane")

    def _add_views(self) -> None:
        add, focus = self._parts.commands.add, self._parts.workspace.focus
        for number, name in enumerate(VIEWS, 1):
            add(f"view-{name}", f"{name.capitalize()} View", f"Ctrl+{number}", partial(self._show_view, name))
        add("matrix", "Next of the Four Matrices", "Ctrl+M", self._next_matrix)
        add("order", "Order Matrix by Color or by Cell", "Ctrl+Shift+O", lambda: focus.set(by_class=not focus.by_class))
        add("zoom-in", "Zoom &In", "Ctrl++ | Ctrl+=", lambda: self._zooms().magnify(_ZOOM_FACTOR))
        add("zoom-out", "Zoom &Out", "Ctrl+-", lambda: self._zooms().magnify(1 / _ZOOM_FACTOR))
        add("zoom-reset", "Show &All", "Ctrl+0", lambda: self._zooms().reset())
        for name, direction in _DIRECTIONS.items():
            add(f"pan-{name.lower()}", f"Pan {name}", f"Alt+{name}", partial(self._pan, QPointF(*direction)))
        add("dismiss", "Dismiss the Message, or Let Go of the Cells", "Esc", self._dismiss)

    def _add_looks(self) -> None:
        add = self._parts.commands.add
        for scheme, keys in _THEME_KEYS.items():
            add(f"theme-{scheme}", f"{scheme.capitalize()} Theme", keys, partial(self._theme, scheme), checkable=True)
        add("present", "P&resentation Mode", "F8", self._present, "Larger board, plots and type", checkable=True)
        add("full-screen", "&Full Screen", "F11", self._toggle_full_screen)
        scheme = self._parts.workspace.store.get("theme", "system")
        appearance().choose(scheme if scheme in SCHEMES else "system", scale=1.0)
        self._parts.commands[f"theme-{appearance().scheme}"].setChecked(True)

    def _add_lessons(self) -> None:
        add, lesson = self._parts.commands.add, self._lesson
        for number, (path, title) in enumerate(built_in_lessons().items(), 1):
            keys = f"Ctrl+Alt+{number % 10}" if number <= _LESSONS_WITH_KEYS else ""
            add(f"lesson-{number}", f"Lesson {title}", keys, partial(lesson.open, path))
        add("own-lesson", "Open Your Own Lesson…", "Ctrl+Shift+L", self._open_own_lesson)
        add("close-lesson", "Close Lesson", "Ctrl+W", lesson.dismiss)
        add("playground", "The Playground", "", partial(self._parts.pages.turn_to, "playground"))
        add("basins", "Paint the Playground's Basins", "Shift+F6", self._toggle_basins)

    def _choose_mode(self, mode: Mode) -> None:
        self._parts.workspace.editor.choose_mode(mode)
        self._parts.pages.give_keys_to_page()

    def _toggle_comparison(self) -> None:
        if self._parts.pages.name == "compare":
            self._choose_mode("watch")
        else:
            self._parts.pages.turn_to("compare")

    def _learn(self) -> None:
        self._parts.pages.turn_to("playground")
        self._lesson.show_contents()

    def _follow_place(self, page: str) -> None:
        commands = self._parts.commands
        places = {"board": self._parts.workspace.editor.mode, "compare": "watch", "playground": "learn"}
        for place in PLACES:
            commands[place].setChecked(place == places.get(page, page))
        commands["compare"].setChecked(page == "compare")
        if page != "playground":
            self._lesson.hide_contents()

    def _show_view(self, name: str) -> None:
        self._parts.pages.board.show_view(name)

    def _next_matrix(self) -> None:
        focus = self._parts.workspace.focus
        self._show_view("matrix")
        following = (MATRICES.index(focus.matrix) + 1) % len(MATRICES)
        focus.set(matrix=MATRICES[following])

    def _zooms(self) -> Zooms:
        """Return the zooms of the plot or board that has the keys.

        A small board in Watch leaves them to the timeline.
        """
        pages, workspace = self._parts.pages, self._parts.workspace
        if pages.name == "compare":
            return Zooms(pages.compare.time)
        board, focused = pages.board.board, self._parts.window.focusWidget()
        if workspace.editor.mode != "watch":
            return board.zooms
        zooms: Zooms | None = None if focused is board and board.is_small else getattr(focused, "zooms", None)
        return zooms or Zooms(workspace.detail.time)

    def _pan(self, direction: QPointF) -> None:
        self._zooms().pan(direction * _PAN_SHARE)

    def _dismiss(self) -> None:
        workspace = self._parts.workspace
        if workspace.notices.text:
            workspace.notices.clear()
        elif workspace.hints.stage != "none" or workspace.typos.is_open:
            workspace.hints.dismiss()
            workspace.typos.close()
        elif workspace.focus.cells or workspace.focus.highlighted:
            workspace.focus.set(cell=None, highlighted=0, pointed=())
        else:
            workspace.focus.set(pointed=(), badges={})

    def _theme(self, chosen: str) -> None:
        appearance().choose(chosen)
        self._parts.workspace.store.put(theme=chosen)
        for scheme in SCHEMES:
            self._parts.commands[f"theme-{scheme}"].setChecked(scheme == chosen)

    def _present(self) -> None:
        appearance().choose(scale=PRESENTATION_SCALE if self._parts.commands["present"].isChecked() else 1.0)
        self._arrange()

    def _arrange(self) -> None:
        self._projected.arrange(appearance().presenting and not self._lesson.isHidden())

    def _toggle_full_screen(self) -> None:
        window = self._parts.window
        window.setWindowState(window.windowState() ^ Qt.WindowState.WindowFullScreen)

    def _open_own_lesson(self) -> None:
        kinds = "Markdown (*.md *.markdown *.txt)"
        if path := ask_to_open(self._parts.window, self._parts.workspace.store, "Open a lesson", kinds):
            self._lesson.open(path)

    def _toggle_basins(self) -> None:
        self._parts.pages.turn_to("playground")
        self._parts.pages.playground.basins.toggle()
