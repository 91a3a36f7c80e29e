//! All that a plan can be made from: nothing, a shift, an imported table, a file, or the draft of an earlier run.

use std::path::Path;

use super::filing::{PlanFiles, is_same_file, scenario_beside, shipped_name};
use super::sheet::{Sheet, ShiftPlan};
use crate::base::editing::{DraftedFile, GuardedFile};
use crate::base::{Error, Source};
use crate::layout::Station;
use crate::simulation::timetable::{Answers, Book, Cause, Doubt, Import, Remark, Row, Table};
use crate::simulation::{Circumstances, DocumentKind, FileLinks, Scenario};

/// The word by which the drafts of this editor are known.
pub(crate) const DRAFT_KIND: &str = "timetable";

/// A plan with all that belongs to it.
#[derive(Clone, Debug)]
pub(crate) struct OpenedPlan {
    pub station: Station,
    pub plan: ShiftPlan,
    pub files: PlanFiles,
    /// It exists nowhere else as it is, so it would be lost even without a change.
    pub is_unsaved: bool,
    /// The timetable is not of the editor's writing, and the import window could help to read it.
    pub is_unclear: bool,
    /// What its file has that the table has not.
    pub left_out: Vec<Remark>,
}

impl OpenedPlan {
    pub fn blank(station: Station) -> Self {
        Self::new(station, Table::default(), Circumstances::usual())
    }

    fn new(station: Station, table: Table, circumstances: Circumstances) -> Self {
        let plan = ShiftPlan { sheet: table.into(), circumstances };
        Self { station, plan, files: PlanFiles::default(), is_unsaved: false, is_unclear: false, left_out: Vec::new() }
    }

    /// The files that a shift was begun from, where they still hold it. Otherwise a copy that has no files.
    pub fn of_scenario(scenario: &Scenario) -> Self {
        let copy = Self::copy_of(scenario);
        let path = scenario.path().or_else(|| Some(scenario.file.as_ref()?.name.as_str().into()));
        let on_disk = path.and_then(|path| Self::of_file(&path, &scenario.station).ok());
        let is_the_same = |opened: &Self| {
            opened.plan.sheet == copy.plan.sheet && opened.station.layout().source == scenario.station.layout().source
        };
        on_disk.filter(is_the_same).unwrap_or(copy)
    }

    fn copy_of(scenario: &Scenario) -> Self {
        let layout = scenario.station.layout();
        let written = scenario.timetable.as_ref().and_then(|source| Table::from_source(source, layout).ok());
        let table = written.unwrap_or_else(|| Table {
            rows: scenario.services.iter().map(|service| Row::of(service, layout)).collect(),
            ..Table::default()
        });
        let circumstances = match scenario.file.as_ref().map(Circumstances::read) {
            Some(Ok((circumstances, _))) => circumstances,
            _ if scenario.timetable.is_some() || (scenario.services.is_empty() && scenario.script.is_empty()) => {
                Circumstances::usual()
            }
            _ => Circumstances::recovered_from(scenario),
        };
        let mut copy = Self::new(scenario.station.clone(), table, circumstances);
        copy.files.scenario_text = scenario.file.as_ref().map(|source| source.text.clone());
        if let Some(imported) = scenario.timetable.as_ref().filter(|_| !scenario.is_the_programs_own()) {
            copy.files.imported_from = Some(imported.name.as_str().into());
            copy.is_unsaved = true;
        }
        copy
    }

    /// Whether a file is for this editor: a scenario, or anything else that is no RON.
    pub fn could_be_at(path: &Path) -> bool {
        match Source::read(path) {
            Ok(source) => DocumentKind::of(&source) != DocumentKind::Layout && source.ron_kind() != Some("Tour"),
            Err(_) => Book::file_of(path).is_file(),
        }
    }

    /// A scenario, or a timetable for `station`. A timetable brings along the scenario of its own name that names it.
    ///
    /// Mistakes in cells and settings are kept, to be put right.
    pub fn of_file(path: &Path, station: &Station) -> Result<Self, Error> {
        if Source::read(path).is_ok_and(|source| DocumentKind::of(&source) == DocumentKind::Scenario) {
            return Self::of_scenario_file(path);
        }
        let names_it = |opened: &Self| opened.files.timetable_path().is_some_and(|named| is_same_file(named, path));
        if let Some(opened) = Self::of_scenario_file(&scenario_beside(path)).ok().filter(names_it) {
            return Ok(opened);
        }
        let mut opened = Self::blank(station.clone());
        opened.load_timetable(path)?;
        Ok(opened)
    }

