"""The frame: menus, a tab for each view, and the notice bar."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QTabBar, QVBoxLayout, QWidget

from reader_app.window.parts.basics import Pages, scrolling
from reader_app.window.parts.notice import NoticeBar
from reader_app.window.reading_view import ReadingView
from reader_app.window.text.editor import local_file


class MainWindow(QMainWindow):
    file_dropped = Signal(str)
    view_changed = Signal()
    settings_changed = Signal()

    def __init__(self, talk: QWidget, recorder: QWidget) -> None:
        super().__init__()
        self.may_close: Callable[[], bool] = lambda: True
        self.reading = ReadingView()
        self.notice = NoticeBar()
        # What takes the keyboard in each.
        self.views = {"read": self.reading.text, "talk": talk, "record": recorder}
        self.tabs = QTabBar(expanding=False, drawBase=False, usesScrollButtons=False)
        self.tabs.setAccessibleName(self.tr("Vistas"))
        for title in (self.tr("Leer"), self.tr("Hablar"), self.tr("Grabar mi voz")):
            self.tabs.addTab(title)
        self._pages = Pages()
        for index, page in enumerate((self.reading, scrolling(talk), scrolling(recorder))):
            self._pages.put(index, page)
        self._pages.turn_to(0)
        self.tabs.currentChanged.connect(self._pages.turn_to)
        self.tabs.currentChanged.connect(self.view_changed)
        centre = QWidget()
        layout = QVBoxLayout(centre)
        layout.setContentsMargins(16, 0, 16, 14)
        layout.addWidget(self.notice)
        layout.setSpacing(0)
        layout.addWidget(self.tabs)
        layout.addWidget(self._pages, 1)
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
