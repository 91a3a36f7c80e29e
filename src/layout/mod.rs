//! A station as data.
//!
//! A layout file draws track on a mosaic of tiles and names what stands along it. From the tiles come
//! the track graph ([`track`]), from the graph the *sections* (track circuits), and from those the
//! *routes*: a *train route* runs from one main signal to the next, a *shunting route* from one dwarf
//! to the next. Picture and logic therefore cannot disagree.

mod apparatus;
mod build;
mod chains;
mod desk;
mod elements;
mod file;
mod frame;
mod ids;
mod names;
mod seat;
mod spelling;
mod track;
mod ways;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub(crate) use apparatus::Apparatus;
pub(crate) use desk::*;
pub(crate) use elements::*;
pub(crate) use file::Rules;
pub(crate) use frame::*;
pub(crate) use ids::*;
use names::Names;
pub(crate) use seat::{PostId, Seat};
pub(crate) use spelling::{known_only, look_up, read_names, spell, with_names};
pub(crate) use track::*;
pub(crate) use ways::{Journey, WayIn};

use crate::base::{Error, Source, same_name, unknown};

/// The stations that are compiled in.
const BUILT_IN: &[(&str, &str)] = &[
    ("oerlikon", include_str!("../../layouts/oerlikon.ron")),
    ("gexi", include_str!("../../layouts/gexi.ron")),
    ("sulgen", include_str!("../../layouts/sulgen.ron")),
    ("zug", include_str!("../../layouts/zug.ron")),
    ("altdorf", include_str!("../../layouts/altdorf.ron")),
];

/// A checked layout with its routes. It is cheap to clone.
///
/// ```
/// let station = stelltisch::Station::load("oerlikon")?;
/// assert_eq!(station.name(), "Zürich Oerlikon");
/// # Ok::<(), stelltisch::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Station(pub(crate) Arc<Layout>);

impl Station {
    /// Loads a built-in station by its name, or else a layout file by its path.
    pub fn load(name_or_path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = name_or_path.as_ref();
        let name = path.to_string_lossy();
        if let Some((name, text)) = BUILT_IN.iter().find(|(known, _)| same_name(known, &name)) {
            return Self::from_source(Source::new(format!("{name}.ron"), *text));
        }
        if !path.exists() && path.extension().is_none() && path.components().count() == 1 {
            return Err(Error::plain(unknown("station", &name, Self::built_in())));
        }
        Self::from_file(path)
    }

    /// The names of the built-in stations.
    pub fn built_in() -> impl Iterator<Item = &'static str> {
        BUILT_IN.iter().map(|(name, _)| *name)
    }

    /// The name engraved on the desk.
    pub fn name(&self) -> &str {
        &self.0.name
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.0
    }

    /// The layout for whatever keeps it beyond a borrow of the station.
    pub(crate) fn shared_layout(&self) -> Arc<Layout> {
        Arc::clone(&self.0)
    }

    pub(crate) fn from_file(path: &Path) -> Result<Self, Error> {
        let layout = build::build(Source::read(path)?)?;
        Ok(Self(Arc::new(Layout { file: Some(path.to_owned()), ..layout })))
    }

    pub(crate) fn from_source(source: Source) -> Result<Self, Error> {
        build::build(source).map(|layout| Self(Arc::new(layout)))
    }
}

#[derive(Debug)]
pub(crate) struct Layout {
    pub name: String,
    /// Columns and rows.
    pub size: Tile,
    pub rules: Rules,
    pub nodes: Table<NodeId, Node>,
    pub sections: Table<SectionId, Section>,
    pub points: Table<PointsId, Points>,
    pub signals: Table<SignalId, Signal>,
    pub dwarfs: Table<DwarfId, Dwarf>,
    pub neighbours: Table<NeighbourId, Neighbour>,
    pub lines: Table<LineId, Line>,
    pub routes: Table<RouteId, Route>,
    pub automatic: Vec<AutomaticPath>,
    /// Where there are any, shunting routes against one that is set are stored.
    pub returns: Vec<Return>,
    pub keys: Table<KeyId, Key>,
    pub windows: Table<WindowId, Window>,
    pub instruments: Vec<(Instrument, Spot)>,
    pub labels: Vec<Label>,
    pub links: Vec<LinkMark>,
    pub apparatus: Apparatus,
    pub frame: Frame,
    /// The text that it was built from.
    pub source: Source,
    /// Where that was read from; none for a built-in or recorded one.
    pub file: Option<PathBuf>,
    names: Names,
}

impl Layout {
    /// The element of that name, or a sentence that offers the nearest name.
    pub fn find<I: Named>(&self, name: &str) -> Result<I, String> {
        self.get(name).ok_or_else(|| self.unknown(&[I::KIND], name))
    }

    fn get<I: Named>(&self, name: &str) -> Option<I> {
        self.names.get(I::KIND, name).and_then(I::from_element)
    }

