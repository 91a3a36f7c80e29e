//! The layout file while one edit works on it.
//!
//! A [`Sheet`] reads and writes the fields of [`Thing`]s in the file's tree. A removed thing is only struck out until
//! the edit is [finished](Sheet::finish), so that every `Thing` means the same entry throughout.
//!
//! | file | job |
//! | --- | --- |
//! | [`value`] | the value of a field, and its spelling |
//! | [`runs`] | the runs of track |
//! | [`frame`] | the places and names within a frame |

mod frame;
mod runs;
mod value;

use std::collections::{BTreeMap, BTreeSet};

use serde::de::DeserializeOwned;

pub(super) use frame::FramePart;
pub(super) use runs::Path;
pub(crate) use value::Value;

use super::places::{Area, ORIGIN, tile_under};
use super::schema::{Absent, FILE_ORDER, FieldRule, Form, rules_of};
use super::things::{Kind, Thing};
use crate::base::same_name;
use crate::base::tree::{Node, Tree};
use crate::layout::{Direction, ElementKind, GroupFunction, Notice, Spot, Tile};

/// A list that stands on one line is spread over several once it is longer than this many bytes.
const MAX_ONE_LINE_BYTES: usize = 90;

/// A layout file that has parsed.
#[derive(Clone, Debug)]
pub(super) struct Sheet {
    tree: Tree,
    struck_out: BTreeSet<Thing>,
}

impl Sheet {
    pub fn parse(text: &str) -> Option<Self> {
        Some(Self { tree: Tree::parse(text)?, struck_out: BTreeSet::new() })
    }

    pub fn has_frame(&self) -> bool {
        self.tree.root.field("frame").is_some()
    }

    /// The line of the text on which a field of the file begins, or one of its items.
    pub fn line_of(&self, field: &str, item: Option<usize>) -> Option<usize> {
        self.tree.line_of(field, item)
    }

    pub fn things(&self, kind: Kind) -> Vec<Thing> {
        let count = match kind {
            Kind::Station | Kind::Rules => 1,
            _ => self.tree.root.field(kind.field()).map_or(0, |list| list.items().len()),
        };
        (0..count).map(|index| Thing { kind, index }).filter(|thing| !self.struck_out.contains(thing)).collect()
    }

    pub fn things_of(&self, kinds: impl IntoIterator<Item = Kind>) -> Vec<Thing> {
        kinds.into_iter().flat_map(|kind| self.things(kind)).collect()
    }

    pub fn has(&self, thing: Thing) -> bool {
        thing == Thing::RULES || self.entry(thing).is_some()
    }

    /// The first thing of these kinds with that name.
    pub fn find(&self, kinds: impl IntoIterator<Item = Kind>, name: &str) -> Option<Thing> {
        self.things_of(kinds).into_iter().find(|thing| same_name(&self.name(*thing), name))
    }

    /// The first thing of these kinds on a tile.
    pub fn find_on(&self, kinds: impl IntoIterator<Item = Kind>, tile: Tile) -> Option<Thing> {
        self.things_of(kinds).into_iter().find(|thing| self.tile(*thing) == Some(tile))
    }

    pub fn entry(&self, thing: Thing) -> Option<&Node> {
        let root = &self.tree.root;
        match thing.kind {
            Kind::Station => Some(root),
            Kind::Rules => root.field("rules"),
            _ if self.struck_out.contains(&thing) => None,
            kind => root.field(kind.field())?.item(thing.index),
        }
    }

    pub fn entry_mut(&mut self, thing: Thing) -> Option<&mut Node> {
        let root = &mut self.tree.root;
        match thing.kind {
            Kind::Station => Some(root),
            Kind::Rules => root.field_mut("rules"),
            kind => root.field_mut(kind.field())?.item_mut(thing.index),
        }
    }

