import numpy as np
import pytest

from reader_app.recording.quality import find_faults, frame_levels, has_finished
from tests.reader_app.recording.signals import RATE, babble

LINE = "Hoy hace muy buen tiempo en la sierra."


def with_click(samples, at):
    samples[at : at + 8] = 1
    return samples


TAKES = {
    "clean": (babble(), []),
    "loud but whole": (babble(peak=0.99), []),
    "constant offset": (babble(peak=0.3) + 0.2, []),
    "click of the stop key": (with_click(babble(), -400), []),
    "long silences": (babble(lead_s=15, tail_s=15), []),
    "clipped": (np.clip(babble(peak=2), -1, 1), ["clipped"]),
    "clipped and turned down": (np.clip(babble(peak=2), -1, 1) / 3, ["clipped"]),
    "noisy": (babble(noise=0.02), ["noisy"]),
    "quiet": (babble(peak=0.02, noise=1e-5), ["quiet"]),
    "stopped in mid word": (babble()[: int(1.6 * RATE)], ["cut"]),
    "a cough": (babble(seconds=0.25), ["short"]),
    "nothing": (np.zeros(0, np.float32), ["silent"]),
    "muted": (np.zeros(RATE, np.float32), ["silent"]),
    "a fan and a click": (with_click(babble(peak=0, noise=0.05), 900), ["silent"]),
}


@pytest.mark.parametrize("name", TAKES)
def test_the_faults_of_a_take(name):
    samples, faults = TAKES[name]
    assert find_faults(samples, RATE, LINE) == faults


@pytest.mark.parametrize(
    ("samples", "finished"),
    [
        (babble(tail_s=2.1), True),
        (babble(tail_s=2.1, noise=0.02), True),
        (babble(tail_s=1.5), False),
        (babble(seconds=0.25, tail_s=4), False),
        (babble(peak=0, tail_s=4), False),
    ],
)
def test_a_take_ends_two_seconds_after_the_sentence_and_not_before(samples, finished):
    assert has_finished(frame_levels(samples, RATE), LINE) == finished
