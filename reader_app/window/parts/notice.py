"""A message that stays in view until it is dismissed, and takes neither the focus nor the keyboard."""

from PySide6.QtWidgets import QFrame, QHBoxLayout, QSizePolicy

from reader_app.window.parts.basics import button, label

MOST_MESSAGES = 3


class NoticeBar(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.messages: list[str] = []
        self._label = label(wrap=True)
        self._label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        layout = QHBoxLayout(self)
        layout.addWidget(self._label, 1)
        layout.addWidget(button(self.tr("Cerrar"), self.dismiss, self.tr("Cerrar el aviso")))
        self.hide()

    def add(self, message: str) -> None:
        self.messages = [*(old for old in self.messages if old != message), message][-MOST_MESSAGES:]
        self._label.setText("\n".join(self.messages))
        self.show()

    def dismiss(self) -> None:
        self.messages = []
        self.hide()
