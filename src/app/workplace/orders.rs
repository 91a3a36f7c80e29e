//! The entries of menus that act on the world outside. What a signaller would say leads to the telephone.

use egui::{Popup, Response, Ui};

use super::telephone;
use super::visible_shift::VisibleShift;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::layout::Element;
use crate::railway::field::{Fault, FaultKind, Instruction, Order, Party, TrainView};
use crate::simulation::Input;
use crate::views::words::{capitalised, fault_text};

/// An entry of a menu that gives an input. It is left out where the input is not permitted.
pub fn input_entry(ui: &mut Ui, env: Env<'_>, text: String, input: Input) {
    if env.allows(DeskCommand::Input(input.clone())) && ui.button(text).clicked() {
        env.send(DeskCommand::Input(input));
        ui.close();
    }
}

/// The same for an order, with the message `id`.
pub fn order_entry(ui: &mut Ui, env: Env<'_>, id: &str, order: Order) {
    input_entry(ui, env, env.text(id), Input::Order(order));
}

/// An entry that begins a call. It is left out where the signaller cannot telephone.
pub fn call_entry(ui: &mut Ui, env: Env<'_>, text: String, command: DeskCommand) {
    if env.permissions.works_keys() && ui.button(text).clicked() {
        telephone::begin_call(env, command);
        ui.close();
    }
}

/// Has a click on a train's card ring its driver. Whoever may take the train off finds that in the card's menu.
pub fn attach_to(card: &Response, env: Env<'_>, train: &TrainView) {
    if card.clicked() && train.has_engine {
        telephone::begin_call(env, ring_driver(train));
    }
    if !train.nodes.is_empty() && env.permissions.sees_faults() {
        let menu = if train.has_engine { Popup::context_menu(card) } else { Popup::menu(card) };
        menu.show(|ui| train_entries(ui, env, train));
    }
}

pub fn train_entries(ui: &mut Ui, env: Env<'_>, train: &TrainView) {
    let text = |id: &str| env.text_with(id, &[("train", &train.id)]);
    if train.has_engine {
        call_entry(ui, env, text("menu-ring-driver"), ring_driver(train));
    }
    input_entry(ui, env, text("menu-remove-train"), Input::Order(Order::Tell(train.id.clone(), Instruction::Remove)));
}

fn ring_driver(train: &TrainView) -> DeskCommand {
    DeskCommand::Ring(Party::Driver(train.id.clone()))
}

/// The faults that can befall an element, and the repair of those that have. Without an element: the faults of the
/// installation as a whole, and the repair of any fault.
pub fn fault_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, element: Option<Element>) {
    let mut present = visible.faults();
    for kind in FaultKind::ALL {
        let fault = Fault { kind, on: element };
        if fault.is_possible(visible.layout) && !present.contains(&fault) {
            input_entry(ui, env, capitalised(&env.language.fault_kind(kind)), Input::Order(Order::Fault(fault)));
        }
    }

    if element.is_some() {
        present.retain(|fault| fault.on == element);
    }
    if !present.is_empty() {
        ui.separator();
    }
    for fault in present {
        let text = env.text_with("order-repair", &[("fault", &fault_text(env.language, visible.layout, fault))]);
        input_entry(ui, env, text, Input::Order(Order::Repair(fault.part(visible.layout))));
    }
}
