//! Writing a scenario file. Only what has changed is written anew, so the rest keeps its spelling and its comments.

use super::{Circumstances, PlannedFault, PlannedWorks, WORKS};
use crate::base::tree::{Node, Tree};
use crate::base::{Source, Time, Translated};
use crate::simulation::drill;
use crate::simulation::scenario::Delays;
use crate::simulation::scenario::file::{VehiclesDef, time_in_shift};

/// What a new file is made from.
const BLANK_FILE: &str = "Scenario(\n    version: 1,\n    station: \"\",\n)\n";
/// A field that a file lacks is put in its place among these.
const FIELD_ORDER: [&str; 16] = [
    "version",
    "title",
    "about",
    "station",
    "timetable",
    "start",
    "seed",
    "delays",
    "reluctance",
    "signaller",
    "closed",
    "barred",
    "one_way",
    "vehicles",
    "faults",
    "script",
];
/// A longer value has a line for each of its entries.
const LONGEST_VALUE_ON_ONE_LINE: usize = 90;

/// The other files that a scenario names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct FileLinks {
    pub station: String,
    pub timetable: Option<String>,
}

/// The value of a field, in RON.
#[derive(PartialEq, Eq)]
enum Value {
    LeftOut,
    Single(String),
    /// Each entry is in RON.
    List(Vec<String>),
}

impl Circumstances {
    /// The text of a scenario file. Where there is an `earlier` text, it is changed as little as can be.
    pub fn to_text(&self, links: &FileLinks, earlier: Option<&str>) -> String {
        let changed = earlier.and_then(|text| self.written_into(text, links));
        changed.or_else(|| self.written_into(BLANK_FILE, links)).unwrap_or_default()
    }

    fn written_into(&self, text: &str, links: &FileLinks) -> Option<String> {
        let (earlier, earlier_links) = Self::read(&Source::new("", text)).ok()?;
        let mut tree = Tree::parse(text)?;
        for ((field, old), (_, new)) in earlier.fields(&earlier_links).into_iter().zip(self.fields(links)) {
            if old != new {
                change_field(&mut tree.root, field, &old, &new)?;
            }
        }
        Some(tree.to_string())
    }

    fn fields(&self, links: &FileLinks) -> [(&'static str, Value); 15] {
        let Delays { share, most } = self.delays;
        [
            ("title", translated(&self.title)),
            ("about", translated(&self.about)),
            ("station", Value::Single(quoted(&links.station))),
            ("timetable", text(links.timetable.as_deref().unwrap_or_default())),
            ("start", text(&self.start)),
            ("seed", single_if(self.seed != 0, self.seed.to_string())),
            ("delays", single_if(self.delays != Delays::default(), format!("(share: {share}, most: {most})"))),
            ("reluctance", single_if(self.reluctance != 0, self.reluctance.to_string())),
            ("signaller", single_if(self.signaller, true.to_string())),
            ("closed", list(&self.closed, |name| quoted(name))),
            ("barred", list(&self.barred, |name| quoted(name))),
            ("one_way", list(&self.one_way, |name| quoted(name))),
            ("vehicles", list(&self.vehicles, vehicles_entry)),
            ("faults", list(&self.faults, fault_entry)),
            ("script", list(&self.whole_script(), |(time, line)| format!("({}, {})", quoted(time), quoted(line)))),
        ]
    }

    /// The script with the gangs in their places. A line that stood after a later one would wait for that.
    fn whole_script(&self) -> Vec<(String, String)> {
        let start = self.start.parse().unwrap_or_default();
        let time_of = |text: &str| text.parse::<Time>().ok().map(|time| time_in_shift(time, start));
        let mut script = self.script.clone();
        for works in &self.works {
            let later = script.iter().position(|(time, _)| time_of(time) > time_of(&works.from));
            script.insert(later.unwrap_or(script.len()), (works.from.clone(), works_line(works)));
        }
        script
    }
}

fn change_field(file: &mut Node, field: &str, old: &Value, new: &Value) -> Option<()> {
    match (old, new) {
        (_, Value::LeftOut) => {
            file.remove_field(field);
        }
        (_, Value::Single(text)) => file.set_field(field, Node::parse(text)?, &FIELD_ORDER),
        (Value::List(old), Value::List(new)) if has_comment_or_lines(file.field(field)?) => {
            change_list(file.field_mut(field)?, old, new)?;
        }
        (_, Value::List(new)) => file.set_field(field, Node::parse(&bracketed('[', new, ']'))?, &FIELD_ORDER),
    }
    Some(())
}

/// Whether somebody may have laid a list out by hand.
fn has_comment_or_lines(list: &Node) -> bool {
    let text = list.to_string();
    text.contains('\n') || text.contains("/*")
}

/// Removes the entries that are gone, changes the others where they stand, and adds the new ones at the end.
fn change_list(list: &mut Node, old: &[String], new: &[String]) -> Option<()> {
    let mut standing = old.to_vec();
    while standing.len() > new.len() {
        let index = standing.iter().zip(new).take_while(|(old, new)| old == new).count();
        standing.remove(index);
        list.remove(index);
    }
    for (index, entry) in new.iter().enumerate() {
        match standing.get(index) {
            Some(same) if same == entry => {}
            Some(_) => *list.item_mut(index)? = Node::parse(entry)?,
            None => list.push(Node::parse(entry)?),
        }
    }
    Some(())
}

fn bracketed(opening: char, entries: &[String], closing: char) -> String {
    let one_line = entries.join(", ");
    if one_line.len() <= LONGEST_VALUE_ON_ONE_LINE {
        return format!("{opening}{one_line}{closing}");
    }
    let lines: String = entries.iter().map(|entry| format!("        {entry},\n")).collect();
    format!("{opening}\n{lines}    {closing}")
}

fn quoted(text: &str) -> String {
    let escaped = text.replace('\\', "\\\\").replace('"', "\\\"").replace('\n', "\\n").replace('\r', "\\r");
    format!("\"{escaped}\"")
}

fn single_if(is_needed: bool, value: String) -> Value {
    if is_needed { Value::Single(value) } else { Value::LeftOut }
}

fn text(text: &str) -> Value {
    single_if(!text.is_empty(), quoted(text))
}

fn list<T>(entries: &[T], write: impl Fn(&T) -> String) -> Value {
    if entries.is_empty() { Value::LeftOut } else { Value::List(entries.iter().map(write).collect()) }
}

fn translated(texts: &Translated) -> Value {
    let entries: Vec<String> = texts.by_tag().map(|(tag, text)| format!("{tag}: {}", quoted(text))).collect();
    single_if(!entries.is_empty(), bracketed('(', &entries, ')'))
}

fn vehicles_entry(vehicles: &VehiclesDef) -> String {
    let engine = if vehicles.engine { ", engine: true" } else { "" };
    let VehiclesDef { name, track, length, .. } = vehicles;
    format!("(name: {}, track: {}, length: {length}{engine})", quoted(name), quoted(track))
}

fn fault_entry(fault: &PlannedFault) -> String {
    let mut entry = format!("(kind: {}", quoted(&fault.kind));
    for (field, text) in [("on", &fault.on), ("from", &fault.from), ("until", &fault.until)] {
        if !text.is_empty() {
            entry += &format!(", {field}: {}", quoted(text));
        }
    }
    entry + ")"
}

fn works_line(works: &PlannedWorks) -> String {
    format!("{WORKS} {} {}", drill::word(&works.track), works.minutes)
}
