"""One running Vocero for each user, and the requests that other launches hand to it.

Whoever holds the lock file is that one, and listens on a local socket beside it, in a folder that nobody else can
enter. A request is one line of JSON, and its answer one line.
"""

import json
import time
from contextlib import suppress
from typing import Literal, NamedTuple

from PySide6.QtCore import QLockFile, QObject, Signal
from PySide6.QtNetwork import QLocalServer, QLocalSocket

from engine.errors import VoceroError
from reader_app.storage.runtime import private_runtime_folder

CONTROLS = ("play-pause", "stop", "next", "previous", "clipboard")
ACTIONS = ("show", "open", *CONTROLS)

Kind = Literal["not_running", "no_answer", "refused"]
MESSAGES: dict[Kind, str] = {
    "not_running": "Vocero no está abierto. Ábralo primero con «vocero».",
    "no_answer": "Vocero ya está abierto, pero no responde.",
    "refused": "El Vocero que está abierto es de otra versión. Ciérrelo y vuelva a abrirlo.",
}

_VERSION = 1
_ACCEPTED, _REFUSED = b"ok\n", b"refused\n"
# Room for the longest path, with every character escaped.
_MAX_REQUEST_BYTES = 1 << 18
# An old laptop may take this long to open the window for the first time.
_PATIENCE_S = 20.0
_RETRY_S = 0.01
# The owner of the lock listens at once. One that has not after this long is only a process with a dead owner's number.
_LISTENS_WITHIN_S = 1.0


class Request(NamedTuple):
    """One of ACTIONS. For "open", the argument is an absolute path."""

    action: str
    argument: str = ""


class InstanceError(VoceroError):
    """The running Vocero could not be reached. `MESSAGES[kind]` is its text."""

    def __init__(self, kind: Kind) -> None:
        super().__init__(MESSAGES[kind])
        self.kind = kind


def send(request: Request, patience_s: float = _PATIENCE_S) -> None:
    """Hand a request to the running Vocero, or raise InstanceError."""
    if not _deliver(request, patience_s):
        raise InstanceError("not_running")


class Instance(QObject):
    """The place of the one running Vocero. Requests arrive once the event loop runs."""

    # The argument is a str, kept from Qt because it would drop the bytes of a file name that are not UTF-8.
    received = Signal(str, object)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._lock: QLockFile | None = None
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(self._accept)

    def claim(self, request: Request, patience_s: float = _PATIENCE_S) -> bool:
        """True if this process is to open the window; False if another has it, and has taken the request.

        Where there is nowhere safe to listen, the window opens all the same, and cannot be reached.
        """
        folder = private_runtime_folder()
        if folder is None:
            return True
        lock = QLockFile(str(folder / "window.lock"))
        lock.setStaleLockTime(0)  # Age alone never makes it stale.
        began = time.monotonic()
        while not lock.tryLock(0):
            if lock.error() != QLockFile.LockError.LockFailedError:
                return not _deliver(request, patience_s)
            if _deliver(request, patience_s):
                return False
            waited_s = time.monotonic() - began
            if waited_s > patience_s:
                raise InstanceError("no_answer")
            if waited_s > _LISTENS_WITHIN_S:
                lock.removeStaleLockFile()  # The system refuses this while a living process holds it.
            time.sleep(_RETRY_S)
        self._lock = lock
        if address := _address():
            QLocalServer.removeServer(address)
            if not self._server.listen(address):
                self.close()
        return True

    def close(self) -> None:
        self._server.close()
        if self._lock is not None:
            self._lock.unlock()
            self._lock = None

    def _accept(self) -> None:
        while self._server.hasPendingConnections():
            socket = self._server.nextPendingConnection()
            socket.setReadBufferSize(_MAX_REQUEST_BYTES)
            socket.readyRead.connect(self._answer)
            socket.disconnected.connect(socket.deleteLater)

    def _answer(self) -> None:
        socket = self.sender()
        assert isinstance(socket, QLocalSocket)
        if not socket.canReadLine() and socket.bytesAvailable() < _MAX_REQUEST_BYTES:
            return
        request = _parse(bytes(socket.readLine().data()))
        # The answer goes first: acting on the request may open a dialog, and stay there.
        socket.write(_ACCEPTED if request else _REFUSED)
        socket.flush()
        socket.disconnectFromServer()
        if request:
            self.received.emit(*request)


def _address() -> str | None:
    folder = private_runtime_folder()
    # On Windows this is the name of a pipe, which may have no backslash.
    return None if folder is None else (folder / "window").as_posix()


def _parse(line: bytes) -> Request | None:
    with suppress(ValueError, RecursionError):
        match json.loads(line):
            case {"version": version, "action": action, "argument": str(argument)}:
                return Request(action, argument) if version == _VERSION and action in ACTIONS else None
    return None


def _deliver(request: Request, patience_s: float) -> bool:
    """False if nobody listens, or if the listener went away before it answered."""
    address = _address()
    if address is None:
        return False
    socket = QLocalSocket()
    socket.connectToServer(address)
    try:
        if not socket.waitForConnected(round(patience_s * 1000)):
            return False
        socket.write(json.dumps({"version": _VERSION, **request._asdict()}).encode() + b"\n")
        socket.flush()
        deadline = time.monotonic() + patience_s
        while not socket.canReadLine():
            if socket.state() != QLocalSocket.LocalSocketState.ConnectedState:
                return False
            if time.monotonic() > deadline:
                raise InstanceError("no_answer")
            # Python does the waiting: inside Qt, Ctrl+C would go unheard.
            time.sleep(_RETRY_S)
            socket.waitForReadyRead(1)
        if bytes(socket.readLine().data()) != _ACCEPTED:
            raise InstanceError("refused")
        return True
    finally:
        socket.abort()
