//! The keyboard's place on the desk. The arrow keys move it, and Enter presses the key that it is on.

use egui::{Event, EventFilter, FocusDirection, Key, Pos2, Rect, Response, Vec2};

use super::plan::Plan;
use super::{Gesture, Marks, Target};
use crate::layout::{KeyId, Layout, NodeId, Role, SectionKind};

pub const ARROWS: [(Key, Vec2); 4] = [
    (Key::ArrowLeft, Vec2::LEFT),
    (Key::ArrowRight, Vec2::RIGHT),
    (Key::ArrowUp, Vec2::UP),
    (Key::ArrowDown, Vec2::DOWN),
];

/// Something that the cursor can be on, and the room that it takes.
pub type Stop = (Target, Rect);

/// Every key, and all else that has a menu or an explanation and no key.
pub fn stops(layout: &Layout, plan: &Plan) -> Vec<Stop> {
    let keys = layout.keys.indices().map(Target::Key);
    let signals = layout.signals.indices().filter(|id| layout.signals[*id].key.is_none()).map(Target::Signal);
    let arrows = layout.lines.indices().map(Target::Arrows);
    let windows = layout.windows.indices().map(Target::Window);
    let instruments = layout.instruments.iter().map(|(instrument, _)| Target::Instrument(*instrument));
    let targets = keys.chain(signals).chain(arrows).chain(windows).chain(instruments);
    let mut stops: Vec<Stop> = targets.filter_map(|target| Some((target, plan.space.bounds_of(target)?))).collect();
    for section in layout.sections.iter().filter(|section| section.kind != SectionKind::Junction) {
        let tile =
            |node: NodeId| Rect::from_center_size(super::plan::centre(layout.nodes[node].tile), Vec2::new(0.9, 0.5));
        let mut tiles: Vec<Stop> = section.nodes.iter().map(|node| (Target::Track(*node), tile(*node))).collect();
        tiles.retain(|(_, tile)| stops.iter().all(|(_, other)| !other.contains(tile.center())));
        stops.extend(tiles.get(tiles.len() / 2));
    }
    stops
}

/// The nearest stop in a direction. One straight ahead wins over a nearer one to the side.
pub fn next_towards(stops: impl Iterator<Item = Stop>, from: Pos2, way: Vec2) -> Option<Stop> {
    let costs = stops.filter_map(|stop| {
        let step = stop.1.center() - from;
        let (ahead, aside) = (step.dot(way), step.dot(way.rot90()).abs());
        (ahead > 0.2).then_some((ahead + 3.0 * aside + 2.0 * aside / ahead, stop))
    });
    costs.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, stop)| stop)
}

/// What the keyboard has done in one frame.
#[derive(Default)]
pub struct Typed {
    pub gestures: Vec<Gesture>,
    pub moved: bool,
    pub asks: bool,
}

#[derive(Default)]
pub struct Cursor {
    pub on: Option<Stop>,
    /// When it was last worked, in egui's time.
    pub used_at: f64,
    stops: Vec<Stop>,
    /// The key that Enter keeps down.
    pressing: Option<KeyId>,
}

impl Cursor {
    /// `desk` is the widget whose focus gives the cursor the keyboard.
    pub fn read(&mut self, desk: &Response, layout: &Layout, plan: &Plan, marks: &Marks) -> Typed {
        let (ctx, before, mut typed) = (&desk.ctx, self.on, Typed::default());
        if !desk.has_focus() {
            typed.gestures.extend(self.lift());
            return typed;
        }
        ctx.memory_mut(|memory| {
            // Esc lets go of the keys before it leaves the desk.
            let escape = !marks.held.is_empty();
            let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape, ..Default::default() };
            memory.set_focus_lock_filter(desk.id, filter);
        });
        if ctx.input(|input| ARROWS.iter().any(|(arrow, _)| input.key_pressed(*arrow))) {
            // The filter only holds from the frame after next.
            ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }
        if self.on.is_none() {
            self.stops = stops(layout, plan);
            self.on = self.next_marked(marks, true).or(self.stops.first().copied());
        }
        let (events, now) = ctx.input(|input| (input.events.clone(), input.time));
        for event in events.into_iter().filter(|_| !desk.gained_focus()) {
            let Event::Key { key, pressed, repeat, modifiers, .. } = event else { continue };
            self.used_at = now;
            match (key, self.on) {
                (Key::Enter, _) if !pressed => typed.gestures.extend(self.lift()),
                _ if !pressed => {}
                (Key::Enter, Some((Target::Key(key), _))) if !repeat => {
                    self.pressing = Some(key);
                    typed.gestures.push(Gesture::Press { key, more: modifiers.shift });
                }
                (Key::Enter, _) => typed.asks = !repeat,
                (Key::Menu | Key::C, _) => typed.asks = true,
                (Key::F10, _) if modifiers.shift => typed.asks = true,
                (Key::N, _) => self.on = self.next_marked(marks, !modifiers.shift).or(self.on),
                (Key::PageDown | Key::PageUp, _) => self.on = self.next_of(self.stops.clone(), key == Key::PageDown),
                (_, Some((_, from))) => {
                    if let Some((_, way)) = ARROWS.into_iter().find(|(arrow, _)| *arrow == key) {
                        let stops =
                            self.stops.iter().filter(|(target, _)| !modifiers.command || is_major(layout, *target));
                        self.on = next_towards(stops.copied(), from.center(), way).or(self.on);
                    }
                }
                (_, None) => {}
            }
        }
        typed.moved = self.on != before || desk.gained_focus();
        typed
    }

    fn lift(&mut self) -> Option<Gesture> {
        self.pressing.take().map(|key| Gesture::Lift { key, onto: None })
    }

    /// Goes round the keys that are ringed as hints or destinations.
    fn next_marked(&self, marks: &Marks, forwards: bool) -> Option<Stop> {
        let is_marked = |key: &KeyId| marks.hints.contains(key) || marks.destinations.contains(key);
        let marked = self.stops.iter().filter(|(target, _)| matches!(target, Target::Key(key) if is_marked(key)));
        self.next_of(marked.copied().collect(), forwards)
    }

    fn next_of(&self, mut round: Vec<Stop>, forwards: bool) -> Option<Stop> {
        if !forwards {
            round.reverse();
        }
        let next = round.iter().position(|stop| Some(*stop) == self.on).map_or(0, |place| (place + 1) % round.len());
        round.get(next).copied()
    }
}

/// The keys that Ctrl and an arrow leap between.
fn is_major(layout: &Layout, target: Target) -> bool {
    matches!(target, Target::Key(key) if matches!(layout.keys[key].role, Role::Signal(_) | Role::Line(_) | Role::Group(_)))
}
