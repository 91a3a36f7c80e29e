//! The names that a sheet defines, and the fields that refer to them.

use std::collections::{BTreeMap, BTreeSet};

use super::schema::{Absent, FieldRule, Form, ROUTE_ENDS, ROUTE_STARTS};
use super::sheet::{Sheet, Value};
use super::things::{Kind, Thing};
use crate::base::{fold, same_name};
use crate::layout::ElementKind;

/// The letters that the builder adds to the name of a double slip, for its east half and its west half.
pub(super) const SLIP_HALVES: [&str; 2] = ["a", "b"];

/// A name in its folded form, with the kind of element that bears it.
pub(super) type NameKey = (ElementKind, String);

/// A field that gives an element its name. A signal has two of them, where a dwarf stands at it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NameField {
    pub thing: Thing,
    pub key: &'static str,
}

impl NameField {
    pub fn of(thing: Thing) -> Self {
        Self { thing, key: "name" }
    }

    /// All such fields that a sheet has filled in.
    pub fn all(sheet: &Sheet) -> Vec<Self> {
        sheet.things_of(Kind::LISTED).into_iter().flat_map(|thing| Self::within(sheet, thing)).collect()
    }

    pub fn within(sheet: &Sheet, thing: Thing) -> impl Iterator<Item = Self> {
        let rules = sheet.rules(thing).iter().filter(|rule| matches!(rule.form, Form::Name(_)));
        rules
            .map(move |rule| Self { thing, key: rule.key })
            .filter(|field| sheet.node(field.thing, field.key).is_some())
    }

    pub fn name(self, sheet: &Sheet) -> String {
        sheet.text(self.thing, self.key).unwrap_or_default()
    }

    /// The elements that would be called after this field if it held `name`, each with what is added to that name.
    pub fn bearers(self, sheet: &Sheet, name: &str) -> Vec<(NameKey, &'static str)> {
        let Some(&FieldRule { form: Form::Name(kind), .. }) = sheet.rule(self.thing, self.key) else {
            return Vec::new();
        };
        let mut bearers = vec![((kind, fold(name)), "")];
        if kind == ElementKind::Points {
            bearers.push(((ElementKind::Section, fold(name)), ""));
            bearers.extend(SLIP_HALVES.map(|half| ((kind, fold(name) + half), half)));
        }
        bearers
    }
}

/// The names that a sheet defines. Any points are taken to have the halves of a double slip.
pub(super) fn defined_names(sheet: &Sheet) -> BTreeSet<NameKey> {
    let own = NameField::all(sheet).into_iter().flat_map(|field| field.bearers(sheet, &field.name(sheet)));
    let of_frame = sheet.frame_names().into_iter().map(|(kind, name)| (kind, fold(&name)));
    own.map(|(key, _addition)| key).chain(of_frame).collect()
}

/// New spellings for some of the names in a set.
pub(super) struct Renaming {
    defined: BTreeSet<NameKey>,
    new_names: BTreeMap<NameKey, String>,
}

impl Renaming {
    /// Changes nothing yet. The references will be read as meaning the names that `sheet` defines.
    pub fn within(sheet: &Sheet) -> Self {
        Self { defined: defined_names(sheet), new_names: BTreeMap::new() }
    }

    pub fn add(&mut self, kind: ElementKind, old: &str, new: String) {
        self.defined.insert((kind, fold(old)));
        self.new_names.insert((kind, fold(old)), new);
    }

    /// Lets the references to what a field names use `new`.
    pub fn add_field(&mut self, sheet: &Sheet, field: NameField, new: &str) {
        for (key, addition) in field.bearers(sheet, &field.name(sheet)) {
            self.new_names.insert(key, format!("{new}{addition}"));
        }
    }

    fn meaning(&self, kinds: &[ElementKind], name: &str) -> Option<NameKey> {
        kinds.iter().map(|kind| (*kind, fold(name))).find(|key| self.defined.contains(key))
    }

