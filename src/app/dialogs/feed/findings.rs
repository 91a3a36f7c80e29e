//! What the feed has for the chosen station and day, and what must still be asked about it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use egui::{Context, RichText, Ui};

use super::choices::Choices;
use super::ready::Ready;
use super::{GAP, progress_ui};
use crate::app::background::{Background, Outcome};
use crate::app::env::Env;
use crate::app::widgets::choice::{NameChoice, place_options};
use crate::app::widgets::date_picker::long_date;
use crate::base::Error;
use crate::simulation::gtfs::{Day, FeedError, UnknownPlace};
use crate::simulation::timetable::{Answers, Place};
use crate::views::style::{self, AMBER, GOOD, TROUBLE};

pub(super) enum Findings {
    Reading(Background<Result<Day, FeedError>>),
    Refused(FeedError),
    Read(Box<ReadDay>),
}

pub(super) struct ReadDay {
    day: Arc<Day>,
    /// The places that the layout does not know, whether or not the user has answered for them.
    places: Vec<UnknownPlace>,
    answers: Answers,
    /// Why the last answer could not be kept.
    unsaved_answer: Option<Error>,
    timetable: Timetable,
    saved_as: Option<PathBuf>,
}

enum Timetable {
    AwaitsAnswers,
    Fitting(Background<Ready>),
    Ready(Box<Ready>),
    /// All trains have been left out.
    Empty,
}

impl Findings {
    pub fn begin(ctx: &Context, choices: &Choices) -> Self {
        let choices = choices.clone();
        Self::Reading(Background::begin(ctx, move |progress| {
            let watcher = |share| progress.report(share);
            Some(choices.feed.read_day(choices.station(), choices.typed_stop(), choices.date, &watcher))
        }))
    }

    pub fn ready(&self) -> Option<&Ready> {
        let Self::Read(read) = self else { return None };
        if let Timetable::Ready(ready) = &read.timetable { Some(ready) } else { None }
    }

    pub fn note_saved(&mut self, path: &Path) {
        if let Self::Read(read) = self {
            read.saved_as = Some(path.to_owned());
        }
    }

    /// A stop that is offered here can be taken into the `choices`.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, choices: &mut Choices) {
        if let Self::Reading(reading) = self
            && let Outcome::Done(result) = reading.poll()
        {
            *self = match result {
                Ok(day) => Self::Read(Box::new(ReadDay::new(env.ctx, day, choices))),
                Err(error) => Self::Refused(error),
            };
        }

        ui.label(style::overline(&long_date(choices.date, env.language)));
        match self {
            Self::Reading(reading) => progress_ui(ui, env.text("gtfs-reading"), reading.watch_progress(env.ctx)),
            Self::Refused(error) => refusal_ui(ui, env, error, &mut choices.stop),
            Self::Read(read) => read.ui(ui, env, choices),
        }
    }
}

fn refusal_ui(ui: &mut Ui, env: Env<'_>, error: &FeedError, stop: &mut String) {
    ui.colored_label(AMBER, error.text(env.language));
    ui.add_space(GAP / 2.0);
    for candidate in error.candidates() {
        let has_namesake = candidate.key != candidate.name;
        let text =
            if has_namesake { format!("{} ({})", candidate.name, candidate.key) } else { candidate.name.clone() };
        if ui.button(text).clicked() {
            stop.clone_from(&candidate.key);
        }
    }
}

impl ReadDay {
    fn new(ctx: &Context, day: Day, choices: &Choices) -> Self {
        let mut read = Self {
            places: day.unknown_places(&|_| None),
            day: Arc::new(day),
            answers: Answers::load(),
            unsaved_answer: None,
            timetable: Timetable::AwaitsAnswers,
            saved_as: None,
        };
        read.fit(ctx, choices);
        read
    }

    /// Begins to make the timetable, if every place has its answer.
    fn fit(&mut self, ctx: &Context, choices: &Choices) {
        let layout = choices.station().layout();
        let answered = |place: &UnknownPlace| {
            let neighbour = self.answers.at(layout).place(layout, &place.name)?.neighbour()?;
            Some((place.name.clone(), neighbour))
        };
        self.saved_as = None;
        let Some(directions) = self.places.iter().map(answered).collect() else {
            self.timetable = Timetable::AwaitsAnswers;
            return;
        };
        let day = self.day.clone();
        let choices = choices.clone();
        self.timetable = Timetable::Fitting(Background::begin(ctx, move |_| Ready::of(&day, &directions, &choices)));
    }

    fn ui(&mut self, ui: &mut Ui, env: Env<'_>, choices: &Choices) {
        if let Timetable::Fitting(fitting) = &self.timetable {
            match fitting.poll() {
                Outcome::UnderWay => {}
                Outcome::Done(ready) => self.timetable = Timetable::Ready(Box::new(ready)),
                Outcome::Nothing => self.timetable = Timetable::Empty,
            }
        }
        if !self.places.is_empty() {
            self.places_ui(ui, env, choices);
            ui.add_space(GAP);
        }
        if let Some(path) = &self.saved_as {
            ui.colored_label(GOOD, env.text_with("save-done", &[("file", &path.display().to_string())]));
        }
        match &self.timetable {
            Timetable::AwaitsAnswers => {}
            Timetable::Fitting(_) => progress_ui(ui, env.text("gtfs-reading"), 1.0),
            Timetable::Ready(ready) => ready.ui(ui, env),
            Timetable::Empty => {
                ui.colored_label(AMBER, env.text("gtfs-none-left"));
            }
        }
    }

    fn places_ui(&mut self, ui: &mut Ui, env: Env<'_>, choices: &Choices) {
        let layout = choices.station().layout();
        let mut options = place_options(env.language, layout);
        options.retain(|(place, _)| *place != Place::Here);

        let mut new_answer = None;
        style::card().show(ui, |ui| {
            ui.label(RichText::new(env.text("gtfs-places")).strong());
            ui.label(RichText::new(env.text("gtfs-places-help")).small().weak());
            for place in &self.places {
                let note = env.text_with("gtfs-summary", &[("count", &place.trains)]);
                let question = NameChoice { written: &place.name, note, unanswered: env.text("gtfs-place-choose") };
                let mut answer = self.answers.at(layout).place(layout, &place.name);
                if question.ui(ui, &options, &mut answer) {
                    new_answer = Some((place.name.clone(), answer));
                }
            }
            if let Some(error) = &self.unsaved_answer {
                ui.colored_label(TROUBLE, env.text_with("gtfs-answers-unsaved", &[("cause", &error.to_string())]));
            }
        });

        if let Some((place, answer)) = new_answer {
            self.answers.at_mut(layout).set_place(layout, &place, answer);
            self.unsaved_answer = self.answers.save().err();
            self.fit(env.ctx, choices);
        }
    }
}
