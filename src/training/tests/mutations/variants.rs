//! The small mistakes that can be made in a model solution: a step dropped, swapped, wrongly aimed or undone.

use std::mem::discriminant;

use crate::layout::{Element, GroupFunction, KeyId, KeyRole, Layout};
use crate::training::Lesson;

/// A model solution with one mistake.
pub(super) struct Variant {
    /// Such as ``drop `press A32 E2` ``. A step that comes again has its count after it, as in `#2`.
    pub name: String,
    pub lines: Vec<String>,
    /// The lines before this one are the model's.
    pub first_change: usize,
}

pub(super) fn of(lesson: &Lesson) -> Vec<Variant> {
    let script = &lesson.solution;
    let model: Vec<String> = script.lines().iter().map(|line| script.text_of(line).to_owned()).collect();
    let mistakes = Mistakes { lesson, layout: lesson.layout() };

    let mut variants = Vec::new();
    for (index, line) in model.iter().enumerate() {
        let step = name_of_step(&model, index);
        let mut vary = |name: String, replaced: std::ops::Range<usize>, by: Vec<String>| {
            let mut lines = model.clone();
            lines.splice(replaced.clone(), by);
            variants.push(Variant { name, lines, first_change: replaced.start });
        };

        vary(format!("drop {step}"), index..index + 1, Vec::new());
        if let Some(next) = model.get(index + 1) {
            vary(format!("swap {step} and `{next}`"), index..index + 2, vec![next.clone(), line.clone()]);
        }
        let words: Vec<&str> = line.split_whitespace().collect();
        for wrong in mistakes.wrong_aims(&words) {
            vary(format!("aim {step} as `{wrong}`"), index..index + 1, vec![wrong]);
        }
        for undoing in mistakes.undoings(&words) {
            let by = undoing.join("; ");
            let pause = next_pause(&model, index);
            vary(format!("undo {step} by `{by}`"), index + 1..index + 1, undoing.clone());
            if pause > index + 1 {
                vary(format!("undo {step} later by `{by}`"), pause..pause, undoing);
            }
        }
    }
    variants
}

fn name_of_step(model: &[String], index: usize) -> String {
    let line = &model[index];
    match model[..index].iter().filter(|earlier| *earlier == line).count() {
        0 => format!("`{line}`"),
        earlier => format!("`{line}` #{}", earlier + 1),
    }
}

/// Where the model next has all ready, and waits for the train.
fn next_pause(model: &[String], index: usize) -> usize {
    (index + 1..model.len()).find(|later| model[*later].starts_with("until")).unwrap_or(model.len())
}

/// Knows how a line of a drill can go wrong at a lesson's station.
struct Mistakes<'a> {
    lesson: &'a Lesson,
    layout: &'a Layout,
}

