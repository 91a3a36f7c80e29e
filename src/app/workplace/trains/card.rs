//! One train in the list: who it is, where it is booked, how late it is, and what it is doing.

use egui::{Color32, Label, Response, RichText, Role, Sense, Sides, Stroke, Ui, UiBuilder, WidgetInfo};

use super::lateness::Lateness;
use super::working::working_text;
use super::{colour, journey, title};
use crate::app::env::Env;
use crate::base::Time;
use crate::layout::{Layout, SectionId};
use crate::railway::field::{Doing, Service, TrainView};
use crate::shift::TrafficLog;
use crate::simulation::TrainRun;
use crate::views::style::{self, QUIET, TEXT};
use crate::views::words::{capitalised, element_phrase};

pub struct TrainCard<'a> {
    layout: &'a Layout,
    train: &'a TrainView,
    /// The track on which the train has called. It is named in place of any other.
    taken_track: Option<SectionId>,
    /// The track to name where the timetable names none.
    pub suggested_track: Option<SectionId>,
    lateness: Option<Lateness>,
    /// What keeps the train waiting, in a sentence.
    pub wait: Option<String>,
}

impl<'a> TrainCard<'a> {
    /// A card without the plan's advice. Without the `traffic` it tells nothing of how the train has fared.
    pub fn new(layout: &'a Layout, train: &'a TrainView, traffic: Option<&TrafficLog>, now: Time) -> Self {
        let mut card = Self { layout, train, taken_track: None, suggested_track: None, lateness: None, wait: None };
        if let Some(traffic) = traffic
            && let Some(service) = &train.service
        {
            let run = traffic.run_of(service);
            card.taken_track = run.and_then(|run| track_taken_by(run, now));
            card.lateness = Lateness::of(train, run, now);
        }
        card
    }

    /// The whole card is one button.
    pub fn ui(&self, ui: &mut Ui, env: Env<'_>) -> Response {
        let booking = self.booking(env);
        let doing = self.doing(env);
        let working = self.train.service.as_ref().and_then(|service| working_text(service, env.language));
        let scope = ui.scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
            let response = ui.response();
            let outline = match (response.has_focus(), response.hovered()) {
                (true, _) => Color32::WHITE,
                (false, true) => QUIET,
                (false, false) => Color32::TRANSPARENT,
            };
            style::card().stroke(Stroke::new(1.0, outline)).show(ui, |ui| {
                ui.set_width(ui.available_width());
                ui.spacing_mut().item_spacing.y = 1.0;
                ui.spacing_mut().interact_size.y = 0.0;
                self.first_line_ui(ui);
                self.second_line_ui(ui, env, &booking);
                if let Some(working) = &working {
                    ui.add(Label::new(RichText::new(working).small().color(QUIET)).wrap());
                }
                for line in doing.iter().chain(&self.wait) {
                    ui.add(Label::new(RichText::new(line).small().color(colour(self.train))).wrap());
                }
            });
        });
        scope.response.widget_info(|| WidgetInfo::labeled(Role::Button, true, title(self.train, env.language)));
        if scope.response.gained_focus() {
            scope.response.scroll_to_me(None);
        }
        scope.response
    }

    fn first_line_ui(&self, ui: &mut Ui) {
        let train = self.train;
        let name_and_journey = |ui: &mut Ui| {
            ui.add(Label::new(RichText::new(train.id.name()).heading().color(Color32::WHITE)).truncate());
            ui.add(Label::new(RichText::new(journey(train, self.layout)).small().color(TEXT)).truncate());
        };
        let due = train.service.as_ref().and_then(|service| service.arrival.or(service.departure));
        Sides::new().shrink_left().height(style::size::HEADING + 4.0).show(ui, name_and_journey, |ui| {
            if let Some(due) = due {
                ui.label(due.short());
            }
        });
    }

    fn second_line_ui(&self, ui: &mut Ui, env: Env<'_>, booking: &str) {
        let booking = |ui: &mut Ui| ui.add(Label::new(RichText::new(booking).small().color(QUIET)).wrap());
        Sides::new().shrink_left().height(style::size::SMALL + 4.0).show(ui, booking, |ui| {
            if let Some(lateness) = self.lateness {
                ui.label(RichText::new(lateness.text(env.language)).small().color(lateness.colour()));
            }
        });
    }

    /// The train's track, what it does there, and its length.
    fn booking(&self, env: Env<'_>) -> String {
        let mut parts = Vec::new();
        if let Some(service) = &self.train.service {
            parts.push(self.track(env, service));
            parts.push(business(env, service));
        }
        parts.push(Some(format!("{}\u{a0}m", self.train.metres)));
        let parts: Vec<String> = parts.into_iter().flatten().collect();
        capitalised(&parts.join(" · "))
    }

    /// None at a junction, which has no tracks to choose from.
    fn track(&self, env: Env<'_>, service: &Service) -> Option<String> {
        let naming = |id, track| env.text_with(id, &[("track", &self.layout.name_of(track))]);
        match (self.taken_track.or(service.track), self.suggested_track) {
            (Some(settled), _) => Some(naming("trains-settled-track", settled)),
            (None, Some(suggested)) => Some(naming("trains-suggested-track", suggested)),
            (None, None) if self.layout.has_platforms() => Some(env.text("trains-any-track")),
            (None, None) => None,
        }
    }

    /// What the train is doing, and where. None while it is only due.
    fn doing(&self, env: Env<'_>) -> Option<String> {
        let doing = env.language.doing(self.layout, self.train.doing);
        let text = match (self.train.doing, self.train.nodes.last()) {
            (Doing::Due, _) => return None,
            // These name their place themselves.
            (
                Doing::AtSignal(_)
                | Doing::AtDwarf(_)
                | Doing::AtCrossing(_)
                | Doing::WaitingForDeparture(_)
                | Doing::Overran(_),
                _,
            )
            | (_, None) => doing,
            (_, Some(head)) => {
                let section = self.layout.nodes[*head].section;
                format!("{doing} · {}", element_phrase(env.language, self.layout, section.into()))
            }
        };
        Some(capitalised(&text))
    }
}

/// What the card's own time leaves unsaid: when a stop ends, or that the train makes none.
fn business(env: Env<'_>, service: &Service) -> Option<String> {
    if !service.stops {
        return Some(env.text("trains-runs-through"));
    }
    let departure = service.arrival.and(service.departure)?;
    Some(env.text_with("train-departs", &[("time", &departure.short())]))
}

/// The track that a train has come to by `now`.
fn track_taken_by(run: &TrainRun, now: Time) -> Option<SectionId> {
    let came = run.arrived.or(run.departed)?;
    if came <= now { run.track } else { None }
}
