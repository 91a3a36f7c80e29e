//! Adds the controls of a frame, and connects each to what it acts on and depends on.

use std::slice;

use crate::base::window_only;
use crate::layout::build::Builder;
use crate::layout::build::flaw::FrameFlaw;
use crate::layout::build::problems::definition_of;
use crate::layout::written::ControlDef;
use crate::layout::{
    Control, ControlKind, ControlShape, Element, ElementKind, FrameNotice, KeyId, KeyRole, LevelCrossing, Notice, Seat,
    Spot, Window, WindowColour, WindowId,
};

impl Builder<'_> {
    /// Adds a control with its key and its lamp. It is not connected to anything yet.
    pub(super) fn add_control(&mut self, def: &ControlDef, seat: Seat) -> KeyId {
        let pivot = Spot::from(def.at);
        let is_mechanical = def.wire || self.layout.frame.is_mechanical;
        let shape = if is_mechanical { def.does.mechanical_shape() } else { def.does.electric_shape() };

        let key = self.add_key(&def.name, KeyRole::Frame(def.does, shape), pivot);
        self.layout.keys[key].label = def.label.as_ref().unwrap_or(&def.name).clone();
        self.layout.keys[key].sealed = def.sealed;

        let other_throw = if def.does.is_turned() { self.share_handle(key, pivot, shape) } else { None };
        let lamp = self.add_lamp(key, &def.name);
        let control = Control {
            kind: def.does,
            shape,
            pivot,
            other_throw,
            seat,
            after_all: Vec::new(),
            after_any: Vec::new(),
            sections: Vec::new(),
            is_stand_in: def.stand_in,
            is_wire_worked: def.wire,
            lamp,
        };
        self.layout.frame.controls.insert(key, control);
        key
    }

    /// Makes a new control the second throw of a handle that is on its pivot already, if there is one with only one
    /// throw. Returns the first throw.
    fn share_handle(&mut self, second_throw: KeyId, pivot: Spot, shape: ControlShape) -> Option<KeyId> {
        let has_free_throw =
            |control: &Control| control.pivot == pivot && control.shape == shape && control.other_throw.is_none();
        let mut controls = self.layout.frame.controls.iter_mut();
        let (&first_throw, first_control) = controls.find(|(_, control)| has_free_throw(control))?;
        first_control.other_throw = Some(second_throw);

        // Each throw is clicked on its own side of the pivot.
        let (right, down) = shape.throw_offset();
        self.layout.keys[first_throw].at = pivot.shifted(-right, -down);
        self.layout.keys[second_throw].at = pivot.shifted(right, down);
        Some(first_throw)
    }

    /// A control's lamp is a window with the control's name, and with no lettering or width.
    fn add_lamp(&mut self, key: KeyId, name: &str) -> WindowId {
        let lamp = self.layout.windows.push(Window {
            name: name.to_owned(),
            shows: Notice::Frame(FrameNotice::Control),
            targets: vec![key.into()],
            label: window_only(String::new()),
            at: window_only(self.layout.keys[key].at),
            colour: window_only(WindowColour::White),
            width: window_only(0.0),
        });
        self.layout.names.insert(name, lamp.into());
        lamp
    }

    pub(super) fn connect_control(&mut self, key: KeyId, def: &ControlDef) {
        let targets = self.resolve_control_targets(def);
        self.layout.frame.index_control(key, def.does, &targets);
        self.layout.keys[key].targets = targets;
        self.connect_dependencies(key, def);

        if def.does == ControlKind::Barrier {
            self.add_barrier(key, def);
        }
        if def.does == ControlKind::Points && !def.stand_in {
            // A lever also answers to the name of each of its points.
            for points_name in target_names(def) {
                self.layout.names.insert(points_name, key.into());
            }
        }
    }

    fn resolve_control_targets(&mut self, def: &ControlDef) -> Vec<Element> {
        let Some(kind) = def.does.target_kind() else { return Vec::new() };
        let names = target_names(def);
        self.require_targets(&def.name, names);
        if kind == ElementKind::Route {
            let routes = self.resolve_route_names(&def.name, names);
            routes.into_iter().map(Element::from).collect()
        } else {
            self.resolve_targets(&def.name, &[kind], names)
        }
    }

    /// Connects a control to the controls that it comes after, and to its sections.
    fn connect_dependencies(&mut self, key: KeyId, def: &ControlDef) {
        let name = &def.name;
        let entry = definition_of(name);
        let after_all = self.resolve_all(&entry, &def.after_all);
        let after_any = self.resolve_all(&entry, &def.after_any);
        let sections = self.resolve_all(&entry, &def.sections);

        let mut predecessors = after_all.iter().chain(&after_any);
        if !predecessors.all(|&other| other != key && self.is_turned_control(other)) {
            self.report_fatal_on(name, FrameFlaw::BadPredecessor { name: name.clone() });
            return;
        }
        let needs_sections = matches!(def.does, ControlKind::EndField | ControlKind::Direction);
        if needs_sections && def.sections.is_empty() {
            self.report_fatal_on(name, FrameFlaw::NoSections { name: name.clone() });
        }

        if let Some(control) = self.layout.frame.controls.get_mut(&key) {
            control.after_all = after_all;
            control.after_any = after_any;
            control.sections = sections;
        }
    }

    fn is_turned_control(&self, key: KeyId) -> bool {
        self.layout.frame.controls.get(&key).is_some_and(|control| control.kind.is_turned())
    }

    fn add_barrier(&mut self, switch: KeyId, def: &ControlDef) {
        match def.column.map(i32::from) {
            Some(column) if column < self.layout.size.x => {
                let nodes =
                    self.layout.nodes.indices().filter(|node| self.layout.nodes[*node].tile.x == column).collect();
                let crossing = LevelCrossing { name: def.name.clone(), key: switch, column, nodes, automatic: None };
                // Files and drills know a frame's barrier by its switch, so the crossing's own name is not registered.
                self.layout.level_crossings.push(crossing);
            }
            _ => self.report_fatal_on(&def.name, FrameFlaw::NoColumn { name: def.name.clone() }),
        }
    }
}

/// The names of what a control acts on. Without an `on` list that is the element with the control's own name.
fn target_names(def: &ControlDef) -> &[String] {
    def.on.as_deref().unwrap_or(slice::from_ref(&def.name))
}
