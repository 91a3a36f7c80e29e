//! Builds a checked [`Layout`] from the text of a layout file.
//!
//! A [`Builder`] fills in the layout's tables stage by stage; [`Builder::run_stages`] lists the stages. An author wants
//! to hear of many mistakes at once, so the builder notes each problem and goes on. It stops only after a stage with a
//! *fatal* problem, one that leaves the later stages nothing sound to work on.
//!
//! | file | job |
//! | --- | --- |
//! | [`proofread`] | checks figures and names |
//! | [`drawing`] | draws the runs of track on tiles, and checks where they meet |
//! | [`graph`] | turns those tiles into nodes and points |
//! | [`signals`] | places main signals and dwarfs |
//! | [`sections`] | divides the track into sections |
//! | [`lines`] | adds the neighbours and their lines |
//! | [`places`] | checks the places beyond the neighbours |
//! | [`buffer_stops`] | finds sidings and dead ends, and gives them their keys |
//! | [`routes`] | finds a desk's routes, and works out what any route locks |
//! | [`automatic`], [`returns`], [`lead_ins`] | add what is made of routes |
//! | [`level_crossings`] | lays roads over the track |
//! | [`desk`] | adds group keys, windows, instruments and lettering |
//! | [`frame`] | adds a frame's signals, routes and controls |
//! | [`problems`] | notes a problem at its place in the file |
//! | [`naming`] | registers and looks up names |

mod automatic;
mod buffer_stops;
mod desk;
mod drawing;
mod frame;
mod graph;
mod lead_ins;
mod level_crossings;
mod lines;
mod naming;
mod places;
mod problems;
mod proofread;
mod returns;
mod routes;
mod sections;
mod signals;

use std::collections::{BTreeMap, BTreeSet};

use super::apparatus::{LayoutPractices, apparatus_of};
use super::names::Names;
use super::written::{self, LayoutFile};
use super::{Frame, Key, KeyId, KeyRole, Layout, NodeId, Spot, Table, Tile};
use crate::base::{Error, Problem, Source, window_only};

/// How far the key of a train number field is to the right of the field's centre, in tiles.
const FIELD_KEY_OFFSET: f32 = 1.27;

/// The layout that `source` describes, or else all the problems that were found in it.
pub(super) fn build(source: Source) -> Result<Layout, Error> {
    let file: LayoutFile = source.parse_ron(written::VERSION)?;
    let mut builder = Builder::new(&file, source);
    builder.run_stages();
    Error::unless_empty(builder.problems)?;
    Ok(builder.layout)
}

/// A layout in the making.
struct Builder<'file> {
    file: &'file LayoutFile,
    layout: Layout,
    /// The node on each tile of track. Of twins it is the first.
    node_at: BTreeMap<Tile, NodeId>,
    problems: Vec<Problem>,
    /// Something is missing that the next stage would need.
    has_fatal_problem: bool,
    /// The names that have been reported as used twice, in their folded form.
    duplicate_names: BTreeSet<String>,
}

impl<'file> Builder<'file> {
    fn new(file: &'file LayoutFile, source: Source) -> Self {
        Self {
            file,
            layout: empty_layout(file, source),
            node_at: BTreeMap::new(),
            problems: Vec::new(),
            has_fatal_problem: false,
            duplicate_names: BTreeSet::new(),
        }
    }

    /// Each stage relies on all that the stages before it have built.
    fn run_stages(&mut self) {
        let stages = [
            Self::proofread,
            Self::lay_track,
            Self::place_signals,
            Self::divide_into_sections,
            Self::complete_station,
            Self::add_routes,
            Self::equip_signal_box,
        ];
        for stage in stages {
            stage(self);
            if self.has_fatal_problem {
                return;
            }
        }
    }

    /// Signals come before sections, because each signal is a boundary between two.
    fn place_signals(&mut self) {
        self.place_main_signals();
        self.place_dwarfs();
        self.place_frame_signals();
    }

    /// Adds the lines, and what depends on knowing where the station ends and they begin.
    fn complete_station(&mut self) {
        self.add_neighbours();
        self.add_lines();
        self.check_rail_contacts();
        self.add_buffer_keys();
        self.measure_usable_lengths();
    }

    fn add_routes(&mut self) {
        if self.practices().lists_its_routes {
            self.add_listed_routes();
        } else {
            self.add_all_possible_routes();
        }
    }

    /// Adds what the signaller works with. It comes last, because it names routes and all other elements.
    fn equip_signal_box(&mut self) {
        self.add_automatic_paths();
        self.add_returns();
        self.furnish_frame();
        self.add_level_crossings();
        self.furnish_desk();
        self.find_lead_ins();
    }

    fn practices(&self) -> &'static LayoutPractices {
        self.layout.apparatus.layout_practices()
    }

    /// The node on which the element `name` is to stand. It is a fatal problem where the tile has no plain track.
    fn plain_node(&mut self, name: &str, at: impl Into<Tile>) -> Option<NodeId> {
        let tile = at.into();
        let Some(&node) = self.node_at.get(&tile) else {
            self.report_fatal_on(name, format!("`{name}` is at {tile}, where there is no track"));
            return None;
        };
        if !self.layout.nodes[node].is_plain() {
            self.report_fatal_on(name, format!("`{name}` overlaps the points or crossing at {tile}"));
            return None;
        }
        Some(node)
    }

    /// Adds a key without a label, a seal or targets.
    fn add_key(&mut self, name: &str, role: KeyRole, at: impl Into<Spot>) -> KeyId {
        let id = self.layout.keys.push(Key {
            name: name.to_owned(),
            role,
            at: at.into(),
            sealed: false,
            label: String::new(),
            targets: Vec::new(),
        });
        self.register_name(name, id);
        id
    }
}

fn empty_layout(file: &LayoutFile, source: Source) -> Layout {
    Layout {
        name: file.name.clone(),
        other_names: file.also_called.clone(),
        size: file.size.into(),
        rules: file.rules.clone(),
        apparatus: apparatus_of(file),
        nodes: Table::new(),
        sections: Table::new(),
        points: Table::new(),
        signals: Table::new(),
        dwarfs: Table::new(),
        level_crossings: Table::new(),
        neighbours: Table::new(),
        lines: Table::new(),
        routes: Table::new(),
        automatic_paths: Vec::new(),
        return_rules: Vec::new(),
        keys: Table::new(),
        windows: Table::new(),
        instruments: Vec::new(),
        labels: Vec::new(),
        link_marks: Vec::new(),
        frame: Frame::default(),
        scenery: window_only(
            file.scenery.iter().map(|(landmark, tile)| (*landmark, Tile::from(*tile))).collect::<Vec<_>>(),
        ),
        source,
        file: None,
        names: Names::default(),
    }
}

/// A layout file gives lengths in metres, and the built layout has them in millimetres.
fn millimetres(metres: u32) -> i64 {
    i64::from(metres) * 1000
}
