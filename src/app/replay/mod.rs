//! Recorded shifts in the window: keeping the running one, listing the old ones, and playing one back.
//!
//! While a [`Player`] is open it has the whole window, and the running shift waits.

mod axis;
mod bars;
mod charts;
mod events;
mod keeping;
mod list;
mod player;
mod playhead;
mod saving;
mod take_over;
#[cfg(test)]
mod tests;
mod timeline;

use std::path::Path;

use egui::{Context, Ui, ViewportCommand};

use player::{Origin, Player};

use super::App;
use super::messages::Message;
use crate::base::{Error, Time};
use crate::shift::{Archive, DEMONSTRATION, Recording};

#[derive(Default)]
pub struct Shifts {
    /// Where shifts are recorded. Without one they stay in memory.
    pub archive: Option<Archive>,
    keeping: keeping::Keeping,
    player: Option<Player>,
    list: Option<list::List>,
    saving: Option<saving::Saving>,
    taking_over: Option<take_over::TakingOver>,
}

impl Shifts {
    /// Whether the running shift must wait.
    pub fn holds_clock(&self) -> bool {
        self.player.is_some() || self.keeping.offer.is_some() || self.taking_over.is_some()
    }

    pub fn is_playing(&self) -> bool {
        self.player.is_some()
    }

    /// Another shift has begun.
    pub fn begin(&mut self) {
        (self.player, self.list, self.keeping) = Default::default();
    }
}

impl App {
    /// Opens the running shift in the player, at that time.
    pub(super) fn review(&mut self, ctx: &Context, time: Time) {
        self.catch_up(ctx);
        let name = self.running_file().map(|path| path.display().to_string()).unwrap_or_default();
        match self.live.copy().map(|bytes| Recording::from_bytes(&name, &bytes?)) {
            Some(Ok(recording)) => self.play(ctx, Player::new(recording, Origin::Running, time)),
            Some(Err(error)) => self.messages.tell(self.live.simulation().now(), Message::Mistake(error.to_string())),
            None => {}
        }
    }

    fn running_file(&self) -> Option<&Path> {
        self.live.recorder.as_ref()?.path()
    }

    pub(super) fn replay_file(&mut self, ctx: &Context, path: &Path) -> Result<(), Error> {
        let own = self.running_file().and_then(|own| own.canonicalize().ok());
        if own.is_some() && own == path.canonicalize().ok() {
            self.review_latest(ctx);
        } else {
            self.replay(ctx, Recording::open(path)?);
        }
        Ok(())
    }

    pub(super) fn replay(&mut self, ctx: &Context, recording: Recording) {
        let origin = Origin::File(recording.name.clone().into());
        self.play(ctx, Player::new(recording, origin, Time::default()));
    }

    fn play(&mut self, ctx: &Context, player: Player) {
        self.live.let_go();
        ctx.send_viewport_cmd(ViewportCommand::Title(super::title(&player.recording.scenario)));
        ctx.memory_mut(|memory| memory.stop_text_input());
        ctx.request_repaint();
        (self.shifts.player, self.shifts.list) = (Some(player), None);
    }

    fn close_player(&mut self, ctx: &Context) {
        ctx.send_viewport_cmd(ViewportCommand::Title(super::title(self.live.simulation().scenario())));
        ctx.request_repaint();
        self.shifts.player = None;
    }

    /// The entries of the shift menu that lead to recordings.
    pub(super) fn recordings_menu(&mut self, ui: &mut Ui) {
        let ctx = ui.ctx().clone();
        if !self.shifts.is_playing() && self.entry(ui, "replay-running", "R") {
            self.review_latest(&ctx);
        }
        if self.entry(ui, "replay-list", "") {
            self.list_shifts(&ctx);
        }
        if self.entry(ui, "replay-demonstration", "") {
            self.open_path(&ctx, Path::new(DEMONSTRATION));
        }
    }

    pub(super) fn review_latest(&mut self, ctx: &Context) {
        // The player would tell what the desk does not, and the model solution is not recorded.
        if !self.training.is_silent() && !self.training.is_showing() {
            self.review(ctx, self.live.simulation().now());
        }
    }

    /// The windows that can be open over the desk and over the player alike.
    pub(super) fn shifts_ui(&mut self, ctx: &Context) {
        self.list_window(ctx);
        self.saving_ui(ctx);
        self.offer_ui(ctx);
        self.taking_over_ui(ctx);
    }
}
