"""Small dialogs that ask one thing. None blocks: each calls back with the answer."""

from collections.abc import Callable, Mapping
from pathlib import Path

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QVBoxLayout, QWidget

from reader_app.window.parts.basics import button, fit_to_screen, label
from reader_app.window.parts.flow import FlowLayout


def present(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    hand_back_keyboard(dialog)
    dialog.open()
    dialog.activateWindow()


def hand_back_keyboard(dialog: QDialog) -> None:
    """With no window manager, as on a kiosk, nobody else does it when the dialog closes."""
    if parent := dialog.parentWidget():
        dialog.finished.connect(parent.activateWindow)


def ask(parent: QWidget, title: str, text: str, answers: Mapping[str, Callable[[], object] | None]) -> None:
    """Offer a button for each answer. The first has the focus, and Escape chooses none."""
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setAccessibleDescription(text)

    def answer(reply: Callable[[], object] | None) -> Callable[[], None]:
        def give() -> None:
            dialog.accept()
            if reply:
                reply()

        return give

    layout = QVBoxLayout(dialog)
    layout.addWidget(label(text, wrap=True))
    layout.addSpacing(12)
    layout.addLayout(FlowLayout(*(button(caption, answer(reply)) for caption, reply in answers.items())))
    fit_to_screen(dialog, 56, 1)
    dialog.resize(dialog.width(), layout.totalHeightForWidth(dialog.width()))
    present(dialog)


def cancel() -> str:
    return QCoreApplication.translate("Questions", "Cancelar")


def choose_file(
    parent: QWidget,
    title: str,
    start: Path,
    kinds: list[str],
    then: Callable[[Path], object],
    saving: bool = False,
    confirm: bool = True,
) -> None:
    """When `saving`, `start` is the name proposed, and a file that exists is confirmed unless the caller will do it."""
    dialog = QFileDialog(parent, title, str(start.parent if saving else start))
    dialog.setNameFilters(kinds)
    dialog.setOption(QFileDialog.Option.HideNameFilterDetails)
    dialog.setViewMode(QFileDialog.ViewMode.List)
    if saving:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(start.suffix)
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, not confirm)
        dialog.selectFile(start.name)
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    dialog.accepted.connect(lambda: then(Path(dialog.selectedFiles()[0])))
    fit_to_screen(dialog, 90, 30)
    present(dialog)
