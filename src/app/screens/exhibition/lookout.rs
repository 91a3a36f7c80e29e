//! The exhibition's view of the outside. Its camera turns to whatever the latest key has moved.

use egui::Ui;

use super::director::{Act, Director};
use super::operation::worked_by;
use super::task::is_leaving;
use super::visit::{Phase, Turn};
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::layout::{Element, PointsId, Station};
use crate::railway::indications::{Detection, Indications};
use crate::simulation::outdoors::Outdoors;
use crate::training::Sight;
use crate::views::outside::{Aim, Outlook, OutsideView, PassingTrain, Subject};

pub struct Lookout {
    view: OutsideView,
}

impl Lookout {
    pub fn new(station: Station) -> Self {
        let mut view = OutsideView::new(station);
        view.is_steerable = false;
        Self { view }
    }

    /// Returns the train that is to be heard.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director, outdoors: &Outdoors) -> Option<PassingTrain> {
        let named = named_outside(director);
        let aim = aim(director, &self.view.camera.aim, named.first().copied());
        let is_on_named = matches!(aim, Aim::Element(_)) || director.live().trains.iter().all(|train| train.kmh == 0);
        let ringed: Vec<Subject> = named.into_iter().filter(|_| is_on_named).map(Subject::Element).collect();
        self.view.camera.aim = aim;

        let outlook = Outlook {
            outdoors,
            shown: director.shown(),
            sight: Sight::default(),
            ringed: &ringed,
            explains: true,
            language: env.language,
        };
        let screen = ui.max_rect();
        let report = self.view.show(ui, outlook);
        let is_touched = ui.rect_contains_pointer(screen) && ui.input(|input| input.pointer.primary_clicked());
        if is_touched && director.visit().is_none() {
            env.send(VisitorCommand::BeginVisit);
        }
        report.passing
    }

    /// The station's middle, with nothing ringed or explained.
    pub fn backdrop_ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director, outdoors: &Outdoors) {
        self.view.camera.aim = Aim::Middle;
        let shown = director.shown();
        let sight = Sight::default();
        self.view.show(ui, Outlook { outdoors, shown, sight, ringed: &[], explains: false, language: env.language });
    }
}

/// The signals, dwarfs and points that the caption names, or that its keys work.
fn named_outside(director: &Director) -> Vec<Element> {
    let layout = director.station().layout();
    let named = match &director.act {
        Act::Touring(halt) if let Some(showcase) = &halt.showcase => {
            Vec::from_iter(showcase.key_at_work().map(Element::Key))
        }
        _ => director.caption().named.clone(),
    };
    let outside =
        |element: Element| if let Element::Key(key) = element { worked_by(layout, key) } else { Some(element) };
    let is_seen = |element: &Element| matches!(element, Element::Signal(_) | Element::Dwarf(_) | Element::Points(_));
    named.into_iter().filter_map(outside).filter(is_seen).collect()
}

fn aim(director: &Director, present: &Aim, named: Option<Element>) -> Aim {
    let live = director.live();
    let train = director.caption().train.clone();
    let is_any_moving = live.trains.iter().any(|train| train.kmh > 0);
    let dwells_on_named = match &director.act {
        Act::Watching => director.demonstration.is_caption_fresh(),
        Act::Touring(_) => return named.map_or(Aim::Traffic, Aim::Element),
        Act::Visited(visit) if matches!(visit.phase, Phase::Free(_)) => {
            !is_any_moving || !director.caption().keys.is_empty()
        }
        Act::Visited(visit) => !is_any_moving && visit.turn() != Some(Turn::Done),
    };

    if let Some(points) = running_points(director.shown(), present) {
        Aim::Element(points.into())
    } else if let Some(element) = named.filter(|_| dwells_on_named) {
        Aim::Element(element)
    } else if director.visit().is_some()
        && let Some(moving) = moving_train(director, present)
    {
        moving
    } else {
        train.map_or(Aim::Traffic, Aim::Train)
    }
}

/// Of several, the camera stays with those that it is on.
fn running_points(shown: &Indications, present: &Aim) -> Option<PointsId> {
    let running = shown.points.indices().filter(|points| shown.points[*points].detection == Detection::Moving);
    running.min_by_key(|points| *present != Aim::Element((*points).into()))
}

/// A visitor's train is followed wherever it goes, until another needs the visitor more.
fn moving_train(director: &Director, present: &Aim) -> Option<Aim> {
    let live = director.live();
    let moving = live.trains.iter().filter(|train| train.kmh > 0);
    let chosen = moving.min_by_key(|train| {
        let is_followed = *present == Aim::Train(train.id.clone());
        (is_leaving(live.layout(), train), !is_followed)
    });
    Some(Aim::Train(chosen?.id.clone()))
}
