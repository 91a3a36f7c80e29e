//! The cases of a frame and the controls on them.

use crate::base::same_name;
use crate::layout::build::Builder;
use crate::layout::frame::written::{CaseDef, ControlDef, FrameDef};
use crate::layout::{
    Barrier, Case, Colour, Control, ControlKind, Element, KeyId, Kind, Named, Notice, PointsId, PostId, Role, RouteId,
    Seat, ShuntingSignal, Spot, Tell, Window,
};

impl Builder<'_> {
    pub(in crate::layout::build) fn furnish_frame(&mut self) {
        let Some(frame) = self.frame_def() else { return };
        self.layout.frame.mechanical = frame.mechanical;
        self.layout.frame.board = Some(self.corners("board:", frame.board));
        let mut added = Vec::new();
        for case in &frame.cases {
            let seat = seat_at(frame, case);
            let corners = self.corners("cases:", case.corners);
            self.layout.frame.cases.push(Case { title: case.title.clone(), corners, finish: case.finish });
            added.extend(case.controls.iter().map(|def| (self.add_control(seat, def), def)));
        }
        // Controls name one another, so all must be there first.
        for (key, def) in added {
            self.connect(key, def);
        }
        self.connect_shunting_signals(frame);
        if self.problems.is_empty() {
            self.layout.points.indices().for_each(|points| self.check_levers_of(points));
            self.layout.routes.indices().for_each(|route| self.lock_by_levers(route));
        }
    }

    fn corners(&mut self, field: &str, (from, to): ((f32, f32), (f32, f32))) -> [Spot; 2] {
        let corners = [Spot::from(from), Spot::from(to)];
        if !corners.iter().all(|corner| self.is_on_desk(*corner)) || from.0 >= to.0 || from.1 >= to.1 {
            let cause = "the top left corner comes before the bottom right one, and both lie on the desk";
            self.report(&["frame:", field, &format!("(({}", from.0)], cause);
        }
        corners
    }

    fn add_control(&mut self, seat: Seat, def: &ControlDef) -> KeyId {
        let (pivot, look) = (Spot::from(def.at), def.does.look(def.wire || self.layout.frame.mechanical));
        let id = self.add_key(&def.name, Role::Frame(def.does, look), pivot);
        let layout = &mut self.layout;
        (layout.keys[id].label, layout.keys[id].sealed) = (def.label.clone().unwrap_or(def.name.clone()), def.sealed);
        let shares = |other: &Control| other.pivot == pivot && other.look == look && other.twin.is_none();
        let first = layout.frame.controls.iter_mut().find(|(_, other)| shares(other) && def.does.is_turned());
        let twin = first.map(|(first, control)| {
            let (x, y) = look.throw();
            (layout.keys[*first].at, layout.keys[id].at) = (pivot.shifted(-x, -y), pivot.shifted(x, y));
            control.twin = Some(id);
            *first
        });
        let lamp = layout.windows.push(Window {
            name: def.name.clone(),
            shows: Notice::Frame(Tell::Control),
            on: vec![id.into()],
            label: String::new(),
            at: layout.keys[id].at,
            colour: Colour::White,
            width: 0.0,
        });
        layout.names.insert(&def.name, lamp.into());
        let control = Control {
            part: def.does,
            look,
            pivot,
            twin,
            seat,
            after_all: Vec::new(),
            after_any: Vec::new(),
            sections: Vec::new(),
            stand_in: def.stand_in,
            wire: def.wire,
            lamp,
        };
        layout.frame.controls.insert(id, control);
        id
    }

    fn resolve_all<I: Named>(&mut self, owner: &str, names: &[String]) -> Vec<I> {
        names.iter().filter_map(|name| self.resolve(&format!("name:\"{owner}\""), name)).collect()
    }

    /// A name stands for every route that carries it.
    fn routes_named(&mut self, owner: &str, names: &[String]) -> Vec<RouteId> {
        let mut routes = Vec::new();
        for name in names {
            let carries = |id: &RouteId| self.layout.routes[*id].name.as_ref().is_some_and(|own| same_name(own, name));
            match self.layout.routes.indices().filter(carries).collect::<Vec<_>>() {
                named if named.is_empty() => {
                    routes.extend(self.resolve_all::<RouteId>(owner, std::slice::from_ref(name)))
                }
                named => routes.extend(named),
            }
        }
        routes
    }

    fn connect(&mut self, key: KeyId, def: &ControlDef) {
        let (name, part) = (&def.name, def.does);
        let on = def.on.clone().unwrap_or(vec![name.clone()]);
        self.layout.keys[key].on = match part.target() {
            Some(Kind::Route) if !on.is_empty() => {
                self.routes_named(name, &on).into_iter().map(Element::from).collect()
            }
            Some(kind) => self.targets(name, &[kind], true, &on),
            None => Vec::new(),
        };
        for on in self.layout.keys[key].on.iter().copied().map(Some).chain([None]) {
            self.layout.frame.index.entry((part, on)).or_default().push(key);
        }
        let (all, any) = (self.resolve_all(name, &def.after_all), self.resolve_all(name, &def.after_any));
        let sections = self.resolve_all(name, &def.sections);
        let is_lever = |other: &KeyId| self.layout.frame.controls.get(other).is_some_and(|it| it.part.is_turned());
        if !all.iter().chain(&any).all(|other| is_lever(other) && *other != key) {
            self.report_on(name, format!("`{name}` can come only after other levers or switches of the frame"));
        }
        if matches!(part, ControlKind::EndField | ControlKind::Direction) && def.sections.is_empty() {
            self.report_on(name, format!("`{name}` needs `sections`"));
        }
        if let Some(control) = self.layout.frame.controls.get_mut(&key) {
            (control.after_all, control.after_any, control.sections) = (all, any, sections);
        }
        match (part, def.column) {
            (ControlKind::Barrier, Some(column)) if i32::from(column) < self.layout.size.x => {
                self.layout.frame.barriers.push(Barrier { switch: key, column: column.into() });
            }
            (ControlKind::Barrier, _) => {
                self.report_on(name, format!("barrier `{name}` needs a `column` of the diagram"))
            }
            // A lever also answers to the name of each of its points.
            (ControlKind::Points, _) if !def.stand_in => {
                on.iter().for_each(|alias| _ = self.layout.names.insert(alias, key.into()));
            }
            _ => {}
        }
    }

    fn connect_shunting_signals(&mut self, frame: &FrameDef) {
        for (id, def) in self.layout.dwarfs.indices().zip(&frame.shunting_signals) {
            let routes = self.routes_named(&def.name, &def.guards);
            let until = self.resolve_all(&def.name, def.until.as_slice()).pop();
            let key = self.layout.control_for(ControlKind::Advance, id);
            if key.is_some() != def.guards.is_empty() {
                self.report_on(&def.name, format!("`{}` needs either an `Advance` key or `guards`", def.name));
            }
            let worked_by = key.or_else(|| self.layout.lever_of_route(*routes.first()?));
            self.layout.dwarfs[id].key = worked_by.unwrap_or(self.layout.dwarfs[id].key);
            let kind = if key.is_some() { ShuntingSignal::Advance { until } } else { ShuntingSignal::Guard { routes } };
            self.layout.frame.shunting.push(kind);
        }
    }

    fn check_levers_of(&mut self, id: PointsId) {
        let layout = &self.layout;
        let levers = layout.controls_for(ControlKind::Points, id).filter(|key| !layout.frame.controls[key].stand_in);
        if levers.count() != usize::from(!layout.points[id].by_hand) {
            let name = layout.name_of(id).to_owned();
            self.report(&["cases:"], format!("points `{name}` need either one lever or `by_hand`"));
        }
    }
}

/// Who works a case. The cases that name the same post share its seat.
fn seat_at(frame: &FrameDef, case: &CaseDef) -> Seat {
    match frame.cases.iter().position(|other| other.post == case.post) {
        Some(first) if !case.post.is_empty() => Seat::Post(PostId::new(first)),
        _ => Seat::Signaller,
    }
}
