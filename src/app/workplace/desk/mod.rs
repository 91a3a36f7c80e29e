//! Joins the picture of the desk to the running shift: it marks keys, and turns gestures into commands.

mod context_menu;
mod tooltips;

use egui::{Pos2, Ui};

use context_menu::ContextMenu;

use super::messages::AnswerAtKey;
use super::trains::{PointedTrain, TrainHighlight};
use super::visible_shift::VisibleShift;
use crate::app::command::{BookCommand, DeskCommand};
use crate::app::env::Env;
use crate::app::navigation::{Navigator, Sighting, Situation};
use crate::layout::{Element, KeyId, Station};
use crate::simulation::Input;
use crate::training::rule_book::Reference;
use crate::views::desk::{Bubble, DeskView, Gesture, KeyPlaces, Marks, Target};

pub struct DeskArea {
    pub view: DeskView,
    pub marks: Marks,
    /// A lesson is asking what something means, so no tooltip may say.
    pub withholds_meanings: bool,
    navigator: Navigator,
    /// The start key whose destinations are in the marks. Finding them takes a search, so it is done only once.
    marked_start: Option<KeyId>,
    menu: Option<ContextMenu>,
}

impl DeskArea {
    pub fn new(station: Station) -> Self {
        Self {
            view: DeskView::new(station.clone()),
            marks: Marks::default(),
            withholds_meanings: false,
            navigator: Navigator::new(station),
            marked_start: None,
            menu: None,
        }
    }

    /// Chooses what is ringed and outlined in this frame.
    pub fn mark(
        &mut self,
        env: Env<'_>,
        visible: VisibleShift<'_>,
        hints: Vec<KeyId>,
        obstacles: &[Element],
        train: PointedTrain,
    ) {
        let marks_destinations = env.settings.mark_destinations && env.permissions.gets_help();
        let start = if marks_destinations { visible.hand.begun().first().copied() } else { None };
        if start != self.marked_start {
            self.marked_start = start;
            self.marks.destinations = start.map(|key| visible.destinations(key)).unwrap_or_default();
        }
        self.marks.held = visible.hand.keys();
        self.marks.hints = hints;
        self.marks.obstacles = obstacles.to_vec();
        self.marks.vehicles = train.vehicles;
        self.marks.path = train.path;
    }

    /// Returns the element that is pointed at.
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        visible: VisibleShift<'_>,
        at_key: Option<&AnswerAtKey>,
        highlight: &mut TrainHighlight,
    ) -> Option<Element> {
        let sighting_of = if env.permissions.gets_help() { Sighting::of } else { Sighting::withheld };
        let trains: Vec<Sighting<'_>> = visible.trains.iter().map(sighting_of).collect();
        let situation = Situation { shown: visible.shown, marks: &self.marks, trains: &trains };
        let report = self.navigator.ui(ui, env, &mut self.view, situation);
        if let Some(AnswerAtKey { answer, key, pressed, .. }) = at_key {
            let text = answer.text(env.language, visible.layout);
            let bubble = Bubble { text, link: env.text("book-why"), key: *key, pressed, ringed: &self.marks.hints };
            if bubble.show(ui, visible.layout, &report.places).is_link_clicked {
                env.send(BookCommand::LookUp(Reference::Refusal(answer.reason())));
            }
        }
        if let Some(menu) = &self.menu {
            let stays_open = menu.ui(ui, env, visible);
            if !stays_open {
                self.menu = None;
            }
        }

        if let Some(asked) = report.asked_about {
            self.open_menu(env, asked.target, asked.at);
        }
        if report.clicked_beside && !visible.hand.begun().is_empty() {
            env.send(DeskCommand::LetGo);
        }
        if env.permissions.works_keys() {
            for gesture in report.gestures {
                self.pass_on(gesture, env, visible, &report.places);
            }
        }
        // A long press on a later key of an operation is no question: that key may be held on purpose.
        if let Some(press) = report.long_press
            && visible.hand.begun() == [press.key]
        {
            env.send(DeskCommand::LetGo);
            self.open_menu(env, Target::Key(press.key), press.at);
        }

        if let Some(hovered) = report.hovered
            && self.menu.is_none()
            && !self.withholds_meanings
            && !is_answered(hovered.target, at_key)
            && env.permissions.gets_help()
        {
            tooltips::show(ui, env, visible, highlight, hovered.target, hovered.at);
        }
        report.hovered?.target.element(visible.layout)
    }

    /// A sealed key does not go down. Its menu opens instead, where the seal can be broken.
    /// Nor does a capped one, so the hand must not take it for the start of an operation.
    fn pass_on(&mut self, gesture: Gesture, env: Env<'_>, visible: VisibleShift<'_>, places: &KeyPlaces) {
        match gesture {
            Gesture::Press { key, .. } if visible.shown.keys[key].capped => {
                env.send(DeskCommand::Input(Input::KeyDown(key)));
                env.send(DeskCommand::Input(Input::KeyUp(key)));
            }
            Gesture::Lift { key, .. } if visible.shown.keys[key].capped => {}
            Gesture::Press { key, .. } if visible.shown.keys[key].sealed => {}
            Gesture::Lift { key, .. } if visible.shown.keys[key].sealed => {
                self.open_menu(env, Target::Key(key), places.of(visible.layout, key).right_bottom());
            }
            _ => env.send(DeskCommand::Gesture(gesture)),
        }
    }

    fn open_menu(&mut self, env: Env<'_>, target: Target, at: Pos2) {
        self.menu = Some(ContextMenu::open(env.ctx, target, at));
        env.ctx.request_repaint();
    }
}

/// The pointer is still on a key when it is refused, and that key's tooltip would lie over the answer.
fn is_answered(target: Target, at_key: Option<&AnswerAtKey>) -> bool {
    let Target::Key(key) = target else { return false };
    at_key.is_some_and(|at_key| at_key.pressed.contains(&key))
}
