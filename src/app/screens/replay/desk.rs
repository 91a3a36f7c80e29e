//! The desk as a recording shows it. Its keys do nothing; a click on anything lists that element's events.

use egui::{Id, Label, PopupAnchor, RichText, Tooltip, Ui};

use crate::app::command::PlayerCommand;
use crate::app::env::Env;
use crate::app::navigation::{Navigator, RecordedTrains, Situation};
use crate::base::Time;
use crate::layout::{Element, Layout};
use crate::railway::indications::Indications;
use crate::shift::Recording;
use crate::views::desk::{DeskView, Gesture, Marks, Target};
use crate::views::words::element_title;

pub struct RecordedDesk {
    pub view: DeskView,
    pub time: Time,
    /// The lamps and keys at that time.
    pub shown: Indications,
    navigator: Navigator,
    trains: RecordedTrains,
}

impl RecordedDesk {
    pub fn new(recording: &Recording, time: Time) -> Self {
        let station = &recording.scenario.station;
        Self {
            view: DeskView::new(station.clone()),
            time,
            shown: recording.shown_at(time),
            navigator: Navigator::new(station.clone()),
            trains: RecordedTrains::new(recording, time),
        }
    }

    pub fn go_to(&mut self, recording: &Recording, time: Time) {
        self.time = time;
        self.shown = recording.shown_at(time);
        self.trains.go_to(recording, time);
    }

    /// Adds the keys that are down to the `marks`. Returns the element that is pointed at.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, marks: Marks) -> Option<Element> {
        let keys = &self.shown.keys;
        let held = keys.indices().filter(|key| keys[*key].down).collect();
        let marks = Marks { held, ..marks };
        let trains = self.trains.sightings();
        let situation = Situation { shown: &self.shown, marks: &marks, trains: &trains };
        let report = self.navigator.ui(ui, env, &mut self.view, situation);

        let hovered = report.hovered.and_then(|pointed| element_at(layout, pointed.target));
        if let Some(element) = hovered {
            tooltip_ui(ui, env, layout, element);
        }

        let pressed = report.gestures.iter().find_map(|gesture| match gesture {
            Gesture::Press { key, .. } => Some(layout.element_of(*key)),
            Gesture::Lift { .. } => None,
        });
        let clicked = if report.clicked_beside { hovered } else { pressed };
        if let Some(element) = clicked {
            env.send(PlayerCommand::LookFor(layout.name_of(element).to_owned()));
        }
        report.hovered?.target.element(layout)
    }
}

/// The element whose events a click on `target` lists.
fn element_at(layout: &Layout, target: Target) -> Option<Element> {
    match target {
        Target::TimeLock(_) | Target::Points(_) => None,
        _ => target.element(layout),
    }
}

fn tooltip_ui(ui: &Ui, env: Env<'_>, layout: &Layout, element: Element) {
    let tooltip = Tooltip::always_open(env.ctx.clone(), ui.layer_id(), Id::unique("replayed"), PopupAnchor::Pointer);
    tooltip.gap(18.0).show(|ui| {
        ui.add(Label::new(element_title(env.language, layout, element)).extend());
        ui.add(Label::new(RichText::new(env.text("player-click-filters")).weak()).extend());
    });
}
