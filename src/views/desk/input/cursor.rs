//! The keyboard's place on the desk. The arrow keys move it, and Enter presses the key that it is on.
//!
//! Two kinds of key meet here. A `Key` is on the keyboard, and a `KeyId` is on the desk.

use egui::{Context, Event, EventFilter, FocusDirection, Key, Modifiers, Pos2, Rect, Response};

use super::Gesture;
use super::stops::{self, ARROWS, CursorStop};
use crate::layout::{KeyId, Layout};
use crate::views::desk::marks::Marks;
use crate::views::desk::plan::Plan;

/// Whether an arrow key has gone down in this frame.
pub fn is_arrow_pressed(ctx: &Context) -> bool {
    ctx.input(|input| ARROWS.iter().any(|(arrow, _)| input.key_pressed(*arrow)))
}

#[derive(Default)]
pub struct Cursor {
    /// None until the desk has first had the keyboard.
    pub on: Option<CursorStop>,
    /// When the keyboard was last used on the desk, in egui's time.
    pub used_at: f64,
    stops: Vec<CursorStop>,
    /// The desk's key that Enter keeps down.
    held_key: Option<KeyId>,
}

/// What the keyboard has done in one frame.
#[derive(Default)]
pub struct KeyboardActions {
    pub gestures: Vec<Gesture>,
    /// The cursor is somewhere else than before, or has just appeared.
    pub moved: bool,
    /// The user asks for the menu of what the cursor is on.
    pub asks: bool,
}

/// A key of the keyboard has gone down, or is being repeated.
#[derive(Clone, Copy)]
struct Keystroke {
    key: Key,
    is_repeat: bool,
    modifiers: Modifiers,
}

/// The way to go round a list of stops.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Rotation {
    Forwards,
    Backwards,
}

impl Cursor {
    /// Goes through the events of one frame. `desk` is the widget whose focus gives the cursor the keyboard.
    /// A cursor that appears does so among the tiles `in_sight`, so that the view stays.
    pub fn read(
        &mut self,
        desk: &Response,
        layout: &Layout,
        plan: &Plan,
        marks: &Marks,
        in_sight: Rect,
    ) -> KeyboardActions {
        let mut actions = KeyboardActions::default();
        if !desk.has_focus() {
            self.let_go(&mut actions);
            return actions;
        }
        keep_focus(desk, marks);

        let was_on = self.on;
        if self.on.is_none() {
            self.stops = stops::all(layout, plan);
            self.on = self.next_marked(marks, Rotation::Forwards).or(self.stops.first().copied());
        }
        let is_out_of_sight = self.on.is_some_and(|stop| !in_sight.intersects(stop.area));
        if desk.gained_focus() && is_out_of_sight {
            self.move_near(layout, plan, in_sight.center());
        }
        // The keystroke that gave the desk the focus has done its work.
        if !desk.gained_focus() {
            self.read_events(&desk.ctx, layout, marks, &mut actions);
        }
        actions.moved = self.on != was_on || desk.gained_focus();
        actions
    }

    /// Puts the cursor on the stop that is nearest to a place on the desk.
    pub fn move_near(&mut self, layout: &Layout, plan: &Plan, place: Pos2) {
        if self.stops.is_empty() {
            self.stops = stops::all(layout, plan);
        }
        let distance = |stop: &CursorStop| stop.area.center().distance(place);
        self.on = self.stops.iter().copied().min_by(|one, other| distance(one).total_cmp(&distance(other)));
    }

    fn read_events(&mut self, ctx: &Context, layout: &Layout, marks: &Marks, actions: &mut KeyboardActions) {
        for event in ctx.input(|input| input.events.clone()) {
            let Event::Key { key, pressed, repeat, modifiers, .. } = event else { continue };
            self.used_at = ctx.input(|input| input.time);
            if pressed {
                self.obey(Keystroke { key, is_repeat: repeat, modifiers }, layout, marks, actions);
            } else if key == Key::Enter {
                self.let_go(actions);
            }
        }
    }

    fn obey(&mut self, stroke: Keystroke, layout: &Layout, marks: &Marks, actions: &mut KeyboardActions) {
        let shift = stroke.modifiers.shift;
        let mut next_stop = None;
        match stroke.key {
            Key::Enter => self.enter(stroke, actions),
            Key::Menu | Key::C => actions.asks = true,
            Key::F10 if shift => actions.asks = true,
            Key::N if shift => next_stop = self.next_marked(marks, Rotation::Backwards),
            Key::N => next_stop = self.next_marked(marks, Rotation::Forwards),
            Key::PageUp => next_stop = self.next_among(self.stops.clone(), Rotation::Backwards),
            Key::PageDown => next_stop = self.next_among(self.stops.clone(), Rotation::Forwards),
            _ => next_stop = self.next_by_arrow(stroke, layout),
        }
        if next_stop.is_some() {
            self.on = next_stop;
        }
    }

    /// Enter presses a key of the desk, and asks about anything else. Keeping it down does nothing more.
    fn enter(&mut self, stroke: Keystroke, actions: &mut KeyboardActions) {
        match self.on.and_then(|stop| stop.target.as_key()) {
            Some(key) if !stroke.is_repeat => {
                self.held_key = Some(key);
                actions.gestures.push(Gesture::Press { key, more_to_follow: stroke.modifiers.shift });
            }
            _ => actions.asks = !stroke.is_repeat,
        }
    }

    fn let_go(&mut self, actions: &mut KeyboardActions) {
        if let Some(key) = self.held_key.take() {
            actions.gestures.push(Gesture::Lift { key, onto: None });
        }
    }

    /// None for a keystroke that is no arrow, and at the edge of the desk.
    fn next_by_arrow(&self, stroke: Keystroke, layout: &Layout) -> Option<CursorStop> {
        let (_, direction) = ARROWS.into_iter().find(|(arrow, _)| *arrow == stroke.key)?;
        let leaps = stroke.modifiers.command;
        let candidates = self.stops.iter().copied().filter(|stop| !leaps || stop.is_major(layout));
        stops::next_towards(candidates, self.on?.area.center(), direction)
    }

    /// Goes round the keys that are ringed as hints or destinations.
    fn next_marked(&self, marks: &Marks, rotation: Rotation) -> Option<CursorStop> {
        let is_marked = |key: KeyId| marks.hints.contains(&key) || marks.destinations.contains(&key);
        let marked = self.stops.iter().copied().filter(|stop| stop.target.as_key().is_some_and(is_marked));
        self.next_among(marked.collect(), rotation)
    }

    /// The stop after the one that the cursor is on, or the first if it is on none of these.
    fn next_among(&self, mut round: Vec<CursorStop>, rotation: Rotation) -> Option<CursorStop> {
        if rotation == Rotation::Backwards {
            round.reverse();
        }
        let next = match round.iter().position(|stop| Some(*stop) == self.on) {
            Some(current) => (current + 1) % round.len(),
            None => 0,
        };
        round.get(next).copied()
    }
}

/// Keeps egui from using the arrow keys to move the focus to another widget.
fn keep_focus(desk: &Response, marks: &Marks) {
    // Esc lets go of held keys before it leaves the desk.
    let escape = !marks.held.is_empty();
    let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape, ..EventFilter::default() };
    desk.ctx.memory_mut(|memory| memory.set_focus_lock_filter(desk.id, filter));

    // The filter only holds from the frame after next.
    if is_arrow_pressed(&desk.ctx) {
        desk.ctx.memory_mut(|memory| memory.move_focus(FocusDirection::None));
    }
}
