//! The places and names within a frame. The editor changes nothing else of it: its levers are edited as text.

use super::value::{move_place, number_node, spot_in};
use super::{Sheet, direction_in};
use crate::base::tree::Node;
use crate::base::{fold, same_name};
use crate::layout::editing::places::{Area, tile_under};
use crate::layout::{ControlKind, Direction, ElementKind, Spot, Tile};

/// What a place within a frame is the place of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::layout::editing) enum FramePart {
    /// A tile at whose end trains or shunting movements stop for a signal.
    Stop,
    /// The road of a barrier. It has a column, and its row is given as 0.
    Road,
    /// A corner of the diagram or of a case.
    Corner,
    Control,
}

/// Gives the new spelling of a name that refers to an element of one of these kinds, or None to leave it.
type Respell<'a> = dyn FnMut(&[ElementKind], &str) -> Option<String> + 'a;

const CONTROL_ORDER: &[&str] = &["name", "does", "on"];

impl Sheet {
    fn frame(&self) -> Option<&Node> {
        self.tree.root.field("frame")
    }

    fn frame_mut(&mut self) -> Option<&mut Node> {
        self.tree.root.field_mut("frame")
    }

    fn controls(&self) -> impl Iterator<Item = &Node> {
        self.frame().into_iter().flat_map(|frame| list(frame, "cases")).flat_map(|case| list(case, "controls"))
    }

    /// The tiles that lie wholly on a frame's track diagram.
    pub fn board(&self) -> Option<Area> {
        let corners = self.frame()?.field("board")?;
        let top_left = spot_in(corners.item(0)?)?.shifted(0.49, 0.49);
        let bottom_right = spot_in(corners.item(1)?)?.shifted(-0.49, -0.49);
        Some(Area::between(tile_under(top_left), tile_under(bottom_right)))
    }

    /// The names that the frame gives to its own controls and shunting signals.
    pub fn frame_names(&self) -> Vec<(ElementKind, String)> {
        let signals = self.frame().into_iter().flat_map(|frame| list(frame, "shunting_signals"));
        let keys = self.controls().filter_map(name_in).map(|name| (ElementKind::Key, name));
        keys.chain(signals.filter_map(name_in).map(|name| (ElementKind::Dwarf, name))).collect()
    }

    pub fn frame_route_names(&self) -> Vec<String> {
        self.frame().into_iter().flat_map(|frame| list(frame, "routes")).filter_map(name_in).collect()
    }

    /// Whether a signal is drawn at its mast, but met at the ends of several tracks.
    pub fn is_group_signal(&self, name: &str) -> bool {
        let groups = self.frame().into_iter().flat_map(|frame| list(frame, "group_signals"));
        groups.filter_map(name_in).any(|own| same_name(&own, name))
    }

    /// The tiles at whose ends the frame's group signals and shunting signals part the track.
    pub fn frame_stops(&self) -> Vec<(Tile, Direction)> {
        let mut stops = Vec::new();
        let Some(frame) = self.frame() else { return stops };
        let mut add = |at: Option<&Node>, facing: Option<Direction>| {
            stops.extend(at.and_then(spot_in).map(tile_under).zip(facing));
        };
        for group in list(frame, "group_signals") {
            let signal = name_in(group).and_then(|name| self.find([super::Kind::Signal], &name));
            for stop in list(group, "stops") {
                add(Some(stop), signal.and_then(|signal| self.direction(signal)));
            }
        }
        for signal in list(frame, "shunting_signals") {
            add(signal.field("at"), signal.field("facing").map(direction_in));
            for stop in list(signal, "stops") {
                add(stop.item(0), stop.item(1).map(direction_in));
            }
        }
        stops
    }

    /// All places within the frame.
    pub fn frame_places(&self) -> Vec<(FramePart, Spot)> {
        let mut places = Vec::new();
        if let Some(mut frame) = self.frame().cloned() {
            visit_places(&mut frame, &mut |part, spot| {
                places.push((part, spot));
                spot
            });
        }
        places
    }

    pub(super) fn frame_spots(&self) -> impl Iterator<Item = Spot> {
        self.frame_places().into_iter().map(|(_part, spot)| spot)
    }

    pub fn move_frame_parts(&mut self, mut to: impl FnMut(FramePart, Spot) -> Spot) {
        if let Some(frame) = self.frame_mut() {
            visit_places(frame, &mut to);
        }
    }

    /// Turns round the shunting signals and their stops on the tiles that `is_meant`.
    pub fn turn_frame_stops(&mut self, is_meant: impl Fn(Tile) -> bool) {
        let holds_meant = |at: Option<&Node>| at.and_then(spot_in).map(tile_under).is_some_and(&is_meant);
        let turn = |facing: Option<&mut Node>| {
            if let Some(facing) = facing {
                *facing = Node::word(format!("{:?}", direction_in(facing).opposite()));
            }
        };
        for signal in self.frame_mut().into_iter().flat_map(|frame| list_mut(frame, "shunting_signals")) {
            if holds_meant(signal.field("at")) {
                turn(signal.field_mut("facing"));
            }
            for stop in list_mut(signal, "stops").filter(|stop| holds_meant(stop.item(0))) {
                turn(stop.item_mut(1));
            }
        }
    }