    /// The new spelling of a reference. None where it stays.
    pub fn respell(&self, kinds: &[ElementKind], name: &str) -> Option<String> {
        if let Some(key) = self.meaning(kinds, name) {
            return self.new_names.get(&key).cloned();
        }
        let respelled = |kinds, part: &str| self.respell(kinds, part).unwrap_or_else(|| part.to_owned());
        let route = match self.parts_of_route(kinds, name)? {
            RouteName::Between { start, end, rank } => {
                format!("{}-{}{rank}", respelled(ROUTE_STARTS, start), respelled(ROUTE_ENDS, end))
            }
            RouteName::FromTrack { listed, track } => format!("{listed}@{}", respelled(&[ElementKind::Section], track)),
        };
        Some(route).filter(|route| route != name)
    }

    /// Whether a reference is to one of the renamed elements, or to a route of one.
    fn concerns(&self, kinds: &[ElementKind], name: &str) -> bool {
        self.respell(kinds, name).is_some()
    }

    /// Names may hold `-` and `/` themselves, so each place to part them is tried.
    fn parts_of_route<'a>(&self, kinds: &[ElementKind], name: &'a str) -> Option<RouteName<'a>> {
        if !kinds.contains(&ElementKind::Route) {
            return None;
        }
        if let Some((listed, track)) = name.rsplit_once('@') {
            return Some(RouteName::FromTrack { listed, track });
        }
        name.match_indices('-').find_map(|(dash, _)| {
            let start = &name[..dash];
            let rest = &name[dash + 1..];
            self.meaning(ROUTE_STARTS, start)?;
            let mut partings = [Some(rest.len()), rest.rfind('/')].into_iter().flatten();
            let parting = partings.find(|parting| self.meaning(ROUTE_ENDS, &rest[..*parting]).is_some())?;
            Some(RouteName::Between { start, end: &rest[..parting], rank: &rest[parting..] })
        })
    }

    /// Respells the references of some things.
    pub fn apply_to(&self, sheet: &mut Sheet, things: &[Thing]) {
        for reference in things.iter().flat_map(|thing| Reference::within(sheet, *thing)).collect::<Vec<_>>() {
            let respelled = |name: &String| self.respell(reference.kinds, name).unwrap_or_else(|| name.clone());
            reference.write(sheet, reference.names.iter().map(respelled).collect());
        }
    }

    /// Respells all references, those of a frame too.
    pub fn apply(&self, sheet: &mut Sheet) {
        if self.new_names.is_empty() {
            return;
        }
        self.apply_to(sheet, &referring_things(sheet));
        sheet.respell_frame_references(&mut |kinds, name| self.respell(kinds, name));
    }
}

/// A route's name, which is made of the names of other elements.
enum RouteName<'a> {
    /// `A-B/2` at a desk.
    Between { start: &'a str, end: &'a str, rank: &'a str },
    /// `b5-8@5` at a frame.
    FromTrack { listed: &'a str, track: &'a str },
}

/// Gives elements new names all at once, so that two may swap theirs.
pub(super) fn rename(sheet: &mut Sheet, new_names: &[(NameField, String)]) {
    if new_names.is_empty() {
        return;
    }
    let fields = NameField::all(sheet);
    let mut renaming = Renaming::within(sheet);
    for (field, new) in new_names {
        // Of two elements with one name, the first has the references.
        let old = field.name(sheet);
        let is_namesake =
            |other: &&NameField| other.thing.kind == field.thing.kind && same_name(&other.name(sheet), &old);
        if fields.iter().find(is_namesake) == Some(field) {
            renaming.add_field(sheet, *field, new);
        }
    }
    renaming.apply(sheet);
    for (field, new) in new_names {
        sheet.set(field.thing, field.key, new.as_str());
    }
}

/// A field that names other elements.
pub(super) struct Reference {
    pub thing: Thing,
    rule: &'static FieldRule,
    pub kinds: &'static [ElementKind],
    pub names: Vec<String>,
}

impl Reference {
    pub fn all(sheet: &Sheet) -> Vec<Self> {
        referring_things(sheet).into_iter().flat_map(|thing| Self::within(sheet, thing)).collect()
    }

