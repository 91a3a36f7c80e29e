//! What the argument of `stelltisch edit` stands for.

use std::path::Path;

use crate::app::command::LayoutSource;
use crate::base::{Error, Source, same_name, unknown};
use crate::layout::Station;
use crate::simulation::DocumentKind;

impl LayoutSource {
    /// It is found out before the window opens, so that a bad argument is an error of the command.
    pub fn named(path: &Path) -> Result<Self, Error> {
        let name = path.to_string_lossy();
        if let Some(built_in) = Station::built_in().find(|built_in| same_name(built_in, &name)) {
            return Ok(Self::BuiltIn(built_in));
        }
        if !path.exists() && path.extension().is_none() && path.components().count() == 1 {
            return Err(Error::plain(unknown("station", &name, Station::built_in())));
        }
        if is_new_file(path) {
            return Ok(Self::NewFile(path.to_owned()));
        }
        if DocumentKind::of(&Source::read(path)?) != DocumentKind::Layout {
            return Err(Error::in_file(path.display(), "is not a layout; `edit` opens the layout of a station"));
        }
        Ok(Self::File(path.to_owned()))
    }
}

fn is_new_file(path: &Path) -> bool {
    let has_folder = path.parent().is_some_and(|folder| folder.as_os_str().is_empty() || folder.is_dir());
    has_folder && !path.exists() && path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("ron"))
}
