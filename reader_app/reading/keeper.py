"""Saving in the background, so that a slow disk never holds up the highlight."""

from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from reader_app.storage.errors import StorageError
from reader_app.storage.store import Report, Store

T = TypeVar("T")


class Keeper:
    """Writes values that no longer change. A fault is reported once, from another thread, until a save works again."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._writer = ThreadPoolExecutor(1, "keeper")
        self._latest: dict[Store[Any], Any] = {}
        self._failing: set[Store[Any]] = set()
        self._pending: list[Future[None]] = []

    def save(self, store: Store[T], value: T) -> None:
        if self._latest.get(store) == value and store not in self._failing:
            return
        self._latest[store] = value
        finished = [write for write in self._pending if write.done()]
        self._pending = [write for write in self._pending if write not in finished]
        self._pending.append(self._writer.submit(self._write, store, value))
        for write in finished:
            write.result()

    def loaded(self, store: Store[T]) -> T:
        """Load a value, and note that it needs no saving."""
        self._latest[store] = value = store.load()
        return value

    def holds(self, store: Store[Any]) -> bool:
        """Wait for the disk, and tell whether it has the last value given for this store."""
        self.flush()
        return store not in self._failing

    def flush(self) -> None:
        while self._pending:
            self._pending.pop(0).result()

    def close(self) -> None:
        self._writer.shutdown()

    def _write(self, store: Store[T], value: T) -> None:
        if self._latest[store] is not value:
            return
        try:
            store.save(value)
        except StorageError as problem:
            if store not in self._failing:
                self._failing.add(store)
                self._report(problem)
        else:
            self._failing.discard(store)
