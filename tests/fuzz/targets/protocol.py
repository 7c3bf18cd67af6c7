"""Whatever comes from Speech Dispatcher, the module answers in whole lines and closes each message once."""

import io
import re
from types import SimpleNamespace

from reader_app.speechd.message import IndexMark
from reader_app.speechd.requests import read_message
from reader_app.speechd.session import Session
from reader_app.speechd.voices import choose_voice
from reader_app.speechd.wire import Wire

VOICES = [SimpleNamespace(name="una", locale="es-ES", gender="female")]
SCRIPTS = (
    "INIT\nAUDIO\naudio_output_method=server\n.\nLOGLEVEL\nlog_level=0\n.\nLIST VOICES\nDEBUG ON x\nQUIT\n",
    "SET\nrate=20\npitch=-5\nvoice=female2\nlanguage=es-mx\nspelling_mode=on\ncap_let_recogn=icon\n.\nCHAR\nÑ\n.\n",
    'SPEAK\n<speak>1 .234 <mark name="a&#10;b"/>&lt;y&#xf1;<break time="2.5s"/>\n..\n</speak>\n.\nPAUSE\nSTOP\n',
    "SPEAK\n<p><sub alias='a'>b</sub><say-as interpret-as=\"characters\">Ab</say-as></p><!-- c -->\n.\n",
    "KEY\ncontrol_shift_kp-enter\n.\nKEY\nf12\n.\nSOUND_ICON\ncapital\n.\nCHAR\nspace\n.\n",
)


class MarkingSpeaker:
    """Reads each message as the real one does, and gives back its marks with no sound."""

    voices = SimpleNamespace(refresh=lambda: VOICES)

    def render(self, kind, body, settings):
        choose_voice(VOICES, settings)
        return iter([[part for part in read_message(kind, body, settings) if isinstance(part, IndexMark)]])


def seeds():
    return [script.encode() for script in SCRIPTS]


def check(data, folder):
    answers, errors = io.BytesIO(), []
    Session(Wire(io.BytesIO(data), answers), MarkingSpeaker(), errors.append).run()
    assert not errors
    assert re.fullmatch(rb"(\d{3}[- ][^\n\0]*\n)*", answers.getvalue())
    events = b"".join(re.findall(rb"^70(\d) ", answers.getvalue(), re.MULTILINE))
    assert re.fullmatch(rb"(10*[234])*", events)
