//! What the scenario takes out of use, and the vehicles that stand about.

use std::time::Duration;

use egui::{DragValue, Label, TextEdit, Ui};

use super::form::{FIELD_MARGIN, Form, fixed_width};
use crate::layout::{Element, Layout, LineId, SectionId, SectionKind};
use crate::simulation::drill::{MINUTES_OF_WORK, StandingVehicles};
use crate::simulation::timetable::time_text;
use crate::simulation::{Circumstances, PlannedWorks, Setting, VehiclesDef};

/// In points.
const TITLE_WIDTH: f32 = 240.0;
const NAME_WIDTH: f32 = 110.0;
/// What a new entry has at first.
const USUAL_WORK_MINUTES: u16 = 20;
const USUAL_TIME_TO_WORK: Duration = Duration::from_mins(15);
const USUAL_VEHICLE_METRES: u32 = 40;

pub fn card_ui(ui: &mut Ui, form: Form<'_>, circumstances: &mut Circumstances) {
    let layout = form.layout;
    let Circumstances { closed, barred, one_way, works, .. } = circumstances;
    form.card(ui, "setting-closures", |ui| {
        let all_sections = || layout.sections.indices().map(Element::from).collect();
        form.list(ui, closed, Setting::Closed, |ui, name| section_ui(ui, form, "setting-closed", name, all_sections));
        form.list(ui, barred, Setting::Barred, |ui, name| section_ui(ui, form, "setting-barred", name, all_sections));
        form.list(ui, one_way, Setting::OneWay, |ui, name| one_way_ui(ui, form, name));
        form.list(ui, works, Setting::Works, |ui, works| works_ui(ui, form, works));

        ui.horizontal_wrapped(|ui| {
            let track = first_free_name(layout, tracks(layout), &[closed.as_slice(), barred].concat());
            form.adder(ui, "setting-add-closed", closed, track.clone());
            form.adder(ui, "setting-add-barred", barred, track.clone());
            let line = first_free_name(layout, two_way_lines(layout), one_way);
            form.adder(ui, "setting-add-one-way", one_way, line);
            let from = time_text(form.survey.start + USUAL_TIME_TO_WORK);
            let gang = track.map(|track| PlannedWorks { track, from, minutes: USUAL_WORK_MINUTES });
            form.adder(ui, "setting-add-works", works, gang);
        });
    });
}

/// The numbered tracks, with the platforms first.
fn tracks(layout: &Layout) -> Vec<Element> {
    let mut tracks: Vec<SectionId> =
        layout.sections.indices().filter(|id| layout.sections[*id].kind == SectionKind::Track).collect();
    tracks.sort_by_key(|id| !layout.sections[*id].has_platform);
    tracks.into_iter().map(Element::from).collect()
}

fn two_way_lines(layout: &Layout) -> Vec<Element> {
    let can_be_one_way = |id: &LineId| layout.lines[*id].two_way && layout.has_double_line(layout.lines[*id].neighbour);
    layout.lines.indices().filter(can_be_one_way).map(Element::from).collect()
}

fn first_free_name(layout: &Layout, elements: Vec<Element>, taken: &[String]) -> Option<String> {
    elements.into_iter().map(|element| layout.name_of(element).to_owned()).find(|name| !taken.contains(name))
}

/// What sort of closure a row is: the message `id`, which `ID-help` explains.
fn title_ui(ui: &mut Ui, form: Form<'_>, id: &str) {
    let help = form.env.text(&format!("{id}-help"));
    fixed_width(ui, TITLE_WIDTH, |ui| ui.add(Label::new(form.env.text(id)).truncate()).on_hover_text(help));
}

fn section_ui(ui: &mut Ui, form: Form<'_>, id: &str, name: &mut String, offered: impl FnOnce() -> Vec<Element>) {
    title_ui(ui, form, id);
    let present = form.layout.find::<SectionId>(name).ok().map(Element::from);
    form.element(ui, id, name, present, offered);
}

fn one_way_ui(ui: &mut Ui, form: Form<'_>, name: &mut String) {
    title_ui(ui, form, "setting-one-way");
    let present = form.layout.find::<LineId>(name).ok().map(Element::from);
    form.element(ui, "setting-one-way", name, present, || two_way_lines(form.layout));
}

fn works_ui(ui: &mut Ui, form: Form<'_>, works: &mut PlannedWorks) {
    section_ui(ui, form, "setting-works", &mut works.track, || tracks(form.layout));
    form.labelled_time(ui, "setting-from", &mut works.from, String::new());
    let label = ui.weak(form.env.text("setting-for"));
    let minutes = DragValue::new(&mut works.minutes).range(MINUTES_OF_WORK).suffix(" min");
    ui.add(minutes).labelled_by(label.id);
}

pub fn vehicles_card_ui(ui: &mut Ui, form: Form<'_>, vehicles: &mut Vec<VehiclesDef>) {
    let layout = form.layout;
    form.card(ui, "setting-vehicles", |ui| {
        form.list(ui, vehicles, Setting::Vehicles, |ui, vehicles| vehicles_ui(ui, form, vehicles));
        let taken: Vec<String> = vehicles.iter().map(|vehicles| vehicles.track.clone()).collect();
        let mut places = places_for_vehicles(layout);
        places.sort_by_key(|place| !matches!(place, Element::Section(id) if layout.sections[*id].is_for_stabling));
        let name =
            (1..).map(|number| format!("G{number}")).find(|name| vehicles.iter().all(|other| other.name != *name));
        let wagons = first_free_name(layout, places, &taken).zip(name);
        let wagons =
            wagons.map(|(track, name)| VehiclesDef { name, track, length: USUAL_VEHICLE_METRES, engine: false });
        form.adder(ui, "setting-add-vehicles", vehicles, wagons);
    });
}

fn places_for_vehicles(layout: &Layout) -> Vec<Element> {
    let has_room = |place: &Element| matches!(place, Element::Section(id) if !StandingVehicles::lengths_on(layout, *id).is_empty());
    tracks(layout).into_iter().filter(has_room).collect()
}

fn vehicles_ui(ui: &mut Ui, form: Form<'_>, vehicles: &mut VehiclesDef) {
    let env = form.env;
    let label = ui.weak(env.text("setting-vehicles-called"));
    ui.add(TextEdit::singleline(&mut vehicles.name).desired_width(NAME_WIDTH).margin(FIELD_MARGIN))
        .labelled_by(label.id);
    let present = form.layout.find::<SectionId>(&vehicles.track).ok().map(Element::from);
    form.element(ui, "setting-vehicles-track", &mut vehicles.track, present, || places_for_vehicles(form.layout));
    ui.add(DragValue::new(&mut vehicles.length).suffix(" m")).accessible_name(env.text("setting-vehicles-metres"));
    ui.checkbox(&mut vehicles.engine, env.text("setting-vehicles-engine"));
}
