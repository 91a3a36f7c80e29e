//! The outside view as a pane, which a running shift and a replay both have. It joins the view to the desk and to the
//! speaker.

use egui::Ui;

use super::arrangement::Pane;
use super::env::Env;
use super::sound::{Rumble, Speaker};
use crate::layout::{Element, NodeId, Station};
use crate::railway::indications::Indications;
use crate::simulation::outdoors::Outdoors;
use crate::training::Sight;
use crate::views::desk::Marks;
use crate::views::outside::{Outlook, OutsideView, PassingTrain, Subject};

/// What the desk and the outside view show each other.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointed {
    pub element: Option<Element>,
    /// The nodes under a train.
    pub vehicles: Vec<NodeId>,
}

pub struct OutsidePane {
    pub view: OutsideView,
    /// What a lesson allows. The permissions may allow less.
    pub sight: Sight,
    /// A lesson is asking what something means, so the view must not say.
    pub withholds_meanings: bool,
    /// What is pointed at on the desk or in the train list, and is to be ringed outside.
    indoors: Pointed,
    /// What is pointed at outside, and what the desk has last been told of that.
    outdoors: Pointed,
    told_to_desk: Pointed,
    passing: Option<PassingTrain>,
}

impl OutsidePane {
    pub fn new(station: Station) -> Self {
        Self {
            view: OutsideView::new(station),
            sight: Sight::default(),
            withholds_meanings: false,
            indoors: Pointed::default(),
            outdoors: Pointed::default(),
            told_to_desk: Pointed::default(),
            passing: None,
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, outdoors: &Outdoors, shown: &Indications) {
        let explains = env.permissions.gets_help() && !self.withholds_meanings;
        let mut ringed = Vec::new();
        if explains {
            let head = self.indoors.vehicles.last();
            let train = outdoors.trains.iter().find(|train| head.is_some() && train.place.nodes.last() == head);
            ringed.extend(self.indoors.element.map(Subject::Element));
            ringed.extend(train.map(|train| Subject::Train(train.id.clone())));
        }

        let sight = env.permissions.sight(self.sight);
        let report =
            self.view.show(ui, Outlook { outdoors, shown, sight, ringed: &ringed, explains, language: env.language });
        self.passing = report.passing;
        self.outdoors = match report.pointed.filter(|_| explains) {
            Some(Subject::Element(element)) => Pointed { element: Some(element), vehicles: Vec::new() },
            Some(Subject::Train(id)) => {
                let vehicles = outdoors.train(&id).map(|train| train.place.nodes.clone());
                Pointed { element: None, vehicles: vehicles.unwrap_or_default() }
            }
            None => Pointed::default(),
        };
        // On a second screen, the view is drawn after the desk.
        if self.outdoors != self.told_to_desk {
            env.ctx.request_repaint_of(egui::ViewportId::ROOT);
        }
    }

    /// Adds what is pointed at outside to the desk's marks for this frame.
    pub fn mark_on_desk(&mut self, marks: &mut Marks) {
        self.told_to_desk = std::mem::take(&mut self.outdoors);
        marks.pointed = self.told_to_desk.element;
        marks.vehicles.extend(&self.told_to_desk.vehicles);
    }

    /// Has the view ring what is pointed at in the signal box, from its next frame on.
    pub fn point_out(&mut self, env: Env<'_>, pointed: Pointed) {
        if pointed != self.indoors && env.docks.is_in_view(Pane::Outside) {
            env.ctx.request_repaint();
        }
        self.indoors = pointed;
    }

    /// Lets the train be heard that was passing in the latest frame. A view that is not shown is silent.
    pub fn sound(&mut self, speaker: &mut Speaker, is_audible: bool) {
        if let Some(train) = self.passing.take().filter(|_| is_audible) {
            speaker.hear_train(Rumble::of(train.nearness, train.kmh));
        }
    }
}
