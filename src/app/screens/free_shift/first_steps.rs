//! Leads a newcomer to their first route: the strip below the desk says what to do, and the first key is ringed.

use egui::{Label, RichText, Ui};

use crate::app::apparatus::Introduction;
use crate::app::command::WindowCommand;
use crate::app::env::Env;
use crate::app::settings::SettingChange;
use crate::app::widgets::strip::{self, ButtonLook, StripButton, StripSize};
use crate::app::workplace::VisibleShift;
use crate::layout::{Flow, KeyId, Layout, NeighbourId};
use crate::railway::indications::RouteState;
use crate::views::style;

/// The advice for one moment.
pub struct FirstSteps {
    text: String,
    ringed_key: Option<KeyId>,
}

impl FirstSteps {
    /// None once the user has put the advice away, and while the automatic signaller does the work.
    pub fn for_newcomer(env: Env<'_>, visible: VisibleShift<'_>) -> Option<Self> {
        if !env.settings.welcome || visible.has_automatic_signaller() {
            return None;
        }
        let has_route = has_train_route(visible);
        let first_key = if has_route { None } else { next_entry_key(visible) };
        let introduction = Introduction::to(visible.layout);

        let text = if let Some(id) = introduction.first_steps {
            env.text(id)
        } else if has_route {
            env.text("welcome-onward")
        } else if let Some(key) = first_key {
            env.text_with("welcome-train", &[("key", &visible.layout.name_of(key))])
        } else {
            env.text("welcome-empty")
        };
        // Once a key is down, the rings round its destinations take over.
        let ringed_key = if visible.hand.keys().is_empty() { first_key } else { None };
        Some(Self { text, ringed_key })
    }

    pub fn hints(&self) -> Vec<KeyId> {
        Vec::from_iter(self.ringed_key)
    }

    pub fn strip_ui(&self, ui: &mut Ui, env: Env<'_>) {
        let close = WindowCommand::Set(SettingChange::Welcome(false));
        let buttons = vec![StripButton::new("welcome-close", ButtonLook::Plain, close)];
        strip::show(ui, env, StripSize::Full, buttons, |ui| {
            ui.horizontal(|ui| {
                ui.label(style::overline(&env.text("welcome-title")));
                ui.add(Label::new(RichText::new(env.text("welcome-more")).small().weak()).truncate());
            });
            // The last sentence tells what comes of it, and the rest what to do.
            let last_sentence = self.text.rfind(". ").map_or(self.text.len(), |stop| stop + 1);
            let (what_to_do, outcome) = self.text.split_at(last_sentence);
            strip::headline(ui, env, what_to_do);
            ui.label(outcome.trim_start());
        });
    }
}

/// Whether a route that takes keys has been set for a train.
fn has_train_route(visible: VisibleShift<'_>) -> bool {
    visible.shown.routes.iter().any(|shown| {
        let route = &visible.layout.routes[shown.route];
        shown.state != RouteState::Stored && route.is_train_route() && visible.layout.is_set_by_signaller(route)
    })
}

/// The key of the entry signal that the next train will come to.
fn next_entry_key(visible: VisibleShift<'_>) -> Option<KeyId> {
    let mut origins = visible.trains.iter().filter_map(|train| train.service.as_ref()?.from);
    origins.find_map(|neighbour| entry_key(visible.layout, neighbour))
}

/// The key of the signal that admits trains from a neighbour, on the line that they usually come by.
fn entry_key(layout: &Layout, neighbour: NeighbourId) -> Option<KeyId> {
    let lines = layout.lines.iter().filter(|line| line.neighbour == neighbour);
    let line = lines.min_by_key(|line| line.usual_flow != Flow::In)?;
    let (_, signal) = layout
        .signals
        .iter_enumerated()
        .find(|(id, signal)| signal.facing != line.outward && layout.approach_of(*id) == line.sections[0])?;
    signal.key
}
