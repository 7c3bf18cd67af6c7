"""The user's pronunciations: what is written, and what is said in its place."""

from collections.abc import Mapping

from reader_app.storage.folders import config_folder
from reader_app.storage.store import Report, Store, checked, print_problem

# Of either side of an entry, as the dialog takes it.
MAX_LETTERS = 200


def dictionary_store(report: Report = print_problem) -> Store[dict[str, str]]:
    return Store(config_folder() / "dictionary.json", version=1, parse=_parse, default=dict, report=report)


def load_dictionary(report: Report = print_problem) -> Mapping[str, str]:
    """The mapping that the engine's `dictionary` option takes; empty where there is no usable file."""
    return dictionary_store(report).load()


def _parse(data: object) -> dict[str, str]:
    entries = {written: checked(said, str) for written, said in checked(data, dict).items()}
    return {written: said for written, said in entries.items() if written.strip()}
