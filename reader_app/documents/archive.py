"""The ZIP files of XML that EPUB, DOCX and ODT are, read within limits and with no entity expanded."""

import io
import lzma
import posixpath
import unicodedata
import zipfile
import zlib
from urllib.parse import unquote
from xml.etree.ElementTree import Element, ParseError

from defusedxml.ElementTree import iterparse

from reader_app.documents import limits
from reader_app.documents.errors import DocumentError

_ZIP_FAULTS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, ValueError, NotImplementedError)
_ENCRYPTED_FLAG = 1


class Archive:
    """Members are found in any letter case, since books made on Windows are careless about it."""

    def __init__(self, data: bytes) -> None:
        limits.check_size(data.count(b"PK\x01\x02"), limits.MAX_ARCHIVE_MEMBERS, "archivos")
        try:
            self._zip = zipfile.ZipFile(io.BytesIO(data))
        except _ZIP_FAULTS as error:
            raise DocumentError("damaged") from error
        self.names = {member_key(info.filename): info for info in self._zip.infolist()}
        self._unpacked_bytes = 0

    def __contains__(self, name: str) -> bool:
        return member_key(name) in self.names

    def size(self, name: str) -> int:
        """A member's size once unpacked."""
        if name not in self:
            raise DocumentError("damaged", name)
        return self.names[member_key(name)].file_size

    def read(self, name: str) -> bytes:
        """A member's bytes. No more is unpacked than the archive declares, and that counts towards the limit."""
        size = self.size(name)
        self._unpacked_bytes += size
        limits.check_size(self._unpacked_bytes, limits.MAX_MARKUP_BYTES, "MB")
        info = self.names[member_key(name)]
        if info.flag_bits & _ENCRYPTED_FLAG:
            raise DocumentError("protected")
        try:
            with self._zip.open(info) as member:
                return member.read(size + 1)
        except _ZIP_FAULTS as error:
            raise DocumentError("damaged", name) from error

    def xml(self, name: str) -> Element:
        """A member's tree, with the namespaces taken off its tags and attributes."""
        data = self.read(name)
        limits.check_size(data.count(b"<"), limits.MAX_TAGS, "etiquetas")
        depth = 0
        try:
            events = iterparse(io.BytesIO(data.lstrip(b" \t\r\n")), ("start", "end"))
            for event, element in events:
                if event == "start":
                    depth += 1
                    limits.check_depth(depth)
                    continue
                depth -= 1
                element.tag = element.tag.rpartition("}")[2]
                if element.attrib:
                    element.attrib = {key.rpartition("}")[2]: value for key, value in element.attrib.items()}
        except (ParseError, ValueError, LookupError) as error:  # defusedxml's refusals are ValueErrors.
            raise DocumentError("damaged", name) from error
        root: Element = events.root
        return root

    def optional_xml(self, name: str) -> Element:
        """The same, or an empty element if the member is not there."""
        return self.xml(name) if name in self else Element("missing")


def member_key(name: str) -> str:
    """A member's name in the one form that is compared."""
    return unicodedata.normalize("NFC", name.replace("\\", "/").lstrip("/")).lower()


def resolve(base: str, link: str) -> str:
    """The member that a link inside the member `base` points at, less its fragment."""
    path = unquote(link.partition("#")[0])
    return member_key(posixpath.normpath(posixpath.join(posixpath.dirname(base), path)) if path else base)
