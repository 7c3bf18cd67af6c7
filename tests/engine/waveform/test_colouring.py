import numpy as np
import pytest

from engine.building.spectra import envelopes_at
from engine.delivery import Delivery
from engine.inspection import speeches
from engine.voice.bands import BANDS, ENVELOPE_STEP
from engine.voice.model import without_envelopes
from engine.waveform.colouring import coloured
from engine.waveform.render import render

RATE = 16_000
NOISE = np.random.default_rng(0).normal(0, 0.1, RATE).astype(np.float32)
TEXT = "El zorro cruzó un riachuelo y huyó entre los juncos."


def gain_db(before, after, low_hz, high_hz):
    hz = np.fft.rfftfreq(len(before), 1 / RATE)
    power = np.abs(np.fft.rfft([before, after]))[:, (hz > low_hz) & (hz < high_hz)] ** 2
    return 10 * np.log10(power[1].sum() / power[0].sum())


@pytest.mark.parametrize("length", [1, 127, 128, 5000])
def test_no_change_leaves_the_samples_as_they_are(length):
    samples = NOISE[:length]
    assert np.allclose(coloured(samples, np.array([0, length]), np.zeros((1, 3, BANDS)), RATE), samples, atol=1e-6)


def test_a_change_reaches_only_its_own_bands_and_its_own_unit():
    changes = np.zeros((2, 3, BANDS))
    changes[1, :, BANDS // 2 :] = np.log(4)
    before, after = NOISE.reshape(2, -1), coloured(NOISE, np.array([0, 8000, 16000]), changes, RATE).reshape(2, -1)
    assert gain_db(before[1], after[1], 2500, 7000) == pytest.approx(6, abs=0.2)
    assert gain_db(before[1], after[1], 100, 1200) == pytest.approx(0, abs=0.2)
    assert gain_db(before[0], after[0], 2500, 7000) == pytest.approx(0, abs=0.2)


def test_speech_comes_out_nearer_to_the_envelopes_wanted(synthesizer, voice):
    selection = next(speeches(synthesizer, TEXT)).selection

    def distance(waveform):
        speech = render(selection, voice, Delivery(waveform=waveform))
        middles = (speech.edge_sample[:-1] + speech.edge_sample[1:]) // 2
        found = envelopes_at(speech.samples * 32768, middles, voice.manifest.sample_rate) * ENVELOPE_STEP
        return np.linalg.norm((found - selection.target.envelopes[:, 1])[:, 1:], axis=1).mean()

    assert distance("auto") < 0.85 * distance("raw")


def test_raw_is_never_coloured(synthesizer, voice):
    selection, raw = next(speeches(synthesizer, TEXT)).selection, Delivery(waveform="raw")
    assert np.array_equal(*(render(selection, of, raw).samples for of in (voice, without_envelopes(voice))))
