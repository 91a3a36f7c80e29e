//! How a driver finds the signal that a written order names.

use super::Driver;
use crate::railway::field::Field;
use crate::railway::field::conversation::Post;
use crate::railway::field::trains::{Doing, DrivingMode, Train, TrainIndex};
use crate::railway::wiring::Controls;

impl Field {
    /// The signals and dwarfs that hold for a train as the points lie, the nearest first.
    pub(in crate::railway::field) fn posts_ahead(&self, train: &Train) -> Vec<Post> {
        let mut posts = Vec::new();
        for node in self.way_ahead(train) {
            posts.extend(train.signal_at(&self.layout, node).map(Post::Signal));
            posts.extend(train.dwarf_at(&self.layout, node).map(Post::Dwarf));
        }
        posts
    }

    /// Whether an order to pass that is given now would be for this post. After an overrun that is the one overrun.
    pub(in crate::railway::field) fn is_next_to_pass(
        &self,
        index: TrainIndex,
        post: Post,
        controls: &Controls,
    ) -> bool {
        if post == Post::Next {
            return true;
        }
        match self.trains[index].mode {
            DrivingMode::Halted(Doing::Overran(signal)) => return post == Post::Signal(signal),
            DrivingMode::Halted(Doing::AtDwarf(dwarf)) => return post == Post::Dwarf(dwarf),
            _ => {}
        }

        let train = self.trains[index].going_on_by_order();
        let driver = Driver::new(self, &train, controls);
        let Some(node) = driver.post_to_pass() else { return false };
        match post {
            Post::Signal(signal) => driver.signal_at(node) == Some(signal),
            Post::Dwarf(dwarf) => {
                driver.dwarf_at(node) == Some(dwarf) && !matches!(driver.wait_at(node), Some(Doing::AtSignal(_)))
            }
            Post::Limit | Post::Next => driver.is_station_limit(node) && !driver.is_closed(node),
        }
    }
}
