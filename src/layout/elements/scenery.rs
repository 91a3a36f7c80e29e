//! What a layout adds to the outside view.

use serde::Deserialize;

/// Something that stands behind the tracks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
pub(crate) enum Landmark {
    /// The station building, with the station's name and a clock.
    Station,
    SignalBox,
    GoodsShed,
    House,
    Farm,
    Factory,
    Church,
    Tree,
    Fir,
}
