"""The menu bar, which holds what people use every week. All other actions are in the palette."""

from PySide6.QtWidgets import QMenuBar

from ui.window.widgets.commands import Commands

# Each menu's actions, by their keys. A line stands between two groups.
MENUS = {
    "&File": (
        "puzzles blank new generate open",
        "previous next",
        "save save-run print sheet",
        "picture view-image replay",
        "quit",
    ),
    "&Edit": ("undo redo", "paste copy copy-solution copy-id", "hint check fill typo start-over"),
    "&Run": ("run solve step back reset", "reseed branch breakpoints compare", "settings defaults load-method"),
    "&View": (
        "edit play watch lab learn",
        "zoom-in zoom-out zoom-reset",
        "theme-system theme-light theme-dark",
        "present full-screen",
    ),
    "&Help": ("palette shortcuts about",),
}


def fill_menu_bar(bar: QMenuBar, commands: Commands) -> None:
    for title, groups in MENUS.items():
        menu = bar.addMenu(title)
        for group in groups:
            if not menu.isEmpty():
                menu.addSeparator()
            menu.addActions([commands[key] for key in group.split()])
