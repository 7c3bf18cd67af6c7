"""The errors that Vocero raises on purpose."""


class VoceroError(Exception):
    """A fault that the user can act on. Its message is one line that names the cause."""


class VoiceError(VoceroError):
    """A voice is missing, damaged, or of a format that this release does not know."""


class OptionError(VoceroError, ValueError):
    """An option is outside its range, or is not one of its choices."""
