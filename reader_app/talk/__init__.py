"""Speaking for someone who cannot: phrases, history and word completion, with no widgets."""
