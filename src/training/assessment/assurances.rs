//! What the signaller has been told is clear: by a track check, or by a neighbour's word.
//!
//! Such an assurance holds for a while, unless a vehicle goes there first.

use std::collections::BTreeMap;

use super::scene::Scene;
use super::watched_step::WatchedStep;
use crate::base::Time;
use crate::layout::{Layout, LineId, Route, SectionId, SetBy};
use crate::railway::field::{Happening, PROMISE_LIFETIME, Reply};
use crate::simulation::Event;

/// Each assurance is kept with the time at which it was given.
#[derive(Clone, Debug, Default)]
pub(super) struct Assurances {
    /// The sections that a track check has found clear.
    checked_sections: BTreeMap<SectionId, Time>,
    /// The lines that the neighbour has said are clear.
    clear_lines: BTreeMap<LineId, Time>,
    /// The lines that the neighbour has said are clear, even if a train has since gone there.
    lines_asked_for: BTreeMap<LineId, Time>,
}

impl Assurances {
    /// Keeps up with the answers on the telephone, with the trains and with the clock.
    pub fn update(&mut self, step: &WatchedStep<'_>) {
        let now = step.after.time;
        for event in step.events {
            self.note(&step.after.layout, event, now);
        }
        self.checked_sections.retain(|_, given| now - *given <= PROMISE_LIFETIME);
        self.clear_lines.retain(|_, given| now - *given <= PROMISE_LIFETIME);
        self.lines_asked_for.retain(|_, given| now - *given <= PROMISE_LIFETIME);
    }

    fn note(&mut self, layout: &Layout, event: &Event, now: Time) {
        match event {
            Event::Replied(Reply::Inspected(place, is_clear)) => {
                for section in layout.sections_of(*place) {
                    if *is_clear {
                        self.checked_sections.insert(section, now);
                    } else {
                        self.checked_sections.remove(&section);
                    }
                }
            }
            Event::Answered(line, is_clear) if *is_clear => {
                self.clear_lines.insert(*line, now);
                self.lines_asked_for.insert(*line, now);
            }
            Event::Answered(line, _)
            | Event::Replied(Reply::Granted(line))
            | Event::Train(_, Happening::Entered(line)) => {
                self.clear_lines.remove(line);
            }
            Event::Train(_, Happening::Reached(section)) => {
                self.checked_sections.remove(section);
                self.clear_lines.retain(|line, _| !layout.lines[*line].sections.contains(section));
            }
            _ => {}
        }
    }

    /// Whether a section either shows clear or has been checked.
    pub fn is_known_clear(&self, scene: &Scene, section: SectionId) -> bool {
        !scene.shows_occupied(section) || self.checked_sections.contains_key(&section)
    }

    /// Whether a way has had its track check. Where some of its sections show occupied, a check of those will do.
    /// Otherwise the whole way must have been checked.
    pub fn is_checked(&self, scene: &Scene, way: impl Iterator<Item = SectionId>) -> bool {
        let mut to_check: Vec<SectionId> = way.collect();
        if to_check.iter().any(|section| scene.shows_occupied(*section)) {
            to_check.retain(|section| scene.shows_occupied(*section));
        }
        to_check.iter().all(|section| self.checked_sections.contains_key(section))
    }

    pub fn has_word_for_line(&self, line: LineId) -> bool {
        self.clear_lines.contains_key(&line)
    }

    /// Whether the neighbour has given its word for a line that a route leads on to.
    pub fn has_word_for_route(&self, layout: &Layout, route: &Route) -> bool {
        lines_of(layout, route).into_iter().any(|line| {
            // Z 9/69 §56.8 g: the word that was got for the exit signal also serves the junction signal after it.
            let follows_exit = route.set_by == SetBy::Following && self.has_asked_neighbour_of(layout, line);
            self.has_word_for_line(line) || follows_exit
        })
    }

    /// Whether the only word for a route is that for a line from which the route branches off.
    pub fn has_word_of_wrong_neighbour(&self, layout: &Layout, route: &Route) -> bool {
        let lines = lines_of(layout, route);
        let length_on = |line: LineId| layout.lines[line].sections.iter().filter(|part| route.uses(**part)).count();
        let longest = lines.iter().map(|line| length_on(*line)).max();
        let longest_asked =
            lines.iter().filter(|line| self.has_word_for_line(**line)).map(|line| length_on(*line)).max();
        longest_asked.is_some() && longest_asked < longest
    }

    fn has_asked_neighbour_of(&self, layout: &Layout, line: LineId) -> bool {
        let neighbour = layout.lines[line].neighbour;
        self.lines_asked_for.keys().any(|asked| layout.lines[*asked].neighbour == neighbour)
    }

    /// Whether a train may be sent along a route on to the open line without the block.
    pub fn is_line_assured(&self, scene: &Scene, route: &Route) -> bool {
        let layout = &scene.layout;
        if self.has_word_for_route(layout, route) {
            return true;
        }
        // A train that is out on the line has the line already. For its next block a track check will do.
        let is_out_already = is_on_open_line(layout, route.approach) && route.set_by != SetBy::Following;
        let next_block = route.sections().filter(|section| is_on_open_line(layout, *section));
        is_out_already && self.is_checked(scene, next_block)
    }
}

/// Whether a section lies between stations.
pub(super) fn is_on_open_line(layout: &Layout, section: SectionId) -> bool {
    layout.sections[section].line.is_some()
}

/// Whether a route leads on to a line or along one, so that it is the neighbour's concern too.
pub(super) fn concerns_a_line(layout: &Layout, route: &Route) -> bool {
    !lines_of(layout, route).is_empty()
}

/// The line that a train route leaves by, or else those that it runs along.
fn lines_of(layout: &Layout, route: &Route) -> Vec<LineId> {
    if let Some(line) = route.exit_line {
        return vec![line];
    }
    let runs_along = |line: &LineId| layout.lines[*line].sections.iter().any(|section| route.uses(*section));
    layout.lines.indices().filter(runs_along).collect()
}