    pub fn rules(&self, thing: Thing) -> &'static [FieldRule] {
        let variant = if thing.kind == Kind::Return { self.entry(thing).map_or("", Node::spelling) } else { "" };
        rules_of(thing.kind, variant)
    }

    pub fn rule(&self, thing: Thing, key: &str) -> Option<&'static FieldRule> {
        self.rules(thing).iter().find(|rule| rule.key == key)
    }

    /// A field as it is written. None where the file leaves it out.
    pub fn node(&self, thing: Thing, key: &str) -> Option<&Node> {
        let entry = self.entry(thing)?;
        match thing.kind {
            Kind::Joint => Some(entry).filter(|_| key == "at"),
            Kind::Instrument | Kind::Scenery => entry.item(self.position_of(thing, key)?),
            _ => entry.field(key),
        }
    }

    fn node_mut(&mut self, thing: Thing, key: &str) -> Option<&mut Node> {
        let position = self.position_of(thing, key)?;
        let entry = self.entry_mut(thing)?;
        match thing.kind {
            Kind::Joint => Some(entry),
            Kind::Instrument | Kind::Scenery => entry.item_mut(position),
            _ => entry.field_mut(key),
        }
    }

    fn position_of(&self, thing: Thing, key: &str) -> Option<usize> {
        self.rules(thing).iter().position(|rule| rule.key == key)
    }

    /// A field's value, which is its default where the file leaves it out.
    pub fn value(&self, thing: Thing, key: &str) -> Value {
        let Some(rule) = self.rule(thing, key) else { return Value::Unset };
        match self.node(thing, key) {
            Some(node) => Value::read(node, &rule.form).unwrap_or(Value::Unset),
            None => default_of(rule),
        }
    }

    /// Writes a field, or leaves it out where the value is its default.
    pub fn set(&mut self, thing: Thing, key: &str, value: impl Into<Value>) {
        let value = value.into();
        let Some(rule) = self.rule(thing, key).filter(|_| self.value(thing, key) != value) else { return };
        let node = value.to_node(&rule.form).filter(|_| value != default_of(rule));
        self.require_version(rule.version);
        if thing == Thing::RULES && self.entry(thing).is_none() {
            self.tree.root.set_field("rules", Node::record([]), FILE_ORDER);
        }

        let own_order: Vec<&str> = self.rules(thing).iter().map(|rule| rule.key).collect();
        let order = if thing == Thing::STATION { FILE_ORDER } else { &own_order };
        match (node, self.node_mut(thing, key)) {
            (Some(node), Some(written)) => written.assign(node),
            (node, _) => {
                let Some(entry) = self.entry_mut(thing) else { return };
                match node {
                    Some(node) => entry.set_field(key, node, order),
                    None => entry.remove_field(key),
                }
            }
        }
    }

    /// Empty for a thing that has none.
    pub fn name(&self, thing: Thing) -> String {
        self.text(thing, "name").unwrap_or_default()
    }

    pub fn text(&self, thing: Thing, key: &str) -> Option<String> {
        self.node(thing, key)?.string()
    }

    pub fn texts(&self, thing: Thing, key: &str) -> Vec<String> {
        self.node(thing, key).into_iter().flat_map(Node::items).filter_map(Node::string).collect()
    }

    pub fn flag(&self, thing: Thing, key: &str) -> bool {
        self.value(thing, key) == Value::Flag(true)
    }

    /// A field that is a word of the format, as the variant that it stands for.
    pub fn word<T: DeserializeOwned>(&self, thing: Thing, key: &str) -> Option<T> {
        let Value::Text(word) = self.value(thing, key) else { return None };
        ron::from_str(&word).ok()
    }

    /// The way that a signal or dwarf faces, or that a line leads out.
    pub fn direction(&self, thing: Thing) -> Option<Direction> {
        self.node(thing, direction_key(thing.kind)?).map(direction_in)
    }

    pub fn turn_round(&mut self, thing: Thing) {
        if let Some(key) = direction_key(thing.kind) {
            self.set(thing, key, self.direction(thing).map(Direction::opposite));
        }
    }

    pub fn spot_in(&self, thing: Thing, key: &str) -> Option<Spot> {
        value::spot_in(self.node(thing, key)?)
    }

    pub fn tile_in(&self, thing: Thing, key: &str) -> Option<Tile> {
        self.spot_in(thing, key).map(tile_under)
    }

    /// Where a thing is. A link is at its `from`.
    pub fn spot(&self, thing: Thing) -> Option<Spot> {
        self.spot_in(thing, if thing.kind == Kind::Link { "from" } else { "at" })
    }

    pub fn tile(&self, thing: Thing) -> Option<Tile> {
        self.spot(thing).map(tile_under)
    }

    /// All places of a thing, such as a line's key and its arrows.
    pub fn spots(&self, thing: Thing) -> Vec<Spot> {
        let places = self.rules(thing).iter().filter(|rule| matches!(rule.form, Form::Tile | Form::Spot));
        places.filter_map(|rule| self.spot_in(thing, rule.key)).collect()
    }

    /// Moves all places of a thing.
    pub fn move_thing(&mut self, thing: Thing, to: impl Fn(Spot) -> Spot) {
        for rule in self.rules(thing).iter().filter(|rule| matches!(rule.form, Form::Tile | Form::Spot)) {
            if let Some(node) = self.node_mut(thing, rule.key) {
                value::move_place(node, matches!(rule.form, Form::Spot), &to);
            }
        }
    }

    pub fn size(&self) -> Tile {
        self.tile_in(Thing::STATION, "size").unwrap_or(ORIGIN)
    }

    /// The tiles that the track, all things and any frame take up.
    pub fn extent(&self) -> Option<Area> {
        let spots = self.things_of(Kind::LISTED).into_iter().flat_map(|thing| self.spots(thing));
        Area::round(spots.chain(self.frame_spots()).map(tile_under).chain(self.corners_of_runs()))
    }

    /// The kinds of element that a field names. It is empty for a field that names none.
    pub fn referred_kinds(&self, thing: Thing, rule: &FieldRule) -> &'static [ElementKind] {
        match rule.form {
            Form::Reference(kinds) | Form::References(kinds) => kinds,
            Form::Targets if thing.kind == Kind::Key => {
                self.word(thing, "does").map_or(&[], GroupFunction::target_kinds)
            }
            Form::Targets => self.word(thing, "shows").map_or(&[], Notice::target_kinds),
            _ => &[],
        }
    }

    /// Adds an entry with these fields at the end of its list.
    pub fn add<'a>(&mut self, kind: Kind, fields: impl IntoIterator<Item = (&'a str, Value)>) -> Thing {
        let fields: BTreeMap<&str, Value> = fields.into_iter().collect();
        let mut written = rules_of(kind, "").iter().filter_map(|rule| {
            let value = fields.get(rule.key).filter(|value| **value != default_of(rule))?;
            Some((rule.key, value.to_node(&rule.form)?))
        });
        let entry = match kind {
            Kind::Joint => written.next().map_or(value::tile_node(ORIGIN), |(_key, tile)| tile),
            Kind::Instrument | Kind::Scenery => Node::tuple(written.map(|(_key, node)| node)),
            _ => Node::record(written),
        };
        self.add_entry(kind, entry)
    }

    /// Adds an entry at the end of its list, and raises the file's version where the kind needs that.
    pub fn add_entry(&mut self, kind: Kind, entry: Node) -> Thing {
        let used_fields = rules_of(kind, "").iter().filter(|rule| entry.field(rule.key).is_some());
        self.require_version(used_fields.map(|rule| rule.version).fold(kind.version(), u32::max));
        let index = self.tree.root.field(kind.field()).map_or(0, |list| list.items().len());
        let is_short = matches!(kind, Kind::Joint | Kind::Neighbour);
        self.push_to_list(kind.field(), entry, is_short);
        Thing { kind, index }
    }

    fn require_version(&mut self, version: u32) {
        let root = &mut self.tree.root;
        if root.field("version").and_then(Node::number) < Some(version.into()) {
            root.set_field("version", Node::word(version), FILE_ORDER);
        }
    }

    /// A new list gives each entry a line, unless they are short. Any list does so once it has outgrown its one line.
    fn push_to_list(&mut self, field: &str, entry: Node, is_short: bool) {
        let root = &mut self.tree.root;
        let step = root.indentation().map(str::to_owned);
        if root.field(field).is_none() {
            root.set_field(field, Node::list([]), FILE_ORDER);
        }
        let Some(list) = root.field_mut(field) else { return };
        list.push(entry);

        let is_new = list.items().len() == 1 && !is_short;
        if let Some(step) = step
            && list.indentation().is_none()
            && (is_new || list.to_string().len() > MAX_ONE_LINE_BYTES)
        {
            list.spread_over_lines(&step, &step);
        }
    }

    pub fn remove(&mut self, thing: Thing) {
        if Kind::LISTED.contains(&thing.kind) && self.has(thing) {
            self.struck_out.insert(thing);
        }
    }

    /// What a thing will be once the entries that are struck out are gone. None for one of those.
    pub fn when_finished(&self, thing: Thing) -> Option<Thing> {
        let gone_before = self.struck_out.range(Thing { index: 0, ..thing }..thing).count();
        self.has(thing).then(|| Thing { index: thing.index - gone_before, ..thing })
    }

    /// Takes out what is struck out, and returns the text.
    pub fn finish(&mut self) -> String {
        while let Some(thing) = self.struck_out.pop_last() {
            let Some(list) = self.tree.root.field_mut(thing.kind.field()) else { continue };
            list.remove_with_remark(thing.index);
            if list.items().len() == 0 && list.to_string() == "[]" && !thing.kind.is_required() {
                self.tree.root.remove_field(thing.kind.field());
            }
        }
        self.tree.to_string()
    }
}

fn default_of(rule: &FieldRule) -> Value {
    match rule.absent {
        Absent::Default("[]") => Value::Texts(Vec::new()),
        Absent::Default(spelling) => Value::read(&Node::word(spelling), &rule.form).unwrap_or(Value::Unset),
        Absent::Wrong | Absent::Unset => Value::Unset,
    }
}

fn direction_key(kind: Kind) -> Option<&'static str> {
    match kind {
        Kind::Signal | Kind::Dwarf => Some("facing"),
        Kind::Line => Some("outward"),
        _ => None,
    }
}

fn direction_in(node: &Node) -> Direction {
    if node.spelling().ends_with("West") { Direction::West } else { Direction::East }
}