    /// Offers each name by which the frame refers to an element outside it.
    pub fn respell_frame_references(&mut self, respell: &mut Respell<'_>) {
        use ElementKind::{Route, Section, Signal};

        let levers: Vec<String> = self.controls().filter_map(name_in).map(|name| fold(&name)).collect();
        let Some(frame) = self.frame_mut() else { return };
        respell_fields(frame, &["announced_as_two"], &[Signal], respell);
        for group in list_mut(frame, "group_signals") {
            respell_fields(group, &["name"], &[Signal], respell);
        }
        for signal in list_mut(frame, "shunting_signals") {
            respell_fields(signal, &["until"], &[Section], respell);
            respell_fields(signal, &["guards"], &[Route], respell);
        }
        for route in list_mut(frame, "routes") {
            respell_fields(route, &["signal"], &[Signal], respell);
            respell_fields(route, &["from", "to", "via", "falls", "released"], &[Section], respell);
        }
        for control in list_mut(frame, "cases").flat_map(|case| list_mut(case, "controls")) {
            respell_control(control, &levers, respell);
        }
    }
}

/// `levers` are the folded names of all controls.
fn respell_control(control: &mut Node, levers: &[String], respell: &mut Respell<'_>) {
    // A lever also answers to the names of its points.
    let respell = &mut |kinds: &[ElementKind], name: &str| match kinds {
        [ElementKind::Key] if levers.contains(&fold(name)) => None,
        [ElementKind::Key] => respell(&[ElementKind::Points], name),
        _ => respell(kinds, name),
    };
    respell_fields(control, &["sections"], &[ElementKind::Section], respell);
    respell_fields(control, &["after_all", "after_any"], &[ElementKind::Key], respell);

    let does = control.field("does").and_then(|word| ron::from_str::<ControlKind>(word.spelling()).ok());
    let Some(kind) = does.and_then(ControlKind::target_kind) else { return };
    if control.field("on").is_some() {
        respell_fields(control, &["on"], &[kind], respell);
    } else if let Some(target) = name_in(control).and_then(|name| respell(&[kind], &name)) {
        // The lever had the name of what it acts on. It keeps that name, and now has to say what it acts on.
        control.set_field("on", Node::list([Node::text(&target)]), CONTROL_ORDER);
    }
}

fn respell_fields(record: &mut Node, keys: &[&str], kinds: &[ElementKind], respell: &mut Respell<'_>) {
    for key in keys {
        if let Some(node) = record.field_mut(key) {
            respell_strings(node, kinds, respell);
        }
    }
}

fn respell_strings(node: &mut Node, kinds: &[ElementKind], respell: &mut Respell<'_>) {
    if node.items().len() > 0 {
        for item in node.items_mut() {
            respell_strings(item, kinds, respell);
        }
    } else if let Some(new) = node.string().and_then(|name| respell(kinds, &name)) {
        *node = Node::text(&new);
    }
}

fn visit_places(frame: &mut Node, to: &mut dyn FnMut(FramePart, Spot) -> Spot) {
    let mut visit = |part: FramePart, node: Option<&mut Node>| {
        let Some(node) = node else { return };
        if let Some(column) = node.number() {
            let moved = f64::from(to(part, Spot { x: column as f32, y: 0.0 }).x);
            if moved != column {
                *node = number_node(moved, false);
            }
        } else if let Some(old) = spot_in(node) {
            let new = to(part, old);
            move_place(node, part != FramePart::Stop, |_| new);
        }
    };
    for corner in list_mut(frame, "board") {
        visit(FramePart::Corner, Some(corner));
    }
    for stop in list_mut(frame, "group_signals").flat_map(|group| list_mut(group, "stops")) {
        visit(FramePart::Stop, Some(stop));
    }
    for signal in list_mut(frame, "shunting_signals") {
        visit(FramePart::Stop, signal.field_mut("at"));
        for stop in list_mut(signal, "stops") {
            visit(FramePart::Stop, stop.item_mut(0));
        }
    }
    for case in list_mut(frame, "cases") {
        for corner in list_mut(case, "corners") {
            visit(FramePart::Corner, Some(corner));
        }
        for control in list_mut(case, "controls") {
            visit(FramePart::Control, control.field_mut("at"));
            visit(FramePart::Road, control.field_mut("column"));
        }
    }
}

fn list<'a>(record: &'a Node, key: &str) -> impl Iterator<Item = &'a Node> + use<'a> {
    record.field(key).into_iter().flat_map(Node::items)
}

fn list_mut<'a>(record: &'a mut Node, key: &str) -> impl Iterator<Item = &'a mut Node> + use<'a> {
    record.field_mut(key).into_iter().flat_map(Node::items_mut)
}

fn name_in(record: &Node) -> Option<String> {
    record.field("name")?.string()
}
