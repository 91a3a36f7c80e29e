//! Matching names as people type them.

use std::cmp::Reverse;

/// Longer names are cut before they are compared or quoted.
const MAX_COMPARED: usize = 60;
/// A misspelt name has at most one wrong letter in so many.
const LETTERS_FOR_A_SLIP: usize = 3;
/// A message lists the known names only where there are no more than this.
const MAX_LISTED: usize = 24;

/// The form in which names are compared: no case, no spaces, and umlauts spelled out.
pub(crate) fn fold(name: &str) -> String {
    let mut folded = String::with_capacity(name.len());
    for letter in name.chars().flat_map(char::to_lowercase) {
        match letter {
            'ä' => folded.push_str("ae"),
            'ö' => folded.push_str("oe"),
            'ü' => folded.push_str("ue"),
            // A combining diaeresis, as macOS stores umlauts.
            '\u{308}' => folded.push('e'),
            // Spaces without width.
            '\u{200b}' | '\u{feff}' => {}
            _ if letter.is_whitespace() => {}
            _ => folded.push(letter),
        }
    }
    folded
}

/// Whether two spellings mean one name.
pub(crate) fn same_name(first: &str, second: &str) -> bool {
    // Most names are plain, and are compared without making a folded copy.
    let is_plain = |name: &str| name.is_ascii() && !name.contains(' ');
    if is_plain(first) && is_plain(second) {
        return first.eq_ignore_ascii_case(second);
    }
    fold(first) == fold(second)
}

/// The letters and digits of a text, in lower case, with umlauts spelled out and other accents left off.
pub(crate) fn bare(text: &str) -> String {
    fold(text).chars().map(without_accent).filter(|letter| letter.is_alphanumeric() && *letter != 'º').collect()
}

/// Each word of a text as [`bare`] gives it.
pub(crate) fn bare_words(text: &str) -> Vec<String> {
    let is_combining_accent = |letter| ('\u{300}'..='\u{36f}').contains(&letter);
    let words = text.split(|letter: char| !letter.is_alphanumeric() && !is_combining_accent(letter));
    words.map(bare).filter(|word| !word.is_empty()).collect()
}

pub(crate) fn without_accent(letter: char) -> char {
    match letter {
        'à' | 'á' | 'â' => 'a',
        'ç' => 'c',
        'è' | 'é' | 'ê' | 'ë' => 'e',
        'ì' | 'í' | 'î' | 'ï' => 'i',
        'ò' | 'ó' | 'ô' => 'o',
        'ù' | 'ú' | 'û' => 'u',
        other => other,
    }
}

/// The beginning of a text, fit to be quoted in a message: without the control characters that a terminal would obey.
pub(crate) fn quoted(text: &str) -> String {
    text.chars().take(MAX_COMPARED).map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

/// What is offered in place of a name that is not known.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Offer {
    /// The name that was likely meant.
    Nearest(String),
    /// None is like it, but there are few enough to list.
    All(Vec<String>),
    Nothing,
}

impl Offer {
    pub fn for_name<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        let wanted = fold(&quoted(name));
        let known: Vec<&str> = known.into_iter().collect();
        let alike = known.iter().filter_map(|candidate| Some((distance(&wanted, &fold(candidate))?, *candidate)));
        match alike.min_by_key(|(distance, _)| *distance) {
            Some((_, nearest)) => Self::Nearest(nearest.to_owned()),
            None if (1..=MAX_LISTED).contains(&known.len()) => {
                Self::All(known.into_iter().map(str::to_owned).collect())
            }
            None => Self::Nothing,
        }
    }
}

/// How far a known name is from a typed one: by its edits, and then by how much of its start is right.
///
/// None where the typed name is neither a slip of the hand for the known one, nor a shorter or longer form of it.
fn distance(typed: &str, known: &str) -> Option<(usize, Reverse<usize>)> {
    let edits = strsim::damerau_levenshtein(typed, known);
    let shared_start = typed.chars().zip(known.chars()).take_while(|(typed, known)| typed == known).count();
    let typed_letters = typed.chars().count();
    let known_letters = known.chars().count();

    // One short number is no likelier a slip for another than for any third.
    if typed_letters < LETTERS_FOR_A_SLIP && edits > 0 && typed.chars().all(char::is_numeric) {
        return None;
    }
    let is_slip = edits <= (typed_letters / LETTERS_FOR_A_SLIP).max(1) && edits < typed_letters.max(known_letters);
    let is_other_form = shared_start == typed_letters.min(known_letters) && shared_start >= LETTERS_FOR_A_SLIP;
    (is_slip || is_other_form).then_some((edits, Reverse(shared_start)))
}

/// The sentence for a name that is not known, with the one that was likely meant.
pub(crate) fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let name = quoted(name);
    match Offer::for_name(&name, known) {
        Offer::Nearest(nearest) => format!("unknown {what} `{name}`; did you mean `{nearest}`?"),
        Offer::All(names) => format!("unknown {what} `{name}`; choose from `{}`", names.join("`, `")),
        Offer::Nothing => format!("unknown {what} `{name}`"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn umlauts_and_case_do_not_matter() {
        for spelling in ["ZÜRICH HB", "Zuerich HB", "Zu\u{308}rich\u{a0}hb"] {
            assert!(same_name(spelling, "Zürich HB"), "{spelling}");
        }
        assert!(!same_name("E5", "E5,6"));
    }

    #[test]
    fn the_nearest_name_is_offered() {
        assert_eq!(unknown("key", "A23", ["B33", "A32"]), "unknown key `A23`; did you mean `A32`?");
    }

    #[test]
    fn a_name_that_is_nothing_like_it_is_not_offered() {
        assert_eq!(unknown("word", "Ost", ["East", "West"]), "unknown word `Ost`; choose from `East`, `West`");
        for (typed, known) in [("Bern", "Kloten"), ("Olten", "Kloten"), ("Brugg", "Glattbrugg"), ("88", "81")] {
            assert_eq!(Offer::for_name(typed, [known]), Offer::All(vec![known.to_owned()]));
        }
    }
}