    /// The element of that name, of the first of `kinds` that has one.
    pub fn find_among(&self, kinds: &[Kind], name: &str) -> Result<Element, String> {
        let found = kinds.iter().find_map(|kind| self.names.get(*kind, name));
        found.ok_or_else(|| self.unknown(kinds, name))
    }

    fn unknown(&self, kinds: &[Kind], name: &str) -> String {
        let noun = if let [only] = kinds { only.noun() } else { "element" };
        let known = self.names.all().filter(|element| kinds.contains(&element.kind()));
        unknown(noun, name, known.map(|element| self.name_of(element)))
    }

    pub fn name_of(&self, element: impl Into<Element>) -> &str {
        match element.into() {
            Element::Section(id) => &self.sections[id].name,
            Element::Points(id) => &self.points[id].name,
            Element::Signal(id) => &self.signals[id].name,
            Element::Dwarf(id) => &self.dwarfs[id].name,
            Element::Line(id) => &self.lines[id].name,
            Element::Neighbour(id) => &self.neighbours[id].name,
            Element::Route(id) => &self.routes[id].id,
            Element::Key(id) => &self.keys[id].name,
            Element::Window(id) => &self.windows[id].name,
        }
    }

    pub fn key_with(&self, role: Role) -> Option<KeyId> {
        self.keys.position(|key| key.role == role)
    }

    /// The key with that function for `element`: one made for it, or else the general one.
    pub fn group_key(&self, function: Function, element: impl Into<Element>) -> Option<KeyId> {
        let element = element.into();
        let with =
            |fits: &dyn Fn(&Key) -> bool| self.keys.position(|key| key.role == Role::Group(function) && fits(key));
        with(&|key| key.on.contains(&element)).or_else(|| with(&|key| key.on.is_empty()))
    }

    /// The key that bypasses the block for a route: that of its line, or else that of its signal.
    pub fn block_bypass_key(&self, route: &Route) -> Option<KeyId> {
        let is_for =
            |key: &Key, line: LineId| key.role == Role::Group(Function::BlockBypass) && key.on.contains(&line.into());
        let of_line = route.line.and_then(|line| self.keys.position(|key| is_for(key, line)));
        of_line.or_else(|| self.group_key(Function::BlockBypass, route.signal()?))
    }

