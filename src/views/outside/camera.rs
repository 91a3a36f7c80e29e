//! Which part of the station is in view, and how the view gets from one part to another.

use egui::emath::TSTransform;
use egui::{Pos2, Rangef, Rect, Vec2, pos2, vec2};

use super::scenery::Scenery;
use super::stage::PlacedTrain;
use super::survey::TRACK_SPACING;
use crate::layout::{Direction, Element, Layout};
use crate::railway::field::TrainId;

// In metres of the picture.
const SKY_HEIGHT: f32 = 16.0;
/// What stays in view in front of the foremost track that matters.
const FOREGROUND: f32 = 5.0;
/// Without zooming, the view is at least this wide.
const LEAST_WIDTH: f32 = 170.0;
/// A train is picked up this far before the station, and let go this far beyond it.
const OUTSKIRTS: f32 = 350.0;
/// What a low view keeps behind the rearmost track, for the trains and signals that stand there.
const BACKGROUND: f32 = 8.0;
/// A metre has at least this many points. A view that is too *low* for that gives up the sky.
const LEAST_SCALE: f32 = 4.5;
/// A view that is too low even for the tracks alone goes down to this.
const LEAST_SCALE_OF_LOW_VIEW: f32 = 2.5;
const ZOOM: Rangef = Rangef { min: 0.3, max: 4.0 };
/// The head of a followed train is this share of the view's width ahead of the middle.
const LEAD: f32 = 0.14;
const GLIDE_SECONDS: f64 = 0.8;

/// What the camera keeps in view.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Aim {
    /// Whichever train is most worth watching, or else the middle of the station.
    #[default]
    Traffic,
    /// This train for as long as it is on the track. Until it has come, and after it has gone, the traffic.
    Train(TrainId),
    /// The platforms, or the points of a station that has none.
    Middle,
    /// Where trains come into the station on this side.
    End(Direction),
    Element(Element),
    /// Wherever the user has left the view. It is the point in its middle, in metres.
    Free(Pos2),
}

/// What the camera has to go by in one frame.
#[derive(Clone, Copy)]
pub struct Shot<'a> {
    pub layout: &'a Layout,
    pub scenery: &'a Scenery,
    pub trains: &'a [PlacedTrain<'a>],
    pub screen: Rect,
    /// The stretch that is within sight.
    pub reach: Rangef,
    /// Real time, in seconds.
    pub now: f64,
}

pub struct Camera {
    pub aim: Aim,
    /// The factor on the scale at which the platforms just fit.
    pub zoom: f32,
    /// The train that was followed in the latest frame, and the way that it was facing.
    followed: Option<(TrainId, Direction)>,
    /// The aim of the latest frame, and the middle of its view. None before the first.
    latest: Option<(Aim, Pos2)>,
    glide: Option<Glide>,
}

/// The view is `behind` its goal at the time `since`, and catches up from there.
#[derive(Clone, Copy)]
struct Glide {
    behind: Vec2,
    since: f64,
}

impl Default for Camera {
    fn default() -> Self {
        Self { aim: Aim::default(), zoom: 1.0, followed: None, latest: None, glide: None }
    }
}

impl Camera {
    pub fn followed(&self) -> Option<&TrainId> {
        self.followed.as_ref().map(|(train, _)| train)
    }

    /// Whether the next frame will differ although nothing else moves.
    pub(super) fn is_on_its_way(&self) -> bool {
        let has_new_aim = self.latest.as_ref().is_some_and(|(aim, _)| *aim != self.aim);
        self.glide.is_some() || has_new_aim
    }

    pub fn zoom_by(&mut self, factor: f32) {
        self.zoom = ZOOM.clamp(self.zoom * factor);
    }

    /// Moves the view at once by so many metres, and leaves it there.
    pub fn pan(&mut self, by: Vec2) {
        if let Some((aim, middle)) = &mut self.latest {
            self.aim = Aim::Free(*middle + by);
            *aim = self.aim.clone();
            *middle += by;
            self.followed = None;
            self.glide = None;
        }
    }

    /// Takes the view on to this frame, and returns where on the screen each place in metres is.
    pub(super) fn shoot(&mut self, shot: Shot<'_>) -> TSTransform {
        let scale = base_scale(shot) * self.zoom;
        let size = shot.screen.size() / scale;
        let train = self.train_to_follow(shot);
        let goal = keep_within_picture(self.goal(shot, train, size), shot, size);

        let followed = train.map(|train| (train.seen.id.clone(), train.seen.place.direction));
        if let Some((aim, middle)) = &self.latest
            && (*aim != self.aim || followed != self.followed)
        {
            self.glide = Some(Glide { behind: *middle - goal, since: shot.now });
        }
        self.glide = self.glide.filter(|glide| shot.now - glide.since < GLIDE_SECONDS && glide.behind != Vec2::ZERO);
        let middle = goal + self.glide.map_or(Vec2::ZERO, |glide| glide.behind_at(shot.now));

        self.followed = followed;
        self.latest = Some((self.aim.clone(), middle));
        TSTransform::new(shot.screen.center() - middle * scale, scale)
    }

