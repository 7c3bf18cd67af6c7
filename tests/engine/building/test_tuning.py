from dataclasses import replace

import numpy as np
import pytest

from engine.building import steps, tuning
from engine.building.build import STEPS
from engine.building.state import Build, Credits
from engine.building.workspace import Workspace
from engine.selection.candidates import Pools
from engine.selection.search import Selector
from engine.selection.weights import Weights
from tests.engine.little_voice import write_corpus


def unseen(done, total):
    pass


@pytest.fixture(scope="module")
def build(tmp_path_factory):
    root = tmp_path_factory.mktemp("tuning")
    build = Build(write_corpus(root / "corpus"), root / "voz", "voz", "es-ES", Credits(), Workspace(root / "voz"))
    for _, step in STEPS:
        if step is steps.tune:
            break
        step(build, unseen)
    return build


def test_too_little_speech_keeps_the_usual_weights(build):
    assert tuning.tune_weights(build.voice, build.utterances, unseen) == Weights()


def test_tuned_weights_say_the_held_out_recordings_better(build, monkeypatch):
    monkeypatch.setattr(tuning, "_HELD_OUT_SHARE", 0.25)
    monkeypatch.setattr(tuning, "_LEAST_HELD_OUT_S", 1.0)
    voice = replace(build.voice, units=replace(build.voice.units, outlier=build.voice.units.outlier & False))
    trials, barred = tuning._held_out(voice, build.utterances)
    pools = Pools(voice, barred)

    def error(weights):
        chosen = [(Selector(voice, weights, pools).select(target).units, real) for target, real in trials]
        assert np.mean([barred[units].mean() for units, _ in chosen]) < 0.1
        return sum(tuning.resynthesis_error(voice, units, real) for units, real in chosen)

    assert error(tuning.tune_weights(voice, build.utterances, unseen)) < error(Weights())
