//! Reading lessons, and what is said of bad ones.

use super::{play, read};
use crate::base::{Error, Language, decode};
use crate::training::Debrief;

const SAMPLE: &str = include_str!("../../../tests/samples/lesson-1.ron");

#[test]
fn both_versions_read_and_the_second_is_the_manuals_example() -> Result<(), Error> {
    const SECOND: &str = include_str!("../../../tests/samples/lesson-2.ron");
    read(SAMPLE)?.prove()?;
    read(SECOND)?.prove()?;
    assert!(include_str!("../../../docs/lessons.md").contains(SECOND));
    Ok(())
}

#[test]
fn each_mistake_is_named_with_its_line() {
    for (good, bad, line, cause) in [
        ("version: 1", "version: 3", 2, "format version 3"),
        ("hints:", "lasts: true, hints:", 21, "`lasts` needs `version: 2`"),
        ("ArrivesOn(", "Clears(", 20, "`Clears` needs `version: 2`"),
        ("\"oerlikon\"", "\"orlikon\"", 3, "did you mean `oerlikon`?"),
        ("track: \"2\"", "track: \"222\"", 9, "unknown section `222`"),
        ("vehicles:", "vehicle:", 9, "did you mean `vehicles`?"),
        ("vehicles:", "timetable: \"a.csv\", vehicles:", 9, "beside the situation"),
        ("Wallisellen, 08:04", "Walisellen, 08:04", 12, "did you mean `Wallisellen`?"),
        ("handover: \"08:01\"", "handover: \"07:59\"", 14, "within an hour after"),
        ("minutes: 15", "minutes: 0", 15, "1 to 720 minutes"),
        ("ArrivesOn(\"1721\"", "ArrivesOn(\"1722\"", 20, "did you mean `1721`?"),
        ("ArrivesOn(", "ArriveOn(", 20, "did you mean `ArrivesOn`?"),
        ("ArrivesOn(\"1721\", \"3\")", "Shows(\"signal.A32 1\")", 20, "did you mean `signals`?"),
        ("ArrivesOn(\"1721\", \"3\")", "Shows(\"trains.1712.at A32\")", 20, "did you mean `1721`?"),
        ("ArrivesOn(\"1721\", \"3\")", "Does(\"repair A32\")", 20, "an order that a signaller can give"),
        ("ArrivesOn(\"1721\", \"3\")", "All([])", 20, "this list is empty"),
        ("when:", "wehn:", 20, "unknown field `wehn`; did you mean `when`?"),
        ("en: \"Train", "eng: \"Train", 19, "unknown field `eng`; did you mean `en`?"),
        ("de: \"Zug", "ed: \"Zug", 18, "unknown field `ed`; did you mean `en`?"),
        ("en: \"Train", "de: \"Train", 19, "the text for `de` is given twice"),
        ("keys:", "key:", 21, "unknown field `key`; did you mean `keys`?"),
        ("minutes:", "forbidden: [(en: \"No.\", then: true)], minutes:", 15, "unknown field `then`"),
        ("minutes:", "forbidden: [(en: \"No.\")], minutes:", 15, "missing field named `when`"),
        ("de: \"A32 und E3.\", en: \"A32 and E3.\",", "", 21, "a text needs"),
        ("\"E3\"]", "\"E33\"]", 21, "unknown key `E33`"),
        ("press A32 E3", "press A23 E3", 25, "did you mean `A32`?"),
        ("press A32 E3", "press A32 E4", 25, "fails to meet the goal"),
        ("press A32 E3", "unseal NA\npress A32 E3", 25, "unsealed without need"),
        ("ArrivesOn(\"1721\", \"3\")", "Reaches(\"1721\", \"32\")", 25, "by doing nothing"),
    ] {
        assert!(SAMPLE.contains(good), "{good}");
        let outcome = read(&SAMPLE.replace(good, bad)).and_then(|lesson| lesson.prove());
        let error = outcome.expect_err(bad).to_string();
        assert!(error.starts_with(&format!("test.ron: line {line},")) && error.contains(cause), "{bad}: {error}");
    }
}

