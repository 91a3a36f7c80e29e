//! Strings train routes into the paths of automatic working.

use super::Builder;
use super::flaw::{Flaw, PathFlaw};
use super::problems::quoted;
use super::routes::runs_between;
use crate::layout::written::AutomaticDef;
use crate::layout::{AutomaticPath, Layout, LineId, Route, RouteId, SectionId, SignalId};

impl Builder<'_> {
    pub(super) fn add_automatic_paths(&mut self) {
        for (index, def) in self.file.automatic.iter().enumerate() {
            match automatic_path(&self.layout, def) {
                Ok(path) => self.layout.automatic_paths.push(path),
                Err(flaw) => {
                    let names: Vec<String> = def.path.iter().map(|name| quoted(name)).collect();
                    self.report_fatal(&["automatic:", &names.join(",")], Flaw::AutomaticPath { index, flaw });
                }
            }
        }
    }
}

/// The path that `def` describes.
fn automatic_path(layout: &Layout, def: &AutomaticDef) -> Result<AutomaticPath, PathFlaw> {
    let mut routes = Vec::new();
    for [from, to] in def.path.array_windows() {
        routes.push(preferred_train_route(layout, from, to)?);
    }

    let Some(origin) = line_before(layout, &routes) else {
        return Err(PathFlaw::NoEntry);
    };
    if def.digit.is_some_and(|digit| digit > 9) {
        return Err(PathFlaw::Digit);
    }
    let approach = match &def.trigger {
        Some(trigger) => sections_past_trigger(layout, origin, trigger)?,
        None => layout.lines[origin].sections.clone(),
    };
    Ok(AutomaticPath { digit: def.digit, origin, approach, routes })
}

fn preferred_train_route(layout: &Layout, from: &str, to: &str) -> Result<RouteId, PathFlaw> {
    let is_meant =
        |route: &Route| route.is_train_route() && route.is_preferred && runs_between(layout, route, from, to);
    layout.routes.position(is_meant).ok_or_else(|| PathFlaw::NoTrainRoute { from: from.to_owned(), to: to.to_owned() })
}

/// The line on which a train comes up to the first of these routes.
fn line_before(layout: &Layout, routes: &[RouteId]) -> Option<LineId> {
    let first_route = &layout.routes[*routes.first()?];
    layout.sections[first_route.approach].line
}

/// The sections of a line between the station and the block signal `trigger`.
fn sections_past_trigger(layout: &Layout, line: LineId, trigger: &str) -> Result<Vec<SectionId>, PathFlaw> {
    let unknown = |sentence| PathFlaw::UnknownTrigger { trigger: trigger.to_owned(), sentence };
    let signal: SignalId = layout.find(trigger).map_err(unknown)?;
    let before_signal = layout.approach_of(signal);
    let sections = &layout.lines[line].sections;
    match sections.iter().position(|section| *section == before_signal) {
        Some(count) => Ok(sections[..count].to_vec()),
        None => Err(PathFlaw::TriggerElsewhere { trigger: trigger.to_owned() }),
    }
}
