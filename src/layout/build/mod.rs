//! From a layout file to a checked [`Layout`], in stages. Each stage reports all that it finds wrong;
//! the next one runs only on what is sound.

mod flank;
mod furniture;
mod graph;
mod routes;
mod search;
mod sections;
mod signals;

use std::collections::BTreeMap;

use super::file::{self, LayoutFile};
use super::{Element, Key, KeyId, Layout, Named, Names, NodeId, Role, Spot, Table, Tile};
use crate::input::{Error, Problem, Source};

/// The most columns, and the most rows, of a desk.
const MAX_SIDE: u16 = 2000;
/// The longest name of an element, in characters.
const MAX_NAME: usize = 40;
/// Problems past this many are not looked up in the source.
const MAX_PROBLEMS: usize = 50;

pub(super) fn build(source: Source) -> Result<Layout, Error> {
    let file: LayoutFile = source.parse_ron(file::VERSION)?;
    let mut builder = Builder::new(&file, source);
    let stages: [fn(&mut Builder<'_>); 6] = [
        |b| {
            b.check_rules();
            b.lay_track();
        },
        |b| b.place_signals(),
        |b| b.divide_into_sections(),
        |b| b.join_lines(),
        |b| b.find_routes(),
        |b| {
            b.plan_automatic_working();
            b.furnish_desk();
        },
    ];
    for stage in stages {
        stage(&mut builder);
        Error::unless_empty(std::mem::take(&mut builder.problems))?;
    }
    Ok(builder.layout)
}

struct Builder<'a> {
    file: &'a LayoutFile,
    layout: Layout,
    /// The first node on each tile.
    node_at: BTreeMap<Tile, NodeId>,
    problems: Vec<Problem>,
}

impl<'a> Builder<'a> {
    fn new(file: &'a LayoutFile, source: Source) -> Self {
        let layout = Layout {
            name: file.name.clone(),
            size: file.size.into(),
            rules: file.rules.clone(),
            nodes: Table::new(),
            sections: Table::new(),
            points: Table::new(),
            signals: Table::new(),
            dwarfs: Table::new(),
            neighbours: Table::new(),
            lines: Table::new(),
            routes: Table::new(),
            automatic: Vec::new(),
            keys: Table::new(),
            windows: Table::new(),
            instruments: Vec::new(),
            labels: Vec::new(),
            links: Vec::new(),
            source,
            names: Names::default(),
        };
        Self { file, layout, node_at: BTreeMap::new(), problems: Vec::new() }
    }

    fn check_rules(&mut self) {
        let (size, rules) = (self.file.size, &self.file.rules);
        if !(1..=MAX_SIDE).contains(&size.0) || !(1..=MAX_SIDE).contains(&size.1) {
            self.report(&["size:"], format!("a desk has 1 to {MAX_SIDE} columns and rows"));
        }
        if !(10..=300).contains(&rules.speed) {
            self.report(&["rules:", "speed:"], "the speed must be 10 to 300 km/h");
        }
        if !(1..=60).contains(&rules.points_time) {
            self.report(&["rules:", "points_time:"], "points take 1 to 60 seconds");
        }
    }

    /// Notes a problem at the place in the source that `trail` leads to.
    fn report(&mut self, trail: &[&str], cause: impl Into<String>) {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(self.layout.source.problem_near(trail, cause));
        }
    }

    /// Notes a problem with the entry that defines `name`.
    fn report_on(&mut self, name: &str, cause: impl Into<String>) {
        self.report(&["track:", &format!("name:\"{name}\"")], cause);
    }

    fn register(&mut self, name: &str, element: impl Into<Element>) {
        let element = element.into();
        let spaces_allowed = matches!(element, Element::Neighbour(_));
        let unfit =
            |c: char| c.is_control() || "\"#".contains(c) || (!spaces_allowed && (c.is_whitespace() || c == '.'));
        if name.trim().is_empty() || name.chars().count() > MAX_NAME || name.contains(unfit) {
            self.report_on(name, format!("a name has 1 to {MAX_NAME} characters, without spaces, dots, quotes or #"));
        } else if !self.layout.names.insert(name, element) {
            let quoted = format!("\"{name}\"");
            let noun = element.kind().noun();
            self.report(
                &["track:", &quoted, &format!("name:{quoted}")],
                format!("the {noun} name `{name}` is used twice"),
            );
        }
    }

    /// Looks up a name that the file uses in `list`.
    fn resolve<I: Named>(&mut self, list: &str, name: &str) -> Option<I> {
        let found = self.layout.find(name);
        found.map_err(|cause| self.report(&[list, &format!("\"{name}\"")], cause)).ok()
    }

    /// The node of a tile of plain track, on which `name` is to stand.
    fn plain_node(&mut self, name: &str, at: impl Into<Tile>) -> Option<NodeId> {
        let tile = at.into();
        let Some(&id) = self.node_at.get(&tile) else {
            self.report_on(name, format!("`{name}` is at {tile}, where there is no track"));
            return None;
        };
        let node = &self.layout.nodes[id];
        if node.points().is_some() || node.twin.is_some() {
            self.report_on(name, format!("`{name}` overlaps the points or crossing at {tile}"));
            return None;
        }
        Some(id)
    }

    fn add_key(&mut self, name: &str, role: Role, at: impl Into<Spot>) -> KeyId {
        let key =
            Key { name: name.to_owned(), role, at: at.into(), sealed: false, label: String::new(), on: Vec::new() };
        let id = self.layout.keys.push(key);
        self.register(name, id);
        id
    }
}
