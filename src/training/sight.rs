//! How much can be seen from the signal box's window.

/// The default is a clear day.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sight {
    /// How far the signaller sees to either side. None where there is no limit.
    pub metres: Option<u32>,
    /// Fog lies on the ground. It hides blades, dwarfs, and vehicles without an engine, and with them every fault.
    pub has_fog: bool,
}
