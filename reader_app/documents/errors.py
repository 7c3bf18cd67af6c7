"""Why a file cannot be read."""

from engine.errors import VoceroError

# The window translates by these kinds.
MESSAGES = {
    "missing": "el archivo no existe",
    "folder": "es una carpeta, no un archivo",
    "unreadable": "el sistema no permite leer el archivo",
    "empty": "el documento está vacío: no tiene texto que leer",
    "unknown": "formato desconocido; Vocero lee TXT, Markdown, HTML, EPUB, PDF, DOCX, ODT y RTF",
    "old_word": "es un documento de Word 97-2003; guárdelo como DOCX",
    "damaged": "el archivo está dañado o incompleto",
    "protected": "el documento está protegido con contraseña o con DRM",
    "too_large": "el documento es demasiado grande",
    "too_deep": "el documento tiene demasiados niveles de anidamiento",
    "scanned": "el PDF no tiene texto, solo imágenes; para leerlo, instale Tesseract con el idioma español"
    " (tesseract-ocr y tesseract-ocr-spa)",
    "ocr_failed": "el PDF no tiene texto, solo imágenes, y Tesseract no ha podido leerlas",
}


class DocumentError(VoceroError):
    """A file cannot be read. `kind` is a key of MESSAGES, `name` the file, and `detail` a limit or the like."""

    def __init__(self, kind: str, detail: str = "", name: str = "") -> None:
        super().__init__(kind, detail, name)
        self.kind = kind
        self.detail = detail
        self.name = name

    def __str__(self) -> str:
        message = MESSAGES[self.kind] + (f" ({self.detail})" if self.detail else "")
        return f"«{self.name}»: {message}" if self.name else message
