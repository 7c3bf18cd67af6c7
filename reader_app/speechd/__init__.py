"""Vocero as an output module of Speech Dispatcher, the voice service of the Linux desktop."""
