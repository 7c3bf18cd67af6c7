import errno
import json
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from reader_app.storage.dictionary import dictionary_store, load_dictionary
from reader_app.storage.errors import StorageError
from reader_app.storage.store import Store

NEWER = b'{"version": 2, "data": [["a", "b"]]}'


@pytest.fixture
def problems():
    return []


@pytest.fixture
def store(problems):
    store = dictionary_store(problems.append)
    store.path.parent.mkdir(parents=True)
    return store


def refuse(code):
    def fail(*_):
        raise OSError(code, os.strerror(code))

    return fail


def names(store):
    return sorted(path.name for path in store.path.parent.iterdir())


def test_with_no_file_the_default_is_given_and_nothing_is_created(home):
    assert load_dictionary(pytest.fail) == {}
    assert list(home.iterdir()) == []


def test_any_text_comes_back_from_a_home_with_spaces_and_accents(home, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(home / "José María" / "mi configuración"))
    entries = {"ñu 🙂": '"\\\n\x00', "half": "\\\ud83d"}
    dictionary_store().save(entries)
    assert load_dictionary(pytest.fail) == entries
    assert dictionary_store().path.stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_again_by_an_editor_is_not_damaged(store, problems, encoding):
    store.path.write_bytes('{"version": 1,\r\n"data": {"Wifi": "güifi"}}'.encode(encoding))
    assert (store.load(), problems) == ({"Wifi": "güifi"}, [])


@pytest.mark.parametrize(
    "content",
    [
        b"",
        b"\0" * 64,
        b'{"version": 1, "da',
        b"[]",
        b"[" * 100_000,
        b'{"data": {}}',
        b'{"version": true, "data": {}}',
        b'{"version": 0, "data": {}}',
        b'{"version": 1, "data": []}',
        b'{"version": 1, "data": {"a": 1}}',
    ],
    ids=range(10),
)
def test_a_damaged_file_is_set_aside_whole_and_reported(store, problems, content):
    store.path.write_bytes(content)
    assert store.load() == {}
    store.save({"a": "b"})
    assert [problem.kind for problem in problems] == ["damaged"]
    assert store.path.with_name(problems[0].detail).read_bytes() == content


def test_later_damage_does_not_replace_the_earlier_copy(store):
    store.path.write_bytes(b"first")
    store.load()
    store.path.write_bytes(b"second")
    store.save({})
    assert [store.path.with_name(name).read_bytes() for name in names(store)[1:]] == [b"first", b"second"]


@pytest.mark.parametrize("appears_after_loading", [False, True])
def test_a_newer_file_is_never_overwritten(store, problems, appears_after_loading):
    store.load()
    store.path.write_bytes(NEWER)
    if not appears_after_loading:
        assert store.load() == {}
        assert [problem.kind for problem in problems] == ["newer"]
    with pytest.raises(StorageError, match="más reciente"):
        store.save({"a": "c"})
    assert (names(store), store.path.read_bytes()) == (["dictionary.json"], NEWER)


def test_a_file_that_could_not_be_read_is_not_replaced_by_the_default(store, problems, monkeypatch):
    store.save({"a": "b"})
    with monkeypatch.context() as patch:
        patch.setattr(Path, "read_bytes", refuse(errno.EIO))
        default = store.load()
    with pytest.raises(StorageError, match="el disco ha fallado"):
        store.save(default)
    assert (store.load(), [problem.kind for problem in problems]) == ({"a": "b"}, ["unreadable"])


def test_migrations_run_in_order_from_the_files_version(tmp_path):
    path = tmp_path / "steps.json"
    path.write_text('{"version": 2, "data": ["two"]}')
    steps = {1: pytest.fail, 2: lambda data: [*data, "three"], 3: lambda data: [*data, "four"]}
    store = Store(path, version=4, parse=list, default=list, migrations=steps)
    store.save(store.load())
    assert json.loads(path.read_text()) == {"version": 4, "data": ["two", "three", "four"]}


@pytest.mark.parametrize(
    ("call", "code", "kind"),
    [
        ("fsync", errno.ENOSPC, "full"),
        ("open", errno.EROFS, "read_only"),
        ("open", errno.EACCES, "read_only"),
        ("replace", errno.EIO, "unwritable"),
    ],
)
def test_a_disk_that_refuses_is_named_and_the_old_file_stays(store, monkeypatch, call, code, kind):
    store.save({"a": "b"})
    with monkeypatch.context() as patch, pytest.raises(StorageError) as caught:
        patch.setattr(os, call, refuse(code))
        store.save({"c": "d"})
    assert (caught.value.kind, store.load(), names(store)) == (kind, {"a": "b"}, ["dictionary.json"])


@pytest.mark.parametrize(("dies_at_sync", "survivor"), [(1, "old"), (2, "new")])
def test_being_killed_while_saving_leaves_one_whole_file(store, problems, dies_at_sync, survivor):
    store.save({"a": "old"})
    script = f"""
import itertools, os
from reader_app.storage.dictionary import dictionary_store
calls = itertools.count(1)
os.fsync = lambda _: next(calls) == {dies_at_sync} and os.kill(os.getpid(), 9)
dictionary_store().save({{"a": "new"}})
"""
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == -9
    assert (store.load(), problems) == ({"a": survivor}, [])
    for path in store.path.parent.iterdir():
        os.utime(path, (0, time.time() - 3600))
    store.save({})
    assert names(store) == ["dictionary.json"]


def test_a_linked_file_stays_a_link(store, tmp_path):
    store.path.symlink_to(tmp_path / "synced.json")
    store.save({"a": "b"})
    assert store.path.is_symlink()
    assert json.loads((tmp_path / "synced.json").read_text())["data"] == {"a": "b"}


def test_erasing_leaves_no_copy(store):
    store.path.write_bytes(b"secret")
    store.save({"a": "secret"})
    store.path.with_name(".dictionary.json.0a0a0a0a.draft").write_bytes(b"secret")
    store.erase()
    assert names(store) == []


def test_loading_the_dictionary_needs_neither_qt_nor_numpy():
    script = "import sys, reader_app.storage.dictionary as d; d.load_dictionary(); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "platformdirs" in modules
    assert not {"numpy", "PySide6"} & set(modules)
