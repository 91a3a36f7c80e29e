//! Tables for a spreadsheet, in which users' text stays text.

use super::language::Language;

/// Tells Excel that the file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// A spreadsheet takes a cell that begins with one of these for a formula.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

/// UTF-8 with a byte-order mark, and with the separator that Excel expects where that language is spoken.
///
/// The message `columns_id` has the headings, with a bar between each two.
pub(crate) fn csv(language: Language, columns_id: &str, rows: Vec<Vec<String>>) -> Result<Vec<u8>, csv::Error> {
    let separator = language.text("language-csv-separator").bytes().next().unwrap_or(b',');
    let mut writer = csv::WriterBuilder::new()
        .delimiter(separator)
        .terminator(csv::Terminator::CRLF)
        .from_writer(Vec::from(BYTE_ORDER_MARK));

    writer.write_record(language.text(columns_id).split('|'))?;
    for row in rows {
        writer.write_record(row.into_iter().map(escape_formula))?;
    }
    writer.into_inner().map_err(|error| error.into_error().into())
}

/// An apostrophe keeps a spreadsheet from taking the text for a formula.
pub(crate) fn escape_formula(text: String) -> String {
    if is_like_a_formula(&text) { format!("'{text}") } else { text }
}

/// Undoes [`escape_formula`].
pub(crate) fn unescape_formula(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| is_like_a_formula(rest)).unwrap_or(text)
}

/// Apostrophes that the text begins with do not count, so that they can be told from the one that escapes it.
fn is_like_a_formula(text: &str) -> bool {
    text.trim_start_matches('\'').trim_start().starts_with(FORMULA_SIGNS)
}
