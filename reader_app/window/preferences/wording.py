"""What each setting is called, its unit, and the names of its choices."""

from PySide6.QtCore import QObject


class Wording(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.names = {
            "voice": self.tr("Voz"),
            "locale": self.tr("Variante del español"),
            "rate_percent": self.tr("Velocidad"),
            "pitch_semitones": self.tr("Tono"),
            "volume_percent": self.tr("Volumen"),
            "expressiveness_percent": self.tr("Expresividad"),
            "punctuation": self.tr("Signos que se nombran"),
            "word_pause_ms": self.tr("Pausa entre palabras"),
            "sentence_pause_ms": self.tr("Pausa entre frases"),
            "device": self.tr("Salida de sonido"),
            "language": self.tr("Idioma de la ventana"),
            "self_voicing": self.tr("Menús y mensajes hablados"),
            "echo_letters": self.tr("Al escribir, decir cada letra"),
            "echo_words": self.tr("Al escribir, decir cada palabra"),
            "echo_sentences": self.tr("Al escribir, decir cada frase"),
            "text_points": self.tr("Tamaño de la letra"),
            "font": self.tr("Tipo de letra"),
            "letter_spacing_percent": self.tr("Espacio entre letras"),
            "word_spacing_percent": self.tr("Espacio entre palabras"),
            "line_spacing_percent": self.tr("Espacio entre líneas"),
            "column_characters": self.tr("Ancho de la columna"),
            "syllables": self.tr("Separar las sílabas"),
            "theme": self.tr("Colores"),
            "text_colour": self.tr("Mi color de letra"),
            "background_colour": self.tr("Mi color de fondo"),
            "highlight_colour": self.tr("Mi color de resaltado"),
            "highlight_word": self.tr("Resaltar la palabra"),
            "highlight_sentence": self.tr("Resaltar la frase"),
            "line_focus": self.tr("Enfocar la línea"),
        }
        self.units = {name: "%" for name in self.names if name.endswith("_percent")} | {
            "pitch_semitones": self.tr("semitonos"),
            "word_pause_ms": self.tr("milisegundos"),
            "sentence_pause_ms": self.tr("milisegundos"),
            "text_points": self.tr("puntos"),
            "column_characters": self.tr("letras"),
        }
        self.options = {
            "punctuation": {"none": self.tr("Ninguno"), "some": self.tr("Algunos"), "all": self.tr("Todos")},
            # Each in its own language, so that it can be found from the other.
            "language": {"es": "Español", "en": "English"},
            "theme": {
                "system": self.tr("Los del sistema"),
                "light": self.tr("Claros"),
                "dark": self.tr("Oscuros"),
                "contrast": self.tr("Alto contraste"),
                "own": self.tr("Mis colores"),
            },
        }
        self.colours = {
            "#000000": self.tr("Negro"),
            "#ffffff": self.tr("Blanco"),
            "#2b2118": self.tr("Marrón oscuro"),
            "#0a1f5c": self.tr("Azul marino"),
            "#0b3d20": self.tr("Verde oscuro"),
            "#5c0a1e": self.tr("Granate"),
            "#333333": self.tr("Gris oscuro"),
            "#e0e0e0": self.tr("Gris claro"),
            "#fbf0d9": self.tr("Crema"),
            "#ffdfc4": self.tr("Melocotón"),
            "#ffd9e8": self.tr("Rosa"),
            "#cfe6ff": self.tr("Azul claro"),
            "#d5f2d0": self.tr("Verde claro"),
            "#ffd34d": self.tr("Dorado"),
            "#ffff00": self.tr("Amarillo"),
            "#33ff66": self.tr("Verde vivo"),
            "#00ffff": self.tr("Turquesa"),
        }
