//! What is said of an attempt once it is over, in one language: as text, as JSON and as a page to print.

use std::fmt::{self, Write};

use serde::Serialize;

use super::{Attempt, Ending, GoalState};
use crate::base::{Language, Time};

const STYLE: &str = "
@page { size: A4; margin: 18mm }
body { font: 10.5pt/1.4 system-ui, sans-serif; color: #111; max-width: 175mm; margin: 2em auto }
h1 { font-size: 17pt; margin: 0 } h2 { font-size: 12pt; margin: 1.4em 0 .3em }
p { margin: .3em 0 } .quiet { color: #555 }
.result { border: 2px solid; padding: .5em .8em; margin: 1em 0 } .result strong { font-size: 14pt }
table { border-collapse: collapse; width: 100% } tr { break-inside: avoid }
td { border-top: 1px solid #bbb; padding: .3em .8em .3em 0; vertical-align: top; overflow-wrap: anywhere }
td:first-child { width: 7em } td.rule { width: 10em }
.sign { display: flex; gap: 3em; margin-top: 4em } .sign p { flex: 1; border-top: 1px solid }
";

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Debrief {
    pub passed: bool,
    pub lesson: String,
    pub title: String,
    pub station: String,
    pub trainee: Option<String>,
    ending: &'static str,
    /// Why it ended as it did.
    pub summary: String,
    pub goals: Vec<GoalLine>,
    pub findings: Vec<FindingLine>,
    /// Its times, and the help that was had.
    pub notes: Vec<String>,
    #[serde(skip)]
    pub language: Language,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct GoalLine {
    pub text: String,
    pub met: bool,
    pub time: Option<String>,
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct FindingLine {
    #[serde(serialize_with = "time_of_day")]
    pub time: Time,
    pub kind: &'static str,
    pub name: String,
    /// False where the lesson tolerates it.
    pub fails: bool,
    pub text: String,
    pub rule: String,
    pub paragraph: Option<String>,
}

fn time_of_day<S: serde::Serializer>(time: &Time, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(time)
}

impl Debrief {
    pub fn of(attempt: &Attempt, language: Language, trainee: Option<&str>) -> Self {
        let (lesson, passed) = (attempt.lesson(), attempt.is_passed());
        let goals = lesson.goals.iter().zip(attempt.goals()).map(|(goal, state)| {
            let time = if let GoalState::Met(time) = state { Some(time.to_string()) } else { None };
            GoalLine { text: goal.text.get(language).to_owned(), met: time.is_some(), time }
        });
        let goals: Vec<GoalLine> = goals.collect();
        let findings = attempt.findings().iter().map(|finding| {
            let (kind, fails) = (finding.breach.word(), attempt.fails_by(finding));
            let name = language.text(&format!("breach-{kind}"));
            FindingLine {
                time: finding.time,
                kind,
                name: if fails { name } else { language.text_with("debrief-remark", &[("name", &name)]) },
                fails,
                text: finding.text.get(language).to_owned(),
                rule: language.text(&format!("rule-{kind}")),
                paragraph: lesson.paragraphs.get(&finding.breach).cloned(),
            }
        });
        let ending = match attempt.ending() {
            Some(Ending::Stopped) => "stopped",
            Some(Ending::TimeUp) => "time_up",
            Some(Ending::GivenUp) | None => "given_up",
            Some(Ending::Settled) if passed => "done",
            Some(Ending::Settled) if goals.iter().all(|goal| goal.met) => "breached",
            Some(Ending::Settled) => "missed",
        };
        let (from, to) = (lesson.handover.to_string(), attempt.now().to_string());
        let times = language.text_with("debrief-times", &[("from", &from), ("to", &to)]);
        Self {
            passed,
            lesson: lesson.id.clone(),
            title: lesson.title().get(language).to_owned(),
            station: lesson.layout().name.clone(),
            trainee: trainee.map(str::to_owned),
            ending,
            summary: language.text(&format!("ending-{ending}")),
            goals,
            findings: findings.collect(),
            notes: [times].into_iter().chain(attempt.was_helped().then(|| language.text("debrief-helped"))).collect(),
            language,
        }
    }

    pub fn result(&self) -> String {
        self.language.text(if self.passed { "debrief-passed" } else { "debrief-failed" })
    }

    /// One page that needs no other file.
    pub fn html(&self) -> String {
        fmt::from_fn(|page| self.write_html(page)).to_string()
    }

    fn write_html(&self, page: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = |id| Escaped(self.language.text(id));
        let (title, tag) = (Escaped(&self.title), self.language.text("language-locale"));
        writeln!(page, "<!DOCTYPE html>\n<html lang=\"{tag}\">\n<meta charset=\"utf-8\">")?;
        writeln!(page, "<title>{}: {title}</title>\n<style>{STYLE}</style>", text("debrief"))?;
        writeln!(page, "<p class=\"quiet\">{} · {}</p>\n<h1>{title}</h1>", text("debrief"), Escaped(&self.station))?;
        if let Some(trainee) = &self.trainee {
            writeln!(page, "<p>{}: {}</p>", text("trainee"), Escaped(trainee))?;
        }
        writeln!(page, "<p class=\"quiet\">{}</p>", Escaped(self.notes.join(" ")))?;
        writeln!(
            page,
            "<p class=\"result\"><strong>{}</strong><br>{}</p>",
            Escaped(self.result()),
            Escaped(&self.summary)
        )?;
        writeln!(page, "<h2>{}</h2>\n<table>", text("debrief-goals"))?;
        for goal in &self.goals {
            let time = goal.time.clone().unwrap_or_else(|| self.language.text("debrief-not-met"));
            writeln!(page, "<tr><td>{}</td><td>{}</td></tr>", Escaped(time), Escaped(&goal.text))?;
        }
        writeln!(page, "</table>\n<h2>{}</h2>\n<table>", text("debrief-findings"))?;
        for FindingLine { time, name, text, rule, paragraph, .. } in &self.findings {
            let [name, text, rule, paragraph] =
                [name, text, rule, paragraph.as_deref().unwrap_or_default()].map(Escaped);
            write!(page, "<tr><td>{time}</td><td><strong>{name}</strong><br>{text}<br>")?;
            writeln!(page, "<span class=\"quiet\">{rule}</span></td><td class=\"rule\">{paragraph}</td></tr>")?;
        }
        if self.findings.is_empty() {
            writeln!(page, "<tr><td>{}</td></tr>", text("debrief-no-findings"))?;
        }
        writeln!(
            page,
            "</table>\n<div class=\"sign\"><p>{}</p><p>{}</p></div>\n</html>",
            text("debrief-date"),
            text("debrief-signature")
        )
    }
}

impl fmt::Display for Debrief {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{} ({}): {}. {}", self.title, self.station, self.result(), self.summary)?;
        for goal in &self.goals {
            writeln!(
                f,
                "  [{}] {:8}  {}",
                if goal.met { 'x' } else { ' ' },
                goal.time.as_deref().unwrap_or_default(),
                goal.text
            )?;
        }
        for FindingLine { time, name, text, rule, paragraph, .. } in &self.findings {
            let cited = paragraph.as_ref().map(|paragraph| format!(" ({paragraph})")).unwrap_or_default();
            writeln!(f, "   !  {time}  {name}{cited}. {text}\n{:16}{rule}", "")?;
        }
        Ok(())
    }
}

/// Text that stays text in HTML.
struct Escaped<T>(T);

impl<T: AsRef<str>> fmt::Display for Escaped<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.as_ref().chars().try_for_each(|c| match c {
            '<' | '>' | '&' | '"' | '\'' => write!(f, "&#{};", u32::from(c)),
            _ => f.write_char(c),
        })
    }
}