#[cfg(feature = "window")]
#[test]
fn wrapped_lines_are_joined_and_an_empty_line_parts_paragraphs() -> Result<(), Error> {
    let lesson = read(&SAMPLE.replace("on track 2. Take", "on\n      track 2.\n\n      Take"))?;
    assert_eq!(lesson.briefing.get(Language::ENGLISH), "Wagons stand on track 2.\nTake train 1721 to track 3.");
    Ok(())
}

#[test]
fn a_lesson_that_was_copied_from_a_web_page_reads_alike() -> Result<(), Error> {
    let copied = SAMPLE.replace(' ', "\u{a0}").replace('\n', "\r\n");
    let lesson = read(&decode(copied.as_bytes()))?;
    assert!(play(&lesson, "press A32 E3").is_passed());
    Ok(())
}

#[cfg(feature = "window")]
#[test]
fn every_text_takes_any_language_tag() -> Result<(), Error> {
    let with_prohibition =
        SAMPLE.replace("minutes:", r#"forbidden: [(when: Does("press NA"), de: "Nein.")], minutes:"#);
    let lesson = read(&with_prohibition.replace("de: ", "fr: ").replace(" en: ", " it: "))?;

    // With neither German nor English, the first language that has a text is shown.
    let goal = &lesson.goals[0];
    assert_eq!(lesson.title().get(Language::ENGLISH), "Über Gleis 3");
    assert_eq!(lesson.briefing.texts().count(), 2);
    assert_eq!(goal.text.texts().collect::<Vec<_>>(), ["Zug 1721 hält auf Gleis 3.", "Train 1721 stops on track 3."]);
    assert_eq!(goal.hints[0].text.get(Language::ENGLISH), "A32 und E3.");
    assert_eq!(goal.hints[0].keys.len(), 2);
    assert_eq!(lesson.forbidden[0].text.get(Language::GERMAN), "Nein.");
    Ok(())
}

#[test]
fn a_paragraph_is_cited_only_where_the_data_has_one() -> Result<(), Error> {
    fn cited(lesson: &str) -> Result<Vec<Option<String>>, Error> {
        let attempt = play(&read(lesson)?, "unseal ISO; press A32 E4; wait 5; unseal NA; press NA A32; press A32 E3");
        let debrief = Debrief::of(&attempt, Language::ENGLISH, None);
        Ok(debrief.findings.into_iter().map(|line| line.paragraph).collect())
    }

    assert_eq!(cited(SAMPLE)?, [None, Some("Z 9/69 §29".to_owned())]);
    let own = SAMPLE.replace("minutes:", "paragraphs: {NeedlessSeal: \"Rule 7\"}, minutes:");
    assert_eq!(cited(&own)?[0].as_deref(), Some("Rule 7"));
    Ok(())
}

#[test]
fn a_lesson_takes_its_timetable_from_a_workbook_and_then_needs_that_no_more() -> Result<(), Box<dyn std::error::Error>>
{
    use crate::base::Source;
    use crate::training::Lesson;

    let folder = tempfile::tempdir()?;
    let path = folder.path().join("lesson.ron");
    let text = include_str!("../../../tests/samples/lesson-1.ron");
    let written_out = Lesson::from_source(&Source::new("lesson.ron", text), &path)?;
    std::fs::write(folder.path().join("plan.xlsx"), written_out.scenario.table.to_xlsx()?)?;

    let (before, rest) = text.split_once("timetable:").ok_or("it has a timetable")?;
    let after = rest.splitn(3, '"').last().unwrap_or_default().trim_start_matches('#');
    let named =
        Lesson::from_source(&Source::new("lesson.ron", format!("{before}timetable: \"plan.xlsx\"{after}")), &path)?;
    let recorded = Lesson::from_recording("lesson", &named.source, named.scenario.station.clone())?;
    for lesson in [named, recorded] {
        assert_eq!(lesson.prove()?.now(), written_out.prove()?.now());
    }
    Ok(())
}
