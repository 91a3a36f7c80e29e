//! Checks the places that lie beyond the neighbours.

use std::collections::BTreeSet;

use super::limits::MAX_PLACES;
use super::problems::{definition_of, quoted};
use super::{Builder, Flaw};
use crate::layout::PlaceName;
use crate::layout::written::NeighbourDef;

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
                self.report(&["neighbours:", &neighbour, "beyond:"], Flaw::ManyPlaces { name: def.name.clone() });
                continue;
            }
            for name in &def.beyond {
                let place = PlaceName::new(name);
                let flaw = if place.is_empty() {
                    Flaw::NamelessPlace { name: def.name.clone() }
                } else if own_names.contains(&place) {
                    Flaw::OwnPlace { name: def.name.clone(), place: name.clone() }
                } else if !seen.insert(place) {
                    Flaw::DuplicatePlace { name: def.name.clone(), place: name.clone() }
                } else {
                    continue;
                };
                self.report(&["neighbours:", &neighbour, &quoted(name)], flaw);
            }
        }
    }
}
