"""What can stop a recording or a build, in a form that the window can translate."""

from typing import Literal

from engine.errors import VoceroError

Kind = Literal["no_microphone", "refused", "lost", "damaged_take", "no_builder"]

MESSAGES: dict[Kind, str] = {
    "no_microphone": "No hay ningún micrófono. Conecte uno y vuelva a intentarlo.",
    "refused": "No se puede abrir el micrófono. Puede que lo esté usando otro programa.",
    "lost": "El micrófono se ha desconectado o ha dejado de responder. Repita la frase.",
    "damaged_take": "No se puede leer la grabación de esta frase. Grábela otra vez.",
    "no_builder": "Para crear voces hay que instalar «vocero[voices]». Sus grabaciones están guardadas.",
}


class RecordingError(VoceroError):
    """`MESSAGES[kind]` is its text."""

    def __init__(self, kind: Kind) -> None:
        super().__init__(MESSAGES[kind])
        self.kind = kind
