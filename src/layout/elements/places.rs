//! The names of places, which timetables and feeds spell in many ways.

use crate::base::{fold, without_accent};

/// What follows the name of a Swiss place that has a namesake, as in `Altdorf UR`.
const CANTONS: [&str; 26] = [
    "ag", "ai", "ar", "be", "bl", "bs", "fr", "ge", "gl", "gr", "ju", "lu", "ne", "nw", "ow", "sg", "sh", "so", "sz",
    "tg", "ti", "ur", "vd", "vs", "zg", "zh",
];
/// Last words that only say that a place is a station.
const WORDS_FOR_STATION: [&str; 6] = ["bahnhof", "bhf", "bf", "gare", "stazione", "station"];

/// The name of a place, without case, accents, spaces and punctuation.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct PlaceName {
    letters: String,
    canton: Option<&'static str>,
}

impl PlaceName {
    pub fn new(name: &str) -> Self {
        let is_separator = |letter: char| letter.is_whitespace() || matches!(letter, ',' | '(' | ')' | '/');
        let mut words: Vec<String> = name.split(is_separator).map(plain_letters).collect();
        words.retain(|word| !word.is_empty());

        take_last_word(&mut words, &WORDS_FOR_STATION);
        let canton = take_last_word(&mut words, &CANTONS);
        Self { letters: words.concat(), canton }
    }

    pub fn is_empty(&self) -> bool {
        self.letters.is_empty()
    }

    /// Whether both can be one place. `Pfäffikon` can be `Pfäffikon SZ`, and `Pfäffikon ZH` cannot.
    pub fn can_be(&self, other: &Self) -> bool {
        let cantons_agree = self.canton.is_none() || other.canton.is_none() || self.canton == other.canton;
        !self.is_empty() && self.letters == other.letters && cantons_agree
    }
}

/// Removes the last word where it is one of `endings`, and not the only word.
fn take_last_word(words: &mut Vec<String>, endings: &[&'static str]) -> Option<&'static str> {
    let [_, .., last] = words.as_slice() else { return None };
    let ending = endings.iter().copied().find(|ending| ending == last)?;
    words.pop();
    Some(ending)
}

/// A word's letters and digits, spelled so that `Zürich`, `Zuerich` and `ZURICH` are alike.
fn plain_letters(word: &str) -> String {
    let mut plain = String::with_capacity(word.len());
    for letter in fold(word).replace('ß', "ss").chars().filter(|letter| letter.is_alphanumeric()) {
        let letter = without_accent(letter);
        let ends_an_umlaut = letter == 'e' && plain.ends_with(['a', 'o', 'u']);
        if !ends_an_umlaut {
            plain.push(letter);
        }
    }
    plain
}
