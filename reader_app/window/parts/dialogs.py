"""Dialogs that fit the screen at any text size, by scrolling."""

from PySide6.QtCore import QCoreApplication
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QDialog, QLineEdit, QPushButton, QVBoxLayout, QWidget

from reader_app.window.parts.basics import button, label, scrolling
from reader_app.window.parts.questions import hand_back_keyboard
from reader_app.window.parts.row import Row

# Wide enough for a sentence; and the screen's share that leaves room for the title bar.
_WIDTH_LETTERS = 56
_SCREEN_SHARE = 0.92


class ScrollingDialog(QDialog):
    """Its controls go into `body`."""

    def __init__(self, title: str, parent: QWidget | None) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        hand_back_keyboard(self)
        self._content = QWidget()
        self.body = QVBoxLayout(self._content)
        outer = QVBoxLayout(self)
        outer.setContentsMargins(0, 0, 0, 0)
        outer.addWidget(scrolling(self._content))

    def add_answers(self, accept: str) -> tuple[QPushButton, QPushButton]:
        """The buttons that end the dialog; Enter in a field presses the first."""
        yes = button(accept, self.accept)
        no = button(QCoreApplication.translate("ScrollingDialog", "Cancelar"), self.reject)
        self.body.addStretch()
        self.body.addWidget(Row(yes, no))
        yes.setDefault(True)
        return yes, no

    def ask(self) -> bool:
        """Show the dialog until it is answered. Its fields can be read until control returns to the event loop."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return accepted

    def fit(self) -> None:
        """Take the size of the content, as far as the screen allows."""
        room = self.screen().availableGeometry().size() * _SCREEN_SHARE
        width = min(_WIDTH_LETTERS * self.fontMetrics().averageCharWidth(), room.width())
        self.resize(width, self.height())
        self.body.activate()
        height = self.body.heightForWidth(width) if self.body.hasHeightForWidth() else self.body.sizeHint().height()
        height = max(height, self._content.minimumSizeHint().height())
        self.resize(width, min(height, room.height()))

    def showEvent(self, event: QShowEvent) -> None:
        if not event.spontaneous():
            self.fit()
        super().showEvent(event)


def confirm(parent: QWidget, title: str, question: str, answer: str, *, harmless: bool = False) -> bool:
    """Ask before acting. Unless the answer is harmless, a stray Enter cancels."""
    dialog = ScrollingDialog(title, parent)
    dialog.setAccessibleDescription(question)
    dialog.body.addWidget(label(question, wrap=True))
    yes, no = dialog.add_answers(answer)
    (yes if harmless else no).setFocus()
    return dialog.ask()


def ask_text(parent: QWidget, title: str, prompt: str, text: str, answer: str, max_letters: int) -> str:
    """One line from the user; empty if they cancel."""
    dialog = ScrollingDialog(title, parent)
    field = QLineEdit(text)
    field.setMaxLength(max(max_letters, len(text)))
    field.selectAll()
    dialog.body.addWidget(label(prompt, field, wrap=True))
    dialog.body.addWidget(field)
    dialog.add_answers(answer)
    field.setFocus()
    return field.text().strip() if dialog.ask() else ""
