//! The charts of a running shift. They move with the clock, and show more of what is planned than of what is past.

use std::time::Duration;

use egui::Ui;

use super::highlight::TrainHighlight;
use crate::app::env::Env;
use crate::app::workplace::visible_shift::VisibleShift;
use crate::views::charts::{ChartScope, TimeAxis, TrafficChart, TrainChart};

const USUAL_LOOK_AHEAD: Duration = Duration::from_secs(30 * 60);
const LEAST_LOOK_AHEAD: Duration = Duration::from_secs(5 * 60);
const GREATEST_LOOK_AHEAD: Duration = Duration::from_secs(4 * 3600);

/// How far the charts reach. They look back half as far as they look ahead.
pub struct LiveChart {
    look_ahead: Duration,
}

impl Default for LiveChart {
    fn default() -> Self {
        Self { look_ahead: USUAL_LOOK_AHEAD }
    }
}

impl LiveChart {
    pub fn ui(
        &mut self,
        ui: &mut Ui,
        env: Env<'_>,
        kind: TrainChart,
        visible: VisibleShift<'_>,
        highlight: &mut TrainHighlight,
    ) {
        let now = visible.now;
        let scope = if visible.traffic_so_far().is_some() { ChartScope::Until(now) } else { ChartScope::Timetable };
        let axis = TimeAxis::new(now - self.look_ahead / 2, now + self.look_ahead);
        let intentions = visible.intentions();
        let chart = TrafficChart { kind, traffic: visible.timetable(), intentions: &intentions, scope, axis, now };
        let gestures = chart.show(ui, env.language);

        if let Some(zoom) = gestures.zoom {
            self.look_ahead = self.look_ahead.div_f32(zoom.factor).clamp(LEAST_LOOK_AHEAD, GREATEST_LOOK_AHEAD);
            env.ctx.request_repaint();
        }
        if let Some(train) = visible.trains.iter().find(|train| gestures.pointed_at.as_ref() == Some(&train.id)) {
            highlight.point_out_train(env.ctx, train, intentions.get(&train.id));
        }
    }
}
