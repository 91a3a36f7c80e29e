//! From a layout file to a checked [`Layout`], in stages. All that is wrong is reported together, up to
//! the first stage that leaves the later ones nothing sound to work on.

mod flank;
mod frame;
mod furniture;
mod graph;
mod lead_ins;
mod proofread;
mod routes;
mod search;
mod sections;
mod signals;

use std::collections::{BTreeMap, BTreeSet};

use super::file::{self, LayoutFile};
use super::{Element, Frame, Key, KeyId, Kind, Layout, Named, Names, NodeId, Role, Spot, Table, Tile};
use crate::base::{Error, Problem, Source, fold};
use crate::layout::Apparatus;

/// Problems past this many are not looked up in the source.
const MAX_PROBLEMS: usize = 50;

pub(super) fn build(source: Source) -> Result<Layout, Error> {
    let file: LayoutFile = source.parse_ron(file::VERSION)?;
    let mut builder = Builder::new(&file, source);
    let stages: [fn(&mut Builder<'_>); 6] = [
        |b| {
            b.proofread();
            b.lay_track();
        },
        |b| {
            b.place_signals();
            b.place_frame_signals();
        },
        |b| b.divide_into_sections(),
        |b| b.join_lines(),
        |b| if b.layout.apparatus == Apparatus::Frame { b.find_frame_routes() } else { b.find_routes() },
        |b| {
            b.plan_automatic_working();
            b.plan_returns();
            b.furnish_frame();
            b.furnish_desk();
            b.find_lead_ins();
        },
    ];
    for stage in stages {
        stage(&mut builder);
        if builder.broken {
            break;
        }
    }
    Error::unless_empty(builder.problems)?;
    Ok(builder.layout)
}

struct Builder<'a> {
    file: &'a LayoutFile,
    layout: Layout,
    /// The first node on each tile.
    node_at: BTreeMap<Tile, NodeId>,
    problems: Vec<Problem>,
    /// Something is missing that the next stage would need.
    broken: bool,
    /// The names that have been reported as used twice.
    doubled: BTreeSet<String>,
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
            returns: Vec::new(),
            keys: Table::new(),
            windows: Table::new(),
            instruments: Vec::new(),
            labels: Vec::new(),
            links: Vec::new(),
            apparatus: if file.frame.is_some() { Apparatus::Frame } else { Apparatus::Desk },
            frame: Frame::default(),
            source,
            file: None,
            names: Names::default(),
        };
        Self { file, layout, node_at: BTreeMap::new(), problems: Vec::new(), broken: false, doubled: BTreeSet::new() }
    }

    /// Notes a problem that ends the building after this stage.
    fn report(&mut self, trail: &[&str], cause: impl Into<String>) {
        self.broken = true;
        self.remark(trail, cause);
    }

    /// Notes a problem at the place in the source that `trail` leads to.
    fn remark(&mut self, trail: &[&str], cause: impl Into<String>) {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(self.layout.source.problem_near(trail, cause));
        }
    }

    /// Notes a problem with the entry that defines `name`.
    fn report_on(&mut self, name: &str, cause: impl Into<String>) {
        self.report(&["track:", &format!("name:\"{name}\"")], cause);
    }

    /// Names have been proofread, except against those that the builder makes up itself.
    fn register(&mut self, name: &str, element: impl Into<Element>) {
        let element = element.into();
        if !self.layout.names.insert(name, element) && !self.doubled.contains(&fold(name)) {
            self.remark_twice(name, element.kind());
        }
    }

    fn remark_twice(&mut self, name: &str, kind: Kind) {
        self.doubled.insert(fold(name));
        let problem = self.layout.source.problem_at_last(
            &format!("\"{name}\""),
            &["name:", "dwarf:"],
            format!("the {} name `{name}` is used twice", kind.noun()),
        );
        self.problems.extend(Some(problem).filter(|_| self.doubled.len() < MAX_PROBLEMS));
    }

    /// Looks up a name that the file uses in `list`.
    fn resolve<I: Named>(&mut self, list: &str, name: &str) -> Option<I> {
        let found = self.layout.find(name);
        found.map_err(|cause| self.remark(&[list, &format!("\"{name}\"")], cause)).ok()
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
