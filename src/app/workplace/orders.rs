//! Orders to the world outside the signal box, as entries of menus and in words.

use egui::{Popup, Response, ScrollArea, Ui};

use super::visible_shift::VisibleShift;
use crate::app::command::DeskCommand;
use crate::app::env::Env;
use crate::base::Language;
use crate::layout::{Direction, Element, Layout, SectionKind};
use crate::railway::field::{Class, Fault, FaultKind, Helper, Instruction, Order, TrainView};
use crate::simulation::Input;
pub use crate::training::spoken::describe;
use crate::views::words::{capitalised, element_phrase, fault_text, part_text};

/// What any driver can be told. The two speeds are those of Z 9/69 §56.9.
const INSTRUCTIONS: [Instruction; 11] = [
    Instruction::Shunt(Direction::West),
    Instruction::Shunt(Direction::East),
    Instruction::Halt,
    Instruction::Couple,
    Instruction::Uncouple(None),
    Instruction::Reverse,
    Instruction::SetBack,
    Instruction::Pass,
    Instruction::Slow(40),
    Instruction::Slow(10),
    Instruction::Dispatch,
];
/// The most lengths that are offered for uncoupling.
const MAX_CUTS: u32 = 10;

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

/// Makes a button open the orders for a train, provided that the train is on the track.
pub fn attach_to(button: &Response, env: Env<'_>, layout: &Layout, train: &TrainView) {
    if !train.nodes.is_empty() {
        Popup::menu(button).show(|ui| train_entries(ui, env, layout, train));
    }
}

pub fn train_entries(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    if train.has_engine {
        for instruction in INSTRUCTIONS {
            match instruction {
                Instruction::Uncouple(_) => uncouple_menu(ui, env, train),
                _ => instruction_entry(ui, env, train, describe(instruction, env.language, layout), instruction),
            }
        }
    }
    if train.has_engine && train.service.is_none() {
        fly_shunt_menu(ui, env, layout, train);
    }
    instruction_entry(ui, env, train, describe(Instruction::Remove, env.language, layout), Instruction::Remove);
}

fn instruction_entry(ui: &mut Ui, env: Env<'_>, train: &TrainView, text: String, instruction: Instruction) {
    input_entry(ui, env, text, Input::Order(Order::Tell(train.id.clone(), instruction)));
}

/// All that is behind the engine, or a round length from the rear.
fn uncouple_menu(ui: &mut Ui, env: Env<'_>, train: &TrainView) {
    let wagon_metres = train.metres.saturating_sub(Class::Engine.usual_metres());
    if wagon_metres == 0 {
        return;
    }
    ui.menu_button(env.text("order-uncouple"), |ui| {
        let all = env.text_with("order-uncouple-all", &[("metres", &wagon_metres)]);
        instruction_entry(ui, env, train, all, Instruction::Uncouple(None));

        let step = wagon_metres.div_ceil(MAX_CUTS).next_multiple_of(10);
        for metres in (step..wagon_metres).step_by(step as usize) {
            let rear = env.text_with("order-uncouple-rear", &[("metres", &metres)]);
            instruction_entry(ui, env, train, rear, Instruction::Uncouple(Some(metres)));
        }
    });
}

/// In a fly shunt the engine pushes wagons off, and they roll on to a track by themselves.
fn fly_shunt_menu(ui: &mut Ui, env: Env<'_>, layout: &Layout, train: &TrainView) {
    ui.menu_button(env.text("order-fly-shunt"), |ui| {
        ScrollArea::vertical().max_height(300.0).show(ui, |ui| {
            for (id, section) in layout.sections.iter_enumerated() {
                if section.kind == SectionKind::Track && section.line.is_none() {
                    instruction_entry(ui, env, train, section.name.clone(), Instruction::FlyShunt(id));
                }
            }
        });
    });
}

/// The faults that can befall an element, and the repair of those that have. Without an element: the faults of the
/// installation as a whole, and the repair of any fault.
pub fn fault_entries(ui: &mut Ui, env: Env<'_>, visible: VisibleShift<'_>, element: Option<Element>) {
    let mut present = visible.faults();
    for kind in FaultKind::ALL {
        let fault = Fault { kind, on: element };
        let can_befall = match element {
            Some(element) => kind.element_kinds().contains(&element.kind()),
            None => kind.element_kinds().is_empty(),
        };
        if can_befall && !present.contains(&fault) {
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

/// A telephone call, in the words of the entry that makes it.
pub fn describe_call(order: &Order, language: Language, layout: &Layout) -> String {
    let entry = |id: &str, subject: String| format!("{}, {subject}", language.text(id));
    match order {
        Order::Tell(train, instruction) => format!("{train}, {}", describe(*instruction, language, layout)),
        Order::Enquire(line) => entry("order-enquire", element_phrase(language, layout, (*line).into())),
        Order::Grant(line) => entry("order-grant", element_phrase(language, layout, (*line).into())),
        Order::Throw(points) => entry("order-throw", element_phrase(language, layout, (*points).into())),
        Order::Inspect(Element::Signal(signal)) => {
            entry("telephone-check", language.text_with("telephone-way-from", &[("name", &layout.name_of(*signal))]))
        }
        Order::Inspect(place) => entry("telephone-check", element_phrase(language, layout, *place)),
        Order::SendHelper(Helper::Staff, part) => entry("telephone-staff", part_text(language, layout, *part)),
        Order::SendHelper(Helper::Technician, part) => {
            entry("telephone-technician", part_text(language, layout, *part))
        }
        _ => Input::Order(order.clone()).to_line(layout),
    }
}
