//! Which key stands for what, and which keys set a route.

use crate::layout::{
    Element, GroupFunction, Key, KeyId, KeyRole, Layout, LineId, Route, RouteEnd, RouteStart, SignalId,
};

impl Layout {
    /// The first key with this role.
    pub fn key_with_role(&self, role: KeyRole) -> Option<KeyId> {
        self.keys.position(|key| key.role == role)
    }

    /// What a key stands for in the diagram, or else the key itself.
    pub fn element_of(&self, key: KeyId) -> Element {
        match self.keys[key].role {
            KeyRole::Signal(signal) | KeyRole::SignalRepeat(signal) => signal.into(),
            KeyRole::Dwarf(dwarf) => dwarf.into(),
            KeyRole::Points(points) => points.into(),
            KeyRole::BufferStop(section) | KeyRole::NumberField(section) => section.into(),
            KeyRole::Line(line) => line.into(),
            KeyRole::LevelCrossing(crossing) => crossing.into(),
            KeyRole::KeypadField | KeyRole::Digit(_) | KeyRole::Group(_) | KeyRole::Frame(..) => key.into(),
        }
    }

    /// The group key with that function for `element`: one that lists the element, or else the general one.
    pub fn group_key(&self, function: GroupFunction, element: impl Into<Element>) -> Option<KeyId> {
        let is_general = |key: &Key| key.role == KeyRole::Group(function) && key.targets.is_empty();
        self.dedicated_group_key(function, element.into()).or_else(|| self.keys.position(is_general))
    }

    fn dedicated_group_key(&self, function: GroupFunction, element: Element) -> Option<KeyId> {
        self.keys.position(|key| is_dedicated_to(key, function, element))
    }

    /// The key that bypasses the block for a route: that of its line, or else that of its signal.
    pub fn block_bypass_key(&self, route: &Route) -> Option<KeyId> {
        if let Some(line) = route.exit_line
            && let Some(key) = self.dedicated_group_key(GroupFunction::BlockBypass, line.into())
        {
            return Some(key);
        }
        self.group_key(GroupFunction::BlockBypass, route.start_signal()?)
    }

    /// Of the lines that a signal leads to, the one whose own block bypass key is `key`.
    pub fn line_bypassed_by(&self, key: KeyId, signal: SignalId) -> Option<LineId> {
        let key = &self.keys[key];
        let mut lines = self.routes_of_signal(signal).filter_map(|route| route.exit_line);
        lines.find(|&line| is_dedicated_to(key, GroupFunction::BlockBypass, line.into()))
    }

    pub fn start_key(&self, route: &Route) -> Option<KeyId> {
        match route.start {
            RouteStart::Signal(signal) => self.signals[signal].key,
            RouteStart::Dwarf(dwarf) => Some(self.dwarfs[dwarf].key),
        }
    }

    /// The destination key of a route. At a shunting limit that two lines share, it is the first line's.
    pub fn end_key(&self, route: &Route) -> Option<KeyId> {
        if let Some(line) = route.exit_line {
            return self.lines[line].key;
        }
        match route.end {
            RouteEnd::OpenLine(line) => self.lines[line].key,
            RouteEnd::Signal(signal) => self.signals[signal].key,
            RouteEnd::Dwarf(dwarf) => Some(self.dwarfs[dwarf].key),
            RouteEnd::BufferStop(section) => self.key_with_role(KeyRole::BufferStop(section)),
            RouteEnd::ShuntingLimit(section) => {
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
    pub fn is_destination_key(&self, route: &Route, key: KeyId) -> bool {
        match (route.end, self.keys[key].role) {
            (RouteEnd::ShuntingLimit(section), KeyRole::Line(line)) => {
                self.lines[line].sections.first() == Some(&section)
            }
            (RouteEnd::BufferStop(section), role) => role == KeyRole::BufferStop(section),
            _ => self.end_key(route) == Some(key),
        }
    }
}

/// Whether a key is a group key with this function that lists the element.
fn is_dedicated_to(key: &Key, function: GroupFunction, element: Element) -> bool {
    key.role == KeyRole::Group(function) && key.targets.contains(&element)
}
