"""A quick, seeded form of each fuzz target, with no atheris."""

import random
from importlib import import_module

import pytest

# As many inputs as each target gets through in about a second.
ROUNDS = {"text": 300, "dictionary": 300, "protocol": 500, "phrases": 300, "document": 100, "labels": 300, "voice": 40}


def mutated(chance, seeds):
    data = bytearray(chance.choice(seeds))
    for _ in range(chance.randint(1, 4)):
        place, length = chance.randrange(len(data) + 1), chance.choice([0, 1, 1, 2, 8])
        donor = chance.choice(seeds)
        start = chance.randrange(len(donor))
        data[place : place + length] = chance.choice([b"", chance.randbytes(length), donor[start : start + 12]])
    return bytes(data)


@pytest.mark.parametrize("name", ROUNDS)
def test_damaged_input_keeps_the_target_s_promise(name, tmp_path):
    target = import_module(f"tests.fuzz.targets.{name}")
    seeds = target.seeds()
    chance = random.Random(name)
    for data in [*seeds, *(mutated(chance, seeds) for _ in range(ROUNDS[name]))]:
        try:
            target.check(data, tmp_path)
        except Exception as error:
            error.add_note(f"with the input {data!r}")
            raise
