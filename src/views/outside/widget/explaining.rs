//! The help that lies over the picture: rings, labels, and the close-up of a signal.

use egui::{Painter, Rect, pos2, vec2};

use super::close_up::{CloseUp, Meaning};
use super::overlay;
use super::pointing::{Chosen, Pointing};
use crate::railway::field::Doing;
use crate::views::outside::scenery::Post;
use crate::views::outside::stage::{PlacedTrain, Signalling, Subject};

/// The signal ahead of a followed train is shown close up from this many metres before it.
const SIGHTING_DISTANCE: f32 = 420.0;
/// A train's label is this many metres behind its head, where it covers no signal that the train stands at.
const LABEL_BEHIND_HEAD: f32 = 42.0;
const LABEL_HEIGHT: f32 = 5.6;
/// The points that the close-up needs beside the buttons.
const ROOM_FOR_CLOSE_UP: f32 = 330.0;

#[derive(Clone, Copy)]
pub struct Explaining<'a> {
    pub painter: &'a Painter,
    pub pointing: Pointing<'a>,
    pub pointed: Option<&'a Chosen>,
    pub followed: Option<&'a PlacedTrain<'a>>,
    /// The area of the camera's buttons, if it has any.
    pub buttons: Option<Rect>,
}

impl Explaining<'_> {
    pub fn paint(self) {
        if let Some(pointed) = self.pointed {
            self.pointing.ring(self.painter, &pointed.subject, pointed.post);
        }
        if let Some(train) = self.followed {
            self.label_followed(train);
        }
        if let Some(post) = self.post_to_show().filter(|post| self.pointing.can_see(*post)) {
            self.show_close_up(post);
        }
        if let Some(pointed) = self.pointed.filter(|pointed| pointed.post.is_none()) {
            self.label_pointed(&pointed.subject);
        }
    }

    fn room_below_buttons(self) -> Rect {
        let screen = self.pointing.lens.screen;
        screen.with_min_y(self.buttons.map_or(screen.top(), |buttons| buttons.bottom())).shrink(4.0)
    }

    fn label_followed(self, train: &PlacedTrain<'_>) {
        let subject = Subject::Train(train.seen.id.clone());
        let is_in_view = train.span.intersects(self.pointing.staging.view);
        if !is_in_view || self.pointed.is_some_and(|pointed| pointed.subject == subject) {
            return;
        }
        let behind_head = LABEL_BEHIND_HEAD.min(train.span.span() / 2.0);
        let x = train.head().x - train.seen.place.direction.sign() as f32 * behind_head;
        let at = self.pointing.lens.screen_from_metres * (train.on_rails_at(x) - vec2(0.0, LABEL_HEIGHT));
        overlay::paint_label(self.painter, self.room_below_buttons(), at, self.pointing.name_of(&subject, None));
    }

    /// The label is above the thing, and follows the mouse along it.
    fn label_pointed(self, subject: &Subject) {
        let Pointing { stage, lens, .. } = self.pointing;
        let area = overlay::area_of(stage, lens, subject);
        let mouse = self.painter.ctx().pointer_hover_pos();
        let at = match (area, mouse) {
            (Some(area), Some(mouse)) if area.contains(mouse) => pos2(mouse.x, overlay::above(area).y),
            (Some(area), _) => overlay::above(area),
            (None, Some(mouse)) => overlay::above(Rect::from_pos(mouse).expand(8.0)),
            (None, None) => return,
        };
        overlay::paint_label(self.painter, self.room_below_buttons(), at, self.pointing.name_of(subject, None));
    }

    /// The one that is pointed at here, or else on the desk, or else the one that the followed train is coming to.
    fn post_to_show(self) -> Option<Post> {
        let ringed = self.pointing.outlook.ringed.iter().find_map(|subject| match subject {
            Subject::Element(element) => self.pointing.staging.scenery.post_of(*element),
            Subject::Train(_) => None,
        });
        self.pointed.and_then(|pointed| pointed.post).or(ringed).or_else(|| self.signal_ahead_of(self.followed?))
    }

    /// The next main signal on a train's way, once its driver can see it.
    fn signal_ahead_of(self, train: &PlacedTrain<'_>) -> Option<Post> {
        let Signalling { layout, outdoors, .. } = self.pointing.staging.signalling;
        let place = &train.seen.place;
        let mut way =
            layout.nodes_from(*place.nodes.last()?, place.direction, |points| outdoors.blades[points].is.lie());
        let signal = way.find_map(|node| layout.nodes[node].signal[place.direction])?;
        let post = self.pointing.staging.scenery.post_of(signal.into())?;
        let is_in_sight = (post.foot.x - train.head().x).abs() < SIGHTING_DISTANCE;
        let obeys_it = !train.seen.state.shunting && train.seen.doing != Doing::Wrecked;
        (is_in_sight && obeys_it).then_some(post)
    }

    fn show_close_up(self, post: Post) {
        let Pointing { staging, lens, outlook, .. } = self.pointing;
        let model = staging.signalling.model_of(post.kind);
        // A card that gave way to a signal which is rushing past would jump about.
        let is_view_still = self.followed.is_none_or(|train| !train.seen.is_moving());
        let is_pointed_at = self.pointed.is_some() || !outlook.ringed.is_empty();
        let fits_beside = |buttons: Rect| lens.screen.right() - buttons.right() > ROOM_FOR_CLOSE_UP;
        let close_up = CloseUp {
            model,
            meaning: Meaning::of(post.kind, staging.signalling, outlook.language),
            footer: outlook.language.text("outside-as-the-driver-sees-it"),
            is_asked_for: self.pointed.is_some_and(|pointed| pointed.post.is_some()),
            keep_clear: (is_pointed_at || is_view_still)
                .then(|| lens.screen_from_metres * model.face().translate(post.foot.to_vec2())),
        };
        let room = if self.buttons.is_none_or(fits_beside) { lens.screen } else { self.room_below_buttons() };
        close_up.paint(self.painter, room);
    }
}
