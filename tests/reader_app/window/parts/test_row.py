from PySide6.QtWidgets import QPushButton, QScrollArea

from reader_app.window.parts.row import Row


def test_buttons_stack_when_they_do_not_fit_and_return_when_they_do(qtbot):
    first, second = QPushButton("Un botón bien largo"), QPushButton("Otro botón bien largo")
    area = QScrollArea(widgetResizable=True)
    area.setWidget(Row(first, second))
    qtbot.addWidget(area)
    area.resize(second.sizeHint().width() + 40, 300)
    area.show()
    qtbot.waitUntil(lambda: second.y() > first.y())
    assert area.horizontalScrollBar().maximum() == 0
    area.resize(3 * second.sizeHint().width(), 300)
    qtbot.waitUntil(lambda: second.y() == first.y() and second.x() > first.x())
