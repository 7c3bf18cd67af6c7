"""Text in, samples and word marks out."""
