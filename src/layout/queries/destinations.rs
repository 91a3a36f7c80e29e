//! Which keys complete a route from a start key. The window marks them for the signaller.

use crate::layout::{DwarfId, KeyId, KeyRole, Layout, SignalId};

impl Layout {
    /// The keys that set a route when they are pressed together with `start`.
    pub fn destination_keys(&self, start: KeyId) -> Vec<KeyId> {
        match self.keys[start].role {
            KeyRole::Signal(signal) => self.train_destinations(signal),
            KeyRole::Dwarf(dwarf) => self.shunting_destinations(dwarf),
            _ => Vec::new(),
        }
    }

    fn train_destinations(&self, signal: SignalId) -> Vec<KeyId> {
        self.routes_of_signal(signal)
            .filter(|route| route.is_preferred && self.is_set_by_signaller(route))
            .filter_map(|route| self.end_key(route))
            .collect()
    }

    fn shunting_destinations(&self, dwarf: DwarfId) -> Vec<KeyId> {
        let mut destinations = Vec::new();
        for (id, key) in self.keys.iter_enumerated() {
            let can_end_a_chain = matches!(key.role, KeyRole::Dwarf(_) | KeyRole::BufferStop(_) | KeyRole::Line(_));
            if can_end_a_chain && self.shunt_chain(dwarf, id, &[]).is_some() {
                destinations.push(id);
            }
        }
        destinations
    }
}
