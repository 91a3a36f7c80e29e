//! Builds a frame: its signals before the track is divided, then its routes, then its controls.

mod controls;
mod routes;

use super::Builder;
use crate::layout::frame::written::{FrameDef, GroupSignalDef, ShuntingSignalDef};
use crate::layout::{Direction, Dwarf, KeyId, NodeId, SignalId, Tile};

impl<'a> Builder<'a> {
    fn frame_def(&self) -> Option<&'a FrameDef> {
        self.file.frame.as_ref()
    }

    pub(super) fn place_frame_signals(&mut self) {
        let Some(frame) = self.frame_def() else { return };
        let file = self.file;
        let keyed =
            file.signals.iter().any(|def| def.key || def.dwarf.is_some()) || file.lines.iter().any(|def| def.key);
        if keyed || !(file.dwarfs.is_empty() && file.routes.is_empty() && file.automatic.is_empty()) {
            let cause = "with a frame, signals and lines need `key: false`, and there are no `dwarfs`, `automatic` \
                         paths or `routes` outside it";
            return self.report(&["frame:"], cause);
        }
        frame.group_signals.iter().for_each(|def| self.place_group_signal(def));
        frame.shunting_signals.iter().for_each(|def| self.place_shunting_signal(def));
        let plain = frame.announced_as_two.iter().filter_map(|name| self.resolve("announced_as_two:", name));
        self.layout.frame.announced_as_two = plain.collect();
    }

    /// The signal is still drawn at its mast, but trains and routes meet it at the ends of its tracks.
    fn place_group_signal(&mut self, def: &GroupSignalDef) {
        let Some(id) = self.resolve::<SignalId>("group_signals:", &def.name) else { return };
        let (mast, facing) = (self.layout.signals[id].node, self.layout.signals[id].facing);
        self.layout.nodes[mast].signal[facing] = None;
        for at in &def.stops {
            if let Some(node) = self.post(&def.name, Tile::from(*at), facing) {
                self.layout.nodes[node].signal[facing] = Some(id);
            }
        }
        self.layout.frame.group_signals.push(id);
    }

    fn place_shunting_signal(&mut self, def: &ShuntingSignalDef) {
        let id = self.layout.dwarfs.next_idx();
        let Some(node) = self.shunting_stop(&def.name, def.at.into(), def.facing) else { return };
        // It has no key in the diagram. `furnish_frame` gives it the control that works it.
        let (name, key) = (def.name.clone(), KeyId::new(0));
        self.layout.dwarfs.push(Dwarf { name, node, facing: def.facing, key, routes: Vec::new() });
        self.register(&def.name, id);
        self.layout.nodes[node].dwarf[def.facing] = Some(id);
        for &(at, facing) in &def.stops {
            if let Some(node) = self.shunting_stop(&def.name, at.into(), facing) {
                self.layout.nodes[node].dwarf[facing] = Some(id);
            }
        }
    }

    fn shunting_stop(&mut self, name: &str, tile: Tile, facing: Direction) -> Option<NodeId> {
        let node = self.plain_node(name, tile)?;
        if self.layout.nodes[node].dwarf[facing].is_some() {
            self.report_on(name, format!("`{name}` overlaps another shunting signal at {tile}"));
        }
        Some(node)
    }
}
