//! Questions about signals and lamps: when they are put, how answers count, and what is said of badly written ones.

use super::{built_in, play, read};
use crate::base::Language;
use crate::training::GoalState;

const LESSON: &str = r#"Lesson(
    version: 2, station: "oerlikon", title: (en: "A32"), briefing: (en: "Read it."), minutes: 5,
    goals: [(
        en: "Clear A32.", when: Shows("signals.A32 1"),
        ask: (
            en: "How fast?",
            about: Signal("A32"),
            choices: [(en: "40 km/h"), (en: "Line speed")],
            right: 2,
            why: (en: "One green."),
        ),
    )],
    solution: "press A32 E2
        wait 5
        choose 2",
)"#;

#[test]
fn only_the_first_answer_to_a_question_that_is_being_put_counts() {
    let lesson = read(LESSON).expect("it reads");
    for (drill, passes) in [
        ("press A32 E2; wait 5; choose 2", true),
        ("press A32 E2; wait 5", false),
        ("press A32 E2; wait 5; choose 1; choose 2", false),
        ("choose 2; press A32 E2; wait 5", false),
        ("choose 1; press A32 E2; wait 5; choose 3; choose 2", true),
        ("press A32 E1; wait 5; choose 2", false),
        ("press A32 E2; wait 5; press NOTHALT A32; wait 2; choose 2", false),
    ] {
        assert_eq!(play(&lesson, drill).is_passed(), passes, "{drill}");
    }
}

#[test]
fn a_wrong_answer_is_named_and_the_next_question_still_comes() {
    let attempt = play(&built_in("signals"), "choose 1; press A32 E2; wait 5; choose 3");
    assert_eq!(attempt.goals()[0], GoalState::Missed);
    assert!(attempt.goals()[1].is_met());
    assert!(attempt.findings()[0].text.get(Language::ENGLISH).contains("You said: Stops in front of it."));
}

#[test]
fn each_mistake_in_a_question_is_named_with_its_line() {
    for (good, bad, line, cause) in [
        ("version: 2", "version: 1", 5, "`ask` needs `version: 2`"),
        ("ask:", "lasts: true, ask:", 5, "neither `until` nor `lasts`"),
        ("Signal(\"A32\")", "Signal(\"A33\")", 7, "unknown signal `A33`"),
        ("Signal(\"A32\")", "Distant(\"A32\")", 7, "no distant on a mast of its own"),
        ("(en: \"40 km/h\"), ", "", 8, "2 to 6 choices"),
        ("\"40 km/h\"", "\"\"", 8, "a text needs"),
        ("right: 2", "right: 0", 9, "from 1 to 2"),
        ("right: 2", "right: 3", 9, "from 1 to 2"),
        ("why:", "wyh:", 10, "did you mean `why`?"),
        ("choose 2", "choose 7", 15, "from 1 to 6"),
    ] {
        let error = read(&LESSON.replace(good, bad)).expect_err(bad).to_string();
        assert!(error.contains(&format!("line {line}")) && error.contains(cause), "{bad}: {error}");
    }
}
