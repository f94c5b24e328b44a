"""Short names for the Qt types that many widgets use."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt

Align = Qt.AlignmentFlag
Key = Qt.Key
Modifier = Qt.KeyboardModifier
ModelIndex = QModelIndex | QPersistentModelIndex
