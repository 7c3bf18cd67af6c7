"""Time labels, as other tools read and write them, and what a corrected one changes."""
