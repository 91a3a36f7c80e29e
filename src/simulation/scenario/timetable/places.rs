//! Which neighbour a timetable means by the name of a place.

use super::cause::Mistake;
use super::headers::lists;
use crate::base::{Offer, bare};
use crate::layout::{Layout, NeighbourId};

/// What a timetable may write for the station itself.
const HERE: &str = "hier here ici qui";
/// What may stand before the name of a place.
const PREPOSITIONS: &str = "richtung ri direction direzione von nach bahnhof bhf";
/// The German words for a main station, which the Swiss call HB.
const MAIN_STATION: &str = "hbf hauptbahnhof";

/// Where a train comes from or goes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Place {
    /// The station itself: the train starts or ends here.
    Here,
    Neighbour(NeighbourId),
}

impl Place {
    pub(super) fn read(layout: &Layout, text: &str) -> Result<Self, Mistake> {
        let neighbours = || layout.neighbours.indices();
        if let Some(neighbour) = neighbours().find(|id| layout.name_of(*id) == text) {
            return Ok(Self::Neighbour(neighbour));
        }
        Self::named(layout, text).or_else(|| Self::by_other_spelling(layout, text)).ok_or_else(|| {
            Mistake::UnknownPlace(text.to_owned(), Offer::for_name(text, neighbours().map(|id| layout.name_of(id))))
        })
    }

    pub fn neighbour(self) -> Option<NeighbourId> {
        match self {
            Self::Here => None,
            Self::Neighbour(neighbour) => Some(neighbour),
        }
    }

    pub fn name(self, layout: &Layout) -> &str {
        self.neighbour().map_or(layout.name.as_str(), |neighbour| layout.name_of(neighbour))
    }

    /// The station itself, and then its neighbours.
    pub fn all(layout: &Layout) -> impl Iterator<Item = Self> {
        std::iter::once(Self::Here).chain(layout.neighbours.indices().map(Self::Neighbour))
    }

    fn named(layout: &Layout, name: &str) -> Option<Self> {
        let is_here = || layout.is_called(name) || lists(HERE, &bare(name));
        layout.neighbour_towards(name).map(Self::Neighbour).or_else(|| is_here().then_some(Self::Here))
    }

    /// Within its town a station goes by either name: Zürich Altstetten is Altstetten to a signaller at Oerlikon.
    fn by_other_spelling(layout: &Layout, text: &str) -> Option<Self> {
        let town = layout.name.split([' ', '-']).next().unwrap_or_default();
        let words = text.split([' ', '-']).skip_while(|word| lists(PREPOSITIONS, &bare(word)));
        let words: Vec<&str> = words.map(|word| if lists(MAIN_STATION, &bare(word)) { "HB" } else { word }).collect();
        let name = words.join(" ");
        let with_other_town = match words.split_first()? {
            (first, rest) if bare(first) == bare(town) => rest.join(" "),
            _ => format!("{town} {name}"),
        };
        let respelt = Self::named(layout, &name).or_else(|| Self::named(layout, &with_other_town));
        respelt.or_else(|| Self::all(layout).find(|place| is_garbled(text, place.name(layout))))
    }
}

/// Whether the text is this name, except that an encoding which the program does not know has spoilt its accents.
fn is_garbled(text: &str, name: &str) -> bool {
    let fits = |(written, letter): (char, char)| match letter.is_ascii() {
        true => written.eq_ignore_ascii_case(&letter),
        false => !written.is_ascii() || written == '?',
    };
    text.chars().count() == name.chars().count() && text.chars().zip(name.chars()).all(fits)
}
