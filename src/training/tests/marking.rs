//! What passes and what does not, and what the debrief says of it.

use std::time::Duration;

use super::{built_in, play};
use crate::base::Language;
use crate::training::attempt::{AttemptEnding, GoalState};
use crate::training::finding::Breach;
use crate::training::{Attempt, Debrief};

#[test]
fn other_correct_ways_pass() {
    for (lesson, drill) in [
        ("through", "press P81 91; press E1 P81; press A32 E1"),
        ("detour", "press 32A 27A; press 27A 2A; press A32 E2"),
        ("detour", "hold 32A; hold W9b; wait 4; release W9b; press 2A; release 32A; press A32 E2"),
        ("shunting", "shunt Lok east; press 9A 18A; press 18A 1A; until trains.Lok.at 1A; setback Lok; press 1B 11B"),
        (
            "axle-counter",
            "enquire GG; unseal ZAEHLER; press ZAEHLER GG; press E3 F52; press F52 G63; press G63 GG; press LAEUTEN_GLATTBRUGG",
        ),
    ] {
        assert!(play(&built_in(lesson), drill).is_passed(), "{lesson}: {drill}");
    }
}

#[test]
fn reaching_every_goal_by_a_forbidden_way_fails() {
    for (lesson, drill) in [
        ("wrong-route", "unseal NA; press NA A32; until trains.3157.at A32; press A32 E4"),
        ("lamp", "press WECKER; relamp A32; press 32A 2A; wait 4; press A32 HILFSSIGNAL"),
        ("entry", "unseal ISO; press A32 E2"),
    ] {
        let attempt = play(&built_in(lesson), drill);
        assert!(attempt.goals().iter().all(|goal| goal.is_met()), "{lesson}");
        assert!(!attempt.is_passed(), "{lesson}");
    }
    let by_hand = play(&built_in("automatic"), "press A32 E2");
    assert_eq!(by_hand.findings()[0].breach, Breach::Forbidden);
}

#[test]
fn a_drill_cannot_do_the_instructors_work() {
    let lesson = built_in("detour");
    for command in ["clear 12", "remove Wagen", "repair 12", "after 1 repair 12", "signaller on", "detain 1731"] {
        let attempt = play(&lesson, &format!("{command}; press A32 E2"));
        assert!(!attempt.is_passed(), "{command}");
        assert_eq!(attempt.findings()[0].breach, Breach::InstructorsCommand);
    }
}

#[test]
fn a_goal_that_can_no_longer_be_met_ends_the_lesson() {
    let attempt = play(&built_in("through"), "");
    assert_eq!(attempt.goals(), [GoalState::Missed]);
    assert_eq!(attempt.ending(), Some(AttemptEnding::Settled));

    let unstored = play(&built_in("store"), "press E2 P82; press P82 92; wait 120; press A32 E2");
    assert_eq!(unstored.goals()[0], GoalState::Missed);
    assert_eq!(unstored.ending(), Some(AttemptEnding::Settled));

    assert_eq!(play(&built_in("entry"), "").ending(), Some(AttemptEnding::TimeUp));
}

#[test]
fn delay_is_a_remark_in_a_lesson() {
    let attempt = play(&built_in("entry"), "wait 400; press A32 E2");
    assert!(attempt.is_passed());
    assert_eq!(attempt.findings()[0].breach, Breach::Delay);
}

#[test]
fn the_marks_do_not_depend_on_how_time_is_cut_up() {
    let whole = play(&built_in("closed-track"), "press ASB_AUS A32; wait 500; press A32 E3; press E3 P82");
    let mut cut = Attempt::begin(whole.lesson().clone());
    let mut inputs = whole.inputs().iter().cloned().peekable();
    while cut.ending().is_none() {
        let next_frame = cut.now() + Duration::from_millis(370);
        while let Some((time, input)) = inputs.next_if(|(time, _)| *time <= next_frame) {
            cut.input(time, input);
        }
        cut.advance_to(next_frame);
    }
    assert_eq!(whole.findings().len(), 2);
    assert_eq!(cut.findings(), whole.findings());
    assert_eq!(cut.goals(), whole.goals());
}

#[test]
fn the_printed_debrief_has_time_and_rule_and_keeps_names_as_text() {
    let attempt = play(&built_in("wrong-route"), "unseal NA; press NA A32");
    let page = Debrief::of(&attempt, Language::GERMAN, Some("<script>&")).html();
    for wanted in ["Nicht bestanden", "<td>18:30:46</td>", "Z 9/69 §29", "&#60;script&#62;&#38;"] {
        assert!(page.contains(wanted), "{wanted}");
    }
    assert!(!page.contains("<script"));
}

#[test]
fn a_printed_debrief_is_known_again_unless_someone_has_added_to_it() {
    let attempt = play(&built_in("entry"), "press A32 E2");
    for language in Language::all() {
        let page = Debrief::of(&attempt, language, None).html();
        assert!(Debrief::is_html_page(&page));
        assert!(!Debrief::is_html_page(&format!("{page}<p>Seen by the instructor.</p>\n")));
    }
}
