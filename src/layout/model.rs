//! The built layout: its tables of elements, and how an element is found by its name.

use std::path::PathBuf;

use super::names::Names;
use super::{
    Apparatus, AutomaticPath, Dwarf, DwarfId, Element, ElementId, ElementKind, FittedInstrument, Frame, Instrument,
    Key, KeyId, Label, Landmark, LevelCrossing, LevelCrossingId, Line, LineId, LinkMark, Neighbour, NeighbourId, Node,
    NodeId, Points, PointsId, ReturnRule, Route, RouteId, Rules, Section, SectionId, Signal, SignalId, Table, Tile,
    Window, WindowId,
};
use crate::base::{Source, WindowOnly, unknown};

/// All that is fixed about a station. Each table is indexed by its own type of id, as in `layout.signals[signal]`.
///
/// Most of its methods are in [`queries`](super::queries).
#[derive(Debug)]
pub(crate) struct Layout {
    pub name: String,
    /// What else timetables and feeds call the station.
    pub other_names: Vec<String>,
    /// The number of columns and rows of tiles.
    pub size: Tile,
    pub rules: Rules,
    pub apparatus: Apparatus,

    // The track and what stands along it.
    pub nodes: Table<NodeId, Node>,
    pub sections: Table<SectionId, Section>,
    pub points: Table<PointsId, Points>,
    pub signals: Table<SignalId, Signal>,
    pub dwarfs: Table<DwarfId, Dwarf>,
    pub level_crossings: Table<LevelCrossingId, LevelCrossing>,
    pub neighbours: Table<NeighbourId, Neighbour>,
    pub lines: Table<LineId, Line>,

    // The ways over the track.
    pub routes: Table<RouteId, Route>,
    pub automatic_paths: Vec<AutomaticPath>,
    /// A station with any of these stores a shunting route that runs against one that is set.
    pub return_rules: Vec<ReturnRule>,

    // What the signaller sees and touches.
    pub keys: Table<KeyId, Key>,
    pub windows: Table<WindowId, Window>,
    pub instruments: Vec<FittedInstrument>,
    pub labels: Vec<Label>,
    pub link_marks: Vec<LinkMark>,
    pub frame: Frame,
    /// What the outside view is to show behind the track on these tiles.
    pub scenery: WindowOnly<Vec<(Landmark, Tile)>>,

    /// The text that the layout was built from.
    pub source: Source,
    /// The file that the text was read from. A built-in or recorded layout has none.
    pub file: Option<PathBuf>,
    pub(super) names: Names,
}

impl Layout {
    /// The element with this name, of the kind that `I` stands for. The error is a sentence that offers the nearest
    /// name.
    pub fn find<I: ElementId>(&self, name: &str) -> Result<I, String> {
        self.get(name).ok_or_else(|| self.describe_unknown(&[I::KIND], name))
    }

    /// Like [`Self::find`], without the cost of looking for the nearest name.
    pub(super) fn get<I: ElementId>(&self, name: &str) -> Option<I> {
        self.names.get(I::KIND, name).and_then(I::from_element)
    }

    /// The element with this name, from the first of `kinds` that has one.
    pub fn find_among(&self, kinds: &[ElementKind], name: &str) -> Result<Element, String> {
        let found = kinds.iter().find_map(|kind| self.names.get(*kind, name));
        found.ok_or_else(|| self.describe_unknown(kinds, name))
    }

    fn describe_unknown(&self, kinds: &[ElementKind], name: &str) -> String {
        let noun = match kinds {
            [only_kind] => only_kind.noun(),
            _ => "element",
        };
        let candidates = self.names.elements().filter(|element| kinds.contains(&element.kind()));
        unknown(noun, name, candidates.map(|element| self.name_of(element)))
    }

    /// The name by which files, drills and messages refer to an element.
    pub fn name_of(&self, element: impl Into<Element>) -> &str {
        match element.into() {
            Element::Section(id) => &self.sections[id].name,
            Element::Points(id) => &self.points[id].name,
            Element::Signal(id) => &self.signals[id].name,
            Element::Dwarf(id) => &self.dwarfs[id].name,
            Element::Line(id) => &self.lines[id].name,
            Element::Neighbour(id) => &self.neighbours[id].name,
            Element::Route(id) => &self.routes[id].name,
            Element::Key(id) => &self.keys[id].name,
            Element::Window(id) => &self.windows[id].name,
            Element::LevelCrossing(id) => &self.level_crossings[id].name,
        }
    }

    /// Whether the desk has a printer to register emergency keys. Without one they act at once and are counted.
    pub fn has_printer(&self) -> bool {
        self.instruments.iter().any(|fitted| fitted.kind == Instrument::Printer)
    }
}
