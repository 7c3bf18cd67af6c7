"""Where a bundle starts."""

import multiprocessing
import sys

from reader_app.commands.main import main
from reader_app.system.launching import settle_bundle

if __name__ == "__main__":
    multiprocessing.freeze_support()
    settle_bundle()
    sys.exit(main())
