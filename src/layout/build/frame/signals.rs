//! Places the signals that only a frame has, and connects its shunting signals to what works them.

use crate::layout::build::Builder;
use crate::layout::build::flaw::FrameFlaw;
use crate::layout::build::problems::definition_of;
use crate::layout::written::{FrameDef, GroupSignalDef, LayoutFile, ShuntingSignalDef};
use crate::layout::{ControlKind, Direction, Dwarf, DwarfId, KeyId, NodeId, ShuntingSignal, SignalId, Tile};

impl Builder<'_> {
    pub(in crate::layout::build) fn place_frame_signals(&mut self) {
        let Some(frame) = &self.file.frame else { return };
        if has_parts_of_a_desk(self.file) {
            self.report_fatal(&["frame:"], FrameFlaw::PartsOfDesk);
        }

        for def in &frame.group_signals {
            self.place_group_signal(def);
        }
        for def in &frame.shunting_signals {
            self.place_shunting_signal(def);
        }
        self.layout.frame.announced_as_two = self.resolve_all("announced_as_two:", &frame.announced_as_two);
    }

    /// A group signal is drawn at its mast, but trains and routes meet it at the ends of its tracks.
    fn place_group_signal(&mut self, def: &GroupSignalDef) {
        let Some(id) = self.resolve::<SignalId>("group_signals:", &def.name) else { return };
        let mast = self.layout.signals[id].node;
        let facing = self.layout.signals[id].facing;

        self.layout.nodes[mast].signal[facing] = None;
        for &at in &def.stops {
            if let Some(node) = self.site_for_signal(&def.name, at.into(), facing) {
                self.layout.nodes[node].signal[facing] = Some(id);
            }
        }
        self.layout.frame.group_signals.push(id);
    }

    fn place_shunting_signal(&mut self, def: &ShuntingSignalDef) {
        let Some(node) = self.site_for_shunting_signal(&def.name, def.at.into(), def.facing) else { return };
        let id = self.layout.dwarfs.push(Dwarf {
            name: def.name.clone(),
            node,
            facing: def.facing,
            // `connect_shunting_signal` sets the key, once the controls are there.
            key: KeyId::new(0),
            routes: Vec::new(),
        });
        self.register_name(&def.name, id);
        self.layout.nodes[node].dwarf[def.facing] = Some(id);

        for &(at, facing) in &def.stops {
            if let Some(stop) = self.site_for_shunting_signal(&def.name, at.into(), facing) {
                self.layout.nodes[stop].dwarf[facing] = Some(id);
            }
        }
    }

    /// The node at whose end movements stop for a shunting signal. A main signal may stand there too.
    fn site_for_shunting_signal(&mut self, name: &str, tile: Tile, facing: Direction) -> Option<NodeId> {
        let node = self.plain_node(name, tile)?;
        if self.layout.nodes[node].dwarf[facing].is_some() {
            self.report_fatal_on(name, FrameFlaw::SecondShuntingSignal { name: name.to_owned(), tile });
        }
        Some(node)
    }

    pub(super) fn connect_shunting_signals(&mut self, frame: &FrameDef) {
        // A station with a frame has no dwarfs but its shunting signals.
        let is_placed = |def: &&ShuntingSignalDef| {
            self.node_at.get(&def.at.into()).is_some_and(|node| self.layout.nodes[*node].is_plain())
        };
        let placed: Vec<&ShuntingSignalDef> = frame.shunting_signals.iter().filter(is_placed).collect();
        for (dwarf, def) in self.layout.dwarfs.indices().zip(placed) {
            self.connect_shunting_signal(dwarf, def);
        }
    }

    fn connect_shunting_signal(&mut self, dwarf: DwarfId, def: &ShuntingSignalDef) {
        let name = &def.name;
        let routes = self.resolve_route_names(name, &def.guards);
        let until = def.until.as_ref().and_then(|section| self.resolve(&definition_of(name), section));

        let advance_key = self.layout.control_for(ControlKind::Advance, dwarf);
        let has_guards = !def.guards.is_empty();
        if advance_key.is_some() == has_guards {
            self.report_fatal_on(name, FrameFlaw::UnworkedShuntingSignal { name: name.clone() });
        }

        let first_route_lever = routes.first().and_then(|route| self.layout.lever_of_route(*route));
        if let Some(key) = advance_key.or(first_route_lever) {
            self.layout.dwarfs[dwarf].key = key;
        }
        let signal = match advance_key {
            Some(_) => ShuntingSignal::Advance { until },
            None => ShuntingSignal::Guard { routes },
        };
        self.layout.frame.shunting_signals.push(signal);
    }
}

/// Whether the file has anything that can be worked only from a desk.
fn has_parts_of_a_desk(file: &LayoutFile) -> bool {
    let has_keys = file.signals.iter().any(|def| def.key) || file.lines.iter().any(|def| def.key);
    let has_dwarfs = !file.dwarfs.is_empty() || file.signals.iter().any(|def| def.dwarf.is_some());
    let has_desk_routes = !file.routes.is_empty() || !file.automatic.is_empty();
    has_keys || has_dwarfs || has_desk_routes
}
