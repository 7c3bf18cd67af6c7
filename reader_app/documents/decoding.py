"""Bytes to text."""

from engine.encoding import decode_text

__all__ = ["decode_text"]
