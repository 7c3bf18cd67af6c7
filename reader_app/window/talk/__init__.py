"""The Talk view, for people who cannot speak."""
