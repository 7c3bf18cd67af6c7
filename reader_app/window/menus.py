"""Every action of the window: its menu, its words and its default shortcut."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QMenuBar

# An action's name, its caption and its shortcut; or None, for a separator.
Entry = tuple[str, str, str] | None
# These are ticked when the setting of that name is on.
SWITCHES = {"line-focus": "line_focus", "syllables": "syllables", "self-voicing": "self_voicing"}


class Menus(QObject):
    """No default uses Ctrl+Alt, which is AltGr on Spanish keyboards."""

    def __init__(self, bar: QMenuBar, own_actions: Mapping[str, Sequence[QAction]]) -> None:
        super().__init__(bar)
        self._bar = bar
        self.actions: dict[str, QAction] = {}
        self.menus: dict[str, QMenu] = {}
        # The view of each action that belongs to one.
        self.views: dict[str, str] = {}
        for name, title, entries in self._table():
            menu = self.menus[name] = bar.addMenu(title)
            menu.setAccessibleName(title.replace("&", ""))
            for entry in entries:
                if entry is None:
                    menu.addSeparator()
                else:
                    action = self.actions[entry[0]] = menu.addAction(entry[1])
                    action.setShortcut(QKeySequence(entry[2]))
                    # A finger that is slow to lift must not act twice.
                    action.setAutoRepeat(name == "edit")
                    action.setCheckable(entry[0] in SWITCHES)
        self.recent = QMenu(self.tr("Recientes"), bar)
        self.recent.setAccessibleName(self.recent.title())
        self.menus["file"].insertMenu(self.actions["last"], self.recent)
        self._add_view("talk", self.tr("&Hablar"), own_actions["talk"])
        self._add_view("record", self.tr("&Grabar"), own_actions["record"])

    def show_view(self, view: str) -> None:
        """A view's own menu, and its shortcuts, are there only while it shows."""
        for name in set(self.views.values()):
            self.menus[name].menuAction().setVisible(name == view)
        for action, name in self.views.items():
            self.actions[action].setEnabled(name == view)

    def _add_view(self, name: str, title: str, actions: Sequence[QAction]) -> None:
        menu = self.menus[name] = QMenu(title, self._bar)
        menu.setAccessibleName(title.replace("&", ""))
        menu.addActions(actions)
        self._bar.insertMenu(self.menus["settings"].menuAction(), menu)
        for action in actions:
            self.actions[action.objectName()], self.views[action.objectName()] = action, name

    def _table(self) -> list[tuple[str, str, list[Entry]]]:
        file: list[Entry] = [
            ("new", self.tr("Texto nuevo"), "Ctrl+N"),
            ("open", self.tr("Abrir…"), "Ctrl+O"),
            ("last", self.tr("Abrir el documento anterior"), "Ctrl+Shift+O"),
            ("close", self.tr("Cerrar y volver a mi texto"), "Ctrl+W"),
            None,
            ("save", self.tr("Guardar el texto"), "Ctrl+S"),
            ("save-as", self.tr("Guardar el texto como…"), "Ctrl+Shift+S"),
            ("export", self.tr("Exportar a audio…"), "Ctrl+E"),
            None,
            ("quit", self.tr("Salir"), "Ctrl+Q"),
        ]
        edit: list[Entry] = [
            ("undo", self.tr("Deshacer"), "Ctrl+Z"),
            ("redo", self.tr("Rehacer"), "Ctrl+Y"),
            None,
            ("cut", self.tr("Cortar"), "Ctrl+X"),
            ("copy", self.tr("Copiar"), "Ctrl+C"),
            ("paste", self.tr("Pegar"), "Ctrl+V"),
            ("select-all", self.tr("Seleccionar todo"), "Ctrl+A"),
            None,
            ("find", self.tr("Buscar…"), "Ctrl+F"),
            ("find-next", self.tr("Buscar el siguiente"), "Ctrl+G"),
            ("find-previous", self.tr("Buscar el anterior"), "Ctrl+Shift+G"),
        ]
        read: list[Entry] = [
            ("play", self.tr("Leer o pausar"), "Ctrl+Space"),
            ("stop", self.tr("Detener"), "Esc"),
            ("from-caret", self.tr("Leer desde el cursor"), "Ctrl+Return"),
            ("selection", self.tr("Leer la selección"), "Ctrl+Shift+R"),
            ("clipboard", self.tr("Leer el portapapeles"), "Ctrl+Shift+P"),
            ("repeat", self.tr("Repetir la frase"), "Ctrl+R"),
            ("spell", self.tr("Deletrear la palabra"), "Ctrl+L"),
            None,
            ("faster", self.tr("Más deprisa"), "F12"),
            ("slower", self.tr("Más despacio"), "F11"),
            ("louder", self.tr("Subir el volumen"), "Shift+F12"),
            ("softer", self.tr("Bajar el volumen"), "Shift+F11"),
            ("sleep", self.tr("Temporizador…"), "Ctrl+T"),
        ]
        go: list[Entry] = [
            ("next-sentence", self.tr("Frase siguiente"), "Alt+Right"),
            ("previous-sentence", self.tr("Frase anterior"), "Alt+Left"),
            ("next-paragraph", self.tr("Párrafo siguiente"), "Alt+Down"),
            ("previous-paragraph", self.tr("Párrafo anterior"), "Alt+Up"),
            ("next-heading", self.tr("Título siguiente"), "Alt+PgDown"),
            ("previous-heading", self.tr("Título anterior"), "Alt+PgUp"),
            None,
            ("contents", self.tr("Índice"), "Ctrl+K"),
            ("bookmark", self.tr("Poner o quitar un marcador"), "Ctrl+B"),
            ("bookmarks", self.tr("Marcadores"), "Ctrl+Shift+L"),
            None,
            ("follow", self.tr("Volver a la lectura"), "Ctrl+J"),
            ("where", self.tr("¿Por dónde voy?"), "Ctrl+Shift+J"),
        ]
        view: list[Entry] = [
            ("view-read", self.tr("Vista Leer"), "Ctrl+1"),
            ("view-talk", self.tr("Vista Hablar"), "Ctrl+2"),
            ("view-record", self.tr("Vista Grabar mi voz"), "Ctrl+3"),
            None,
            ("larger", self.tr("Letra más grande"), "Ctrl++"),
            ("smaller", self.tr("Letra más pequeña"), "Ctrl+-"),
            ("usual-size", self.tr("Letra de tamaño normal"), "Ctrl+0"),
            None,
            ("next-theme", self.tr("Cambiar de colores"), "Ctrl+Shift+T"),
            ("line-focus", self.tr("Enfocar la línea"), "Ctrl+Shift+F"),
            ("syllables", self.tr("Separar las sílabas"), "Ctrl+Shift+D"),
        ]
        settings: list[Entry] = [
            ("settings", self.tr("Ajustes…"), "Ctrl+,"),
            ("dictionary", self.tr("Diccionario de pronunciación…"), "Ctrl+D"),
            ("self-voicing", self.tr("Menús y mensajes hablados"), "Ctrl+Shift+A"),
        ]
        assistance: list[Entry] = [
            ("guide", self.tr("Guía de uso"), "Shift+F1"),
            ("shortcuts", self.tr("Atajos de teclado…"), "F1"),
            ("about", self.tr("Acerca de Vocero"), "Ctrl+Shift+F1"),
        ]
        return [
            ("file", self.tr("&Archivo"), file),
            ("edit", self.tr("&Edición"), edit),
            ("read", self.tr("&Lectura"), read),
            ("go", self.tr("&Ir"), go),
            ("view", self.tr("&Ver"), view),
            ("settings", self.tr("A&justes"), settings),
            ("help", self.tr("A&yuda"), assistance),
        ]
