//! What went well. Each sentence is said only where the shift bears it out.

use std::collections::BTreeSet;
use std::time::Duration;

use super::case::Case;
use crate::railway::field::{Happening, Order, TrainId};
use crate::simulation::{Event, Input, TrainRun};
use crate::training::keeper::Basis;
use crate::training::operations::Act;

/// A train that leaves less late than this is on time.
const ON_TIME: Duration = Duration::from_mins(1);

pub(super) fn of(case: &Case<'_>) -> Vec<String> {
    let praises = [goals, rules, making_sure, unhindered_trains, punctual_trains, economy, unaided];
    praises.into_iter().filter_map(|praise| praise(case)).collect()
}

fn goals(case: &Case<'_>) -> Option<String> {
    let lesson = case.logbook.lesson().filter(|_| case.is_passed())?;
    let spare = lesson.deadline - case.to;
    (spare.as_secs() > 0).then(|| case.language.text_with("well-goals", &[("span", &case.span(spare))]))
}

fn is_wholly_assessed(case: &Case<'_>) -> bool {
    !matches!(case.basis, Basis::EstimatedFrom(_))
}

fn rules(case: &Case<'_>) -> Option<String> {
    let has_kept_rules = case.logbook.findings().is_empty() && !case.operations.is_empty() && is_wholly_assessed(case);
    has_kept_rules.then(|| case.language.text("well-rules"))
}

fn making_sure(case: &Case<'_>) -> Option<String> {
    let is_check = |act: &Act| matches!(act, Act::Give(Input::Order(Order::Inspect(_) | Order::Enquire(_))));
    let has_checked = case.operations.iter().any(|operation| operation.waste.is_none() && is_check(&operation.act));
    // In a lesson that was not passed, a check may be just what a goal was waiting for.
    let is_faultless = case.logbook.findings().iter().all(|finding| !finding.fails)
        && (case.logbook.lesson().is_none() || case.is_passed());
    (has_checked && is_faultless && is_wholly_assessed(case)).then(|| case.language.text("well-made-sure"))
}

/// The trains that have got to their platform or beyond since the desk was taken over, and have not gone astray.
fn trains_served<'a>(case: &'a Case<'_>) -> impl Iterator<Item = &'a TrainRun> {
    let wrecked = trains_that(case, |happening| matches!(happening, Happening::Accident(_)));
    case.tally.runs.iter().filter(move |run| {
        let is_astray = run.ended.is_some() && !run.is_completed();
        run.departed.or(run.arrived).is_some_and(|time| time > case.from)
            && !is_astray
            && !wrecked.contains(&run.service.id)
    })
}

fn trains_that<'a>(case: &Case<'a>, is_wanted: fn(&Happening) -> bool) -> BTreeSet<&'a TrainId> {
    let trains = case.events().filter_map(|event| match event {
        Event::Train(train, happening) if is_wanted(happening) => Some(train),
        _ => None,
    });
    trains.collect()
}

fn unhindered_trains(case: &Case<'_>) -> Option<String> {
    let held = trains_that(case, |happening| matches!(happening, Happening::Held(_) | Happening::RangIn(_)));
    let has_come_in = |run: &&TrainRun| run.service.from.is_some() && run.arrived.is_none_or(|time| time > case.from);
    let trains = trains_served(case).filter(has_come_in).filter(|run| !held.contains(&run.service.id));
    about_trains(case, "well-unhindered", trains.collect())
}

fn punctual_trains(case: &Case<'_>) -> Option<String> {
    let is_on_time = |run: &&TrainRun| run.departed.is_some() && run.delay().is_some_and(|delay| delay < ON_TIME);
    about_trains(case, "well-punctual", trains_served(case).filter(is_on_time).collect())
}

/// A sentence that names one train, or counts several.
fn about_trains(case: &Case<'_>, id: &str, runs: Vec<&TrainRun>) -> Option<String> {
    let first = runs.first()?;
    Some(case.language.text_with(id, &[("count", &runs.len()), ("train", &first.service.id)]))
}

fn economy(case: &Case<'_>) -> Option<String> {
    let count = case.operations.len();
    if case.is_passed() && case.model().is_some_and(|model| (1..=model.operations.len()).contains(&count)) {
        return Some(case.language.text("well-economy"));
    }
    let is_sure_handed = count > 1 && case.operations.iter().all(|operation| operation.waste.is_none());
    is_sure_handed.then(|| case.language.text_with("well-sure-hand", &[("count", &count)]))
}

fn unaided(case: &Case<'_>) -> Option<String> {
    let logbook = case.logbook;
    let help = logbook.help();
    let had_help = help.hints.iter().any(|count| *count > 0)
        || help.has_seen_solution
        || help.times_gone_back > 0
        || logbook.outcome().is_some_and(|outcome| outcome.helped)
        || logbook.is_shared()
        || logbook.has_hindsight();
    (case.is_passed() && !had_help && !logbook.is_examination()).then(|| case.language.text("well-unaided"))
}
