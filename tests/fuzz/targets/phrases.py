"""Any list of phrases is read, or refused with its own error."""

from contextlib import suppress

from reader_app.talk.phrase_files import PhraseFileError, read_phrases

TABLE = 'categoría;frase\r\nSaludos;"Hola; ¿qué ""tal""?"\r\nCasa;\'=2+2\r\n'


def seeds():
    return [b"c" + TABLE.encode("utf-8-sig"), b"c" + TABLE.encode("utf-16"), b"t# Saludos\nHola\n\nAdi\xf3s\n"]


def check(data, folder):
    path = folder / ("phrases.txt" if data[:1] == b"t" else "phrases.csv")
    path.write_bytes(data[1:])
    with suppress(PhraseFileError):
        read_phrases(path)
