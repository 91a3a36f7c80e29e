//! Saving a plan: its timetable as CSV or as a workbook, and its scenario in a file beside that.

use std::io::{self, Cursor};
use std::path::{Component, Path, PathBuf};

use super::sheet::{Sheet, ShiftPlan};
use crate::base::editing::{GuardedFile, Overwrite, SaveError};
use crate::base::{Source, files};
use crate::layout::Station;
use crate::simulation::{Circumstances, FileLinks};

/// Tells Excel that a new CSV file is UTF-8.
const BYTE_ORDER_MARK: &str = "\u{feff}";
/// The one part of a workbook that differs each time it is written, since it has the date.
const DATED_PART: &str = "docProps/core.xml";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TableFormat {
    Csv,
    Workbook,
}

impl TableFormat {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Csv => "csv",
            Self::Workbook => "xlsx",
        }
    }

    /// None for a kind of file that is read but not written.
    pub fn of(path: &Path) -> Option<Self> {
        let extension = path.extension()?;
        [Self::Csv, Self::Workbook].into_iter().find(|format| extension.eq_ignore_ascii_case(format.extension()))
    }
}

/// Why a plan was not saved. [`Overwrite::Anyway`] overrides the three that name only a file.
#[derive(Debug)]
pub(crate) enum Hindrance {
    NeedsPlace,
    ChangedOnDisk(PathBuf),
    /// The file is not of the editor's writing, and may have more than the timetable, such as other sheets.
    HoldsMore(PathBuf),
    /// Another file has the name, and the user has not been asked about it.
    Taken(PathBuf),
    Failed(PathBuf, io::Error),
}

/// Where a plan is kept.
#[derive(Clone, Debug, Default)]
pub(crate) struct PlanFiles {
    pub(super) timetable: Option<GuardedFile>,
    /// What the timetable's file holds, where that is known.
    pub(super) sheet_on_disk: Option<Sheet>,
    /// What follows the timetable's path to choose among its sheets, such as `#Monday`.
    pub(super) sheet_names: String,
    pub(super) scenario: Option<GuardedFile>,
    /// The scenario's text as it was opened or last saved, for its comments.
    pub(super) scenario_text: Option<String>,
    /// Where a timetable that has no file yet has come from.
    pub(super) imported_from: Option<PathBuf>,
}

impl PlanFiles {
    pub fn timetable_path(&self) -> Option<&Path> {
        self.timetable.as_ref().map(GuardedFile::path)
    }

    pub fn scenario_path(&self) -> Option<&Path> {
        self.scenario.as_ref().map(GuardedFile::path)
    }

    /// The file that the plan is named after.
    pub fn namesake(&self) -> Option<&Path> {
        self.timetable_path().or(self.scenario_path()).or(self.imported_from.as_deref())
    }

    /// The file that opens the whole plan.
    pub fn main_path(&self) -> Option<&Path> {
        self.scenario_path().or(self.timetable_path())
    }

    /// Saves in the files that the plan has. A timetable that has not changed is left alone.
    pub fn save(&mut self, plan: &ShiftPlan, station: &Station, overwrite: Overwrite) -> Result<(), Hindrance> {
        let writes_timetable = self.must_write_timetable(&plan.sheet);
        let format = self.timetable_path().and_then(TableFormat::of);
        if self.main_path().is_none() || (writes_timetable && format.is_none()) {
            return Err(Hindrance::NeedsPlace);
        }
        let scenario = self.scenario_file_for(plan, overwrite)?;
        if overwrite == Overwrite::IfUnchanged {
            check_unchanged(scenario.as_ref())?;
            if writes_timetable {
                check_unchanged(self.timetable.as_ref())?;
                self.check_holds_nothing_else()?;
            }
        }

        if let Some(format) = format.filter(|_| writes_timetable) {
            self.write_timetable(&plan.sheet, format)?;
        }
        match scenario {
            Some(file) => self.write_scenario(file, plan, station),
            None => Ok(()),
        }
    }

