"""Qt widgets: they draw and forward, and decide nothing."""
