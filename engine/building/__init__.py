"""Recordings to a voice."""
