"""Commands for maintainers; none of them is installed."""
