"""Speech to files: audio, subtitles and word marks."""

from reader_app.export.audio import AUDIO_SUFFIXES
from reader_app.export.errors import ExportError
from reader_app.export.speech import export_speech, planned_files

__all__ = ["AUDIO_SUFFIXES", "ExportError", "export_speech", "planned_files"]