    /// Saves in new files, and keeps to those from now on. The user has been asked about `path` if it exists.
    ///
    /// A path without the ending of a format gets that of `usual_format`.
    pub fn save_as(
        &mut self,
        path: &Path,
        usual_format: TableFormat,
        plan: &ShiftPlan,
        station: &Station,
        overwrite: Overwrite,
    ) -> Result<(), Hindrance> {
        let format = TableFormat::of(path);
        let path = if format.is_some() { path.to_owned() } else { path.with_added_extension(usual_format.extension()) };
        if overwrite == Overwrite::IfUnchanged {
            if format.is_none() && path.exists() {
                return Err(Hindrance::Taken(path));
            }
            if self.timetable_path().is_some_and(|own| is_same_file(own, &path)) {
                self.check_holds_nothing_else()?;
            }
        }

        let timetable = GuardedFile::holding(&path, BYTE_ORDER_MARK.into());
        let beside = scenario_beside(timetable.path());
        let scenario = self.scenario.clone().filter(|own| is_same_file(own.path(), &beside));
        let scenario_text = self.scenario_text.clone();
        let mut moved = Self { timetable: Some(timetable), scenario, scenario_text, ..Self::default() };
        let scenario = moved.scenario_file_for(plan, overwrite)?;
        if overwrite == Overwrite::IfUnchanged {
            check_unchanged(scenario.as_ref())?;
        }

        moved.write_timetable(&plan.sheet, format.unwrap_or(usual_format))?;
        if let Some(file) = scenario {
            moved.write_scenario(file, plan, station)?;
        }
        *self = moved;
        Ok(())
    }

    fn must_write_timetable(&self, sheet: &Sheet) -> bool {
        match self.timetable_path() {
            Some(path) => self.sheet_on_disk.as_ref() != Some(sheet) || !path.exists(),
            None => sheet.has_trains(),
        }
    }

    /// None for a timetable under the usual circumstances, which needs no scenario.
    fn scenario_file_for(&self, plan: &ShiftPlan, overwrite: Overwrite) -> Result<Option<GuardedFile>, Hindrance> {
        if self.scenario.is_some() || plan.circumstances == Circumstances::usual() {
            return Ok(self.scenario.clone());
        }
        let path = scenario_beside(self.timetable_path().ok_or(Hindrance::NeedsPlace)?);
        if path.exists() && overwrite == Overwrite::IfUnchanged {
            return Err(Hindrance::Taken(path));
        }
        Ok(Some(GuardedFile::holding(&path, Vec::new())))
    }

    /// Whether the timetable's file is just as the editor would write it, and so has nothing that the sheet has not.
    pub(super) fn is_as_written(&self) -> bool {
        let Some(file) = &self.timetable else { return false };
        let Some(sheet) = &self.sheet_on_disk else { return false };
        let table = sheet.to_table();
        match TableFormat::of(file.path()) {
            Some(TableFormat::Csv) => file.saved_text() == table.to_csv(),
            Some(TableFormat::Workbook) => {
                let both = table.to_xlsx().ok().zip(std::fs::read(file.path()).ok());
                both.is_some_and(|(written, on_disk)| checksums(&written) == checksums(&on_disk))
            }
            None => false,
        }
    }

    fn check_holds_nothing_else(&self) -> Result<(), Hindrance> {
        match self.timetable_path() {
            Some(path) if path.exists() && !self.is_as_written() => Err(Hindrance::HoldsMore(path.to_owned())),
            _ => Ok(()),
        }
    }

    fn write_timetable(&mut self, sheet: &Sheet, format: TableFormat) -> Result<(), Hindrance> {
        let file = self.timetable.as_mut().ok_or(Hindrance::NeedsPlace)?;
        let table = sheet.to_table();
        let outcome = match format {
            TableFormat::Csv => file.save(&table.to_csv(), Overwrite::Anyway),
            TableFormat::Workbook => match table.to_xlsx() {
                Ok(bytes) => file.save_bytes(bytes, Overwrite::Anyway),
                Err(error) => Err(io::Error::other(error.to_string()).into()),
            },
        };
        outcome.map_err(|error| failure(file.path(), error))?;
        self.sheet_on_disk = Some(sheet.clone());
        self.sheet_names.clear();
        Ok(())
    }

