//! The debrief as plain text, for a terminal. Keys and lines have the names that drills use.

use std::fmt;

use super::Debrief;

impl fmt::Display for Debrief {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(out, "{} ({}): {}. {}", self.title, self.station, self.result(), self.summary)?;
        for goal in &self.goals {
            let tick = if goal.met { 'x' } else { ' ' };
            let time = goal.time.as_deref().unwrap_or_default();
            writeln!(out, "  [{tick}] {time:8}  {}", goal.text)?;
        }
        self.write_findings(out)?;

        let needless = self.needless.iter().map(|line| format!("{}  {} ({})", line.time, line.operation, line.reason));
        self.write_list(out, "debrief-went-well", self.went_well.iter())?;
        self.write_list(out, "debrief-delays", self.delays.iter().map(|delay| &delay.text))?;
        self.write_list(out, "debrief-needless", needless)?;
        if !self.trainees.is_empty() {
            writeln!(out, "{}: {}", self.language.text("trainee"), self.trainees.join(", "))?;
        }
        writeln!(out, "{}", self.notes.join(" "))
    }
}

impl Debrief {
    fn write_findings(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names_trainees = self.has_several_trainees();
        for finding in &self.findings {
            write!(out, "   !  {}  ", finding.time)?;
            if let Some(trainee) = finding.trainee.as_ref().filter(|_| names_trainees) {
                write!(out, "{trainee}: ")?;
            }
            write!(out, "{}", finding.name)?;
            if let Some(paragraph) = &finding.paragraph {
                write!(out, " ({paragraph})")?;
            }
            writeln!(out, ". {}", finding.drill_text)?;
            writeln!(out, "                {}", finding.rule)?;
        }
        Ok(())
    }

    /// A list under the message `heading`. An empty one is left out.
    fn write_list(
        &self,
        out: &mut fmt::Formatter<'_>,
        heading: &str,
        lines: impl Iterator<Item = impl fmt::Display>,
    ) -> fmt::Result {
        for (index, line) in lines.enumerate() {
            if index == 0 {
                writeln!(out, "{}:", self.language.text(heading))?;
            }
            writeln!(out, "   -  {line}")?;
        }
        Ok(())
    }
}
