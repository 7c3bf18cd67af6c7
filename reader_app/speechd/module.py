"""The resident process that the server starts."""

import os
import sys
import threading

from engine.errors import VoiceError
from reader_app.speechd.session import Session
from reader_app.speechd.settings import Settings
from reader_app.speechd.speaker import Speaker
from reader_app.speechd.wire import Wire
from reader_app.system.crash import report

# How long synthesis may keep the interpreter from a thread that has a STOP to answer. Python's own is 5 ms.
SWITCH_INTERVAL_S = 0.001
# What the server asks for until a client says otherwise.
SERVER_DEFAULTS = Settings(voice_type="male1")


def serve() -> None:
    """Speak for the server at the other end of standard input and output, until it ends."""
    sys.setswitchinterval(SWITCH_INTERVAL_S)
    # Anything else that is printed goes to the server's log, and not into the protocol.
    outgoing = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    speaker = Speaker()
    threading.Thread(target=_warm_up, args=(speaker,), daemon=True).start()
    Session(Wire(sys.stdin.buffer, outgoing), speaker, _handle_error).run()


def _warm_up(speaker: Speaker) -> None:
    try:
        speaker.warm_up(SERVER_DEFAULTS)
    except Exception as error:
        _handle_error(error)
        _give_way()


def _handle_error(error: Exception) -> None:
    if isinstance(error, VoiceError):
        print(f"vocero: {error}", file=sys.stderr, flush=True)
        _give_way()
    print(f"vocero: {report(error)}", file=sys.stderr, flush=True)


def _give_way() -> None:
    """End, since we cannot speak at all. The server then turns to another module, and the user still has a voice."""
    os._exit(1)
