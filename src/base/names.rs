//! Matching names as people type them.

use std::cmp::Reverse;

/// Longer names are cut before they are compared or quoted.
const MAX_COMPARED: usize = 60;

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

/// The sentence for a name that is not known, with the nearest one that is.
pub(crate) fn unknown<'a>(what: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let name: String = name.chars().take(MAX_COMPARED).collect();
    let wanted = fold(&name);
    let nearest = known.into_iter().min_by_key(|candidate| {
        let candidate = fold(candidate);
        let edits = strsim::damerau_levenshtein(&wanted, &candidate);
        let shared_start = wanted.chars().zip(candidate.chars()).take_while(|(typed, known)| typed == known).count();
        (edits, Reverse(shared_start))
    });
    match nearest {
        Some(nearest) => format!("unknown {what} `{name}`; did you mean `{nearest}`?"),
        None => format!("unknown {what} `{name}`; there is none here"),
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
}
