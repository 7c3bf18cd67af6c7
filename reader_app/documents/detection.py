"""A file's format: by its content, and by its extension where the content leaves room for doubt."""

import re
from pathlib import PurePath

from reader_app.documents.decoding import decode_text
from reader_app.documents.errors import DocumentError

_HEAD_BYTES = 8192
_HTML = (".html", ".htm", ".xhtml")
_MARKDOWN = (".md", ".markdown")
_WEB_ARCHIVE = (".mht", ".mhtml")
_BINARY = (".epub", ".pdf", ".docx", ".odt", ".rtf")
EXTENSIONS = (".txt", *_MARKDOWN, *_HTML, *_WEB_ARCHIVE, *_BINARY)

# Word 97 files, and newer ones with a password, are Microsoft compound files.
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"
# Controls that text does not use. In random bytes they are one in ten.
_CONTROLS = r"[\x00-\x08\x0e-\x19\x1c-\x1f\ufffd]"
_BINARY_SHARE = 0.02
# Random bytes are never valid UTF-8, so a file that is gets the benefit of the doubt.
_BINARY_SHARE_IN_UTF8 = 0.25
_PROLOGUE = r"(?is)\s*(?:(?><\?xml.*?>|<!--.*?-->)\s*)*"


def detect_format(data: bytes, name: str) -> str:
    """The name of the module that reads this file."""
    suffix = PurePath(name).suffix.lower()
    head = data[:_HEAD_BYTES]
    if head.startswith(b"PK\x03\x04"):
        return _archive_format(data, name)
    if head.startswith(_COMPOUND_FILE):
        for stream, kind in (("EncryptedPackage", "protected"), ("WordDocument", "old_word")):
            if stream.encode("utf-16-le") in data:
                raise DocumentError(kind, name=name)
    # A PDF may follow some rubbish from a mail or web server, while a text may well mention the signature.
    if head.startswith(b"%PDF-") or (b"%PDF-" in head[:1024] and (suffix == ".pdf" or b"%%EOF" in data[-1024:])):
        return "pdf"
    text = decode_text(head)
    if text.lstrip().startswith("{\\rtf"):
        return "rtf"
    if _is_binary(text, head):
        raise DocumentError("damaged" if suffix in _BINARY else "unknown", name=name)
    return _text_format(text, suffix)


def _is_binary(text: str, head: bytes) -> bool:
    # Some programs pad a text with zeros, and the head may end in half a character.
    body = text.rstrip("\0")
    is_utf8 = len(head.decode(errors="ignore").encode()) >= len(head) - 3
    share = _BINARY_SHARE_IN_UTF8 if is_utf8 else _BINARY_SHARE
    return len(re.findall(_CONTROLS, body)) > max(2, share * len(body)) or bool(text and not body)


def _text_format(text: str, suffix: str) -> str:
    if not text.lstrip().startswith("<"):
        if re.match(r"[\w-]+: ", text) and re.search(r"(?im)^content-type:\s*multipart/related", text):
            return "web_archive"
    elif suffix not in _MARKDOWN and re.match(_PROLOGUE + r"<(?:!doctype\s+html|html|head|body)\b", text):
        return "html"
    if suffix in _HTML:
        return "html"
    if suffix in _MARKDOWN:
        return "markdown"
    if suffix != ".txt":
        if text.lstrip().startswith("<") and re.match(_PROLOGUE + r"<(?:p|div|h[1-6]|meta|title|article)[\s>]", text):
            return "html"
        if re.match(r"\s*#{1,3} \S.*\n\s*\n", text):
            return "markdown"
    return "plain"


def _archive_format(data: bytes, name: str) -> str:
    from reader_app.documents.archive import Archive

    try:
        archive = Archive(data)
        mimetype = archive.read("mimetype") if "mimetype" in archive else b""
    except DocumentError as error:
        raise DocumentError(error.kind, error.detail, name) from error
    if b"opendocument.text" in mimetype:
        return "odt"
    if b"epub" in mimetype or "META-INF/container.xml" in archive:
        return "epub"
    if any(member.startswith("word/") for member in archive.names):
        return "docx"
    if not mimetype and "content.xml" in archive:
        return "odt"
    expected = PurePath(name).suffix.lower() in _BINARY and not mimetype and "[Content_Types].xml" not in archive
    raise DocumentError("damaged" if expected else "unknown", name=name)
