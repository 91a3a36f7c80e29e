//! Where a place that a timetable names lies, seen from the station.

use crate::layout::{Layout, NeighbourId, PlaceName};

impl Layout {
    /// The neighbour that is this place, or beyond which it lies. None where the layout does not say, or where the
    /// name fits places beyond two neighbours.
    pub fn neighbour_towards(&self, place: &str) -> Option<NeighbourId> {
        if let Some(neighbour) = self.get(place) {
            return Some(neighbour);
        }
        let place = PlaceName::new(place);
        self.only_neighbour_with(|known| *known == place)
            .or_else(|| self.only_neighbour_with(|known| known.can_be(&place)))
    }

    fn only_neighbour_with(&self, fits: impl Fn(&PlaceName) -> bool) -> Option<NeighbourId> {
        let mut fitting = self.neighbours.indices().filter(|id| self.neighbours[*id].places.iter().any(&fits));
        let first = fitting.next()?;
        fitting.next().is_none().then_some(first)
    }

    /// Whether a place is this station itself.
    pub fn is_called(&self, place: &str) -> bool {
        let place = PlaceName::new(place);
        let mut names = std::iter::once(&self.name).chain(&self.other_names);
        names.any(|name| PlaceName::new(name).can_be(&place))
    }
}

#[cfg(test)]
mod tests {
    use crate::base::{Error, Source};
    use crate::layout::Station;

    const SAMPLE: &str = include_str!("../../../tests/samples/layout-2.ron");

    fn sample_with(old: &str, new: &str) -> Result<Station, Error> {
        Station::from_source(Source::new("layout.ron", SAMPLE.replace(old, new)))
    }

    fn towards<'a>(station: &'a Station, place: &str) -> Option<&'a str> {
        let layout = station.layout();
        layout.neighbour_towards(place).map(|neighbour| layout.name_of(neighbour))
    }

    #[test]
    fn a_place_is_found_however_it_is_spelled() -> Result<(), Error> {
        let station = Station::load("altdorf")?;
        for place in ["Flüelen", "FLUELEN", "Flueelen", "Flüelen UR", "Flüelen (UR)", "arth goldau", "Zurich HB"] {
            assert_eq!(towards(&station, place), Some("Flüelen"), "{place}");
        }
        assert_eq!(towards(&station, "Ambri-Piotta, Stazione"), Some("Erstfeld"));
        for place in ["", "UR", "Flüelen See", "Altdorf"] {
            assert_eq!(towards(&station, place), None, "{place}");
        }
        assert!(station.layout().is_called("Altdorf UR"));
        assert!(!station.layout().is_called("Altdorf, Telldenkmal"));
        Ok(())
    }

    #[test]
    fn namesakes_are_told_apart_by_their_canton() -> Result<(), Error> {
        let station = Station::from_source(Source::new("layout.ron", SAMPLE))?;
        assert_eq!(towards(&station, "Au SG"), Some("Ostdorf"));
        assert_eq!(towards(&station, "Au ZH"), Some("Westheim"));
        assert_eq!(towards(&station, "Au TG"), None);
        assert_eq!(towards(&station, "Au"), None);
        Ok(())
    }

    #[test]
    fn a_place_may_be_listed_only_once() {
        for (place, cause) in [("au zh", "listed twice"), ("Westheim", "listed twice"), ("Kreuzweiler", "this station")]
        {
            let error = sample_with("Au SG", place).err().map(|error| error.to_string()).unwrap_or_default();
            assert!(error.contains(cause), "{place}: {error}");
        }
    }
}
