//! Builds a frame. Its parts are added at three of the builder's stages.
//!
//! | file | job | stage |
//! | --- | --- | --- |
//! | [`signals`] | places group signals and shunting signals | before the track is divided |
//! | [`routes`] | finds the routes that the frame lists | in place of the search for all routes |
//! | [`controls`] | adds the levers, switches and keys | last, from [`Builder::furnish_frame`] |
//! | [`locking`] | checks that points and routes have their levers, and locks coupled points | after the controls |

mod controls;
mod locking;
mod routes;
mod signals;

use super::Builder;
use super::flaw::FrameFlaw;
use crate::base::window_only;
use crate::layout::written::{CaseDef, FrameDef, SpotDef};
use crate::layout::{Case, Corners, PostId, Seat, Spot};

impl Builder<'_> {
    /// Adds the frame's diagram, its cases and their controls, where the station has a frame.
    pub(super) fn furnish_frame(&mut self) {
        let Some(frame) = &self.file.frame else { return };
        self.layout.frame.is_mechanical = frame.mechanical;
        self.layout.frame.board = Some(self.checked_corners("board:", frame.board));

        let mut added_controls = Vec::new();
        for case in &frame.cases {
            let corners = self.checked_corners("cases:", case.corners);
            self.layout.frame.cases.push(Case {
                title: window_only(case.title.clone()),
                corners: window_only(corners),
                finish: window_only(case.finish),
            });
            let seat = seat_at(frame, case);
            for def in &case.controls {
                let key = self.add_control(def, seat);
                added_controls.push((key, def));
            }
        }

        // Controls name one another, so all must be there first.
        for (key, def) in added_controls {
            self.connect_control(key, def);
        }
        self.connect_shunting_signals(frame);

        // After any other problem a lever may seem to be missing when it is only misspelt.
        if self.reports.is_empty() {
            self.complete_locking();
        }
    }

    /// The corners of the rectangle that the frame's `field` gives.
    fn checked_corners(&mut self, field: &str, (top_left, bottom_right): (SpotDef, SpotDef)) -> Corners {
        let top_left = Spot::from(top_left);
        let bottom_right = Spot::from(bottom_right);
        let is_on_desk = self.is_on_desk(top_left) && self.is_on_desk(bottom_right);
        let corners = Corners { top_left, bottom_right };
        if !is_on_desk || !corners.are_in_order() {
            self.report_fatal(&["frame:", field, &format!("(({}", top_left.x)], FrameFlaw::Corners);
            return Corners { top_left: Spot { x: -0.5, y: -0.5 }, bottom_right: Spot { x: 0.5, y: 0.5 } };
        }
        corners
    }
}

/// Who works a case. The cases that name the same post share a seat, which is numbered after the first of them.
fn seat_at(frame: &FrameDef, case: &CaseDef) -> Seat {
    match frame.cases.iter().position(|other| other.post == case.post) {
        Some(first_case) if !case.post.is_empty() => Seat::Post(PostId::new(first_case)),
        _ => Seat::Signaller,
    }
}