    pub fn within(sheet: &Sheet, thing: Thing) -> impl Iterator<Item = Self> {
        sheet.rules(thing).iter().filter_map(move |rule| {
            let names = match rule.form {
                Form::Reference(_) => vec![sheet.text(thing, rule.key)?],
                Form::References(_) | Form::Targets => sheet.texts(thing, rule.key),
                _ => return None,
            };
            (!names.is_empty()).then(|| Self { thing, rule, kinds: sheet.referred_kinds(thing, rule), names })
        })
    }

    pub fn key(&self) -> &'static str {
        self.rule.key
    }

    /// The field's value with these names in it.
    pub fn value_with(&self, mut names: Vec<String>) -> Value {
        if matches!(self.rule.form, Form::Reference(_)) { names.pop().into() } else { Value::Texts(names) }
    }

    fn write(&self, sheet: &mut Sheet, names: Vec<String>) {
        sheet.set(self.thing, self.rule.key, self.value_with(names));
    }

    /// Whether the entry still means something, and the same, with only these of its names.
    pub fn can_do_with(&self, names: &[String]) -> bool {
        match self.thing.kind {
            Kind::Route | Kind::Automatic => false,
            Kind::Key | Kind::Window => !names.is_empty(),
            _ => !names.is_empty() || self.rule.absent != Absent::Wrong,
        }
    }
}

fn referring_things(sheet: &Sheet) -> Vec<Thing> {
    use Kind::{Automatic, Key, Line, Return, Route, Signal, Station, Window};
    sheet.things_of([Station, Signal, Line, Route, Return, Automatic, Key, Window])
}

/// Takes out the references to the elements that `before` had and `sheet` has no more, but none from a frame.
///
/// An entry that means nothing without them goes too, and then the references to that.
pub(super) fn forget_removed(sheet: &mut Sheet, before: &Sheet) {
    let fields = NameField::all(before);
    let mut forgotten = 0;
    loop {
        let removed: Vec<_> = fields.iter().filter(|field| sheet.node(field.thing, field.key).is_none()).collect();
        if removed.len() == forgotten {
            return;
        }
        forgotten = removed.len();

        let mut gone = Renaming::within(before);
        for field in removed {
            gone.add_field(before, *field, "");
        }
        let remaining = defined_names(sheet);
        gone.new_names.retain(|key, _| !remaining.contains(key));
        for reference in Reference::all(sheet) {
            let mut kept = reference.names.clone();
            kept.retain(|name| !gone.concerns(reference.kinds, name));
            if kept.len() == reference.names.len() {
                continue;
            }
            if reference.can_do_with(&kept) {
                reference.write(sheet, kept);
            } else {
                sheet.remove(reference.thing);
            }
        }
    }
}

/// The names that are in use. A name that the editor makes up differs from them all, whatever their kind.
pub(super) struct TakenNames(BTreeSet<String>);

impl TakenNames {
    pub fn of(sheet: &Sheet) -> Self {
        Self::without(sheet, &BTreeSet::new())
    }

    pub fn without(sheet: &Sheet, fields: &BTreeSet<NameField>) -> Self {
        let own =
            NameField::all(sheet).into_iter().filter(|field| !fields.contains(field)).map(|field| field.name(sheet));
        let of_frame = sheet.frame_names().into_iter().map(|(_kind, name)| name);
        Self(own.chain(of_frame).map(|name| fold(&name)).collect())
    }

    /// Takes the first free one of the names that `spelled` gives for 1, 2, 3 and so on.
    pub fn take(&mut self, spelled: impl Fn(usize) -> String) -> String {
        (1..).map(spelled).find(|name| self.0.insert(fold(name))).unwrap_or_default()
    }

    /// Takes `wanted`, or else that with `_2`, `_3` and so on.
    pub fn take_like(&mut self, wanted: &str) -> String {
        self.take(|number| if number == 1 { wanted.to_owned() } else { format!("{wanted}_{number}") })
    }

    /// A name for a new element, until it gets its proper one at the end of the edit.
    pub fn take_provisional(&mut self) -> String {
        self.take(|number| format!("new_{number}"))
    }
}
