from engine.building.script import script_lines
from engine.inspection import describe_prosody, describe_units, plot_prosody


def test_prosody_names_each_group_with_its_pause_durations_and_pitch(synthesizer):
    first, second = describe_prosody(synthesizer, "Si llueve, ¿vienes?")
    assert first.startswith("[statement] si llueve [pause 170 ms]\ts ")
    assert second.startswith("[yes/no question] vienes")
    assert second.count(" ms ") == second.count(" Hz") == len("bjenes")


def test_recorded_words_come_whole_and_others_from_smaller_units(synthesizer, voice):
    def stretches(text):
        return [line.split("\t") for line in describe_units(synthesizer, text)]

    known = [stretch for line in script_lines()[:10] for stretch in stretches(line)]
    phones = [(len(written.split()), tier) for written, tier, _ in known]
    assert sum(count for count, tier in phones if tier == "word") > 0.8 * sum(count for count, _ in phones)
    assert {recording for _, _, recording in known} <= set(voice.units.recording_name)
    assert {tier for _, tier, _ in stretches("Gluñefo trupsalendo chunfro.")} == {"syllable", "run", "phone"}


def test_the_plot_is_a_picture(synthesizer, tmp_path):
    plot_prosody(synthesizer, "¿Té o café?", tmp_path / "plot.png", rate=1.5)
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
