//! The sentences on who worked when, with what help, and how sure the findings are.

use super::case::Case;
use crate::simulation::{Event, Input};
use crate::training::keeper::Basis;

pub(super) fn of(case: &Case<'_>) -> Vec<String> {
    let language = case.language;
    let mut notes = vec![language.text_with("debrief-times", &[("from", &case.from), ("to", &case.to)])];
    note_help(case, &mut notes);
    note_interruptions(case, &mut notes);
    note_people(case, &mut notes);
    match case.basis {
        Basis::Recorded => {}
        Basis::Simulated => notes.push(language.text("debrief-simulated")),
        Basis::EstimatedFrom(time) => notes.push(language.text_with("debrief-estimated", &[("time", &time)])),
    }
    notes
}

fn note_help(case: &Case<'_>, notes: &mut Vec<String>) {
    let language = case.language;
    let help = case.logbook.help();
    let hints = help.hints.iter().copied().fold(0, usize::saturating_add);
    if case.logbook.outcome().is_some_and(|outcome| outcome.helped) {
        notes.push(language.text("debrief-helped"));
    }
    if case.logbook.is_examination() {
        notes.push(language.text("debrief-examination"));
    }
    if hints > 0 {
        notes.push(language.text_with("debrief-hints", &[("count", &hints)]));
    }
    if help.has_seen_solution {
        notes.push(language.text("debrief-shown"));
    }
    if help.times_gone_back > 0 {
        notes.push(language.text_with("debrief-gone-back", &[("count", &help.times_gone_back)]));
    }
}

fn note_interruptions(case: &Case<'_>, notes: &mut Vec<String>) {
    let language = case.language;
    for (time, interruption) in case.logbook.interruptions() {
        let id = if *time < interruption.had_reached { "debrief-wound-back" } else { "debrief-interrupted" };
        notes.push(language.text_with(id, &[("time", time), ("reached", &interruption.had_reached)]));
    }
    if case.logbook.is_examination() && case.logbook.has_hindsight() {
        notes.push(language.text("debrief-hindsight"));
    }
}

fn note_people(case: &Case<'_>, notes: &mut Vec<String>) {
    let language = case.language;
    let spells = case.logbook.spells();
    for spell in spells.iter().filter(|_| spells.len() > 1) {
        let id = if spell.trainee.is_empty() { "debrief-spell-nameless" } else { "debrief-spell" };
        notes.push(language.text_with(id, &[("name", &spell.trainee), ("time", &spell.from)]));
    }
    if case.logbook.lesson().is_some() && case.logbook.is_shared() {
        notes.push(language.text("debrief-shared"));
    }
    if had_automatic_signaller(case) {
        notes.push(language.text("debrief-automatic"));
    }
}

fn had_automatic_signaller(case: &Case<'_>) -> bool {
    let is_switched_on = |event: &Event| matches!(event, Event::Input(_, Input::SwitchSignaller(true)));
    case.logbook.lesson().is_none() && (case.scenario.starts_with_signaller || case.events().any(is_switched_on))
}
