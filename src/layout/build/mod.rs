//! Builds a checked [`Layout`] from the text of a layout file.
//!
//! A [`Builder`] fills in the layout's tables stage by stage; [`Builder::STAGES`] lists the stages. An author wants
//! to hear of many mistakes at once, so the builder notes each problem and goes on. It stops only after a stage with a
//! *fatal* problem, one that leaves the later stages nothing sound to work on.
//!
//! The editor draws a layout long before it is sound, so for it the builder never stops. Each stage leaves out what it
//! cannot build, and puts a *stand-in* where points or a section have no entry.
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
//! | [`flaw`], [`limits`] | all that can be wrong, and the figures that it goes by |
//! | [`problems`] | notes a problem at its place in the file |
//! | [`naming`] | registers and looks up names |

mod automatic;
mod buffer_stops;
mod desk;
mod drawing;
mod flaw;
mod frame;
mod graph;
mod lead_ins;
mod level_crossings;
pub(super) mod limits;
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

pub(super) use flaw::Flaw;
#[cfg(any(feature = "window", test))]
pub(super) use {drawing::TileShape, flaw::FrameFlaw, flaw::Misplacement, flaw::PathFlaw, proofread::is_well_formed};

use super::apparatus::{LayoutPractices, apparatus_of};
use super::names::Names;
use super::written::{self, CrossingDef, LayoutFile, PointsDef};
use super::{Frame, Key, KeyId, KeyRole, Layout, NodeId, Spot, Table, Tile};
use crate::base::{Error, Source, window_only};
use problems::Report;

/// How far the key of a train number field is to the right of the field's centre, in tiles.
const FIELD_KEY_OFFSET: f32 = 1.27;
/// The name of a stand-in begins with this, which no name in a sound file can have in it.
pub(super) const STAND_IN_MARK: char = '#';

/// The layout that `source` describes, or else all the problems that were found in it.
pub(super) fn build(source: Source) -> Result<Layout, Error> {
    let file: LayoutFile = source.parse_ron(written::VERSION)?;
    let mut builder = Builder::new(&file, source);
    for stage in Builder::STAGES {
        stage(&mut builder);
        if builder.has_fatal_problem {
            break;
        }
    }
    Error::unless_empty(builder.reports.iter().map(|report| report.to_problem(&builder.layout.source)).collect())?;
    Ok(builder.layout)
}

/// As much of a layout as can be built, and all that is wrong with it. Without flaws it is what [`build`] gives.
#[cfg(any(feature = "window", test))]
pub(super) fn build_unfinished(file: &LayoutFile, source: Source) -> (Layout, Vec<Flaw>) {
    let mut builder = Builder::new(file, source);
    for stage in Builder::STAGES {
        stage(&mut builder);
        if builder.reports.iter().any(|report| matches!(report.flaw, Flaw::LongList { .. } | Flaw::TooMuchTrack)) {
            break;
        }
    }
    (builder.layout, builder.reports.into_iter().map(|report| report.flaw).collect())
}

/// A layout in the making.
struct Builder<'file> {
    file: &'file LayoutFile,
    layout: Layout,
    /// The node on each tile of track. Of twins it is the first.
    node_at: BTreeMap<Tile, NodeId>,
    /// The points and crossings that are built: those of the file that fit the track, and stand-ins.
    points: Vec<PointsDef>,
    crossings: Vec<CrossingDef>,
    reports: Vec<Report>,
    /// Something is missing that the next stage would need.
    has_fatal_problem: bool,
    /// The names that have been reported as used twice, in their folded form.
    duplicate_names: BTreeSet<String>,
}

impl<'file> Builder<'file> {
    /// Each stage relies on all that the stages before it have built.
    const STAGES: [fn(&mut Self); 7] = [
        Self::proofread,
        Self::lay_track,
        Self::place_signals,
        Self::divide_into_sections,
        Self::complete_station,
        Self::add_routes,
        Self::equip_signal_box,
    ];

    fn new(file: &'file LayoutFile, source: Source) -> Self {
        Self {
            file,
            layout: empty_layout(file, source),
            node_at: BTreeMap::new(),
            points: Vec::new(),
            crossings: Vec::new(),
            reports: Vec::new(),
            has_fatal_problem: false,
            duplicate_names: BTreeSet::new(),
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
            self.report_fatal_on(name, Flaw::NoTrack { name: name.to_owned(), tile });
            return None;
        };
        if !self.layout.nodes[node].is_plain() {
            self.report_fatal_on(name, Flaw::OnJunction { name: name.to_owned(), tile });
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
