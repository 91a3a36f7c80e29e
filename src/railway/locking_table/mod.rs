//! The locking table: a row for each route, with all that it locks. The `routes` command prints it, and so does the editor.

#[cfg(any(feature = "window", test))]
mod page;

#[cfg(feature = "window")]
pub(crate) use page::page;

use crate::layout::{Layout, Lie, PointsId, Route, SectionKind};
use crate::railway::indications::Aspect;

pub(crate) const COLUMNS: usize = 7;

/// A station without level crossings has no column for them.
pub(crate) fn column_count(layout: &Layout) -> usize {
    if layout.automatic_crossings().next().is_some() { COLUMNS } else { COLUMNS - 1 }
}

/// One route, in the words of the table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    pub name: String,
    pub aspect: String,
    pub tracks: String,
    pub points: String,
    pub flank: String,
    pub circuits: String,
    pub level_crossings: String,
}

impl Row {
    pub fn of(layout: &Layout, route: &Route) -> Self {
        let name = match &route.official_name {
            Some(name) if *name != route.name => format!("{} ({name})", route.name),
            _ => route.name.clone(),
        };
        let aspect = match speed_aspect(layout, route) {
            Some(_) if route.is_short_entry && route.is_dead_end => Aspect::Six.word().to_owned(),
            // A short route shows aspect 6 while its destination is at stop.
            Some(aspect) if route.is_short_entry => format!("6/{aspect}"),
            Some(aspect) => aspect.to_owned(),
            None => String::new(),
        };
        Self {
            name,
            aspect,
            tracks: tracks(layout, route).join("-"),
            points: lies_to_text(layout, route.points()),
            flank: lies_to_text(layout, flank_protection(route)),
            circuits: track_circuits(layout, route).join(" "),
            level_crossings: level_crossings(layout, route).join(" "),
        }
    }

    /// From left to right.
    pub fn cells(self) -> [String; COLUMNS] {
        [self.name, self.aspect, self.tracks, self.points, self.flank, self.circuits, self.level_crossings]
    }
}

/// Points with their lies, as in `W2+ W5a-`.
fn lies_to_text(layout: &Layout, lies: impl IntoIterator<Item = (PointsId, Lie)>) -> String {
    let mut words = Vec::new();
    for (points, lie) in lies {
        let sign = if lie == Lie::Right { '+' } else { '-' };
        words.push(format!("{}{sign}", layout.name_of(points)));
    }
    words.join(" ")
}

/// The aspect that gives a train route's speed. A shunting route has none.
pub(crate) fn speed_aspect(layout: &Layout, route: &Route) -> Option<&'static str> {
    if route.is_train_route() { Some(Aspect::for_speed(route.speed, layout.rules.speed).word()) } else { None }
}

/// The points beside a route that turn other movements away from it, each once.
pub(crate) fn flank_protection(route: &Route) -> Vec<(PointsId, Lie)> {
    let mut flank: Vec<_> = route.steps.iter().flat_map(|step| step.flank.iter().copied()).collect();
    flank.sort_unstable();
    flank.dedup();
    flank
}

/// The numbered tracks in running order, from the one before the start.
pub(crate) fn tracks<'a>(layout: &'a Layout, route: &Route) -> Vec<&'a str> {
    let sections = std::iter::once(route.approach).chain(route.sections());
    let tracks = sections.filter(|section| layout.sections[*section].kind == SectionKind::Track);
    tracks.map(|track| layout.name_of(track)).collect()
}

pub(crate) fn track_circuits<'a>(layout: &'a Layout, route: &Route) -> Vec<&'a str> {
    let with_circuit = route.sections().filter(|section| layout.sections[*section].has_circuit);
    with_circuit.map(|section| layout.name_of(section)).collect()
}

pub(crate) fn level_crossings<'a>(layout: &'a Layout, route: &'a Route) -> Vec<&'a str> {
    layout.level_crossings_of(route).map(|crossing| layout.name_of(crossing)).collect()
}
