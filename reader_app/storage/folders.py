"""Where the platform wants a user's files. Nothing here creates a folder: whoever writes does."""

from pathlib import Path

import platformdirs

APPLICATION = "vocero"


def config_folder() -> Path:
    """Settings and the pronunciation dictionary."""
    return platformdirs.user_config_path(APPLICATION, appauthor=False)


def data_folder() -> Path:
    """Positions, phrases, history and recordings."""
    return platformdirs.user_data_path(APPLICATION, appauthor=False)


def cache_folder() -> Path:
    """What can be made again."""
    return platformdirs.user_cache_path(APPLICATION, appauthor=False)


def log_folder() -> Path:
    return platformdirs.user_log_path(APPLICATION, appauthor=False)
