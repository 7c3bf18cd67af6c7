"""Turns a checkout into what users install."""
