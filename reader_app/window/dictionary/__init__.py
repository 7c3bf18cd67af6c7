"""The dialog of the pronunciation dictionary."""
