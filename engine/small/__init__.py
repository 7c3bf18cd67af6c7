"""Voices for small devices: shrunk for the same engine, or exported for a microcontroller."""
