"""Text to sentences of words, each keeping its span in the source."""
