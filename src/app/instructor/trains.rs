//! The instructor's panel of trains: adding one, and holding, delaying or removing the others.

use std::time::Duration;

use egui::{Button, ComboBox, Grid, ScrollArea, TextEdit, Ui};

use super::give;
use crate::app::env::Env;
use crate::app::workplace::trains;
use crate::base::Time;
use crate::layout::{Layout, NeighbourId, NodeId};
use crate::railway::field::{Doing, Instruction, Order, TrainId, TrainView};
use crate::railway::indications::Refusal;
use crate::simulation::Simulation;
use crate::views::style::TROUBLE;
use crate::views::words::{bare_name, refusal_text};

const DELAY: Duration = Duration::from_secs(120);
/// Beyond this many trains, only those on the track are listed.
const MAX_LISTED: usize = 12;
const FIRST_EXTRA_NUMBER: &str = "901";
const MAX_DIGITS: usize = 6;

/// The form for a train that the timetable does not have.
#[derive(Default)]
pub struct ExtraTrain {
    number: String,
    /// The indices of its neighbours in the layout.
    from: usize,
    to: usize,
}

impl ExtraTrain {
    /// `refusal` is that of the instructor's latest order.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, layout: &Layout, refusal: Option<&Refusal>) {
        if layout.neighbours.is_empty() {
            return;
        }
        if self.number.is_empty() && !env.ctx.egui_wants_keyboard_input() {
            self.suggest(layout);
        }

        let label = ui.label(env.text("instructor-extra"));
        ui.add(TextEdit::singleline(&mut self.number).char_limit(MAX_DIGITS).desired_width(60.0)).labelled_by(label.id);
        self.number.retain(|letter| letter.is_ascii_digit());
        neighbour_ui(ui, env, layout, "instructor-from", &mut self.from);
        neighbour_ui(ui, env, layout, "instructor-to", &mut self.to);

        if ui.add_enabled(!self.number.is_empty(), Button::new(env.text("instructor-send"))).clicked() {
            self.send(env);
        }
        if let Some(refusal) = refusal {
            ui.colored_label(TROUBLE, refusal_text(env.language, layout, refusal));
        }
    }

    fn suggest(&mut self, layout: &Layout) {
        self.number = FIRST_EXTRA_NUMBER.to_owned();
        if self.from == self.to {
            self.to = layout.neighbours.len() - 1;
        }
    }

    fn send(&mut self, env: Env<'_>) {
        env.send(give(Order::ExtraTrain {
            id: TrainId::new(&self.number),
            from: self.from.into(),
            to: self.to.into(),
        }));
        // The trains of one direction have every second number.
        let number: u32 = self.number.parse().unwrap_or(0);
        self.number = (number + 2).to_string();
    }
}

fn neighbour_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, id: &str, chosen: &mut usize) {
    ui.label(env.text(id));
    let name = |index: usize| layout.name_of(NeighbourId::from(index));
    ComboBox::from_id_salt(id).show_index(ui, chosen, layout.neighbours.len(), name);
}

pub fn list_ui(ui: &mut Ui, env: Env<'_>, simulation: &Simulation) {
    ScrollArea::both().auto_shrink(false).show(ui, |ui| {
        Grid::new("real trains").striped(true).spacing([14.0, 4.0]).show(ui, |ui| {
            for (index, train) in simulation.trains().iter().enumerate() {
                if index < MAX_LISTED || !train.nodes.is_empty() {
                    row_ui(ui, env, simulation.layout(), train);
                }
            }
        });
    });
}

fn row_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    ui.label(trains::title(train, env.language));
    ui.label(trains::journey(train, layout));
    whereabouts_ui(ui, env, layout, train);

    let mut doing =
        if train.is_detained { env.text("instructor-detained") } else { env.language.doing(layout, train.doing) };
    if train.kmh > 0 {
        doing = format!("{doing}, {} km/h", train.kmh);
    }
    ui.colored_label(trains::colour(train), doing);

    ui.horizontal(|ui| orders_ui(ui, env, train));
    ui.end_row();
}

/// The sections that the train stands on, or else when it is due.
fn whereabouts_ui(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    if let Some(service) = &train.service
        && train.nodes.is_empty()
        && service.first_booked_time() > Time::default()
    {
        ui.weak(service.first_booked_time().short());
        return;
    }
    let name = |node: &NodeId| bare_name(env.language, layout, layout.nodes[*node].section.into());
    let mut sections: Vec<String> = train.nodes.iter().map(name).collect();
    sections.dedup();
    ui.label(sections.join(", "));
}

fn orders_ui(ui: &mut Ui, env: Env<'_>, train: &TrainView) {
    if train.has_engine {
        let id = if train.is_detained { "instructor-resume" } else { "instructor-detain" };
        env.button(ui, id, give(Order::Detain(train.id.clone(), !train.is_detained)));
    }
    if train.nodes.is_empty() {
        env.button(ui, "instructor-delay", give(Order::Delay(train.id.clone(), DELAY)));
    }
    if train.doing != Doing::Due {
        env.button(ui, "order-remove", give(Order::Tell(train.id.clone(), Instruction::Remove)));
    }
}
