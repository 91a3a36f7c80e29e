//! Closing a track for a gang, protecting it, and reopening it.

use crate::layout::{GroupFunction, KeyId, KeyRole, PointsId, PointsSetting, SectionId};
use crate::railway::field::{Measure, Order, WorksStage, Worksite};
use crate::railway::indications::Indications;
use crate::simulation::protection::{Gap, Protection};
use crate::simulation::signaller::action::Action;
use crate::simulation::signaller::plan::Resources;
use crate::simulation::signaller::work::Work;
use crate::simulation::signaller::work::procedure::{DONE, StepOutcome, WAIT, act, act_if_any, actions_of};

/// The desk as it will be once some actions have been taken to protect a track.
struct Draft {
    shown: Indications,
    wedges: Vec<PointsSetting>,
    actions: Vec<Action>,
}

impl Draft {
    fn cap(&mut self, key: KeyId) {
        self.shown.keys[key].capped = true;
        self.actions.push(Action::Cap(key, true));
    }
}

impl Work<'_> {
    pub(super) fn see_to_worksites(&mut self) -> Option<Vec<Action>> {
        let worksites = &self.view.incidents.worksites;
        if !worksites.iter().any(|site| site.was_asked_for && site.is_closed())
            && let Some(actions) = actions_of(self.withdraw_protection())
        {
            return Some(actions);
        }
        worksites.iter().find_map(|site| actions_of(self.see_to_worksite(site)))
    }

    fn see_to_worksite(&mut self, site: &Worksite) -> StepOutcome {
        match site.stage {
            WorksStage::Asked => self.close_track(site.track),
            // A person may have closed the track without protecting it.
            WorksStage::AtWork if site.needs_protection() => self.protect(site.track, None),
            WorksStage::AtWork => DONE,
            WorksStage::Clear => act(vec![Action::take(Measure::Reopen(site.track))]),
        }
    }

    fn close_track(&mut self, track: SectionId) -> StepOutcome {
        if !self.can_be_spared(track) {
            return WAIT;
        }
        let is_proved_clear = self.layout.sections[track].has_circuit && !self.interlocking.shows_occupied(track);
        if !is_proved_clear {
            self.check_sections(&[track])?;
        }
        self.protect(track, Some(Measure::Close(track)))
    }

    /// Whether no train is on a track, is bound there, or is about to be sent there.
    fn can_be_spared(&self, track: SectionId) -> bool {
        let view = self.view;
        let layout = self.layout;
        let mut with_engine = view.trains.iter().filter(|train| train.has_engine);
        let is_open_to_a_train =
            with_engine.any(|train| Resources::under(layout, &view.open_way_of(train)).has_section(track));

        let lines = layout.lines.indices().filter(|line| layout.lines[*line].sections.contains(&track));
        let is_line_in_use = lines.flat_map(|line| layout.in_series_with(line)).any(|line| {
            let is_expected =
                view.offers.iter().any(|offer| offer.is_welcome && offer.way.is_some_and(|way| way.line == line));
            is_expected || !view.is_line_empty(line) || self.duties.is_promised(layout, line)
        });
        !view.has_vehicles(track) && !self.is_wanted_by_a_train(track) && !is_open_to_a_train && !is_line_in_use
    }

    /// All the caps go on at once, with the call that follows. One alone might shut a train in on the track.
    fn protect(&mut self, track: SectionId, then: Option<Measure>) -> StepOutcome {
        let shown = self.interlocking.indications();
        let mut draft = Draft { shown, wedges: self.view.wedges.clone(), actions: Vec::new() };
        while let Some(gap) =
            (Protection { layout: self.layout, shown: &draft.shown, wedges: &draft.wedges }).first_gap(track)
        {
            self.close_gap(gap, &mut draft)?;
        }
        for action in &draft.actions {
            self.notes.incidents.note_protection(action);
        }
        draft.actions.extend(then.map(Action::take));
        act_if_any(draft.actions)
    }

    fn close_gap(&self, gap: Gap, draft: &mut Draft) -> StepOutcome {
        match gap {
            Gap::Standing(_) => WAIT,
            Gap::Automatic(signal) => match self.view.press_with(GroupFunction::AutomaticOff, signal) {
                Some(keys) if !self.view.meets_cap(&keys) => act(keys),
                _ => WAIT,
            },
            Gap::Key(_, key) => {
                draft.cap(key);
                DONE
            }
            Gap::Points(points, lie) => {
                self.throw_singly((points, lie))?;
                self.hold_points((points, lie), draft)
            }
        }
    }

    /// Holds points by the lever or key that they have, and otherwise by a wedge.
    fn hold_points(&self, (points, lie): PointsSetting, draft: &mut Draft) -> StepOutcome {
        let lever = self.layout.lever_of_points(points);
        let Some(key) = lever.or_else(|| self.layout.key_with_role(KeyRole::Points(points))) else {
            if draft.wedges.iter().any(|(wedged, _)| *wedged == points) {
                return WAIT;
            }
            draft.wedges.push((points, lie));
            draft.actions.push(Action::Order(Order::Wedge(points, Some(lie))));
            return DONE;
        };
        if draft.shown.keys[key].capped {
            return WAIT;
        }
        if lever.is_none() && !draft.shown.keys[key].turned {
            draft.shown.keys[key].turned = true;
            draft.actions.push(Action::Turn(key));
        }
        draft.cap(key);
        DONE
    }

    /// Undoes what the signaller itself has done, as far as nobody else has. A person's caps stay on.
    fn withdraw_protection(&mut self) -> StepOutcome {
        let interlocking = self.interlocking;
        let notes = &mut self.notes.incidents;
        let caps = std::mem::take(&mut notes.capped).into_iter().filter(|key| interlocking.is_capped(*key));
        let turned = std::mem::take(&mut notes.turned).into_iter().filter(|key| interlocking.is_reversed(*key));
        let unwedge = |points: PointsId| Action::Order(Order::Wedge(points, None));

        let mut actions: Vec<Action> = caps.map(|key| Action::Cap(key, false)).collect();
        actions.extend(turned.map(Action::Turn));
        actions.extend(std::mem::take(&mut notes.wedged).into_iter().map(unwedge));
        act_if_any(actions)
    }
}
