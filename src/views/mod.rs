//! Pictures of the railway. A view draws what it is given and reports gestures; it decides nothing.

pub(crate) mod desk;
