//! Counts an exhibition's visits by day, in a CSV file. Nothing but the day and two sums is kept.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;

use crate::base::{Error, Source, files};

const COLUMNS: [&str; 3] = ["day", "visits", "tasks"];
/// As the program writes a day, and as a Swiss spreadsheet saves it.
const DAY_FORMATS: [&str; 3] = ["%Y-%m-%d", "%d.%m.%y", "%d.%m.%Y"];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Footfall {
    pub visits: u32,
    /// The tasks that were worked to their end.
    pub tasks: u32,
}

impl Footfall {
    fn add(&mut self, other: Self) {
        self.visits = self.visits.saturating_add(other.visits);
        self.tasks = self.tasks.saturating_add(other.tasks);
    }
}

type Days = BTreeMap<NaiveDate, Footfall>;

#[derive(Debug)]
pub(crate) struct Attendance {
    path: PathBuf,
    /// What could not be written yet, and is added at the next count.
    unsaved: Days,
}

impl Attendance {
    /// Makes the file, or makes sure that it is such a count and can be written.
    pub fn open(path: &Path) -> Result<Self, Error> {
        if path.exists() && !path.is_file() {
            return Err(Error::in_file(path.display(), "is no ordinary file, so visits cannot be counted in it"));
        }
        let mut attendance = Self { path: path.to_owned(), unsaved: Days::new() };
        attendance.save()?;
        Ok(attendance)
    }

    /// Adds to a day's sums, and writes them at once. Visitors are not troubled with a failure, which is only logged.
    #[cfg(any(feature = "window", test))]
    pub fn count(&mut self, day: NaiveDate, footfall: Footfall) {
        self.unsaved.entry(day).or_default().add(footfall);
        if let Err(error) = self.save() {
            log::warn!("the visits are not saved yet: {error}");
        }
    }

    /// The file is read anew each time, so that several machines can share it and a curator can clear it.
    fn save(&mut self) -> Result<(), Error> {
        let unwritable = |cause| Error::in_file(self.path.display(), format!("cannot be written: {cause}"));
        let _lock = files::Lock::take(&self.path).map_err(unwritable)?;
        let mut days = if self.path.exists() { parse(&Source::read(&self.path)?)? } else { Days::new() };
        for (day, footfall) in &self.unsaved {
            days.entry(*day).or_default().add(*footfall);
        }
        files::replace(&self.path, write(&days).as_bytes()).map_err(unwritable)?;
        self.unsaved.clear();
        sync_folder_of(&self.path);
        Ok(())
    }
}

/// A museum switches its machines off at the mains. The swap of two files survives that only once their folder is on
/// the disk. Windows cannot open a folder, and journals the swap by itself.
fn sync_folder_of(path: &Path) {
    if let Ok(file) = path.canonicalize()
        && let Some(folder) = file.parent()
    {
        File::open(folder).and_then(|folder| folder.sync_all()).ok();
    }
}

fn write(days: &Days) -> String {
    let mut text = COLUMNS.join(",") + "\n";
    for (day, Footfall { visits, tasks }) in days {
        text += &format!("{day},{visits},{tasks}\n");
    }
    text
}

fn parse(source: &Source) -> Result<Days, Error> {
    let mut days = Days::new();
    let mut has_header = false;
    for (index, line) in source.text.lines().enumerate() {
        let cells: Vec<&str> = line.split([',', ';', '\t']).map(|cell| cell.trim().trim_matches('"')).collect();
        if cells.iter().all(|cell| cell.is_empty()) {
            continue;
        }
        let problem = |cause: &str| source.problem_at(index + 1, 1, cause);
        if has_header {
            let cause = "a row needs a day such as 2026-03-31 and two whole numbers";
            let (day, footfall) = parse_row(&cells).ok_or_else(|| problem(cause))?;
            days.entry(day).or_default().add(footfall);
        } else if cells == COLUMNS {
            has_header = true;
        } else {
            return Err(
                problem("this is no count of visits, which begins with `day,visits,tasks`; name another file").into()
            );
        }
    }
    Ok(days)
}

fn parse_row(cells: &[&str]) -> Option<(NaiveDate, Footfall)> {
    let [day, visits, tasks] = cells else { return None };
    let day = DAY_FORMATS.iter().find_map(|format| NaiveDate::parse_from_str(day, format).ok())?;
    Some((day, Footfall { visits: visits.parse().ok()?, tasks: tasks.parse().ok()? }))
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;

    type Outcome = Result<(), Box<dyn std::error::Error>>;

    const VISIT: Footfall = Footfall { visits: 1, tasks: 0 };

    #[test]
    fn the_count_goes_on_after_a_restart_and_after_a_spreadsheet() -> Outcome {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("visits.csv");
        Attendance::open(&path)?.count("2026-03-31".parse()?, VISIT);
        Attendance::open(&path)?.count("2026-03-31".parse()?, Footfall { visits: 1, tasks: 2 });
        assert_eq!(fs::read_to_string(&path)?, "day,visits,tasks\n2026-03-31,2,2\n");

        fs::write(&path, "\u{feff}day;visits;tasks\r\n30.03.26;1;1\r\n31.03.2026;2;2\r\n;;\r\n")?;
        Attendance::open(&path)?.count("2026-04-01".parse()?, VISIT);
        assert_eq!(fs::read_to_string(&path)?, "day,visits,tasks\n2026-03-30,1,1\n2026-03-31,2,2\n2026-04-01,1,0\n");
        Ok(())
    }

    #[test]
    fn another_file_is_never_replaced_and_no_visit_is_lost_meanwhile() -> Outcome {
        let folder = tempfile::tempdir()?;
        let path = folder.path().join("visits.csv");
        let mut attendance = Attendance::open(&path)?;
        fs::write(&path, "Dear curator")?;
        attendance.count("2026-03-31".parse()?, VISIT);
        assert!(Attendance::open(&path).is_err_and(|error| error.to_string().contains("visits.csv: line 1")));
        assert_eq!(fs::read_to_string(&path)?, "Dear curator");

        fs::remove_file(&path)?;
        attendance.count("2026-03-31".parse()?, VISIT);
        assert_eq!(fs::read_to_string(&path)?, "day,visits,tasks\n2026-03-31,2,0\n");
        Ok(())
    }
}
