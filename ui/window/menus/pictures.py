"""The actions on a puzzle that comes from a picture."""

from ui.window.parts import WindowParts


def add_picture_actions(parts: WindowParts) -> None:
    commands, workspace = parts.commands, parts.workspace
    check, marking = parts.opener.picture_check, parts.opener.marking

    def toggle() -> None:
        if check.is_shown:
            check.hide()
        else:
            check.show()

    def mark_corners() -> None:
        if check.reading:
            marking.begin(check.reading.page, workspace.desk.puzzle.name, check.reading.corners)

    def follow() -> None:
        is_checking = check.is_shown and marking.page is None
        commands["show-picture"].setEnabled(check.reading is not None and marking.page is None)
        commands["show-picture"].setChecked(check.is_shown)
        commands["next-doubt"].setEnabled(is_checking and bool(check.doubts))
        commands["accept-doubt"].setEnabled(is_checking and check.selected is not None)
        commands["corners"].setEnabled(check.reading is not None and marking.page is None)
        commands["read-corners"].setEnabled(marking.page is not None)

    commands.group = "Picture"
    add = commands.add
    tip = "The picture that the puzzle was read from"
    add("show-picture", "Show the Picture", "F2", toggle, tip, checkable=True)
    add("next-doubt", "Next Doubtful Cell", "F3", check.step, "On the board, Tab does the same", label="Next")
    add("accept-doubt", "Accept the Cell", "Shift+F3", check.accept, "It is right. Enter does the same", label="Accept")
    tip = "Point out the grid in the picture yourself"
    add("corners", "Mark the Corners…", "F4", mark_corners, tip, label="Corners…")
    tip = "Read what lies between the corners"
    add("read-corners", "Read the Marked Grid", "Shift+F4", marking.read, tip, label="Read")
    for model in (check, marking, workspace.focus):
        model.changed.connect(follow)
    follow()
