//! The first difference between a recording and a new simulation of its inputs.

use serde_json::Value;

use crate::base::{Language, Time};
use crate::layout::Layout;
use crate::railway::indications::Indications;
use crate::simulation::state;

/// Where simulating again first differs from the recording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Divergence {
    pub at: Time,
    /// What the recording has there, in words. None where it has nothing.
    pub(super) recorded: Option<String>,
    /// The same for the new simulation.
    pub(super) simulated: Option<String>,
}

impl Divergence {
    /// Names the first value of the state that differs, as a drill's `expect` would: `signals.A32 "2"`.
    pub(super) fn between_desks(layout: &Layout, at: Time, recorded: &Indications, simulated: &Indications) -> Self {
        let recorded_state = state::to_json(layout, at, recorded);
        let simulated_state = state::to_json(layout, at, simulated);

        // Go down into both states for as long as there is a field that differs.
        let mut path = Vec::new();
        let mut recorded = &recorded_state;
        let mut simulated = &simulated_state;
        while let Some(field) = first_differing_field(recorded, simulated) {
            path.push(field);
            recorded = &recorded[field];
            simulated = &simulated[field];
        }

        // The desks differ only in something that the state leaves out.
        if path.is_empty() {
            return Self { at, recorded: None, simulated: None };
        }
        let path = path.join(".");
        Self { at, recorded: Some(format!("{path} {recorded}")), simulated: Some(format!("{path} {simulated}")) }
    }

    pub fn text(&self, language: Language) -> String {
        let nothing = language.text("divergence-nothing");
        let recorded = self.recorded.as_ref().unwrap_or(&nothing);
        let simulated = self.simulated.as_ref().unwrap_or(&nothing);
        language.text_with("divergence", &[("time", &self.at), ("recorded", recorded), ("simulated", simulated)])
    }
}

fn first_differing_field<'a>(recorded: &'a Value, simulated: &Value) -> Option<&'a str> {
    let (name, _) = recorded.as_object()?.iter().find(|(name, value)| simulated[*name] != **value)?;
    Some(name)
}
