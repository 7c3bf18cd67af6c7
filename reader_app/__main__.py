"""`python -m reader_app` is the `vocero` command."""

import sys

from reader_app.commands.main import main

if __name__ == "__main__":
    sys.exit(main())
