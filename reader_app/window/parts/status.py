"""The line under the text: the last thing that happened, and how much is left."""

from PySide6.QtWidgets import QHBoxLayout, QProgressBar, QSizePolicy, QStatusBar, QVBoxLayout, QWidget

from reader_app.window.parts.basics import label

STEPS = 100


class Status(QStatusBar):
    """Orca speaks the changes of a progress bar, over our own voice, unless it is in a status bar."""

    def __init__(self) -> None:
        super().__init__()
        self.message = label(wrap=True)
        self.message.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.remaining = label()
        self.bar = QProgressBar(minimum=0, maximum=STEPS, value=0, textVisible=False)
        self.bar.setAccessibleName(self.tr("Avance"))
        line = QHBoxLayout()
        line.addWidget(self.message, 1)
        line.addWidget(self.remaining)
        layout = QVBoxLayout(content := QWidget())
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.bar)
        layout.addLayout(line)
        self.setSizeGripEnabled(False)
        self.addPermanentWidget(content, 1)

    def show_progress(self, share: float, caption: str) -> None:
        self.bar.setValue(int(share * STEPS))
        self.remaining.setText(caption)
