//! The state of a frame's levers, routes and posts.

use crate::layout::{KeyId, Lie, PointsId, RouteId, SectionId};
use crate::railway::indications::Lamp;
use crate::railway::interlocking::{Effect, Interlocking, frame};

impl Interlocking {
    /// Whether a control would go if it were tried now. It is tried on a copy.
    pub fn would_accept(&self, key: KeyId) -> bool {
        let mut trial = self.clone();
        trial.core.effects.clear();
        if self.core.layout.keys[key].role.is_turned() {
            trial.turn(key);
        } else {
            trial.key_down(key);
        }
        trial.core.effects.contains(&Effect::Operated(Ok(())))
    }

    pub fn is_reversed(&self, key: KeyId) -> bool {
        self.core.is_turned(key)
    }

    /// The lamp of a control. A flashing one asks for the control to be worked.
    pub fn lamp_of_control(&self, key: KeyId) -> Lamp {
        self.frame.show_control(&self.core, key)
    }

    /// The way that the levers have points lie. Hand points lie as they are found.
    pub fn lever_lie(&self, points: PointsId) -> Lie {
        frame::lever_lie(&self.core, points)
    }

    /// Each route that is locked or has its lever reversed.
    pub fn settings(&self) -> &[frame::RouteSetting] {
        self.frame.settings()
    }

    /// Whether a set route still waits for its release.
    pub fn awaits_release(&self, route: RouteId) -> bool {
        frame::awaits_release(&self.core, route)
    }

    /// Whether a train has worked a route's contact, and the release key has yet to be pressed.
    pub fn awaits_release_key(&self, route: RouteId) -> bool {
        let mut settings = self.frame.settings().iter();
        self.awaits_release(route) && settings.any(|setting| setting.route == route && setting.has_passed_contact)
    }

    /// Whether a fault has thrown a route's signal to stop before its train, and has gone again.
    pub fn can_clear_again_at_frame(&self, route: RouteId) -> bool {
        self.frame.can_clear_again(&self.core, route)
    }

    /// The tracks that the sequence lock takes to be occupied.
    pub fn tracks_marked_occupied(&self) -> impl Iterator<Item = SectionId> + '_ {
        self.frame.marked_tracks()
    }

    /// The routes that one post has given another leave to set.
    pub fn routes_released_to_posts(&self) -> impl Iterator<Item = RouteId> + '_ {
        self.frame.released_routes()
    }

    /// The route for which a consent switch is reversed.
    pub fn consented_route(&self, switch: KeyId) -> Option<RouteId> {
        self.frame.consented_route(switch)
    }

    /// Whether the post of a control is switched out.
    pub fn is_switched_out(&self, key: KeyId) -> bool {
        frame::is_switched_out(&self.core, key)
    }

    /// Whether a person has taken the post of a control from the automatic signaller.
    pub fn is_worked_by_person(&self, key: KeyId) -> bool {
        frame::is_staffed(&self.core, key)
    }

    /// The points lever that does the work of `lever` at present: itself, or its stand-in.
    pub fn lever_in_service(&self, lever: KeyId) -> Option<KeyId> {
        frame::lever_in_service(&self.core, lever)
    }
}
