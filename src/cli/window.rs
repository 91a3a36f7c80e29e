//! The way into the window. This is the only place where the command line knows whether the build has one.

#[cfg(not(feature = "window"))]
pub(super) use stand_ins::{edit, exhibit, import, run, start, teach};

#[cfg(feature = "window")]
pub(super) use crate::app::{edit, exhibit, import, run, start, teach};

/// Each of these takes what its namesake in `app` takes, and says that there is no window.
#[cfg(not(feature = "window"))]
mod stand_ins {
    use std::path::{Path, PathBuf};
    use std::sync::Arc;

    use crate::base::{Error, Language};
    use crate::layout::Station;
    use crate::shift::Recording;
    use crate::simulation::Scenario;
    use crate::training::Lesson;
    use crate::training::tour::{Attendance, Tour};

    pub fn start(_: Scenario) -> Result<(), Error> {
        Err(no_window())
    }

    pub fn run(_: Scenario, _: Option<Recording>, _shows_outside: bool) -> Result<(), Error> {
        Err(no_window())
    }

    pub fn import(_: Station, _: PathBuf, _shows_outside: bool) -> Result<(), Error> {
        Err(no_window())
    }

    pub fn teach(_: Arc<Lesson>, _shows_outside: bool) -> Result<(), Error> {
        Err(no_window())
    }

    pub fn exhibit(_: Scenario, _: Tour, _: Option<Language>, _: Option<Attendance>) -> Result<(), Error> {
        Err(no_window())
    }

    pub fn edit(_: Option<&Path>) -> Result<(), Error> {
        Err(no_window())
    }

    fn no_window() -> Error {
        Error::plain("this program was built without its window; build it with the feature `window`")
    }
}
