//! A class as one HTML page to print.

use std::fmt::{self, Write};
use std::ops::Range;

use super::{AttemptResult, Class, ClassRow, name_in};
use crate::base::Language;
use crate::base::html::escape;

const STYLE: &str = "
@page { size: A4; margin: 16mm }
body { font: 10pt/1.35 system-ui, sans-serif; color: #111; max-width: 178mm; margin: 2em auto }
h1 { font-size: 17pt; margin: 0 } h2 { font-size: 12pt; margin: 1.4em 0 .3em }
p { margin: .3em 0; overflow-wrap: anywhere } .quiet { color: #555 }
table { border-collapse: collapse; width: 100%; table-layout: fixed; margin-top: 1em } tr { break-inside: avoid }
th, td { border-top: 1px solid #bbb; padding: .25em .3em; text-align: center; overflow-wrap: anywhere }
th:first-child, td:first-child { text-align: left; width: 36% } .station td { font-weight: bold; background: #eee }
";

/// What every such page begins with and contains, in any language and any release.
const BEGINNING: &str = "<!DOCTYPE html>\n<html lang=";
const HEADING: &str = "<h1 class=\"class\">";
/// So many trainees fit beside each other on the paper. Further ones get a further table.
const TRAINEES_PER_TABLE: usize = 7;

struct ClassPage<'a> {
    class: &'a Class,
    language: Language,
}

impl Class {
    /// One page that needs no other file.
    pub fn html(&self, language: Language) -> String {
        fmt::from_fn(|page| ClassPage { class: self, language }.write(page)).to_string()
    }

    /// Whether a text is a page that [`Class::html`] has made, so that a later one may take its place.
    pub fn is_html_page(text: &str) -> bool {
        text.starts_with(BEGINNING) && text.contains(HEADING)
    }
}

impl ClassPage<'_> {
    fn write(&self, page: &mut impl Write) -> fmt::Result {
        let title = self.message("class");
        writeln!(page, "{BEGINNING}\"{}\">", self.language.text("language-locale"))?;
        writeln!(page, "<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}</style>")?;
        writeln!(page, "{HEADING}{title}</h1>")?;
        writeln!(page, "<p class=\"quiet\">{}</p>", escape(&self.class.folder.to_string_lossy()))?;
        writeln!(page, "<p>{}</p>", escape(&self.class.summary(self.language)))?;

        let count = self.class.trainees.len();
        for first in (0..count).step_by(TRAINEES_PER_TABLE) {
            self.write_table(page, first..count.min(first + TRAINEES_PER_TABLE))?;
        }
        writeln!(page, "<p class=\"quiet\">{}</p>", self.message("class-page-key"))?;
        self.write_findings(page)?;
        self.write_left_out(page)?;
        writeln!(page, "</html>")
    }

    fn write_table(&self, page: &mut impl Write, trainees: Range<usize>) -> fmt::Result {
        write!(page, "<table>\n<thead><tr><th>{}</th>", self.message("class-lesson"))?;
        for name in &self.class.trainees[trainees.clone()] {
            write!(page, "<th>{}</th>", escape(&name_in(self.language, name)))?;
        }
        writeln!(page, "</tr></thead>")?;

        let mut station = None;
        for (index, lesson) in self.class.lessons.iter().enumerate() {
            if station.replace(&lesson.station) != Some(&lesson.station) {
                let name = escape(&lesson.station);
                writeln!(page, "<tr class=\"station\"><td colspan=\"{}\">{name}</td></tr>", trainees.len() + 1)?;
            }
            write!(page, "<tr><td>{}</td>", escape(lesson.title.get(self.language)))?;
            for trainee in trainees.clone() {
                write!(page, "<td>{}</td>", self.class.row(trainee, index).map(|row| cell(&row)).unwrap_or_default())?;
            }
            writeln!(page, "</tr>")?;
        }

        write!(page, "<tr><th>{}</th>", self.message("debrief-passed"))?;
        for trainee in trainees {
            write!(page, "<th>{}</th>", self.class.passed_by(trainee).count())?;
        }
        writeln!(page, "</tr>\n</table>")
    }

    fn write_findings(&self, page: &mut impl Write) -> fmt::Result {
        writeln!(page, "<h2>{}</h2>", self.message("class-findings"))?;
        for finding in &self.class.common_findings {
            let heading = escape(&finding.heading(self.language));
            writeln!(page, "<p><strong>{heading}</strong>: {}</p>", escape(&finding.spread(self.language)))?;
        }
        if self.class.common_findings.is_empty() {
            writeln!(page, "<p>{}</p>", self.message("debrief-no-findings"))?;
        }
        Ok(())
    }

    fn write_left_out(&self, page: &mut impl Write) -> fmt::Result {
        if !self.class.left_out.is_empty() {
            writeln!(page, "<h2>{}</h2>", self.message("class-left-out"))?;
        }
        for file in &self.class.left_out {
            writeln!(page, "<p>{}: {}</p>", escape(&file.path.to_string_lossy()), escape(&file.cause))?;
        }
        Ok(())
    }

    fn message(&self, id: &str) -> String {
        escape(&self.language.text(id))
    }
}

/// The signs that the message `class-page-key` explains, and the number of attempts.
fn cell(row: &ClassRow<'_>) -> String {
    let sign = match row.best() {
        AttemptResult::Examined => "✓✓",
        AttemptResult::Passed => "✓",
        AttemptResult::Helped | AttemptResult::Failed => "✗",
        AttemptResult::Unfinished => "○",
    };
    let warning = if row.interrupted() > 0 { " !" } else { "" };
    format!("{sign} {}{warning}", row.attempts.len())
}
