"""Announcements for the releases of Orca that do not listen for them, such as Debian 12's.

Those do speak a change in the description of the control that has the focus, so the message is put there.
"""

import re
import shutil

from PySide6.QtCore import QObject, QProcess, Qt, QTimer
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import QApplication, QComboBox, QListWidget, QWidget

FIRST_RELEASE_THAT_LISTENS = 45
# A message often comes with a change of focus, which Orca must see first.
DELAY_MS = 250
_OWN_DESCRIPTION = "ownDescription"


class OlderOrca(QObject):
    """Does nothing unless a screen reader is running and the Orca installed is an older one."""

    def __init__(self, application: QApplication, parent: QObject) -> None:
        super().__init__(parent)
        self._needed: bool | None = None
        self._messages: list[str] = []
        self._asking = QProcess(self)
        self._asking.finished.connect(self._read_release)
        self._timer = QTimer(self, interval=DELAY_MS, singleShot=True)
        self._timer.timeout.connect(self._describe)
        application.focusChanged.connect(self._follow_focus)

    def announce(self, text: str) -> None:
        if self._needed is False or not QAccessible.isActive():
            return
        self._messages.append(text)
        if self._needed:
            self._timer.start()
        elif orca := shutil.which("orca"):
            if self._asking.state() == QProcess.ProcessState.NotRunning:
                self._asking.start(orca, ["--version"])
        else:
            self._needed = False

    def _read_release(self) -> None:
        release = re.search(rb"\d+", self._asking.readAllStandardOutput().data())
        self._needed = release is not None and int(release[0]) < FIRST_RELEASE_THAT_LISTENS
        if self._needed:
            self._timer.start()

    def _describe(self) -> None:
        text, self._messages = " ".join(self._messages), []
        control = QApplication.focusWidget()
        if isinstance(control, QListWidget) and control.currentItem():
            # In a list it is the row that has Orca's focus. The event carries the text, so the row need not keep it.
            for description in (text, None):
                control.currentItem().setData(Qt.ItemDataRole.AccessibleDescriptionRole, description)
        elif control:
            if control.property(_OWN_DESCRIPTION) is None:
                control.setProperty(_OWN_DESCRIPTION, control.accessibleDescription())
            # The same message twice must still be a change.
            control.setAccessibleDescription(text + " " * (control.accessibleDescription() == text))

    def _follow_focus(self, left: QWidget | None, entered: QWidget | None) -> None:
        if left and (own := left.property(_OWN_DESCRIPTION)) is not None:
            left.setProperty(_OWN_DESCRIPTION, None)
            # Not at once: Orca still takes it for the control with the focus, and would speak the change.
            QTimer.singleShot(DELAY_MS, left, lambda: left.setAccessibleDescription(own))
        # It is also silent when an arrow key changes a closed drop-down list.
        if isinstance(entered, QComboBox):
            entered.textActivated.connect(self.announce, Qt.ConnectionType.UniqueConnection)
