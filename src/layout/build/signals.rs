//! Places signals and dwarfs, and joins the lines to their neighbours.

use super::Builder;
use crate::layout::file::{LineDef, SignalDef};
use crate::layout::{
    Apparatus, Direction, Distant, Dwarf, DwarfId, Exit, Line, Neighbour, NodeId, Role, SectionId, SectionKind, Signal,
    SignalId, Spot, Tile,
};

impl Builder<'_> {
    pub(super) fn place_signals(&mut self) {
        for def in &self.file.signals {
            if let Some(node) = self.post(&def.name, def.at.into(), def.facing) {
                self.add_signal(def, node);
            }
        }
        for def in &self.file.dwarfs {
            if let Some(node) = self.post(&def.name, def.at.into(), def.facing) {
                self.add_dwarf(&def.name, node, def.facing, def.at.into());
            }
        }
    }

    /// The node at whose end a signal can stand.
    pub(super) fn post(&mut self, name: &str, tile: Tile, facing: Direction) -> Option<NodeId> {
        let id = self.plain_node(name, tile)?;
        let node = &self.layout.nodes[id];
        let cause = if node.is_guarded(facing) {
            format!("`{name}` overlaps another signal at {tile}")
        } else if node.exits[facing] == Exit::End {
            format!("`{name}` at {tile} faces the end of the track")
        } else {
            return Some(id);
        };
        self.report_on(name, cause);
        None
    }

    fn add_signal(&mut self, def: &SignalDef, node: NodeId) {
        let (id, tile) = (self.layout.signals.next_idx(), Tile::from(def.at));
        let key = def.key.then(|| self.add_key(&def.name, Role::Signal(id), tile));
        let beyond = i64::from(def.distant_beyond) * 1000;
        self.layout.signals.push(Signal {
            name: def.name.clone(),
            node,
            facing: def.facing,
            kind: def.kind,
            key,
            distant: def.distant.clone().map(|dark_when| Distant { dark_when, beyond }),
            warned_at: def.warned_at.map(|metres| i64::from(metres) * 1000),
            train_stop: def.train_stop,
            departure: def.departure,
            needs_number: def.needs_number,
            remote_supply: def.remote_supply,
            short_overlap: def.short_overlap,
            guard: def.guard,
            usable: None,
            routes: Vec::new(),
            lead_ins: Vec::new(),
        });
        self.layout.nodes[node].signal[def.facing] = Some(id);
        self.register(&def.name, id);
        if let Some(dwarf) = &def.dwarf {
            let behind = Tile { x: tile.x - def.facing.sign(), ..tile };
            if self.plain_node(dwarf, behind).is_some() {
                self.add_dwarf(dwarf, node, def.facing, behind);
            }
        }
        if let Some(at) = def.repeat_key {
            self.add_key(&format!("{}_W", def.name), Role::Repeat(id), Tile::from(at));
        }
    }

    fn add_dwarf(&mut self, name: &str, node: NodeId, facing: Direction, key_at: Tile) {
        let id = self.layout.dwarfs.next_idx();
        let key = self.add_key(name, Role::Dwarf(id), key_at);
        self.layout.dwarfs.push(Dwarf { name: name.to_owned(), node, facing, key, routes: Vec::new() });
        self.layout.nodes[node].dwarf[facing] = Some(id);
        self.register(name, id);
    }

    pub(super) fn join_lines(&mut self) {
        for def in &self.file.neighbours {
            let id =
                self.layout.neighbours.push(Neighbour { name: def.name.clone(), bell: def.bell, numbers: def.numbers });
            self.register(&def.name, id);
        }
        for def in &self.file.lines {
            self.broken |= self.add_line(def).is_none();
        }
        self.check_contacts();
        if !self.layout.dwarfs.is_empty() && self.layout.apparatus == Apparatus::Desk {
            self.add_buffer_keys();
        }
        for (id, def) in self.layout.signals.indices().zip(&self.file.signals) {
            self.layout.signals[id].usable = def.clear_of.as_ref().and_then(|dwarf| self.measure_back(id, dwarf));
        }
    }

    /// A rail contact protects nothing, so the block must cover its place.
    fn check_contacts(&mut self) {
        for id in self.layout.sections.indices() {
            let section = &self.layout.sections[id];
            let is_amid_line = self.layout.lines.iter().any(|line| {
                line.sections.contains(&id) && line.sections.first() != Some(&id) && line.sections.last() != Some(&id)
            });
            if section.contact && !(is_amid_line && self.layout.apparatus == Apparatus::Frame) {
                let name = section.name.clone();
                self.report_on(&name, format!("contact `{name}` must lie between two sections of a line, at a frame"));
            }
        }
    }

    /// The length of the straight track from a dwarf that faces the other way up to a signal.
    fn measure_back(&mut self, id: SignalId, name: &str) -> Option<i64> {
        let dwarf: DwarfId = self.resolve("signals:", name)?;
        let (layout, signal) = (&self.layout, &self.layout.signals[id]);
        let back = signal.facing.opposite();
        let way: Vec<NodeId> = layout.way_from(signal.node, back, |points| layout.points[points].normal).collect();
        let end = way.iter().position(|node| layout.nodes[*node].dwarf[back] == Some(dwarf));
        let length = end.map(|end| way[..=end].iter().map(|node| layout.nodes[*node].length).sum());
        if length.is_none() {
            let cause = format!("dwarf `{name}` does not face back from straight behind signal `{}`", signal.name);
            self.remark(&["signals:", &format!("clear_of:\"{name}\"")], cause);
        }
        length
    }

    fn add_line(&mut self, def: &LineDef) -> Option<()> {
        // Unknown names have been reported by the proofreading.
        let neighbour = self.layout.find(&def.to).ok();
        let sections: Vec<Option<SectionId>> = def.sections.iter().map(|name| self.layout.find(name).ok()).collect();
        let node = self.plain_node(&def.name, def.at)?;
        let sections: Vec<SectionId> = sections.into_iter().collect::<Option<_>>()?;
        let layout = &self.layout;
        let leads_to = |from: SectionId, to: SectionId| {
            let mut arms = layout.sections[from].nodes.iter().flat_map(|node| layout.nodes[*node].arms(def.outward));
            from != to && arms.any(|arm| layout.nodes[arm.to].section == to)
        };
        if !sections.contains(&layout.nodes[node].section)
            || !sections.windows(2).all(|pair| leads_to(pair[0], pair[1]))
        {
            let cause = "a line's sections must follow one another outwards, and `at` must be on one of them";
            self.report(&["lines:", &format!("name:\"{}\"", def.name)], cause);
            return None;
        }
        let outermost = &layout.sections[*sections.last()?].nodes;
        let end = outermost.iter().copied().find(|node| layout.nodes[*node].exits[def.outward] == Exit::End);
        let inward = def.outward.opposite();
        let mut way_in = end.into_iter().flat_map(|end| layout.way_from(end, inward, |p| layout.points[p].normal));
        let first_signal = way_in.find_map(|node| layout.nodes[node].signal[inward]);
        drop(way_in);
        let id = layout.lines.next_idx();
        let neighbour = neighbour?;
        for section in &sections {
            self.layout.sections[*section].line.get_or_insert(id);
        }
        let key = def.key.then(|| self.add_key(&def.name, Role::Line(id), Tile::from(def.at)));
        self.layout.lines.push(Line {
            name: def.name.clone(),
            neighbour,
            node,
            key,
            outward: def.outward,
            sections,
            end,
            first_signal,
            usual: def.usual,
            two_way: def.two_way,
            by_route: def.by_route,
            counting: def.counting,
            announces: def.announces,
            arrows: def.arrows.map(Spot::from),
        });
        self.register(&def.name, id);
        Some(())
    }

    /// A siding that a dwarf leads out of gets a destination key before its buffer stop.
    fn add_buffer_keys(&mut self) {
        for id in self.layout.sections.indices() {
            let (layout, section) = (&self.layout, &self.layout.sections[id]);
            let nodes = || section.nodes.iter().map(|node| &layout.nodes[*node]);
            let buffer = nodes().find(|node| node.exits.0.contains(&Exit::End));
            let has_dwarf = nodes().any(|node| node.dwarf.0.iter().any(Option::is_some));
            if let Some(buffer) =
                buffer.filter(|_| has_dwarf && section.kind == SectionKind::Track && section.line.is_none())
            {
                let (name, tile) = (section.name.clone(), buffer.tile);
                self.add_key(&name, Role::Buffer(id), tile);
            }
        }
    }
}
