//! The plan that is open, with its history, its files and its latest survey.
//!
//! The survey is made on another thread, so it may be a few frames behind the plan.

use std::borrow::Cow;
use std::path::Path;
use std::sync::Arc;

use egui::Context;

use crate::app::background::{Background, Outcome};
use crate::app::command::SaveRequest;
use crate::base::Language;
use crate::base::editing::{Draft, DraftedFile, History};
use crate::layout::{Layout, Station};
use crate::shift::planning::{Cell, Hindrance, OpenedPlan, PlanFiles, Sheet, ShiftPlan, Survey, station_in_draft};
use crate::simulation::{Appraiser, Circumstances};

pub struct Document {
    pub station: Station,
    pub files: PlanFiles,
    /// What a cell is about to become. It is surveyed, but is no step of the history yet.
    pub pending: Option<(Cell, String)>,
    pub survey: Arc<Survey>,
    history: History<ShiftPlan>,
    /// The plan whose loss would cost nothing.
    safe: Option<ShiftPlan>,
    /// The draft, and its name for the station.
    draft: Option<(Draft, String)>,
    surveying: Option<Background<Surveyed>>,
    /// The surveying thread has the real one meanwhile.
    appraiser: Appraiser,
}

/// What the surveying thread hands back.
struct Surveyed {
    survey: Survey,
    appraiser: Appraiser,
    drafted: Vec<DraftedFile>,
}

impl Document {
    pub fn new(opened: OpenedPlan, draft: Option<Draft>) -> Self {
        let OpenedPlan { station, plan, files, is_unsaved, .. } = opened;
        let appraiser = Appraiser::default();
        let document = Self {
            survey: Arc::new(Survey::of(plan.clone(), &station, &appraiser)),
            safe: (!is_unsaved).then(|| plan.clone()),
            history: History::new(plan),
            draft: draft.map(|draft| (draft, station_in_draft(&station))),
            station,
            files,
            pending: None,
            surveying: None,
            appraiser,
        };
        document.renew_draft();
        document
    }

    pub fn layout(&self) -> &Layout {
        self.station.layout()
    }

    pub fn plan(&self) -> &ShiftPlan {
        self.history.current()
    }

    pub fn sheet(&self) -> &Sheet {
        &self.plan().sheet
    }

    /// The name of its file, or else its title.
    pub fn name(&self, language: Language) -> String {
        let file = self.files.namesake().and_then(Path::file_name);
        match (file, self.plan().circumstances.title.get(language)) {
            (Some(file), _) => file.to_string_lossy().into_owned(),
            (None, "") => language.text("timetable-nameless"),
            (None, title) => title.to_owned(),
        }
    }

    fn plan_as_typed(&self) -> Cow<'_, ShiftPlan> {
        let mut plan = Cow::Borrowed(self.plan());
        if let Some((cell, text)) = &self.pending {
            plan.to_mut().sheet.type_text(*cell, text);
        }
        plan
    }
}

/// The last survey may not have come back yet, which would have removed a needless draft.
impl Drop for Document {
    fn drop(&mut self) {
        if let Some((draft, _)) = &self.draft
            && self.pending.is_none()
            && !self.is_unsaved()
        {
            draft.discard();
        }
    }
}

/// Changing.
impl Document {
    /// Makes one step of whatever `edit` does to the sheet.
    pub fn edit<R>(&mut self, edit: impl FnOnce(&mut Sheet, &Layout) -> R) -> R {
        let mut plan = self.plan().clone();
        let outcome = edit(&mut plan.sheet, self.station.layout());
        self.history.record(plan);
        outcome
    }

    pub fn commit_pending(&mut self) {
        if let Some((cell, text)) = self.pending.take() {
            self.edit(|sheet, _| sheet.type_text(cell, &text));
        }
    }

    /// Changes are one step until [`Self::end_step`].
    pub fn set_circumstances(&mut self, circumstances: Circumstances) {
        self.history.record_typing(ShiftPlan { sheet: self.sheet().clone(), circumstances });
    }

    pub fn end_step(&mut self) {
        self.history.end_typing();
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo() || self.pending.is_some()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.history.undo();
    }

    pub fn redo(&mut self) {
        self.history.redo();
    }
}

/// Saving.
impl Document {
    pub fn is_unsaved(&self) -> bool {
        self.safe.as_ref() != Some(&*self.plan_as_typed())
    }

    pub fn save(&mut self, request: &SaveRequest) -> Result<(), Hindrance> {
        self.commit_pending();
        let plan = self.history.current();
        match &request.place {
            Some((path, format)) => self.files.save_as(path, *format, plan, &self.station, request.overwrite)?,
            None => self.files.save(plan, &self.station, request.overwrite)?,
        }
        self.give_up();
        Ok(())
    }

    /// From now on the plan may be lost as it is.
    pub fn give_up(&mut self) {
        self.commit_pending();
        self.end_step();
        self.safe = Some(self.plan().clone());
        self.renew_draft();
    }

    fn renew_draft(&self) {
        if let Some((_, station_name)) = &self.draft {
            let drafted = || self.plan().to_draft(&self.station, station_name, &self.files);
            self.keep_draft(Language::default(), drafted);
        }
    }

    fn keep_draft(&self, language: Language, drafted: impl FnOnce() -> Vec<DraftedFile>) {
        match &self.draft {
            Some((draft, _)) if self.is_unsaved() => {
                draft.keep(&format!("{} · {}", self.name(language), self.station.name()), drafted());
            }
            Some((draft, _)) => draft.discard(),
            None => {}
        }
    }
}

/// Surveying.
impl Document {
    pub fn is_surveyed(&self) -> bool {
        self.survey.plan == *self.plan_as_typed()
    }

    /// Takes over a survey that has been finished.
    pub fn take_survey(&mut self, language: Language) {
        let Some(Outcome::Done(done)) = self.surveying.as_ref().map(Background::poll) else { return };
        self.surveying = None;
        self.survey = Arc::new(done.survey);
        self.appraiser = done.appraiser;
        self.keep_draft(language, || done.drafted);
    }

    /// Begins a survey if the plan has changed and none is under way.
    pub fn keep_surveyed(&mut self, ctx: &Context) {
        if self.surveying.is_some() || self.is_surveyed() {
            return;
        }
        let plan = self.plan_as_typed().into_owned();
        let station = self.station.clone();
        let appraiser = std::mem::take(&mut self.appraiser);
        let to_draft = self.draft.as_ref().map(|(_, station_name)| (station_name.clone(), self.files.clone()));
        self.surveying = Some(Background::begin(ctx, move |_| {
            let drafted = to_draft.map(|(name, files)| plan.to_draft(&station, &name, &files)).unwrap_or_default();
            Some(Surveyed { survey: Survey::of(plan, &station, &appraiser), appraiser, drafted })
        }));
    }

    /// The survey of the plan as it is now. If that is not there yet, it is made on the spot.
    pub fn fresh_survey(&mut self) -> Arc<Survey> {
        if !self.is_surveyed() {
            self.surveying = None;
            self.survey = Arc::new(Survey::of(self.plan().clone(), &self.station, &self.appraiser));
            self.renew_draft();
        }
        self.survey.clone()
    }
}
