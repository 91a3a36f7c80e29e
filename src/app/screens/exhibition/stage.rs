//! All that is above the band: the outside over the desk, or else a picture or the visitor's result.

use egui::{Color32, Rect, Ui, UiBuilder};

use super::certificate;
use super::desk::Desk;
use super::director::Director;
use super::easel::Easel;
use super::lookout::Lookout;
use super::scale::Scale;
use super::visit::Phase;
use crate::app::env::Env;
use crate::layout::Station;
use crate::simulation::outdoors::Outdoors;
use crate::views::outside::PassingTrain;

/// The outside's share of the stage's height. In free play the whole desk must be within reach.
const OUTSIDE_SHARE: f32 = 0.44;
const OUTSIDE_SHARE_IN_FREE_PLAY: f32 = 0.28;
/// The dark line between the two, in units.
const SEAM: f32 = 4.0;
/// What lies over the station behind the result.
const SHADE: Color32 = Color32::from_black_alpha(110);

pub struct Stage {
    desk: Desk,
    lookout: Lookout,
    easel: Easel,
    /// The train that was to be heard in the latest frame.
    pub passing: Option<PassingTrain>,
}

impl Stage {
    pub fn new(station: &Station) -> Self {
        Self {
            desk: Desk::new(station.clone()),
            lookout: Lookout::new(station),
            easel: Easel::default(),
            passing: None,
        }
    }

    pub fn ui(&mut self, ui: &mut Ui, env: Env<'_>, scale: Scale, director: &Director, outdoors: &Outdoors) {
        let room = ui.max_rect();
        self.passing = None;
        if let Some(stop) = director.stop()
            && let Some(picture) = &stop.picture
        {
            let (left, right) = room.split_left_right_at_fraction(0.5);
            let has_sights = !stop.sights.is_empty();
            if has_sights {
                self.desk.ui(&mut part_of(ui, "desk", right), env, director);
            }
            let place = if has_sights { left } else { room };
            self.easel.ui(ui, scale, place, picture, stop.title.get(env.language));
            return;
        }

        let share = match director.visit() {
            Some(visit) if matches!(visit.phase, Phase::Result(..)) => {
                self.lookout.backdrop_ui(&mut part_of(ui, "outside", room), env, director, outdoors);
                ui.painter().rect_filled(room, 0.0, SHADE);
                certificate::show(ui, env, scale, room, director.station().name(), &visit.score);
                return;
            }
            Some(visit) if matches!(visit.phase, Phase::Free(_)) => OUTSIDE_SHARE_IN_FREE_PLAY,
            _ => OUTSIDE_SHARE,
        };
        let (above, below) = room.split_top_bottom_at_y((room.top() + share * room.height()).round());
        self.passing = self.lookout.ui(&mut part_of(ui, "outside", above), env, director, outdoors);
        let below = below.with_min_y(below.top() + (SEAM * scale.unit).round());
        self.desk.ui(&mut part_of(ui, "desk", below), env, director);
    }
}

fn part_of(ui: &mut Ui, name: &str, place: Rect) -> Ui {
    let mut part = ui.new_child(UiBuilder::new().id_salt(name).max_rect(place));
    part.set_clip_rect(place);
    part
}
