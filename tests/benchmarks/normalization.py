"""Agreement with a table of readings: `python -m tests.benchmarks.normalization TABLE`.

TABLE has a kind, a written form and one or more spoken forms on each line, parted by tabs, as NeMo's cases do. Case
and punctuation are ignored. Every difference is printed. Fails under 90 % of cardinals, ordinals or fractions.
"""

import argparse
import re
import sys
from collections import defaultdict
from pathlib import Path

from tests.engine.text.saying import said

TARGET_PERCENT = 90
JUDGED = ("cardinal", "ordinal", "fraction")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("table", type=Path)
    parser.add_argument("--locale", default="es-ES")
    arguments = parser.parse_args()
    results = defaultdict(list)
    for line in arguments.table.read_text(encoding="utf-8").splitlines():
        kind, written, *spoken = line.split("\t")
        ours = said(written, locale=arguments.locale)
        results[kind].append(ours.split() in [re.findall(r"\w+", form.lower()) for form in spoken])
        if not results[kind][-1]:
            print(f"{kind}\t{written}\tours: {ours}\ttable: {spoken[0]}")
    percents = {kind: 100 * sum(agreed) / len(agreed) for kind, agreed in results.items()}
    for kind, agreed in results.items():
        print(f"{kind:12}{sum(agreed):4} of {len(agreed):<4}{percents[kind]:6.1f} %")
    return any(percents[kind] < TARGET_PERCENT for kind in JUDGED if kind in percents)


if __name__ == "__main__":
    sys.exit(main())
