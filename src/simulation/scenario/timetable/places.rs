//! Which neighbour a timetable means by the name of a place.

use super::cause::Mistake;
use super::headers::lists;
use crate::base::{Offer, bare_words};
use crate::layout::{Layout, NeighbourId};

/// What a timetable may write for the station itself.
const HERE: &str = "hier here ici qui";
/// Words that only say that a place is a station or a direction.
const FILLERS: &str = "bahnhof bhf bf station gare stazione sbb cff ffs richtung ri direction direzione von nach";
/// These tell places of one name apart, as in "Bürglen TG".
const CANTONS: &str = "ag ai ar be bl bs fr ge gl gr ju lu ne nw ow sg sh so sz tg ti ur vd vs zg zh";
const MAIN_STATION: &str = "hb hbf hauptbahnhof";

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
        if let Ok(neighbour) = layout.find(text) {
            return Ok(Self::Neighbour(neighbour));
        }
        Self::by_other_spelling(layout, text).ok_or_else(|| {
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

    /// None unless exactly one place fits.
    fn by_other_spelling(layout: &Layout, text: &str) -> Option<Self> {
        let town = telling_words(&layout.name).into_iter().next().unwrap_or_default();
        let written = without_town(telling_words(text), &town);
        if lists(HERE, &written) {
            return Some(Self::Here);
        }
        let mut fitting = Self::all(layout).filter(|place| {
            let name = place.name(layout);
            without_town(telling_words(name), &town) == written || is_garbled(text, name)
        });
        fitting.next().filter(|_| fitting.next().is_none())
    }
}

/// The words that tell one place from another. An umlaut counts as its vowel, since "Zurich" is written too.
fn telling_words(name: &str) -> Vec<String> {
    let mut words = bare_words(name);
    if words.len() > 1 && words.last().is_some_and(|last| lists(CANTONS, last)) {
        words.pop();
    }
    words.retain(|word| !lists(FILLERS, word));
    let respelt = |word: &String| match lists(MAIN_STATION, word) {
        true => "hb".to_owned(),
        false => word.replace("ae", "a").replace("oe", "o").replace("ue", "u"),
    };
    words.iter().map(respelt).collect()
}

/// Within its town a station goes by its second name: Zürich Altstetten is Altstetten to a signaller at Oerlikon.
fn without_town(words: Vec<String>, town: &str) -> String {
    match &words[..] {
        [first, rest @ ..] if first == town && !rest.is_empty() => rest.concat(),
        all => all.concat(),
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
