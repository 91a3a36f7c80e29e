//! The exhibition's view of the outside. Its camera turns to whatever the caption names.

use egui::{Id, Ui, UiBuilder};

use super::director::{Act, Director};
use super::operation::worked_by;
use super::visit::{Phase, Visit};
use crate::app::command::VisitorCommand;
use crate::app::env::Env;
use crate::layout::{Element, PointsId, Station};
use crate::railway::field::{Doing, TrainView};
use crate::railway::indications::{Detection, Indications};
use crate::simulation::outdoors::Outdoors;
use crate::training::Sight;
use crate::views::outside::{Aim, Outlook, OutsideView, PassingTrain, Subject};

/// The dark line between the two halves of a divided view, in points.
const SEAM: f32 = 4.0;

pub struct Lookout {
    view: OutsideView,
    /// Where two trains are to be seen together, this shows the one in the east.
    second_view: OutsideView,
}

impl Lookout {
    pub fn new(station: &Station) -> Self {
        let fixed_view = |id: Id| {
            let mut view = OutsideView::new(station.clone());
            view.id = id;
            view.is_steerable = false;
            view
        };
        Self { view: fixed_view(Id::unique("lookout")), second_view: fixed_view(Id::unique("second lookout")) }
    }

    /// Returns the train that is to be heard.
    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director, outdoors: &Outdoors) -> Option<PassingTrain> {
        let screen = ui.max_rect();
        let is_touched = ui.rect_contains_pointer(screen) && ui.input(|input| input.pointer.primary_clicked());
        if is_touched && director.visit().is_none() {
            env.send(VisitorCommand::BeginVisit);
        }

        let named = named_outside(director);
        let ringed: Vec<Subject> = named.iter().copied().map(Subject::Element).collect();
        let outlook = Outlook {
            outdoors,
            shown: director.shown(),
            sight: Sight::default(),
            ringed: &ringed,
            explains: true,
            language: env.language,
        };
        if let Some(trains) = director.visit().and_then(Visit::opponents)
            && !matches!(named.first(), Some(Element::Points(_)))
        {
            return self.divided_ui(ui, outlook, trains);
        }
        self.view.camera.aim = aim(director, &self.view.camera.aim, named.first().copied());
        self.view.show(ui, outlook).passing
    }

    /// Gives each train one half. A signal is ringed only in the half of the train that stands at it.
    fn divided_ui(&mut self, ui: &mut Ui, outlook: Outlook<'_>, trains: [&TrainView; 2]) -> Option<PassingTrain> {
        let screen = ui.max_rect();
        let seam = screen.center().x.round();
        let halves = [screen.with_max_x(seam - SEAM / 2.0), screen.with_min_x(seam + SEAM / 2.0)];
        let mut passing = None;
        for ((view, train), half) in [&mut self.view, &mut self.second_view].into_iter().zip(trains).zip(halves) {
            let signal = if let Doing::AtSignal(signal) = train.doing { Some(signal) } else { None };
            let own = signal.map(|signal| Subject::Element(signal.into())).filter(|own| outlook.ringed.contains(own));
            view.camera.aim = Aim::Train(train.id.clone());
            let mut part = ui.new_child(UiBuilder::new().id_salt(view.id).max_rect(half));
            passing = passing.or(view.show(&mut part, Outlook { ringed: own.as_slice(), ..outlook }).passing);
        }
        passing
    }

    /// The station's middle, with nothing ringed or explained.
    pub fn backdrop_ui(&mut self, ui: &mut Ui, env: Env<'_>, director: &Director, outdoors: &Outdoors) {
        self.view.camera.aim = Aim::Middle;
        let shown = director.shown();
        let sight = Sight::default();
        self.view.show(ui, Outlook { outdoors, shown, sight, ringed: &[], explains: false, language: env.language });
    }
}

/// The signals, dwarfs, points and level crossings that the caption names, or that its keys work.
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
    let is_seen = |element: &Element| {
        matches!(element, Element::Signal(_) | Element::Dwarf(_) | Element::Points(_) | Element::LevelCrossing(_))
    };
    named.into_iter().filter_map(outside).filter(is_seen).collect()
}

/// `named` is the first thing outside that the caption names.
fn aim(director: &Director, present: &Aim, named: Option<Element>) -> Aim {
    let caption = director.caption();
    let is_any_moving = director.live().trains.iter().any(|train| train.kmh > 0);
    let stays_with_named = match &director.act {
        Act::Watching => director.demonstration.is_caption_fresh(),
        Act::Touring(_) => return named.map_or(Aim::Traffic, Aim::Element),
        Act::Visited(visit) if matches!(visit.phase, Phase::Free(_)) => !is_any_moving || !caption.keys.is_empty(),
        Act::Visited(_) => true,
    };
    let is_wanted_now = match director.visit() {
        Some(visit) => visit.is_dwelling() || visit.turn().is_some(),
        None => stays_with_named && caption.clear_signal.is_some(),
    };

    match (named, running_points(director.shown(), present)) {
        (Some(element), _) if is_wanted_now => Aim::Element(element),
        (_, Some(points)) => Aim::Element(points.into()),
        (Some(element), None) if stays_with_named => Aim::Element(element),
        _ if let Some(train) = &caption.train => Aim::Train(train.clone()),
        // A visitor's train is followed to the end, while the caption is about something else.
        _ if director.visit().is_some_and(|visit| matches!(visit.phase, Phase::Task(_)))
            && matches!(present, Aim::Train(_)) =>
        {
            present.clone()
        }
        _ => Aim::Traffic,
    }
}

/// Of several, the camera stays with those that it is on.
fn running_points(shown: &Indications, present: &Aim) -> Option<PointsId> {
    let running = shown.points.indices().filter(|points| shown.points[*points].detection == Detection::Moving);
    running.min_by_key(|points| *present != Aim::Element((*points).into()))
}
