"""The frame: menus, a tab for each view, and the notice bar."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QTabWidget, QVBoxLayout, QWidget

from reader_app.window.parts.basics import scrolling
from reader_app.window.parts.notice import NoticeBar
from reader_app.window.reading_view import ReadingView
from reader_app.window.text.editor import local_file


class MainWindow(QMainWindow):
    file_dropped = Signal(str)
    settings_changed = Signal()

    def __init__(self, talk: QWidget, recorder: QWidget) -> None:
        super().__init__()
        self.may_close: Callable[[], bool] = lambda: True
        self.reading = ReadingView()
        self.notice = NoticeBar()
        self.views = {"read": self.reading, "talk": talk, "record": recorder}
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(self.tr("Vistas"))
        self.tabs.tabBar().setAccessibleName(self.tr("Vistas"))
        self.tabs.addTab(self.reading, self.tr("Leer"))
        self.tabs.addTab(scrolling(talk), self.tr("Hablar"))
        self.tabs.addTab(scrolling(recorder), self.tr("Grabar mi voz"))
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(16, 0, 16, 14)
        layout.addWidget(self.notice)
        layout.addWidget(self.tabs, 1)
        self.setCentralWidget(centre)
        self.setAcceptDrops(True)
        self.reading.text.file_dropped.connect(self.file_dropped)

    @property
    def view(self) -> str:
        return list(self.views)[self.tabs.currentIndex()]

    def show_view(self, name: str) -> None:
        self.tabs.setCurrentIndex(list(self.views).index(name))
        self.views[name].setFocus()

    def show_title(self, title: str) -> None:
        # Qt takes a lone [*] for the place of the mark of unsaved changes.
        self.setWindowTitle(" — ".join(filter(None, (title.replace("[*]", "[*][*]"), "Vocero"))))

    def come_forward(self) -> None:
        if self.isMinimized():
            self.showNormal()
        self.raise_()
        self.activateWindow()

    def closeEvent(self, event: QCloseEvent) -> None:
        event.setAccepted(self.may_close())

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if local_file(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if path := local_file(event.mimeData()):
            event.acceptProposedAction()
            self.file_dropped.emit(path)
