"""One reader a format, all returning one Document."""
