//! The places from which a station is worked.

index_vec::define_index_type! {
    /// One of the places at which a frame's controls stand, such as the station office or a signal box.
    pub struct PostId = u32;
}

/// Who works a control, or may give an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seat {
    /// The one signaller of a station, or the signallers of all its posts together.
    Signaller,
    /// The signaller at one post of a frame.
    Post(PostId),
    /// The instructor, who sends trains, causes faults and clears up accidents.
    Instructor,
}
