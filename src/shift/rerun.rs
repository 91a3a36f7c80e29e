//! Simulating a recording's inputs again, to verify it or to take it over.

use std::ops::ControlFlow;
use std::path::Path;
use std::time::Duration;

use serde_json::Value;

use super::recording::play;
use super::records::{Note, Record};
use super::{Recorder, Recording};
use crate::base::{Language, Time};
use crate::layout::{Layout, with_names};
use crate::railway::indications::Indications;
use crate::simulation::{Event, Moment, Operator, Simulation};

/// Where simulating again first differs from the recording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Parting {
    pub at: Time,
    /// What each has there; none where it has nothing.
    recorded: Option<String>,
    simulated: Option<String>,
}

impl Parting {
    pub fn text(&self, language: Language) -> String {
        let side = |side: &Option<String>| side.clone().unwrap_or_else(|| language.text("parting-nothing"));
        let (time, recorded, simulated) = (self.at.to_string(), side(&self.recorded), side(&self.simulated));
        language.text_with("parting", &[("time", &time), ("recorded", &recorded), ("simulated", &simulated)])
    }
}

impl Recording {
    /// Simulates the whole shift again. `progress` is told each time that is reached.
    pub(crate) fn verify(&self, mut progress: impl FnMut(Time)) -> Result<Simulation, Parting> {
        let mut simulation = Simulation::start(self.scenario.clone());
        simulation.keep_journal();
        let parting = self.rerun(&mut simulation, self.end, Language::ENGLISH, |time, _| {
            progress(time);
            ControlFlow::Continue(())
        });
        parting.map_or(Ok(simulation), Err)
    }

    /// The shift as it was at `time`, and a recorder without a file that holds all of it up to there.
    /// None where `progress` has broken off.
    pub(crate) fn take_over(
        &self,
        time: Time,
        language: Language,
        mut progress: impl FnMut(Time) -> ControlFlow<()>,
    ) -> Option<Result<(Simulation, Recorder), Parting>> {
        let time = time.clamp(self.start(), self.end);
        let (mut simulation, mut recorder) =
            (Simulation::start(self.scenario.clone()), Recorder::headed(&self.scenario));
        simulation.keep_journal();
        let parting = self.rerun(&mut simulation, time, language, |reached, moments| {
            moments.into_iter().for_each(|moment| recorder.put(&Record::Moment(moment)));
            progress(reached)
        });
        if let Some(parting) = parting {
            return Some(Err(parting));
        }
        let file = Path::new(&self.name).file_name().unwrap_or_default().to_string_lossy().into_owned();
        recorder.put(&Record::TakenOver(time, file));
        for (time, text) in self.bookmarks.range(..=time) {
            recorder.note(&Note::Bookmark(*time, text.clone()));
        }
        (simulation.now() == time).then_some(Ok((simulation, recorder)))
    }

    /// Gives a simulation that has just been started, and keeps a journal, all that people did up to and at `until`.
    /// `each` gets the new moments as they come and can break off. The rerun ends early where the two part.
    fn rerun(
        &self,
        simulation: &mut Simulation,
        until: Time,
        language: Language,
        mut each: impl FnMut(Time, Vec<Moment>) -> ControlFlow<()>,
    ) -> Option<Parting> {
        let mut desks = [Indications::at_rest(self.layout()), Indications::at_rest(self.layout())];
        let instants = self.moments[..self.count_until(until)].chunk_by(|a, b| a.at == b.at);
        let rest = self.moments[..self.count_until(until)].last().is_none_or(|last| last.at < until);
        for (time, recorded) in instants.map(|moments| (moments[0].at, moments)).chain(rest.then_some((until, &[][..])))
        {
            simulation.advance(time - simulation.now());
            for event in recorded.iter().flat_map(|moment| &moment.events) {
                if let Event::Input(Operator::Person, input) = event {
                    simulation.input(input.clone());
                }
            }
            // What an input sets off at once belongs to the same instant.
            simulation.advance(Duration::ZERO);
            simulation.take_events();
            let simulated = simulation.take_moments();
            let difference = self.compare(time, [recorded, &simulated], &mut desks, language);
            if difference.is_some() {
                return difference;
            }
            if each(time, simulated).is_break() {
                break;
            }
        }
        None
    }

    /// Compares one instant, and takes both desks on to its end.
    fn compare(
        &self,
        time: Time,
        [recorded, simulated]: [&[Moment]; 2],
        desks: &mut [Indications; 2],
        language: Language,
    ) -> Option<Parting> {
        let describe = |event: Option<&Event>| event.map(|event| self.describe(event, language));
        let unrecorded = simulated.iter().find(|moment| moment.at < time && !moment.events.is_empty());
        if let Some(moment) = unrecorded {
            return Some(Parting { at: moment.at, recorded: None, simulated: describe(moment.events.first()) });
        }
        let [old, new] = [recorded, simulated].map(|side| side.iter().flat_map(|m| &m.events).collect::<Vec<_>>());
        let common = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        // A recording can stop within its last instant.
        let may_stop_short = time == self.end && common == old.len();
        if common < old.len().max(new.len()) {
            let (recorded, simulated) = (describe(old.get(common).copied()), describe(new.get(common).copied()));
            return (!may_stop_short).then_some(Parting { at: time, recorded, simulated });
        }
        play(&mut desks[0], recorded);
        let (earlier, now) = simulated.split_at(simulated.partition_point(|moment| moment.at < time));
        if let Some(first) = earlier.first() {
            let before = desks[1].clone();
            play(&mut desks[1], std::slice::from_ref(first));
            return Some(parting_of_desks(self.layout(), first.at, [&before, &desks[1]]));
        }
        play(&mut desks[1], now);
        (desks[0] != desks[1] && !(may_stop_short && recorded.len() < now.len()))
            .then(|| parting_of_desks(self.layout(), time, [&desks[0], &desks[1]]))
    }

    fn describe(&self, event: &Event, language: Language) -> String {
        let stored = || with_names(&self.scenario.station, || ron::to_string(event)).unwrap_or_default();
        match event {
            Event::Input(_, input) => input.to_line(self.layout()),
            _ => language.event(self.layout(), event).unwrap_or_else(stored),
        }
    }
}

/// Names the first value of the state that differs, as a drill's `expect` would.
fn parting_of_desks(layout: &Layout, at: Time, desks: [&Indications; 2]) -> Parting {
    let [old, new] = desks.map(|desk| crate::simulation::state::to_json(layout, at, desk));
    let (mut old, mut new, mut path) = (&old, &new, Vec::new());
    while let Some((name, inner)) = old.as_object().and_then(|old| old.iter().find(|(name, old)| new[*name] != **old)) {
        path.push(name.as_str());
        (old, new) = (inner, &new[name]);
    }
    let side = |value: &Value| (!path.is_empty()).then(|| format!("{} {value}", path.join(".")));
    Parting { at, recorded: side(old), simulated: side(new) }
}
