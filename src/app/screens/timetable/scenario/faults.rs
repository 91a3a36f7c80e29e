//! The scenario's faults: what fails, where, and for how long.

use egui::{ComboBox, Ui};

use super::form::{ELEMENT_WIDTH, Form, fixed_width};
use crate::railway::field::{Fault, FaultKind};
use crate::simulation::{PlannedFault, Setting};

/// In points.
const KIND_WIDTH: f32 = 240.0;
const KINDS_HEIGHT: f32 = 420.0;

pub fn card_ui(ui: &mut Ui, form: Form<'_>, faults: &mut Vec<PlannedFault>) {
    form.card(ui, "setting-faults", |ui| {
        form.list(ui, faults, Setting::Fault, |ui, fault| fault_ui(ui, form, fault));
        let possible = FaultKind::ALL.into_iter().flat_map(|kind| Fault::all_of(kind, form.layout));
        let is_new = |new: &PlannedFault| faults.iter().all(|fault| fault.kind != new.kind || fault.on != new.on);
        let first_new = possible.map(|fault| PlannedFault::of(form.layout, fault)).find(is_new);
        form.adder(ui, "setting-add-fault", faults, first_new);
    });
}

fn fault_ui(ui: &mut Ui, form: Form<'_>, planned: &mut PlannedFault) {
    let env = form.env;
    let kind = FaultKind::ALL.into_iter().find(|kind| kind.word().eq_ignore_ascii_case(&planned.kind));
    fixed_width(ui, KIND_WIDTH, |ui| kind_ui(ui, form, kind, planned));
    match kind.filter(|kind| !kind.element_kinds().is_empty()) {
        Some(kind) => {
            let present = planned.fault(form.layout).and_then(|fault| fault.on);
            let places = || Fault::all_of(kind, form.layout).filter_map(|fault| fault.on).collect();
            form.element(ui, "setting-fault-place", &mut planned.on, present, places);
        }
        None => fixed_width(ui, ELEMENT_WIDTH, |ui| ui.weak(env.text("telephone-installation"))),
    }
    form.labelled_time(ui, "setting-from", &mut planned.from, env.text("setting-from-start"));
    form.labelled_time(ui, "setting-until", &mut planned.until, env.text("setting-until-repaired"));
}

/// Offers the kinds that the station can have. The fault keeps its place if the new kind can befall that.
fn kind_ui(ui: &mut Ui, form: Form<'_>, present: Option<FaultKind>, planned: &mut PlannedFault) {
    let language = form.env.language;
    let combo = ComboBox::from_id_salt("kind").width(KIND_WIDTH).height(KINDS_HEIGHT).truncate();
    let combo = combo.selected_text(present.map_or_else(|| planned.kind.clone(), |kind| language.fault_kind(kind)));
    let list = combo.show_ui(ui, |ui| {
        let place = planned.fault(form.layout).and_then(|fault| fault.on);
        for kind in FaultKind::ALL {
            let Some(first) = Fault::all_of(kind, form.layout).next() else { continue };
            if ui.selectable_label(Some(kind) == present, language.fault_kind(kind)).clicked() {
                let fault = Fault::all_of(kind, form.layout).find(|fault| fault.on == place).unwrap_or(first);
                let PlannedFault { kind, on, .. } = PlannedFault::of(form.layout, fault);
                planned.kind = kind;
                planned.on = on;
            }
        }
    });
    list.response.accessible_name(form.env.text("setting-fault-kind"));
}
