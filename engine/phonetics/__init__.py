"""Words to syllables and phones."""
