//! Finding the paragraphs that a text cites.
//!
//! A *citation* is a paragraph sign and a number, such as `§22.4`. The name of a regulation may stand before it, as in
//! `Z 9/69 §22.4`, and then also holds for those that follow in the same list, as in `DV 899 §6, §7`.

use std::fmt;
use std::ops::Range;

const SIGN: char = '§';

/// A paragraph of a regulation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Citation {
    /// None means the regulation of the station that is being worked.
    pub regulation: Option<String>,
    /// Such as `22.4`.
    pub number: String,
}

impl fmt::Display for Citation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(regulation) = &self.regulation {
            write!(formatter, "{regulation} ")?;
        }
        write!(formatter, "{SIGN}{}", self.number)
    }
}

/// A citation, and the bytes that it takes up in its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mention {
    pub place: Range<usize>,
    pub citation: Citation,
}

/// Every citation in `text`, from left to right.
pub(crate) fn citations_in(text: &str) -> Vec<Mention> {
    let mut mentions: Vec<Mention> = Vec::new();
    for (sign, _) in text.match_indices(SIGN) {
        let Some(number) = number_from(text, sign + SIGN.len_utf8()) else { continue };
        let previous = mentions.last();
        let free_from = previous.map_or(0, |previous| previous.place.end);
        let before = &text[free_from..sign];
        let name = regulation_at_end_of(before);
        let regulation = match name {
            Some(start) => Some(before[start..].split_whitespace().collect::<Vec<_>>().join(" ")),
            None if before.trim() == "," => previous.and_then(|previous| previous.citation.regulation.clone()),
            None => None,
        };
        let start = name.map_or(sign, |start| free_from + start);
        let citation = Citation { regulation, number: text[number.clone()].to_owned() };
        mentions.push(Mention { place: start..number.end, citation });
    }
    mentions
}

/// The place of the number that begins at `from`, after any space. A full stop at its end belongs to the sentence.
fn number_from(text: &str, from: usize) -> Option<Range<usize>> {
    let rest = text[from..].trim_start();
    let start = text.len() - rest.len();
    let length = rest.find(|letter: char| !letter.is_ascii_digit() && letter != '.').unwrap_or(rest.len());
    let number = rest[..length].trim_end_matches('.');
    number.starts_with(|letter: char| letter.is_ascii_digit()).then(|| start..start + number.len())
}

/// Where the name of a regulation begins, if `text` ends in one. Such a name is capitals and then a number.
fn regulation_at_end_of(text: &str) -> Option<usize> {
    let (before_number, number) = text.trim_end().rsplit_once(char::is_whitespace)?;
    let before_series = before_number.trim_end_matches(|letter: char| letter.is_ascii_uppercase());
    let is_series = before_series.len() < before_number.len() && !before_series.ends_with(char::is_alphanumeric);
    let is_number =
        number.starts_with(|letter: char| letter.is_ascii_digit()) && number.ends_with(char::is_alphanumeric);
    (is_series && is_number).then_some(before_series.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Vec<String> {
        citations_in(text).into_iter().map(|mention| format!("{}={}", &text[mention.place], mention.citation)).collect()
    }

    #[test]
    fn a_citation_takes_its_regulation_along_and_leaves_the_full_stop() {
        assert_eq!(found("Siehe §22.4. Dann § 5."), ["§22.4=§22.4", "§ 5=§5"]);
        assert_eq!(found("für (Z 9/69 §29)"), ["Z 9/69 §29=Z 9/69 §29"]);
        assert_eq!(found("DV 665b §6, §7 or §8"), ["DV 665b §6=DV 665b §6", "§7=DV 665b §7", "§8=§8"]);
        assert_eq!(found("on track 3 §4, §§, §.5 and §"), ["§4=§4"]);
    }
}
