from collections import Counter

import numpy as np
import parselmouth
import pytest

from engine import Synthesizer
from engine.errors import OptionError, VoiceError
from engine.phonetics.inventory import PAUSE
from engine.small.excerpt import excerpt
from engine.small.inventory import Piece
from engine.small.shrinking import parse_size, shrink_voice
from engine.voice.folder import read_voice
from tests.engine.little_voice import RATE, contents, copy_of_voice, speech
from tests.reader_app.commands.running import vocero


def size_of(folder):
    return sum(map(len, contents(folder).values()))


@pytest.fixture(scope="module")
def smallest(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shrunk") / "mini"
    assert vocero("voice", "shrink", "--size", "640KB", "--output", folder).code == 0
    return folder


@pytest.fixture
def little(tmp_path, tmp_path_factory):
    return copy_of_voice(tmp_path_factory, tmp_path / "voz")


def test_the_smallest_voice_has_one_instance_of_each_transition(smallest):
    voice = read_voice(smallest)
    assert size_of(smallest) <= 640_000
    assert (voice.manifest.sample_rate, voice.manifest.waveform, len(voice.contours.kind)) == (11_025, "psola", 0)
    units = voice.units
    ends = np.flatnonzero((np.diff(units.edge_mark)[1::2] > 0) & (units.phone != PAUSE))
    counts = Counter(zip(units.phone[ends].tolist(), units.right[ends].tolist(), strict=True))
    assert len(counts) > 400
    assert set(counts.values()) == {1}


def test_the_smallest_voice_keeps_the_pace_and_asks_questions(smallest):
    assert len(speech(smallest)) / 11_025 == pytest.approx(len(speech(None)) / RATE, rel=0.15)

    def last_pitch_hz(text):
        sound = parselmouth.Sound(speech(smallest, text).astype(float), Synthesizer(smallest).sample_rate)
        f0_hz = sound.to_pitch().selected_array["frequency"]
        return np.median(f0_hz[f0_hz > 0][-8:])

    assert last_pitch_hz("¿Viene mañana?") > 1.25 * last_pitch_hz("Viene mañana.")


def test_a_larger_size_is_filled_and_never_passed(tmp_path):
    shrink_voice(None, 1_000_000, tmp_path / "voz")
    assert 850_000 < size_of(tmp_path / "voz") <= 1_000_000
    assert len(speech(tmp_path / "voz")) / 16_000 == pytest.approx(len(speech(None)) / RATE, rel=0.15)


def test_only_a_voice_with_room_keeps_its_envelopes(smallest, tmp_path):
    shrink_voice(None, 2_500_000, tmp_path / "voz")
    assert read_voice(tmp_path / "voz").envelope_weights.any()
    assert not read_voice(smallest).envelope_weights.any()


def test_an_excerpt_holds_the_very_samples_of_its_units(little):
    voice = read_voice(little)
    small = excerpt(voice, [Piece(5, 9), Piece(14, 17)], RATE)

    def sound(of, unit):
        return of.audio[slice(*of.index.mark_sample[of.units.edge_mark[[unit, unit + 1]]])].tolist()

    kept = np.sort(small.index.by_context)
    assert [sound(small, unit) for unit in kept] == [sound(voice, unit) for unit in (5, 6, 7, 8, 14, 15, 16)]
    assert (np.diff(kept) == 1).tolist() == [True, True, True, False, True, True]


def test_a_size_that_cannot_be_met_names_one_that_can(little, tmp_path):
    with pytest.raises(VoiceError, match="necesita al menos") as refusal:
        shrink_voice(little, 5000, tmp_path / "mini")
    assert [path.name for path in tmp_path.iterdir()] == ["voz"]
    least = parse_size(refusal.value.detail)
    assert shrink_voice(little, least, tmp_path / "mini").size_bytes <= least
    assert speech(tmp_path / "mini").std() > 0.01


def test_a_voice_that_fits_loses_no_speech(little, tmp_path):
    shrink_voice(little, 5_000_000, tmp_path / "copia")
    assert len(read_voice(tmp_path / "copia").audio) == len(read_voice(little).audio)


def test_a_voice_is_not_shrunk_over_itself(little):
    with pytest.raises(VoiceError, match="propia voz"):
        shrink_voice(little, 640_000, little)


@pytest.mark.parametrize(("written", "size"), [("640KB", 640_000), ("1,5 mb", 1_500_000), ("2MiB", 2**21), ("9", 9)])
def test_sizes_are_read_as_people_write_them(written, size):
    assert parse_size(written) == size


@pytest.mark.parametrize("written", ["", "-5MB", "poco", "nan"])
def test_what_is_no_size_is_refused(written):
    with pytest.raises(OptionError):
        parse_size(written)
