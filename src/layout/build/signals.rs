//! Places main signals and dwarfs, with their keys.

use super::problems::quoted;
use super::{Builder, Flaw, millimetres};
use crate::layout::written::SignalDef;
use crate::layout::{Connection, Direction, Distant, Dwarf, DwarfId, KeyRole, NodeId, Signal, SignalId, Tile};

impl Builder<'_> {
    pub(super) fn place_main_signals(&mut self) {
        for def in &self.file.signals {
            if let Some(node) = self.site_for_signal(&def.name, def.at.into(), def.facing) {
                self.add_main_signal(def, node);
            }
        }
    }

    /// Places the dwarfs that stand by themselves. A frame refuses any.
    pub(super) fn place_dwarfs(&mut self) {
        if !self.practices().has_keys_in_diagram {
            return;
        }
        for def in &self.file.dwarfs {
            if let Some(node) = self.site_for_signal(&def.name, def.at.into(), def.facing) {
                self.add_dwarf(&def.name, node, def.facing, def.at.into());
            }
        }
    }

    /// The node at whose end the signal or dwarf `name` is to stand. It is a fatal problem where none can stand there.
    pub(super) fn site_for_signal(&mut self, name: &str, tile: Tile, facing: Direction) -> Option<NodeId> {
        let id = self.plain_node(name, tile)?;
        let node = &self.layout.nodes[id];
        if node.is_guarded(facing) {
            self.report_fatal_on(name, Flaw::SecondSignal { name: name.to_owned(), tile });
            return None;
        }
        if node.connections[facing] == Connection::EndOfTrack {
            self.report_fatal_on(name, Flaw::FacesEnd { name: name.to_owned(), tile });
            return None;
        }
        Some(id)
    }

    fn add_main_signal(&mut self, def: &SignalDef, node: NodeId) {
        let tile = Tile::from(def.at);
        let id = self.layout.signals.push(signal_from(def, node));
        self.layout.nodes[node].signal[def.facing] = Some(id);
        if def.key {
            let key = self.add_key(&def.name, KeyRole::Signal(id), tile);
            self.layout.signals[id].key = Some(key);
        }
        self.register_name(&def.name, id);

        if let Some(dwarf_name) = def.dwarf.as_ref().filter(|_| self.practices().has_keys_in_diagram) {
            // The signal's own key takes its tile, so the dwarf's key needs plain track on the tile behind.
            let tile_behind = Tile { x: tile.x - def.facing.sign(), y: tile.y };
            if self.plain_node(dwarf_name, tile_behind).is_some() {
                self.add_dwarf(dwarf_name, node, def.facing, tile_behind);
            }
        }
        if let Some(at) = def.repeat_key {
            self.add_key(&format!("{}_W", def.name), KeyRole::SignalRepeat(id), Tile::from(at));
        }
    }

    fn add_dwarf(&mut self, name: &str, node: NodeId, facing: Direction, key_at: Tile) {
        let id = self.layout.dwarfs.next_idx();
        let key = self.add_key(name, KeyRole::Dwarf(id), key_at);
        self.layout.dwarfs.push(Dwarf { name: name.to_owned(), node, facing, key, routes: Vec::new() });
        self.layout.nodes[node].dwarf[facing] = Some(id);
        self.register_name(name, id);
    }

    /// Works out how long a train may be at each signal that has `clear_of`. The nodes must have their lengths.
    pub(super) fn measure_usable_lengths(&mut self) {
        for def in &self.file.signals {
            if let Some(dwarf_name) = &def.clear_of
                && let Some(signal) = self.layout.get(&def.name)
            {
                let length = self.length_back_to_dwarf(signal, dwarf_name);
                self.layout.signals[signal].usable_length = length;
            }
        }
    }

    /// The millimetres of straight track from a signal back to a dwarf that faces the other way.
    fn length_back_to_dwarf(&mut self, signal: SignalId, dwarf_name: &str) -> Option<i64> {
        let dwarf: DwarfId = self.resolve("signals:", dwarf_name)?;
        let signal = &self.layout.signals[signal];
        let backwards = signal.facing.opposite();

        let mut length = 0;
        for node in self.layout.straight_way_from(signal.node, backwards) {
            let node = &self.layout.nodes[node];
            length += node.length;
            if node.dwarf[backwards] == Some(dwarf) {
                return Some(length);
            }
        }

        let flaw = Flaw::NotClearOf { name: signal.name.clone(), dwarf: dwarf_name.to_owned() };
        self.report(&["signals:", &format!("clear_of:{}", quoted(dwarf_name))], flaw);
        None
    }
}

/// A signal that has no key, usable length or routes yet.
fn signal_from(def: &SignalDef, node: NodeId) -> Signal {
    let beyond = millimetres(def.distant_beyond);
    Signal {
        name: def.name.clone(),
        node,
        facing: def.facing,
        kind: def.kind,
        key: None,
        carried_distant: def.distant.clone().map(|dark_when| Distant { dark_when, beyond }),
        warning_distance: def.warned_at.map(millimetres),
        has_train_stop: def.train_stop,
        has_departure_signal: def.departure,
        needs_number: def.needs_number,
        remote_supply: def.remote_supply,
        short_overlap: def.short_overlap,
        guard_gives_departure: def.guard,
        usable_length: None,
        routes: Vec::new(),
        lead_ins: Vec::new(),
    }
}
