"""What depends on the operating system or on how Vocero was installed."""
