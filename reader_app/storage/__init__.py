"""What the user keeps: versioned, and written atomically."""