    /// The line that a signal leads to, where `key` is the block bypass key of that line.
    pub fn line_bypassed_by(&self, key: KeyId, signal: SignalId) -> Option<LineId> {
        let key = &self.keys[key];
        let mut lines = self.signals[signal].routes.iter().filter_map(|route| self.routes[*route].line);
        lines.find(|line| key.role == Role::Group(Function::BlockBypass) && key.on.contains(&(*line).into()))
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

    pub fn section_of(&self, node: NodeId) -> &Section {
        &self.sections[self.nodes[node].section]
    }

    /// The sections that an element lies in or runs over; none for what stands beside the track.
    pub fn sections_of(&self, element: Element) -> Vec<SectionId> {
        match element {
            Element::Section(id) => vec![id],
            Element::Points(id) => vec![self.points[id].section],
            Element::Line(id) => self.lines[id].sections.clone(),
            Element::Route(id) => self.routes[id].sections().collect(),
            _ => Vec::new(),
        }
    }

    /// The route from a signal or dwarf for which the points lie.
    pub fn route_as_laid(&self, start: Start, lie_of: impl Fn(PointsId) -> Lie) -> Option<RouteId> {
        let routes = match start {
            Start::Signal(signal) => &self.signals[signal].routes,
            Start::Dwarf(dwarf) => &self.dwarfs[dwarf].routes,
        };
        routes.iter().copied().find(|route| self.routes[*route].points().all(|(points, lie)| lie_of(points) == lie))
    }

    /// The nodes from `start` on, where points lie as `lie_of` says. Round a loop it ends in time.
    pub fn way_from(
        &self,
        start: NodeId,
        direction: Direction,
        lie_of: impl Fn(PointsId) -> Lie,
    ) -> impl Iterator<Item = NodeId> {
        std::iter::successors(Some(start), move |node| self.nodes[*node].next(direction, &lie_of))
            .take(self.nodes.len())
    }

    /// The nodes of a section without points, in the order in which a movement meets them.
    pub fn nodes_along(&self, section: SectionId, direction: Direction) -> Vec<NodeId> {
        let mut nodes = self.sections[section].nodes.clone();
        if direction == Direction::West {
            nodes.reverse();
        }
        nodes
    }

    /// Without a printer, emergency keys act at once and are counted.
    pub fn has_printer(&self) -> bool {
        self.instruments.iter().any(|(instrument, _)| *instrument == Instrument::Printer)
    }

    /// The platform that a route leads to or through.
    pub fn platform_of(&self, route: &Route) -> Option<SectionId> {
        route.sections().find(|section| self.sections[*section].platform)
    }

    /// Whether a time lock can hold for this track, and so has a window there.
    pub fn has_time_lock(&self, track: SectionId) -> bool {
        let mut guarded = self.signals.iter_enumerated().filter(|(_, signal)| signal.short_overlap);
        guarded.any(|(id, _)| self.berth_before(id, |points| self.points[points].normal) == track)
    }

    /// The section before a signal.
    pub fn approach_of(&self, signal: SignalId) -> SectionId {
        self.nodes[self.signals[signal].node].section
    }

    /// The dwarf at a signal's post.
    pub fn dwarf_at(&self, signal: SignalId) -> Option<DwarfId> {
        let signal = &self.signals[signal];
        self.nodes[signal.node].dwarf[signal.facing]
    }

    /// Whether a signal admits trains from a line into the station.
    pub fn is_entry(&self, signal: SignalId) -> bool {
        let outside = |section: SectionId| self.sections[section].line.is_some();
        outside(self.approach_of(signal))
            && self.signals[signal].routes.iter().any(|route| !outside(self.berth_of(*route)))
    }

    /// The track on which a train waits for a signal. Behind a group signal that depends on the points.
    pub fn berth_before(&self, signal: SignalId, lie_of: impl Fn(PointsId) -> Lie) -> SectionId {
        let signal = &self.signals[signal];
        let back = signal.facing.opposite();
        let mut sections = self.way_from(signal.node, back, lie_of).map(|node| self.nodes[node].section);
        let berth = sections.find(|section| self.sections[*section].kind != SectionKind::Junction);
        berth.unwrap_or(self.nodes[signal.node].section)
    }

    /// The step at which a train on this route comes to stand: its last one off points.
    pub fn berth_step(&self, route: &Route) -> usize {
        let on_track = |step: &Step| self.sections[step.section].kind != SectionKind::Junction;
        route.steps.iter().rposition(on_track).unwrap_or(route.steps.len() - 1)
    }

    pub fn berth_of(&self, route: RouteId) -> SectionId {
        let route = &self.routes[route];
        route.steps[self.berth_step(route)].section
    }

    pub fn start_key(&self, route: &Route) -> Option<KeyId> {
        match route.start {
            Start::Signal(signal) => self.signals[signal].key,
            Start::Dwarf(dwarf) => Some(self.dwarfs[dwarf].key),
        }
    }

    /// The destination key. At a shunting limit that two lines share, it is the first line's.
    pub fn end_key(&self, route: &Route) -> Option<KeyId> {
        match (route.line, route.end) {
            (Some(line), _) | (_, End::Open(line)) => self.lines[line].key,
            (_, End::Signal(signal)) => self.signals[signal].key,
            (_, End::Dwarf(dwarf)) => Some(self.dwarfs[dwarf].key),
            (_, End::Buffer(section)) => self.key_with(Role::Buffer(section)),
            (_, End::Limit(section)) => self.sections[section].line.and_then(|line| self.lines[line].key),
        }
    }

    /// The names of a route's start and destination key.
    pub fn key_names(&self, route: &Route) -> Vec<&str> {
        self.start_key(route).into_iter().chain(self.end_key(route)).map(|key| self.name_of(key)).collect()
    }

    /// Whether `key` is a destination key of the route.
    pub fn ends_at(&self, route: &Route, key: KeyId) -> bool {
        match (route.end, self.keys[key].role) {
            (End::Limit(section), Role::Line(line)) => self.lines[line].sections[0] == section,
            (End::Buffer(section), role) => role == Role::Buffer(section),
            _ => self.end_key(route) == Some(key),
        }
    }

    pub fn start_name(&self, route: &Route) -> &str {
        match route.start {
            Start::Signal(signal) => self.name_of(signal),
            Start::Dwarf(dwarf) => self.name_of(dwarf),
        }
    }

    pub fn end_name(&self, route: &Route) -> &str {
        match (route.line, route.end) {
            (Some(line), _) | (_, End::Open(line)) => self.name_of(line),
            (_, End::Signal(signal)) => self.name_of(signal),
            (_, End::Dwarf(dwarf)) => self.name_of(dwarf),
            (_, End::Buffer(section)) => self.name_of(section),
            (_, End::Limit(section)) => match self.sections[section].line {
                Some(line) => self.name_of(line),
                None => self.name_of(section),
            },
        }
    }

    /// Whether the signaller sets the route with keys, rather than the block or a neighbour.
    pub fn is_keyed(&self, route: &Route) -> bool {
        route.working == Working::Keys
            && route.signal().is_none_or(|signal| self.signals[signal].kind == SignalKind::Main)
    }

    /// The route that the apparatus sets by itself from the end of this one.
    pub fn following(&self, route: &Route) -> Option<RouteId> {
        let onward = &self.signals[route.end_signal()?].routes;
        onward.iter().copied().find(|next| self.routes[*next].working == Working::Following)
    }

    /// Whether a signal is equipped for automatic working.
    pub fn can_be_automatic(&self, signal: SignalId) -> bool {
        let mut routes = self.automatic.iter().flat_map(|path| &path.routes);
        routes.any(|route| self.routes[*route].signal() == Some(signal))
    }
}
