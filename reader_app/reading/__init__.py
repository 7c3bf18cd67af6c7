"""Position, navigation and playback, with no widgets."""
