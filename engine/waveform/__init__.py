"""Chosen units to samples."""
