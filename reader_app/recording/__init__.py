"""Recording one's own voice a sentence at a time, and building it, with no widgets."""
