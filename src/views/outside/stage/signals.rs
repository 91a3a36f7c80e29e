//! What each post shows.

use egui::{Context, Id};

use crate::layout::{DwarfId, GroupFunction, KeyRole, Layout, ShuntingSignal, SignalId, SignalKind};
use crate::railway::indications::{Aspect, DwarfAspect, Indications};
use crate::simulation::outdoors::Outdoors;
use crate::views::outside::models::{ARM_STEPS, MainSignal, Semaphore, SignalModel};
use crate::views::outside::scenery::PostKind;

/// The seconds that the arm of a semaphore takes to rise or fall.
const ARM_TIME: f32 = 0.7;

#[derive(Clone, Copy)]
pub struct Signalling<'a> {
    /// It times the arms of semaphores. Without it they are at once where they are going.
    pub ctx: Option<&'a Context>,
    pub layout: &'a Layout,
    pub shown: &'a Indications,
    pub outdoors: &'a Outdoors,
}

impl Signalling<'_> {
    pub fn model_of(self, post: PostKind) -> SignalModel {
        match post {
            PostKind::Main(signal) if self.layout.frame.is_mechanical => SignalModel::Semaphore(self.semaphore(signal)),
            PostKind::Main(signal) => SignalModel::Main(self.main_signal(signal)),
            PostKind::DistantOf(signal) => {
                SignalModel::Distant(self.shown.signals[signal].announcement(self.layout, signal))
            }
            PostKind::DistantBeyond(signal) => {
                SignalModel::Distant(self.shown.signals[signal].distant.unwrap_or(Aspect::Dark))
            }
            PostKind::Dwarf(dwarf) => self.dwarf(dwarf),
        }
    }

    fn main_signal(self, id: SignalId) -> MainSignal {
        let signal = &self.layout.signals[id];
        let shown = self.shown.signals[id];
        let has_distant_on_mast = signal.carried_distant.as_ref().is_some_and(|distant| distant.beyond == 0);
        let has_auxiliary_key = self.layout.key_with_role(KeyRole::Group(GroupFunction::Auxiliary)).is_some();
        let is_lesser_board_lit = shown.aspect == Aspect::Auxiliary || shown.occupied_track;
        MainSignal {
            aspect: shown.aspect,
            has_fifth_lamp: signal.routes.iter().any(|route| self.layout.routes[*route].is_short_entry),
            distant: has_distant_on_mast.then(|| shown.distant.unwrap_or(Aspect::Dark)),
            has_lesser_board: is_lesser_board_lit || (has_auxiliary_key && signal.kind == SignalKind::Main),
            shows_occupied_track: shown.occupied_track,
            departure: (signal.has_departure_signal || shown.departure).then_some(shown.departure),
        }
    }

    fn semaphore(self, signal: SignalId) -> Semaphore {
        let shown = self.shown.signals[signal];
        let steps = |arm: &str, is_raised: bool| {
            let id = Id::unique(("semaphore", signal, arm));
            let raised = self.ctx.map_or(is_raised.into(), |ctx| ctx.animate_bool_with_time(id, is_raised, ARM_TIME));
            (raised * f32::from(ARM_STEPS)).round() as u8
        };
        Semaphore {
            upper_arm: steps("upper", shown.aspect.is_clear()),
            lower_arm: steps("lower", shown.aspect == Aspect::Two),
            is_dark: shown.aspect == Aspect::Dark,
            through: shown.distant,
        }
    }

    fn dwarf(self, dwarf: DwarfId) -> SignalModel {
        let aspect = (!self.outdoors.dark_dwarfs[dwarf]).then_some(self.shown.dwarfs[dwarf].aspect);
        match self.layout.frame.shunting_signals.get(dwarf) {
            Some(ShuntingSignal::Guard { .. }) => {
                SignalModel::Shunting(aspect.map(|aspect| aspect != DwarfAspect::Stop))
            }
            Some(ShuntingSignal::Advance { .. }) | None => SignalModel::Dwarf(aspect),
        }
    }
}
