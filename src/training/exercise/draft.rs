//! Writing an exercise as the file of a lesson, laid out so that an instructor can go on editing it.

use std::time::Duration;

use super::Heading;
use super::model::{ModelWork, TrainGoal};
use crate::base::{Language, Translated};
use crate::layout::{Layout, Station};
use crate::simulation::{SavedText, Simulation};
use crate::training::finding::Breach;
use crate::training::lesson::hides_something;

const INDENT: &str = "    ";

pub(super) struct Draft<'a> {
    pub heading: &'a Heading,
    /// The shift as the trainee finds it.
    pub start: &'a Simulation,
    pub model: &'a ModelWork,
    pub tolerated: Vec<Breach>,
}

impl Draft<'_> {
    /// The state and the layout come last, since they are long and not meant to be read.
    pub fn write(&self) -> Result<String, String> {
        let station = self.start.station();
        let minutes = self.model.minutes_allowed();
        let mut state = self.start.save();
        state.cut_after(self.start.now() + Duration::from_mins(minutes));
        let has_fog = !self.start.faults().is_empty() || state.script().any(hides_something);
        let built_in = station.built_in_name();

        let mut lines = vec![
            "version: 2,".to_owned(),
            format!("station: {},", quoted(built_in.unwrap_or(station.name()))),
            format!("title: ({}),", texts(&self.heading.title).join(" ")),
            "briefing: (".to_owned(),
        ];
        lines.extend(indented(texts(&self.heading.briefing)));
        lines.extend([
            "),".to_owned(),
            format!("minutes: {minutes},"),
            format!("fog: {has_fog},"),
            "goals: [".to_owned(),
        ]);
        lines.extend(indented(self.model.goals.iter().flat_map(|goal| self.goal(goal))));
        lines.extend(["],".to_owned(), format!("tolerated: {:?},", self.tolerated)]);
        lines.push(format!("solution: {},", raw(&self.solution())));
        lines.push(format!("state: {},", SavedText::laid_out(station, &state)?.replace('\n', &format!("\n{INDENT}"))));
        if !built_in.is_some_and(|name| is_unchanged(station, name)) {
            lines.push(format!("layout: {},", raw(&station.layout().source.text)));
        }
        Ok(format!("Lesson(\n{}\n)\n", indented(lines).collect::<Vec<_>>().join("\n")))
    }

    fn layout(&self) -> &Layout {
        self.start.layout()
    }

    fn goal(&self, goal: &TrainGoal) -> Vec<String> {
        let train = &goal.service.id;
        let mut fields = texts(&Translated::by(|language| self.instruction(goal, language)));
        fields.push(format!("when: Completes({}),", quoted(train.name())));
        if let Some(keys) = self.model.first_keys_for(train) {
            let hint = Translated::by(|language| language.text_with("exercise-hint", &[("train", train)]));
            let names: Vec<String> = keys.iter().map(|key| quoted(self.layout().name_of(*key))).collect();
            fields.push(format!("hints: [({} keys: [{}])],", texts(&hint).join(" "), names.join(", ")));
        }
        let mut lines = vec!["(".to_owned()];
        lines.extend(indented(fields));
        lines.push("),".to_owned());
        lines
    }

    fn instruction(&self, goal: &TrainGoal, language: Language) -> String {
        let service = &goal.service;
        let Some(to) = service.to else { return language.text_with("exercise-put-away", &[("train", &service.id)]) };
        let id = if service.from.is_some() { "exercise-send-on" } else { "exercise-start" };
        language.text_with(id, &[("train", &service.id), ("neighbour", &self.layout().name_of(to))])
    }

    fn solution(&self) -> String {
        let mut drill = "\n".to_owned();
        for operation in self.model.operations() {
            if !operation.wait.is_zero() {
                drill += &format!("{INDENT}{INDENT}wait {}\n", operation.wait.as_secs_f64());
            }
            drill += &format!("{INDENT}{INDENT}{}\n", operation.advice.line);
        }
        drill + INDENT
    }
}

/// Whether a station's layout is the one that is built in under that name.
fn is_unchanged(station: &Station, name: &str) -> bool {
    Station::load(name).is_ok_and(|built_in| built_in.layout().source.text == station.layout().source.text)
}

/// A text as one field for each language.
fn texts(text: &Translated) -> Vec<String> {
    Language::all().map(|language| format!("{}: {},", language.tag(), quoted(text.get(language)))).collect()
}

fn indented(lines: impl IntoIterator<Item = String>) -> impl Iterator<Item = String> {
    lines.into_iter().map(|line| format!("{INDENT}{line}"))
}

fn quoted(text: &str) -> String {
    format!("{text:?}")
}

/// A text as a raw string, with more hash signs round it than any run of them in it.
fn raw(text: &str) -> String {
    let longest_run = text.split(|letter| letter != '#').map(str::len).max().unwrap_or(0);
    let hashes = "#".repeat(longest_run + 1);
    format!("r{hashes}\"{text}\"{hashes}")
}
