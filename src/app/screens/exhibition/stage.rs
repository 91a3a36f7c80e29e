//! The exhibition's desk. Its view glides to whatever is being shown, and a touch on it brings a task.

use egui::{Context, Rect, Ui, Vec2, vec2};

use super::director::{Act, Director};
use super::visit::Visit;
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::layout::{Element, Instrument, KeyId, KeyRole, Layout, Station};
use crate::training::tour::Sight;
use crate::views::desk::{DeskView, Gesture, Marks, Target};
use crate::views::spotlight;
use crate::views::words::key_title;

/// The view shows at least this many tiles.
const CLOSEST_VIEW: Vec2 = vec2(20.0, 9.0);
/// The tiles that the view shows round what it is about.
const VIEW_MARGIN: f32 = 2.5;
/// The tiles that the spotlight takes in round what it is about.
const SPOTLIGHT_MARGIN: Vec2 = vec2(1.1, 1.3);

pub struct Stage {
    view: DeskView,
}

impl Stage {
    pub fn new(station: Station) -> Self {
        Self { view: DeskView::new(station) }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director) {
        match &director.act {
            Act::Visited(visit) => self.visit_ui(ui, env, visit),
            Act::Watching | Act::Touring(_) => self.demonstration_ui(ui, env, director),
        }
    }

    /// During the tour, all but the sights of its stop is dimmed.
    fn demonstration_ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director) {
        let live = director.live();
        let layout = live.layout();
        let sights = director.stop().map(|stop| stop.sights.as_slice()).unwrap_or_default();
        let lit = self.frame_view(env.ctx, sights.iter().flat_map(|sight| targets_of(layout, *sight)));

        let screen = ui.max_rect();
        let marks = Marks { held: director.demonstration.ringed_keys().to_vec(), ..Marks::default() };
        let report = self.view.show(ui, &live.shown, &marks, |key| key_title(env.language, layout, key));

        let painter = ui.painter_at(screen);
        if let Some(lit) = lit {
            spotlight::dim_around(&painter, report.screen_from_tile * lit.expand2(SPOTLIGHT_MARGIN));
        }
        spotlight::ring_keys(&painter, layout, &marks.held, report.screen_from_tile);

        if !report.gestures.is_empty() || report.clicked_beside || report.asked_about.is_some() {
            env.send(VisitorCommand::BeginTask);
        }
    }

    fn visit_ui(&mut self, ui: &mut Ui, env: Env<'_>, visit: &Visit) {
        let layout = visit.live.layout();
        self.frame_view(env.ctx, task_targets(visit));

        let screen = ui.max_rect();
        let marks = visit.marks();
        let report = self.view.show(ui, &visit.live.shown, &marks, |key| key_title(env.language, layout, key));
        spotlight::ring_keys(&ui.painter_at(screen), layout, &marks.hints, report.screen_from_tile);

        // A finger need not be exact: anywhere within the ring is the task's key.
        let mut gestures = report.gestures;
        if ui.input(|input| input.pointer.primary_pressed())
            && let Some(touch) = ui.input(|input| input.pointer.interact_pos())
            && screen.contains(touch)
            && let Some(key) = visit.next_key()
            && spotlight::is_in_ring(layout, key, report.screen_from_tile.inverse() * touch)
        {
            gestures = Gesture::click(key, false).to_vec();
        }
        for gesture in gestures {
            env.send(VisitorCommand::Gesture(gesture));
        }
        if report.clicked_beside {
            env.send(VisitorCommand::LetGo);
        }
    }

    /// Has the view glide to these things, or to the whole desk if there are none. Returns the tiles that they cover.
    fn frame_view(&mut self, ctx: &Context, targets: impl IntoIterator<Item = Target>) -> Option<Rect> {
        let bounds = self.view.bounds_of(ctx, targets);
        let view = bounds.map(|bounds| {
            let size = bounds.expand(VIEW_MARGIN).size().max(CLOSEST_VIEW);
            Rect::from_center_size(bounds.center(), size)
        });
        self.view.guide_to(ctx, view);
        bounds
    }
}

/// The keys of the visitor's task, and the track on which its train waits.
fn task_targets(visit: &Visit) -> Vec<Target> {
    let Some(task) = &visit.task else { return Vec::new() };
    let layout = visit.live.layout();
    let mut targets = track_targets(layout, layout.approach_of(task.signal).into());
    targets.extend(task.keys().map(Target::Key));
    targets
}

/// What stands for a sight of the tour on the desk.
fn targets_of(layout: &Layout, sight: Sight) -> Vec<Target> {
    match sight {
        Sight::Instrument(Instrument::Keypad) => {
            let is_on_keypad = |key: &KeyId| matches!(layout.keys[*key].role, KeyRole::Digit(_) | KeyRole::KeypadField);
            layout.keys.indices().filter(is_on_keypad).map(Target::Key).collect()
        }
        Sight::Instrument(instrument) => vec![Target::Instrument(instrument)],
        Sight::Element(Element::Key(key)) => vec![Target::Key(key)],
        Sight::Element(Element::Window(window)) => vec![Target::Window(window)],
        Sight::Element(Element::Signal(signal)) => match layout.signals[signal].key {
            Some(key) => vec![Target::Key(key), Target::Signal(signal)],
            None => vec![Target::Signal(signal)],
        },
        Sight::Element(Element::Dwarf(dwarf)) => vec![Target::Key(layout.dwarfs[dwarf].key), Target::Dwarf(dwarf)],
        Sight::Element(Element::Line(line)) if layout.lines[line].arrows.is_some() => vec![Target::Arrows(line)],
        Sight::Element(element) => track_targets(layout, element),
    }
}

fn track_targets(layout: &Layout, element: Element) -> Vec<Target> {
    let nodes = layout.sections_of(element).into_iter().flat_map(|section| &layout.sections[section].nodes);
    nodes.map(|node| Target::Track(*node)).collect()
}
