//! Checks the places that lie beyond the neighbours.

use std::collections::BTreeSet;

use super::Builder;
use super::problems::{definition_of, quoted};
use crate::layout::PlaceName;
use crate::layout::written::NeighbourDef;

/// The most places beyond one neighbour.
const MAX_PLACES: usize = 2000;

/// A neighbour's own name, and then those of the places beyond it.
pub(super) fn places_of(def: &NeighbourDef) -> Vec<PlaceName> {
    std::iter::once(&def.name).chain(&def.beyond).map(|name| PlaceName::new(name)).collect()
}

impl Builder<'_> {
    /// A place must lie in one direction only, or an import would have to guess.
    pub(super) fn check_places(&mut self) {
        let file = self.file;
        let own_names = std::iter::once(&file.name).chain(&file.also_called);
        let own_names: BTreeSet<PlaceName> = own_names.map(|name| PlaceName::new(name)).collect();
        let mut seen: BTreeSet<PlaceName> = file.neighbours.iter().map(|def| PlaceName::new(&def.name)).collect();

        for def in &file.neighbours {
            let neighbour = definition_of(&def.name);
            if def.beyond.len() > MAX_PLACES {
                let cause = format!("this list is longer than the limit of {MAX_PLACES} places");
                self.report(&["neighbours:", &neighbour, "beyond:"], cause);
                continue;
            }
            for name in &def.beyond {
                let place = PlaceName::new(name);
                let cause = if place.is_empty() {
                    "a place needs a name".to_owned()
                } else if own_names.contains(&place) {
                    format!("`{name}` is this station itself")
                } else if !seen.insert(place) {
                    format!("the place `{name}` is listed twice; it can lie beyond one neighbour only")
                } else {
                    continue;
                };
                self.report(&["neighbours:", &neighbour, &quoted(name)], cause);
            }
        }
    }
}
