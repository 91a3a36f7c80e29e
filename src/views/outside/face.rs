//! The face of one signal by itself, as its driver sees it, with no word of what it means.

use egui::{Painter, Rect};

use super::light::Light;
use super::models::{ARM_STEPS, MainSignal, Semaphore, SignalModel};
use super::pen::{Look, Pen};
use super::scenery::PostKind;
use super::stage::Signalling;
use crate::base::Language;
use crate::layout::{Element, Layout};
use crate::railway::indications::{Aspect, Indications};
use crate::simulation::outdoors::Outdoors;
use crate::training::Asked;
use crate::training::rule_book::SignalPicture;
use crate::views::words::message_id;

#[derive(Clone, Copy)]
pub struct SignalFace(pub(super) SignalModel);

impl SignalFace {
    /// The signal that a question is about, or whose lamp it is about, as it is now.
    pub fn of(asked: Asked, layout: &Layout, shown: &Indications, outdoors: &Outdoors) -> Option<Self> {
        let post = match asked {
            Asked::Signal(signal) | Asked::Lamp(Element::Signal(signal)) => PostKind::Main(signal),
            Asked::Dwarf(dwarf) | Asked::Lamp(Element::Dwarf(dwarf)) => PostKind::Dwarf(dwarf),
            Asked::Distant(signal) => PostKind::DistantOf(signal),
            Asked::Lamp(_) => return None,
        };
        Some(Self(Signalling { ctx: None, layout, shown, outdoors }.model_of(post)))
    }

    /// Paints it in the middle of `area`, as large as it fits, but with at most `largest_scale` points to the metre.
    pub fn paint(self, painter: &Painter, area: Rect, largest_scale: f32) {
        let face = self.0.face();
        let scale = (area.size() / face.size()).min_elem().min(largest_scale);
        let mut pen = Pen::new(Look { scale, pixels_per_point: painter.pixels_per_point(), light: Light::DAY });
        self.0.draw(&mut pen);
        pen.mesh.translate(area.center() - face.center() * scale);
        // The lamps glow beyond the face, but the mast ends with it.
        let foot = area.center().y + face.height() * scale / 2.0;
        painter.with_clip_rect(Rect::everything_above(foot)).add(pen.mesh);
    }

    /// Its lamps and arms in words, for whoever cannot see them or tell their colours apart.
    pub fn describe(self, language: Language) -> String {
        let ids = match self.0 {
            SignalModel::Main(signal) => vec![
                Some(message_id("face-main", signal.aspect)),
                signal.shows_occupied_track.then(|| "face-occupied-track".to_owned()),
                (signal.departure == Some(true)).then(|| "face-departure".to_owned()),
                signal.distant.map(|aspect| message_id("face-below", lamps_of_distant(aspect))),
            ],
            SignalModel::Distant(aspect) => vec![Some(message_id("face-distant", lamps_of_distant(aspect)))],
            SignalModel::Semaphore(semaphore) => vec![Some(arms(semaphore).to_owned()), semaphore.through.map(disc)],
            SignalModel::Dwarf(Some(aspect)) => vec![Some(message_id("face-dwarf", aspect))],
            SignalModel::Shunting(Some(true)) => vec![Some("face-shunting-bar".to_owned())],
            SignalModel::Shunting(Some(false)) => vec![Some("face-shunting-cross".to_owned())],
            SignalModel::Dwarf(None) | SignalModel::Shunting(None) => vec![Some("face-main-dark".to_owned())],
        };
        Vec::from_iter(ids.iter().flatten().map(|id| language.text(id))).join("; ")
    }
}

fn lamps_of_distant(aspect: Aspect) -> Aspect {
    if aspect == Aspect::Dark { aspect } else { aspect.announced() }
}

fn arms(semaphore: Semaphore) -> &'static str {
    match (semaphore.upper_arm, semaphore.lower_arm) {
        (0, _) => "face-arm-level",
        (_, 0) => "face-arm-raised",
        _ => "face-arms-raised",
    }
}

fn disc(announced: Aspect) -> String {
    if announced.is_clear() { "face-disc-away" } else { "face-disc-shown" }.to_owned()
}

impl From<SignalPicture> for SignalFace {
    fn from(picture: SignalPicture) -> Self {
        Self(match picture {
            SignalPicture::Main(aspect) => SignalModel::Main(main_signal(aspect)),
            SignalPicture::MainWithDistant(aspect, distant) => {
                SignalModel::Main(MainSignal { distant: Some(distant), ..main_signal(aspect) })
            }
            SignalPicture::OccupiedTrack => SignalModel::Main(MainSignal {
                has_lesser_board: true,
                shows_occupied_track: true,
                ..main_signal(Aspect::Two)
            }),
            SignalPicture::Departure => {
                SignalModel::Main(MainSignal { departure: Some(true), ..main_signal(Aspect::One) })
            }
            SignalPicture::Distant(aspect) => SignalModel::Distant(aspect),
            SignalPicture::Dwarf(aspect) => SignalModel::Dwarf(Some(aspect)),
            SignalPicture::Semaphore(aspect) => SignalModel::Semaphore(semaphore(aspect)),
            SignalPicture::Through(announced) => {
                SignalModel::Semaphore(Semaphore { through: Some(announced), ..semaphore(Aspect::One) })
            }
            SignalPicture::Shunting(allows) => SignalModel::Shunting(Some(allows)),
        })
    }
}

fn main_signal(aspect: Aspect) -> MainSignal {
    MainSignal {
        aspect,
        has_fifth_lamp: true,
        distant: None,
        has_lesser_board: aspect == Aspect::Auxiliary,
        shows_occupied_track: false,
        departure: None,
    }
}

fn semaphore(aspect: Aspect) -> Semaphore {
    let steps = |is_raised: bool| if is_raised { ARM_STEPS } else { 0 };
    Semaphore {
        upper_arm: steps(aspect.is_clear()),
        lower_arm: steps(aspect == Aspect::Two),
        is_dark: false,
        through: None,
    }
}
