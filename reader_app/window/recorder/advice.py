"""What the recorder tells the speaker about a take, and about how far they have come."""

from PySide6.QtCore import QObject

from reader_app.recording.quality import EMPTY, Fault
from reader_app.recording.session import Session, Verdict


class Advice(QObject):
    def on_faults(self, faults: list[Fault]) -> str:
        texts: dict[Fault, str] = {
            "silent": self.tr("No se ha oído su voz. Compruebe el micrófono y hable después del pitido."),
            "short": self.tr("La grabación es demasiado corta para esta frase."),
            "clipped": self.tr("El sonido satura. Aléjese un poco del micrófono o baje su volumen."),
            "noisy": self.tr("Hay mucho ruido de fondo. Busque un sitio más tranquilo o acérquese al micrófono."),
            "quiet": self.tr("Se le oye muy bajo. Acérquese al micrófono o suba su volumen."),
            "cut": self.tr("El final se ha cortado. Espere un momento antes de parar."),
            "gaps": self.tr("Se ha perdido parte del sonido. Cierre otros programas."),
        }
        return " ".join(texts[fault] for fault in faults)

    def on_take(self, verdict: Verdict) -> str:
        if not verdict.faults:
            return self.tr("Bien grabada.")
        if verdict.kept:
            ending = self.tr("Conviene grabarla otra vez.")
        elif EMPTY.intersection(verdict.faults):
            ending = self.tr("No se ha guardado.")
        else:
            ending = self.tr("Se conserva la grabación anterior.")
        return f"{self.on_faults(verdict.faults)} {ending}"

    def on_place(self, session: Session) -> str:
        if session.take is None:
            text = self.tr("Frase {number}, sin grabar")
        elif session.faults:
            text = self.tr("Frase {number}, grabada con avisos")
        else:
            text = self.tr("Frase {number}, grabada")
        return text.format(number=session.position + 1)

    def on_standing(self, session: Session) -> str:
        takes, duration_s, coverage = session.standing()
        text = self.tr(
            "Sonidos cubiertos: {percent} %. Frases grabadas: {takes}. Minutos: {minutes}, de 20 aconsejados."
        )
        return text.format(percent=int(100 * coverage), takes=takes, minutes=int(duration_s / 60))
