import numpy as np
import pytest
import soundfile
import soxr

from engine.building.cleaning import Unusable, clean
from engine.building.noise import without_hiss, without_hum
from engine.building.peaks import without_clicks
from tests.engine.little_voice import LINES, RATE, spoken


@pytest.fixture
def said():
    return spoken(LINES[0])[0].astype(float)


@pytest.fixture
def cleaned(tmp_path):
    def through_a_file(samples, rate=RATE, suffix="wav"):
        soundfile.write(tmp_path / f"x.{suffix}", samples, rate, "FLOAT" if suffix == "wav" else None)
        return clean(tmp_path / f"x.{suffix}", RATE)

    return through_a_file


def level_db(samples):
    return 10 * np.log10(np.mean(np.square(samples, dtype=float)))


def hiss(samples, under_db):
    return np.random.default_rng(0).normal(size=len(samples)) * 10 ** ((level_db(samples) - under_db) / 20)


def assert_alike(got, wanted):
    assert len(got.samples) / RATE == pytest.approx(len(wanted.samples) / RATE, abs=0.08)
    assert level_db(got.samples) == pytest.approx(level_db(wanted.samples), abs=1)


@pytest.mark.parametrize(("suffix", "rate"), [("wav", 8000), ("flac", 96_000), ("ogg", 48_000), ("mp3", 44_100)])
def test_any_format_rate_and_level_gives_the_same_speech(said, cleaned, suffix, rate):
    assert_alike(cleaned(soxr.resample(said, RATE, rate) * 0.1, rate, suffix), cleaned(said))


@pytest.mark.parametrize("gains", [(1, 1), (1, -1), (0, 1), (1, 0)])
def test_a_dead_or_inverted_channel_loses_nothing(said, cleaned, gains):
    assert np.array_equal(cleaned(np.outer(said, gains)).samples, cleaned(said).samples)


def test_values_that_are_no_numbers_are_dropped(said, cleaned):
    spoiled = said.copy()
    spoiled[[100, 20_000, 30_000]] = np.nan, np.inf, -1e30
    assert_alike(cleaned(spoiled), cleaned(said))


@pytest.mark.parametrize("line", LINES)
def test_no_remedy_touches_a_clean_recording(line):
    samples = spoken(line)[0].astype(float)
    assert without_clicks(samples, RATE) is without_hum(samples, RATE) is without_hiss(samples, RATE).samples is samples


def test_hiss_falls_in_the_pauses_and_the_speech_comes_nearer_the_original(said):
    said = np.pad(said, RATE // 2)
    noise = hiss(said, 15)
    left = without_hiss(said + noise, RATE).samples - said
    assert level_db(left[: RATE // 2]) < level_db(noise) - 12
    assert level_db(left) < level_db(noise) - 4


@pytest.mark.parametrize("mains_hz", [50.04, 59.97])
def test_hum_is_taken_out_under_the_speech_too(said, mains_hz):
    said = np.pad(said, RATE // 2)
    said += hiss(said, 40)
    hum = sum(0.01 * np.sin(2 * np.pi * mains_hz * k * np.arange(len(said)) / RATE + k) for k in (1, 2))
    assert level_db(without_hum(said + hum, RATE) - said) < level_db(hum) - 12


def test_a_click_does_not_set_the_level_or_the_start(said, cleaned):
    clicked = np.pad(said, RATE) * 0.05
    clicked[[RATE // 3, 2 * RATE, len(clicked) - 5000]] = 1, -1, 1
    assert_alike(cleaned(clicked), cleaned(said))


def test_long_noisy_silences_are_cut_and_times_lead_back_to_the_file(said, cleaned):
    both = np.concatenate([np.zeros(20 * RATE), said, np.zeros(30 * RATE), said, np.zeros(40 * RATE)])
    audio = cleaned(both + np.resize(hiss(said, 25), len(both)))
    length_s = len(audio.samples) / RATE
    assert length_s == pytest.approx(2 * len(cleaned(said).samples) / RATE + 0.3, abs=0.4)
    peak_s = np.abs(said).argmax() / RATE
    at = round(float(audio.from_file_s(50 + len(said) / RATE + peak_s)) * RATE)
    assert abs(audio.samples[at]) > 0.9 * np.abs(audio.samples).max()


@pytest.mark.parametrize(
    ("spoil", "reason"),
    [
        (lambda said: said * 0, "silent"),
        (lambda said: said[:0], "silent"),
        (lambda said: said * np.nan, "silent"),
        (lambda said: said * 0 + 0.3, "silent"),
        (lambda said: hiss(said, 10), "silent"),
        (lambda said: (np.arange(len(said)) == 9000) * 0.9, "silent"),
        (lambda said: np.clip(said * 10, -1, 1), "clipped"),
        (lambda said: np.clip(said * 10, -1, 1) * 0.2, "clipped"),
    ],
)
def test_what_cannot_be_mended_is_named(said, cleaned, spoil, reason):
    with pytest.raises(Unusable, match=reason):
        cleaned(spoil(said))


def test_clipping_is_seen_through_a_lossy_format(said, cleaned):
    with pytest.raises(Unusable, match="clipped"):
        cleaned(np.clip(said * 15, -1, 1) * 0.7, suffix="mp3")
