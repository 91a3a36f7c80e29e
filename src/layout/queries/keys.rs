//! Which key stands for what, and which keys set a route.

use crate::layout::{DwarfId, Element, End, Function, Key, KeyId, Layout, LineId, Role, Route, SignalId, Start};

impl Layout {
    /// The first key with this role.
    pub fn key_with(&self, role: Role) -> Option<KeyId> {
        self.keys.position(|key| key.role == role)
    }

    /// What a key stands for in the diagram, or else the key itself.
    pub fn element_of(&self, key: KeyId) -> Element {
        match self.keys[key].role {
            Role::Signal(signal) | Role::Repeat(signal) => signal.into(),
            Role::Dwarf(dwarf) => dwarf.into(),
            Role::Points(points) => points.into(),
            Role::Buffer(section) | Role::Field(section) => section.into(),
            Role::Line(line) => line.into(),
            Role::ControlField | Role::Digit(_) | Role::Group(_) | Role::Frame(..) => key.into(),
        }
    }

    /// The group key with that function for `element`: one that lists the element, or else the general one.
    pub fn group_key(&self, function: Function, element: impl Into<Element>) -> Option<KeyId> {
        let is_general = |key: &Key| key.role == Role::Group(function) && key.on.is_empty();
        self.dedicated_group_key(function, element.into()).or_else(|| self.keys.position(is_general))
    }

    fn dedicated_group_key(&self, function: Function, element: Element) -> Option<KeyId> {
        self.keys.position(|key| is_dedicated_to(key, function, element))
    }

    /// The key that bypasses the block for a route: that of its line, or else that of its signal.
    pub fn block_bypass_key(&self, route: &Route) -> Option<KeyId> {
        if let Some(line) = route.line
            && let Some(key) = self.dedicated_group_key(Function::BlockBypass, line.into())
        {
            return Some(key);
        }
        self.group_key(Function::BlockBypass, route.signal()?)
    }

    /// Of the lines that a signal leads to, the one whose own block bypass key is `key`.
    pub fn line_bypassed_by(&self, key: KeyId, signal: SignalId) -> Option<LineId> {
        let key = &self.keys[key];
        let mut lines = self.routes_of_signal(signal).filter_map(|route| route.line);
        lines.find(|&line| is_dedicated_to(key, Function::BlockBypass, line.into()))
    }

    pub fn start_key(&self, route: &Route) -> Option<KeyId> {
        match route.start {
            Start::Signal(signal) => self.signals[signal].key,
            Start::Dwarf(dwarf) => Some(self.dwarfs[dwarf].key),
        }
    }

    /// The destination key of a route. At a shunting limit that two lines share, it is the first line's.
    pub fn end_key(&self, route: &Route) -> Option<KeyId> {
        if let Some(line) = route.line {
            return self.lines[line].key;
        }
        match route.end {
            End::Open(line) => self.lines[line].key,
            End::Signal(signal) => self.signals[signal].key,
            End::Dwarf(dwarf) => Some(self.dwarfs[dwarf].key),
            End::Buffer(section) => self.key_with(Role::Buffer(section)),
            End::Limit(section) => {
                let line = self.sections[section].line?;
                self.lines[line].key
            }
        }
    }

    /// The names of a route's start and destination key, as far as it has them.
    pub fn key_names(&self, route: &Route) -> Vec<&str> {
        let keys = [self.start_key(route), self.end_key(route)];
        keys.into_iter().flatten().map(|key| self.name_of(key)).collect()
    }

    /// Whether `key` is a destination key of the route. A shunting limit has the key of each line that starts there.
    pub fn ends_at(&self, route: &Route, key: KeyId) -> bool {
        match (route.end, self.keys[key].role) {
            (End::Limit(section), Role::Line(line)) => self.lines[line].sections.first() == Some(&section),
            (End::Buffer(section), role) => role == Role::Buffer(section),
            _ => self.end_key(route) == Some(key),
        }
    }

    /// The keys that set a route when they are pressed together with `start`.
    pub fn destinations(&self, start: KeyId) -> Vec<KeyId> {
        match self.keys[start].role {
            Role::Signal(signal) => self.train_destinations(signal),
            Role::Dwarf(dwarf) => self.shunting_destinations(dwarf),
            _ => Vec::new(),
        }
    }

    fn train_destinations(&self, signal: SignalId) -> Vec<KeyId> {
        self.routes_of_signal(signal)
            .filter(|route| route.preferred && self.is_keyed(route))
            .filter_map(|route| self.end_key(route))
            .collect()
    }

    fn shunting_destinations(&self, dwarf: DwarfId) -> Vec<KeyId> {
        let mut destinations = Vec::new();
        for (id, key) in self.keys.iter_enumerated() {
            let can_end_a_chain = matches!(key.role, Role::Dwarf(_) | Role::Buffer(_) | Role::Line(_));
            if can_end_a_chain && self.shunt_chain(dwarf, id, &[]).is_some() {
                destinations.push(id);
            }
        }
        destinations
    }
}

/// Whether a key is a group key with this function that lists the element.
fn is_dedicated_to(key: &Key, function: Function, element: Element) -> bool {
    key.role == Role::Group(function) && key.on.contains(&element)
}
