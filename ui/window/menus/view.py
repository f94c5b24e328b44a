"""The View menu."""

from functools import partial

from PySide6.QtCore import QObject, Qt

from sudokudr.runs.frame import MATRICES
from ui.window.lessons.panel import LessonPanel
from ui.window.lessons.projecting import ProjectedPanes
from ui.window.menus.zoom import add_zoom_menu
from ui.window.pages.stack import PAGES
from ui.window.parts import WindowParts
from ui.window.theme import PRESENTATION_SCALE, SCHEMES, appearance
from ui.window.views import VIEWS

# With Alt. The keys before these choose what typing does.
_PAGE_KEYS = {"solver": 5, "compare": 6, "lab": 7, "playground": 8, "hand": 9}
_PAGE_TITLES = {"hand": "By Hand"}
_THEME_KEYS = {"system": "Ctrl+Shift+Y", "light": "Ctrl+Shift+H", "dark": "Ctrl+Shift+D"}


class ViewMenu(QObject):
    def __init__(self, parts: WindowParts, lesson: LessonPanel) -> None:
        super().__init__(parts.window)
        self._parts = parts
        self._lesson = lesson
        self._projected = ProjectedPanes(lesson, parts.pages)
        self._arranged_for: tuple[bool, bool] | None = None
        commands = parts.commands
        focus = parts.workspace.focus
        store = parts.workspace.store
        menu = commands.menu("&View")
        add = commands.add
        for name, tip in PAGES.items():
            title = _PAGE_TITLES.get(name, name.capitalize())
            turn = partial(parts.pages.turn_to, name)
            add(menu, f"page-{name}", title, f"Alt+{_PAGE_KEYS[name]}", turn, tip, checkable=True)
        commands.make_exclusive("page-")
        menu.addSeparator()
        for number, name in enumerate(VIEWS, 1):
            add(menu, f"view-{name}", name.capitalize(), f"Ctrl+{number}", partial(self._show_view, name))
        add(menu, "matrix", "Next of the Four &Matrices", "Ctrl+M", self._next_matrix)
        add(menu, "order", "&Order Matrix by Color", "Ctrl+Shift+O", lambda: focus.set(by_class=not focus.by_class))
        add_zoom_menu(parts, menu)
        add(menu, "dismiss", "&Dismiss Message, or Let Go of Cell", "Esc", self._dismiss)
        menu.addSeparator()
        for scheme, keys in _THEME_KEYS.items():
            title = f"{scheme.capitalize()} Theme"
            choose = partial(self._theme, scheme)
            add(menu, f"theme-{scheme}", title, keys, choose, checkable=True)
        commands.make_exclusive("theme-")
        menu.addSeparator()
        add(menu, "library", "&Library", "Ctrl+L", self._toggle_library, checkable=True)
        add(menu, "present", "&Presentation Mode", "F8", self._present, "Larger board, plots and type", checkable=True)
        add(menu, "full-screen", "&Full Screen", "F11", self._toggle_full_screen)
        scheme = store.get("theme", "system")
        appearance().choose(scheme if scheme in SCHEMES else "system", scale=1.0)
        commands[f"theme-{appearance().scheme}"].setChecked(True)
        parts.pages.turned.connect(self._follow_page)
        lesson.toggled.connect(self._arrange)

    def _follow_page(self, name: str) -> None:
        self._parts.commands[f"page-{name}"].setChecked(True)
        self._arrange()

    def _show_view(self, name: str) -> None:
        self._parts.pages.turn_to("solver")
        self._parts.pages.solver.show_view(name)

    def _next_matrix(self) -> None:
        focus = self._parts.workspace.focus
        self._show_view("matrix")
        following = (MATRICES.index(focus.matrix) + 1) % len(MATRICES)
        focus.set(matrix=MATRICES[following])

    def _dismiss(self) -> None:
        workspace = self._parts.workspace
        if workspace.notices.text:
            workspace.notices.clear()
        elif workspace.hints.stage != "none" or workspace.typos.is_open:
            workspace.hints.dismiss()
            workspace.typos.close()
        elif self._parts.pages.name == "hand" and (workspace.hand.cells or workspace.hand.highlighted):
            workspace.hand.let_go()
        else:
            workspace.focus.set(cell=None, pointed=(), badges={})

    def _theme(self, scheme: str) -> None:
        appearance().choose(scheme)
        self._parts.workspace.store.put(theme=scheme)

    def _toggle_library(self) -> None:
        shown = self._parts.commands["library"].isChecked()
        library = self._parts.pages.solver.library
        self._parts.workspace.store.put(library=shown)
        library.setVisible(shown)
        if shown and library.isVisible():
            library.tree.setFocus()

    def _present(self) -> None:
        appearance().choose(scale=PRESENTATION_SCALE if self._parts.commands["present"].isChecked() else 1.0)
        self._arrange()

    def _arrange(self) -> None:
        """A lesson or a presentation needs the library's room."""
        in_lesson = not self._lesson.isHidden()
        presenting = self._parts.commands["present"].isChecked()
        if self._arranged_for != (in_lesson, presenting):
            self._arranged_for = (in_lesson, presenting)
            has_room = not in_lesson and not presenting
            shown = has_room and self._parts.workspace.store.get("library", True)
            self._parts.commands["library"].setChecked(shown)
            self._projected.arrange(in_lesson and presenting)
            self._parts.pages.solver.library.setVisible(shown)

    def _toggle_full_screen(self) -> None:
        window = self._parts.window
        window.setWindowState(window.windowState() ^ Qt.WindowState.WindowFullScreen)