impl Mistakes<'_> {
    /// The line with one of its words wrong, for each word and each likely mistake.
    fn wrong_aims(&self, words: &[&str]) -> Vec<String> {
        if matches!(words[0], "wait" | "until" | "expect") {
            return Vec::new();
        }
        let mut lines = Vec::new();
        for index in 0..words.len() {
            for wrong in self.wrong_words(words, index) {
                let mut changed = words.to_vec();
                changed[index] = &wrong;
                lines.push(changed.join(" "));
            }
        }
        lines
    }

    fn wrong_words(&self, words: &[&str], index: usize) -> Vec<String> {
        let word = words[index];
        match (words[0], index, word) {
            ("report", 0, _) => vec!["relamp".to_owned()],
            ("relamp", 0, _) => vec!["report".to_owned()],
            (_, 0, _) => Vec::new(),
            (_, _, "east") => vec!["west".to_owned()],
            (_, _, "west") => vec!["east".to_owned()],
            ("report", _, "printer") => vec!["charger".to_owned()],
            ("report", _, "charger" | "mains" | "traction") => vec!["printer".to_owned()],
            ("choose", ..) => ["1", "2", "3", "4"].into_iter().filter(|other| *other != word).map(Into::into).collect(),
            ("number", 1, _) => wrong_numbers(word),
            ("number", 2, _) => self.other_field(word).into_iter().collect(),
            ("slow", 2, _) => word.parse::<u16>().iter().map(|kmh| (kmh + 5).to_string()).collect(),
            ("press" | "hold" | "turn" | "unseal" | "cap" | "uncap", ..) => self.wrong_keys(word, words.len() == 2),
            ("enquire" | "grant", ..) => self.other_lines(word),
            _ => self.other_train(word).or_else(|| self.other_element(word)).into_iter().collect(),
        }
    }

    fn wrong_keys(&self, name: &str, is_alone: bool) -> Vec<String> {
        let layout = self.layout;
        let Ok(key) = layout.find::<KeyId>(name) else { return Vec::new() };
        let role = layout.keys[key].role;
        let others = || layout.keys.indices().filter(move |other| *other != key);
        let name_of = |key: KeyId| layout.keys[key].name.clone();

        if role == KeyRole::Group(GroupFunction::Bell) {
            let other_bells = others().filter(|other| layout.keys[*other].role == role).map(name_of);
            let peals = [GroupFunction::BellAlarm, GroupFunction::BellSingle];
            let other_peals =
                peals.iter().filter_map(|peal| self.group_key(*peal)).map(|peal| format!("{peal} {name}"));
            return other_bells.chain(other_peals).collect();
        }
        // A group key that goes with an element's key says what is done, and not to what.
        if matches!(role, KeyRole::Group(_)) && !is_alone {
            return Vec::new();
        }
        let alike = others().filter(|other| self.are_alike(key, *other));
        alike.min_by_key(|other| other.index().abs_diff(key.index())).map(name_of).into_iter().collect()
    }

    /// Whether one key could be taken for the other.
    fn are_alike(&self, key: KeyId, other: KeyId) -> bool {
        let layout = self.layout;
        match (layout.keys[key].role, layout.keys[other].role) {
            (KeyRole::Signal(signal), KeyRole::Signal(other)) => {
                layout.signals[signal].facing == layout.signals[other].facing
            }
            (KeyRole::Dwarf(dwarf), KeyRole::Dwarf(other)) => {
                layout.dwarfs[dwarf].facing == layout.dwarfs[other].facing
            }
            (KeyRole::Frame(_, shape), KeyRole::Frame(_, other_shape)) => shape == other_shape,
            (KeyRole::Group(_), KeyRole::Group(_)) => layout.keys[key].sealed == layout.keys[other].sealed,
            (role, other_role) => discriminant(&role) == discriminant(&other_role),
        }
    }

    fn other_field(&self, name: &str) -> Option<String> {
        let mut fields = self.layout.sections.iter().filter(|section| section.number_field_key.is_some());
        fields.find(|section| section.has_platform && section.name != name).map(|section| section.name.clone())
    }

    /// The lines that are listed just before and after this one, which lie beside it.
    fn other_lines(&self, name: &str) -> Vec<String> {
        let names: Vec<&String> = self.layout.lines.iter().map(|line| &line.name).collect();
        let Some(place) = names.iter().position(|line| *line == name) else { return Vec::new() };
        let beside = names.iter().enumerate().filter(|(index, _)| index.abs_diff(place) == 1);
        beside.map(|(_, line)| (*line).clone()).collect()
    }

    fn other_train(&self, name: &str) -> Option<String> {
        let mut trains = self.lesson.scenario.services.iter().map(|service| service.id.name());
        let is_train = trains.clone().any(|train| train == name);
        is_train.then(|| trains.find(|train| *train != name).unwrap_or("9999").to_owned())
    }

    /// The nearest signal, points, line or section of the same kind.
    fn other_element(&self, name: &str) -> Option<String> {
        let layout = self.layout;
        let kinds: [Vec<Element>; 4] = [
            layout.signals.indices().map(Element::from).collect(),
            layout.points.indices().map(Element::from).collect(),
            layout.lines.indices().map(Element::from).collect(),
            layout.sections.indices().map(Element::from).collect(),
        ];
        kinds.iter().find_map(|elements| {
            let place = elements.iter().position(|element| layout.name_of(*element) == name)?;
            let other = elements.get(place + 1).or(elements.get(place.checked_sub(1).unwrap_or(1)))?;
            Some(layout.name_of(*other).to_owned())
        })
    }

    /// Each way to take a step back, as the lines that do it.
    fn undoings(&self, words: &[&str]) -> Vec<Vec<String>> {
        let lines = match *words {
            ["turn" | "throw", _] => vec![words.join(" ")],
            ["number", _, field] => self.erasing(field).into_iter().collect(),
            ["slow", train, _] => vec![format!("dispatch {train}"), format!("slow {train} 75")],
            ["shunt" | "pass" | "dispatch" | "setback", train, ..] => vec![format!("halt {train}")],
            ["couple", train] => vec![format!("uncouple {train}")],
            ["enquire", line] => vec![format!("grant {line}")],
            ["cap", key] => vec![format!("uncap {key}")],
            ["close", track] => vec![format!("reopen {track}")],
            ["warn", line] => vec![format!("free {line}")],
            ["wedge", points, _] => vec![format!("unwedge {points}")],
            ["press", ref names @ ..] => self.undoings_of_press(names),
            _ => Vec::new(),
        };
        lines.iter().map(|line| line.split("; ").map(str::to_owned).collect()).collect()
    }

    fn undoings_of_press(&self, names: &[&str]) -> Vec<String> {
        use GroupFunction::*;
        let layout = self.layout;
        let keys: Vec<KeyId> = names.iter().filter_map(|name| layout.find(name).ok()).collect();
        let last = names[names.len() - 1];
        let on = |function: GroupFunction, name: &str| {
            let key = layout.group_key(function, layout.element_of(layout.find(name).ok()?))?;
            Some(format!("press {} {name}", layout.keys[key].name))
        };
        let lines = match layout.keys[keys[0]].role {
            KeyRole::Signal(_) | KeyRole::Dwarf(_) if keys.len() > 1 => {
                vec![on(Release, names[0]), on(EmergencyStop, names[0])]
            }
            KeyRole::Group(AutomaticOn) => vec![on(AutomaticOff, last)],
            KeyRole::Group(AutomaticOff) => vec![on(AutomaticOn, last)],
            KeyRole::Group(Depart) => vec![on(DepartCancel, last)],
            // Points take a few seconds to run.
            KeyRole::Group(Steering | PointsBypass) => vec![Some(format!("wait 4; press {}", names.join(" ")))],
            KeyRole::Group(Consent) => {
                let withdrawal =
                    layout.keys[keys[0]].targets.first().and_then(|route| layout.group_key(Withdraw, *route));
                vec![withdrawal.map(|key| format!("press {}", layout.keys[key].name))]
            }
            // At a frame, what a key has given is taken back with the same key, if at all.
            KeyRole::Frame(..) => vec![Some(format!("press {}", names.join(" ")))],
            _ => Vec::new(),
        };
        lines.into_iter().flatten().collect()
    }

    fn erasing(&self, field: &str) -> Option<String> {
        let section = self.layout.sections.iter().find(|section| section.name == field)?;
        let field_key = &self.layout.keys[section.number_field_key?].name;
        Some(format!("press {} {field_key}", self.group_key(GroupFunction::EraseNumber)?))
    }

    fn group_key(&self, function: GroupFunction) -> Option<&str> {
        self.layout.key_with_role(KeyRole::Group(function)).map(|key| self.layout.keys[key].name.as_str())
    }
}

/// A number with its last digit wrong, without its first digit, and with a digit too many.
fn wrong_numbers(number: &str) -> Vec<String> {
    let next = number.parse::<u32>().map_or(0, |number| number + 1);
    vec![next.to_string(), number[1..].to_owned(), format!("{number}0")]
}
