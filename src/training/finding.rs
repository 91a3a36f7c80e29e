//! What the assessment has to say against an attempt.

use serde::Deserialize;

use crate::base::{Time, Translated};

macro_rules! breaches {
    ($($(#[$doc:meta])* $breach:ident $word:literal,)*) => {
        /// Each has the messages `breach-WORD` (its name), `found-WORD` (what happened) and `rule-WORD`.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
        pub(crate) enum Breach {
            $($(#[$doc])* $breach,)*
        }

        impl Breach {
            #[cfg(test)]
            pub const ALL: &[Self] = &[$(Self::$breach,)*];

            pub fn word(self) -> &'static str {
                match self {
                    $(Self::$breach => $word,)*
                }
            }
        }
    };
}

breaches! {
    ReleaseBeforeTrain "release_before_train",
    ReleaseUnderMovement "release_under_movement",
    PastObstacle "past_obstacle",
    FlyShunt "fly_shunt",
    /// A train was let past a signal at stop without a track check.
    UncheckedTrack "unchecked_track",
    UncheckedPoints "unchecked_points",
    /// A train was let past a signal at stop although nothing had failed.
    PassedWithoutCause "passed_without_cause",
    /// A train was shunted past its exit signal, and then sent on.
    Unsignalled "unsignalled",
    NoEnquiry "no_enquiry",
    AutomaticLeftOn "automatic_left_on",
    ClosedTrack "closed_track",
    NeedlessSeal "needless_seal",
    WrongLine "wrong_line",
    Delay "delay",
    Accident "accident",
    /// Something that this lesson forbids.
    Forbidden "forbidden",
    /// A drill has used one of the instructor's commands.
    InstructorsCommand "instructors_command",
}

impl Breach {
    /// Whether the exercise cannot go on after it.
    pub fn stops(self) -> bool {
        matches!(self, Self::Accident | Self::ClosedTrack | Self::InstructorsCommand)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Finding {
    pub time: Time,
    pub breach: Breach,
    /// What happened, in one sentence.
    pub text: Translated,
}
