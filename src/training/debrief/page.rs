//! The debrief as one HTML page to print and sign.

use std::fmt::{self, Write};

use super::Debrief;
use super::ways::{StepKind, WayStep, way_rows};
use crate::base::html::escape;

const STYLE: &str = "
@page { size: A4; margin: 18mm }
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #111; max-width: 175mm; margin: 2em auto }
h1 { font-size: 17pt; margin: 0 } h2 { font-size: 12pt; margin: 1.4em 0 .3em }
p { margin: .3em 0 } .quiet { color: #555 }
.result { border: 2px solid; padding: .5em .8em; margin: 1em 0 } .result strong { font-size: 14pt }
table { border-collapse: collapse; width: 100% } tr { break-inside: avoid }
td { border-top: 1px solid #bbb; padding: .3em .8em .3em 0; vertical-align: top; overflow-wrap: anywhere }
td:first-child { width: 7em } td.rule { width: 10em }
th { text-align: left; padding: .3em .8em .3em 0 } ul { margin: .3em 0; padding-left: 1.2em } h2 { break-after: avoid }
.ways { table-layout: fixed } .ways th:first-child { width: 7em }
.goal { font-weight: 600 } .needless { font-style: italic } .finding { font-weight: 600; color: #a11 }
.sign { display: flex; gap: 3em; margin-top: 4em } .sign p { flex: 1; border-top: 1px solid }
";

/// What every page begins with, contains and ends with, in any language. Pages of earlier releases are known by these
/// too, so they must stay as they are.
const BEGINNING: &str = "<!DOCTYPE html>\n<html lang=";
const RESULT_BOX: &str = "<p class=\"result\"><strong>";
const SIGNATURE_LINES: &str = "<div class=\"sign\">";
const END: &str = "</div>\n</html>\n";

impl Debrief {
    /// One page that needs no other file.
    pub fn html(&self) -> String {
        fmt::from_fn(|page| self.write_page(page)).to_string()
    }

    /// Whether a text is a page that [`Debrief::html`] has made, so that a later one may take its place.
    pub fn is_html_page(text: &str) -> bool {
        text.starts_with(BEGINNING)
            && text.contains(RESULT_BOX)
            && text.contains(SIGNATURE_LINES)
            && text.ends_with(END)
    }

    fn write_page(&self, page: &mut impl Write) -> fmt::Result {
        self.write_head(page)?;
        self.write_heading(page)?;
        writeln!(page, "{RESULT_BOX}{}</strong><br>{}</p>", escape(&self.result()), escape(&self.summary))?;
        self.write_goals(page)?;
        self.write_findings_table(page)?;
        self.write_review(page)?;
        self.write_ways(page)?;

        let date = self.message("debrief-date");
        let signature = self.message("debrief-signature");
        write!(page, "{SIGNATURE_LINES}<p>{date}</p><p>{signature}</p>{END}")
    }

    fn write_head(&self, page: &mut impl Write) -> fmt::Result {
        writeln!(page, "{BEGINNING}\"{}\">", self.language.text("language-locale"))?;
        writeln!(page, "<meta charset=\"utf-8\">")?;
        writeln!(page, "<title>{}: {}</title>", self.message("debrief"), escape(&self.title))?;
        writeln!(page, "<style>{STYLE}</style>")
    }

    fn write_heading(&self, page: &mut impl Write) -> fmt::Result {
        writeln!(page, "<p class=\"quiet\">{} · {}</p>", self.message("debrief"), escape(&self.station))?;
        writeln!(page, "<h1>{}</h1>", escape(&self.title))?;
        if !self.trainees.is_empty() {
            writeln!(page, "<p>{}: {}</p>", self.message("trainee"), escape(&self.trainees.join(", ")))?;
        }
        writeln!(page, "<p class=\"quiet\">{}</p>", escape(&self.notes.join(" ")))
    }

    fn write_goals(&self, page: &mut impl Write) -> fmt::Result {
        if self.goals.is_empty() {
            return Ok(());
        }
        writeln!(page, "<h2>{}</h2>\n<table>", self.message("debrief-goals"))?;
        for goal in &self.goals {
            let time = match &goal.time {
                Some(time) => escape(time),
                None => self.message("debrief-not-met"),
            };
            writeln!(page, "<tr><td>{time}</td><td>{}</td></tr>", escape(&goal.text))?;
        }
        writeln!(page, "</table>")
    }

    fn write_findings_table(&self, page: &mut impl Write) -> fmt::Result {
        writeln!(page, "<h2>{}</h2>\n<table>", self.message("debrief-findings"))?;
        let names_trainees = self.has_several_trainees();
        for finding in &self.findings {
            let paragraph = finding.paragraph.as_deref().unwrap_or_default();
            write!(page, "<tr><td>{}", finding.time)?;
            if let Some(trainee) = finding.trainee.as_ref().filter(|_| names_trainees) {
                write!(page, "<br>{}", escape(trainee))?;
            }
            write!(page, "</td>")?;
            write!(page, "<td><strong>{}</strong><br>{}<br>", escape(&finding.name), escape(&finding.text))?;
            write!(page, "<span class=\"quiet\">{}</span></td>", escape(&finding.rule))?;
            writeln!(page, "<td class=\"rule\">{}</td></tr>", escape(paragraph))?;
        }
        if self.findings.is_empty() {
            writeln!(page, "<tr><td>{}</td></tr>", self.message("debrief-no-findings"))?;
        }
        writeln!(page, "</table>")
    }

    fn write_review(&self, page: &mut impl Write) -> fmt::Result {
        let delays = self.delays.iter().map(|delay| delay.text.clone());
        let needless = self.needless.iter().map(|line| format!("{} {} ({})", line.time, line.text, line.reason));
        self.write_bullets(page, "debrief-went-well", &self.went_well)?;
        self.write_bullets(page, "debrief-delays", &delays.collect::<Vec<_>>())?;
        self.write_bullets(page, "debrief-needless", &needless.collect::<Vec<_>>())
    }

    /// A list under the message `heading`. An empty one is left out.
    fn write_bullets(&self, page: &mut impl Write, heading: &str, lines: &[String]) -> fmt::Result {
        if lines.is_empty() {
            return Ok(());
        }
        writeln!(page, "<h2>{}</h2>\n<ul>", self.message(heading))?;
        for line in lines {
            writeln!(page, "<li>{}</li>", escape(line))?;
        }
        writeln!(page, "</ul>")
    }

    fn write_ways(&self, page: &mut impl Write) -> fmt::Result {
        if self.timeline.is_empty() {
            return Ok(());
        }
        writeln!(page, "<h2>{}</h2>\n<table class=\"ways\">", self.message("ways"))?;
        let trainee = self.message("ways-trainee");
        writeln!(page, "<thead><tr><th></th><th>{trainee}</th><th>{}</th></tr></thead>", self.message("ways-model"))?;
        for row in way_rows(&self.timeline) {
            writeln!(page, "<tr><td>{}</td>{}{}</tr>", row.time, step_cell(row.trainee), step_cell(row.model))?;
        }
        writeln!(page, "</table>")
    }

    /// One of the program's messages in the debrief's language, ready for HTML.
    fn message(&self, id: &str) -> String {
        escape(&self.language.text(id))
    }
}

fn step_cell(step: Option<&WayStep>) -> String {
    let Some(step) = step else { return "<td></td>".to_owned() };
    let class = match step.kind {
        StepKind::Operation => "operation",
        StepKind::Needless => "needless",
        StepKind::Goal => "goal",
        StepKind::Finding => "finding",
    };
    format!("<td class=\"{class}\">{}</td>", escape(&step.text))
}
