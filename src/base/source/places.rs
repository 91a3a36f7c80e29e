//! Finding the line and column of a problem. Parsed RON keeps no positions, so they are looked for in the text again.

use super::Source;
use super::tokens::Tokens;
use crate::base::Problem;

impl Source {
    /// A problem at a line and column, both counted from 1.
    pub fn problem_at(&self, line: usize, column: usize, cause: impl Into<String>) -> Problem {
        let source_line = self.text.lines().nth(line.saturating_sub(1)).unwrap_or_default();
        Problem::at(&self.name, line, column, source_line, cause)
    }

    fn problem_at_offset(&self, offset: usize, cause: impl Into<String>) -> Problem {
        let [line, column] = self.line_and_column(offset);
        self.problem_at(line, column, cause)
    }

    pub(super) fn line_and_column(&self, offset: usize) -> [usize; 2] {
        let before = &self.text[..offset];
        let line = before.matches('\n').count() + 1;
        let column = before.chars().rev().take_while(|letter| *letter != '\n').count() + 1;
        [line, column]
    }

    /// A problem at the end of a trail of snippets, such as `["signals:", "\"A32\""]`.
    ///
    /// Each snippet is looked for after the one before it, whatever spaces and comments stand in the file. One that is
    /// not found is passed over.
    pub fn problem_near(&self, trail: &[&str], cause: impl Into<String>) -> Problem {
        let code = Code::of(&self.text);
        let mut found = 0;
        let mut search_from = 0;
        for snippet in trail {
            let snippet = without_spaces(snippet);
            if let Some(distance) = code.text[search_from..].find(&snippet) {
                found = search_from + distance;
                search_from = found + snippet.len();
            }
        }
        self.problem_at_offset(code.offset_in_file(found), cause)
    }

    /// A problem at the last place where `snippet` follows one of `fields`.
    pub fn problem_at_last(&self, snippet: &str, fields: &[&str], cause: impl Into<String>) -> Problem {
        let code = Code::of(&self.text);
        let snippet = without_spaces(snippet);
        let places = fields.iter().filter_map(|field| code.text.rfind(&format!("{field}{snippet}")));
        self.problem_at_offset(code.offset_in_file(places.max().unwrap_or(0)), cause)
    }
}

fn without_spaces(text: &str) -> String {
    text.split_whitespace().collect()
}

/// A file's text without its spaces and comments.
struct Code<'a> {
    file: &'a str,
    text: String,
}

impl<'a> Code<'a> {
    fn of(file: &'a str) -> Self {
        Self { file, text: letters_of_code(file).map(|(_offset, letter)| letter).collect() }
    }

    /// Where the letter at an offset of the code stands in the file.
    fn offset_in_file(&self, offset_in_code: usize) -> usize {
        let letters_before = self.text[..offset_in_code].chars().count();
        letters_of_code(self.file).nth(letters_before).map_or(0, |(offset, _letter)| offset)
    }
}

/// Each letter that is no space and in no comment, with its offset in the file.
fn letters_of_code(file: &str) -> impl Iterator<Item = (usize, char)> {
    let letters = Tokens::of(file)
        .flat_map(|token| token.text.char_indices().map(move |(offset, letter)| (token.offset + offset, letter)));
    letters.filter(|(_offset, letter)| !letter.is_whitespace())
}