    fn train_to_follow<'a>(&self, shot: Shot<'a>) -> Option<&'a PlacedTrain<'a>> {
        let named = |id: &TrainId| shot.trains.iter().find(|train| train.seen.id == *id);
        match &self.aim {
            Aim::Train(id) => named(id).or_else(|| self.most_worth_watching(shot)),
            Aim::Traffic => self.most_worth_watching(shot),
            Aim::Middle | Aim::End(_) | Aim::Element(_) | Aim::Free(_) => None,
        }
    }

    /// A moving train goes before one that stands, and the one that is being followed before any other.
    fn most_worth_watching<'a>(&self, shot: Shot<'a>) -> Option<&'a PlacedTrain<'a>> {
        let range = shot.scenery.station.expand(OUTSKIRTS).intersection(shot.reach);
        let candidates =
            shot.trains.iter().filter(|train| train.seen.formation.engine && range.contains(train.head().x));
        candidates.max_by_key(|train| {
            let is_followed = self.followed() == Some(&train.seen.id);
            // People who get on and off are as good as motion, to whoever has watched the train come in.
            let is_busy = train.seen.is_moving() || (is_followed && train.seen.is_calling());
            (is_busy, is_followed, -(train.head().x - shot.scenery.middle).abs() as i64)
        })
    }

    fn goal(&self, shot: Shot<'_>, train: Option<&PlacedTrain<'_>>, size: Vec2) -> Pos2 {
        let scenery = shot.scenery;
        let subject = match (&self.aim, train) {
            (_, Some(train)) => {
                let behind_head = (size.x * LEAD).min(train.span.span() / 2.0);
                let x = train.head().x - train.seen.place.direction.sign() as f32 * behind_head;
                pos2(x, train.on_rails_at(x).y)
            }
            (Aim::Free(middle), None) => return *middle,
            (Aim::Element(element), None) if let Some(place) = scenery.place_of(shot.layout, *element) => place,
            (Aim::End(side), None) => {
                let end = if *side == Direction::West { scenery.throats.min } else { scenery.throats.max };
                let x = end - side.sign() as f32 * size.x * 0.25;
                pos2(x, scenery.outline.about(x, size.x / 2.0).center())
            }
            _ if is_low(shot) => {
                let tracks = tracks_in_middle(scenery);
                pos2(scenery.middle, tracks.max.min(tracks.min + size.y - BACKGROUND - FOREGROUND))
            }
            _ => pos2(scenery.middle, tracks_in_middle(scenery).min),
        };
        // The sky stays in view for as long as the subject does.
        let spare_height = (size.y - height_that_matters(scenery)).max(0.0);
        let with_sky = top_of_sky(scenery, subject.x, size.x) - spare_height * 0.5 + size.y / 2.0;
        pos2(subject.x, with_sky.max(subject.y + FOREGROUND.max(size.y * 0.1) - size.y / 2.0))
    }
}

impl Glide {
    fn behind_at(self, now: f64) -> Vec2 {
        let progress = ((now - self.since) / GLIDE_SECONDS) as f32;
        self.behind * (1.0 - egui::emath::easing::cubic_in_out(progress))
    }
}

/// For a view that is `width` wide and has its middle at `x`.
fn top_of_sky(scenery: &Scenery, x: f32, width: f32) -> f32 {
    scenery.horizon_over(Rangef::point(x).expand(width / 2.0)) - SKY_HEIGHT
}

/// What the view shows of the middle of the station: from the sky to the track at the foremost platform.
fn height_that_matters(scenery: &Scenery) -> f32 {
    let all_tracks = tracks_in_middle(scenery).max;
    let platforms = scenery.platforms.iter().map(|platform| platform.surface.bottom() + TRACK_SPACING / 2.0);
    let foremost = platforms.reduce(f32::max).unwrap_or(all_tracks).min(all_tracks);
    foremost + FOREGROUND - top_of_sky(scenery, scenery.middle, LEAST_WIDTH)
}

/// The depths of the tracks before the signal box.
fn tracks_in_middle(scenery: &Scenery) -> Rangef {
    scenery.outline.about(scenery.middle, 0.0)
}

fn is_low(shot: Shot<'_>) -> bool {
    shot.screen.height() < LEAST_SCALE * height_that_matters(shot.scenery)
}

fn base_scale(shot: Shot<'_>) -> f32 {
    let height = shot.screen.height();
    let scale = if is_low(shot) {
        let tracks = tracks_in_middle(shot.scenery).span() + BACKGROUND + FOREGROUND;
        (height / tracks).clamp(LEAST_SCALE_OF_LOW_VIEW, LEAST_SCALE)
    } else {
        (height / height_that_matters(shot.scenery)).min(shot.screen.width() / LEAST_WIDTH).max(LEAST_SCALE)
    };
    // Eighths of a point spare the meshes from being made anew at every pixel while a dock is being resized.
    (scale * 8.0).floor() / 8.0
}

fn keep_within_picture(middle: Pos2, shot: Shot<'_>, size: Vec2) -> Pos2 {
    let top = top_of_sky(shot.scenery, middle.x, size.x);
    let depths = Rangef::new(top, shot.scenery.outline.overall.max + 2.0 * FOREGROUND);
    let within = |range: Rangef, value: f32, extent: f32| {
        let room = range.shrink(extent / 2.0);
        // Where the view is larger than the picture, the picture stays wholly within the view.
        value.clamp(room.min.min(room.max), room.max.max(room.min))
    };
    let across = shot.scenery.extent.intersection(shot.reach);
    vec2(within(across, middle.x, size.x), within(depths, middle.y, size.y)).to_pos2()
}