    /// A scenario does not name a timetable without trains, since that would be refused.
    fn write_scenario(&mut self, mut file: GuardedFile, plan: &ShiftPlan, station: &Station) -> Result<(), Hindrance> {
        let timetable = self.timetable_path().filter(|_| plan.sheet.has_trains());
        let links = FileLinks {
            station: station_link(station, file.path())?,
            timetable: timetable.map(|timetable| link(file.path(), timetable) + &self.sheet_names),
        };
        let text = plan.circumstances.to_text(&links, self.scenario_text.as_deref());
        file.save(&text, Overwrite::Anyway).map_err(|error| failure(file.path(), error))?;
        self.scenario = Some(file);
        self.scenario_text = Some(text);
        Ok(())
    }
}

fn check_unchanged(file: Option<&GuardedFile>) -> Result<(), Hindrance> {
    match file {
        Some(file) if file.has_changed_on_disk() => Err(Hindrance::ChangedOnDisk(file.path().to_owned())),
        _ => Ok(()),
    }
}

fn failure(path: &Path, error: SaveError) -> Hindrance {
    let cause = match error {
        SaveError::Io(cause) => cause,
        other => io::Error::other(other),
    };
    Hindrance::Failed(path.to_owned(), cause)
}

pub(super) fn is_same_file(first: &Path, second: &Path) -> bool {
    first == second || same_file::is_same_file(first, second).unwrap_or(false)
}

/// `NAME.ron` for the timetable `NAME.csv`, or `NAME.scenario.ron` where the first is a layout or a lesson.
pub(super) fn scenario_beside(timetable: &Path) -> PathBuf {
    let usual = timetable.with_extension("ron");
    let is_free_for_scenario =
        Source::read(&usual).map_or(!usual.exists(), |source| Circumstances::read(&source).is_ok());
    if is_free_for_scenario { usual } else { timetable.with_extension("scenario.ron") }
}

/// The name of a built-in station that is as it was shipped.
pub(super) fn shipped_name(station: &Station) -> Option<&'static str> {
    let source = &station.layout().source;
    let name = Station::built_in().find(|name| source.name == format!("{name}.ron"))?;
    let is_as_shipped = Station::load(name).is_ok_and(|shipped| shipped.layout().source.text == source.text);
    (is_as_shipped && station.layout().file.is_none()).then_some(name)
}

/// How the scenario at `path` names its station. A layout that has no file is saved beside it.
fn station_link(station: &Station, path: &Path) -> Result<String, Hindrance> {
    let layout = station.layout();
    if let Some(name) = shipped_name(station) {
        return Ok(name.to_owned());
    }
    if let Some(file) = &layout.file {
        return Ok(link(path, file));
    }
    let beside = path.with_extension("station.ron");
    files::replace(&beside, layout.source.text.as_bytes()).map_err(|cause| Hindrance::Failed(beside.clone(), cause))?;
    Ok(link(path, &beside))
}

/// The way from the folder of the file `from` to the file `to`, so that both can be moved together.
fn link(from: &Path, to: &Path) -> String {
    let start = real_folder(from);
    let end = real_folder(to);
    let shared = start.components().zip(end.components()).take_while(|(own, other)| own == other).count();
    let upwards = start.components().skip(shared).map(|_| Component::ParentDir);
    // Two drives have no folder in common.
    let folder: PathBuf = if shared == 0 { end } else { upwards.chain(end.components().skip(shared)).collect() };
    folder.join(to.file_name().unwrap_or_default()).to_string_lossy().replace('\\', "/")
}

fn real_folder(file: &Path) -> PathBuf {
    let mut folder = std::path::absolute(file).unwrap_or_else(|_| file.to_owned());
    folder.pop();
    folder.canonicalize().unwrap_or(folder)
}

/// The checksum of each part of a workbook. None where it is no archive.
fn checksums(workbook: &[u8]) -> Option<Vec<u32>> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).ok()?;
    let dated = archive.index_for_name(DATED_PART);
    let parts = (0..archive.len()).filter(|index| Some(*index) != dated);
    parts.map(|index| Some(archive.by_index_raw(index).ok()?.crc32())).collect()
}