    fn of_scenario_file(path: &Path) -> Result<Self, Error> {
        let (file, source) = GuardedFile::open(path)?;
        let (circumstances, links) = Circumstances::read(&source)?;
        let station = Station::named_in(&source, path, &links.station)?;
        let mut opened = Self::new(station, Table::default(), circumstances);
        if let Some(name) = links.timetable {
            opened.load_timetable(&path.with_file_name(name.replace('\\', "/")))?;
        }
        opened.files.scenario = Some(file);
        opened.files.scenario_text = Some(source.text);
        Ok(opened)
    }

    /// The names of sheets may follow the path.
    fn load_timetable(&mut self, path: &Path) -> Result<(), Error> {
        let layout = self.station.layout();
        self.plan.sheet = Sheet::from(Table::load(path, layout)?);
        let file = Book::file_of(path);
        let bytes = std::fs::read(&file).map_err(|cause| Error::in_file(file.display(), cause.to_string()))?;
        self.files.timetable = Some(GuardedFile::holding(&file, bytes));
        self.files.sheet_on_disk = Some(self.plan.sheet.clone());
        let whole_name = path.to_string_lossy();
        self.files.sheet_names = whole_name.strip_prefix(&*file.to_string_lossy()).unwrap_or_default().to_owned();

        if !self.files.is_as_written() {
            let import = Import::of(&Book::open(path)?.reshaped_for(layout), layout, &Answers::load());
            self.is_unclear = import.errors().next().is_some();
            self.left_out = import.remarks.into_iter().filter(tells_of_leaving_out).collect();
        }
        Ok(())
    }

    /// The reverse of [`ShiftPlan::to_draft`]. None where the files are no such draft.
    pub fn of_draft(files: &[DraftedFile]) -> Option<Self> {
        let [timetable, scenario, layout] = files else { return None };
        let (circumstances, links) = Circumstances::read(&Source::new(DRAFT_KIND, scenario.text.as_str())).ok()?;
        let station = Station::load(&links.station);
        let station = station.or_else(|_| Station::from_source(Source::new(DRAFT_KIND, layout.text.as_str()))).ok()?;
        let table = Table::from_source(&Source::new(DRAFT_KIND, timetable.text.as_str()), station.layout()).ok()?;
        let timetable = timetable.guarded_file();
        let on_disk = timetable.as_ref().and_then(|file| Table::load(file.path(), station.layout()).ok());
        let files = PlanFiles {
            timetable,
            sheet_on_disk: on_disk.map(Sheet::from),
            scenario: scenario.guarded_file(),
            scenario_text: Some(scenario.text.clone()),
            ..PlanFiles::default()
        };
        Some(Self { files, is_unsaved: true, ..Self::new(station, table, circumstances) })
    }
}

fn tells_of_leaving_out(remark: &Remark) -> bool {
    use Doubt::{IgnoredRow, IgnoredSheet, LeftOut, OnlyCallsHere};
    matches!(remark.cause, Cause::Remark(IgnoredSheet(_) | IgnoredRow(_) | LeftOut(_) | OnlyCallsHere { .. }))
}

/// How a draft names a station: as a built-in one, by the whole path of its layout, or not at all.
pub(crate) fn station_in_draft(station: &Station) -> String {
    let file = station.layout().file.as_ref().and_then(|file| std::path::absolute(file).ok());
    let name = shipped_name(station).map(str::to_owned);
    name.or(file.map(|file| file.to_string_lossy().into_owned())).unwrap_or_default()
}

impl ShiftPlan {
    /// The timetable, the scenario, and the layout in case its file is gone. `station_name` is from [`station_in_draft`].
    pub fn to_draft(&self, station: &Station, station_name: &str, files: &PlanFiles) -> Vec<DraftedFile> {
        let links = FileLinks { station: station_name.to_owned(), timetable: None };
        vec![
            DraftedFile::new(self.sheet.to_table().to_csv(), files.timetable.as_ref()),
            DraftedFile::new(
                self.circumstances.to_text(&links, files.scenario_text.as_deref()),
                files.scenario.as_ref(),
            ),
            DraftedFile::new(station.layout().source.text.as_str(), None),
        ]
    }
}
