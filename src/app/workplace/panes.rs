//! What a running shift has in its panes.

use egui::Ui;

use super::visible_shift::VisibleShift;
use super::{Workplace, legend, trains};
use crate::app::arrangement::Pane;
use crate::app::book::{self, BookPlace};
use crate::app::docks::PaneContents;
use crate::app::env::Env;
use crate::views::charts::TrainChart;

impl PaneContents for Workplace {
    fn pane_ui(&mut self, ui: &mut Ui, env: Env<'_>, pane: Pane) {
        let visible = VisibleShift::new(&self.live, env.permissions);
        match pane {
            Pane::Outside => {
                let outdoors = self.live.outdoors();
                self.outside.ui(ui, env, &outdoors, &self.live.shown);
            }
            Pane::Trains => trains::list_ui(ui, env, visible, &mut self.highlight),
            Pane::Telephone => self.telephone.ui(ui, env, visible),
            Pane::Messages => self.messages.log_ui(ui, env, visible.layout),
            Pane::Graph => self.chart.ui(ui, env, TrainChart::TimeDistance, visible, &mut self.highlight),
            Pane::Platforms => self.chart.ui(ui, env, TrainChart::Platforms, visible, &mut self.highlight),
            Pane::RuleBook => book::ui(ui, env, BookPlace::Pane),
            Pane::Findings => self.findings.ui(ui, env, &self.live.logbook),
            Pane::Legend => legend::ui(ui, env),
            // A running shift does not offer these.
            Pane::Events | Pane::Bookmarks => {}
        }
    }

    fn is_calling(&self, pane: Pane) -> bool {
        pane == Pane::Telephone && self.telephone.caller().is_some()
    }
}
