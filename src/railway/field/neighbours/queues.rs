//! The queues in which overdue trains wait, one for each pair of origin and destination.
//!
//! Only the front of each queue is offered. The trains behind it are *held back*: they stay in the timetable, and move
//! up as the front ones go. So a step of the simulation costs the same, however many trains wait.

use super::offers::{Offer, OfferIndex, Offers};
use crate::railway::field::trains::Service;

/// How many trains of one queue are offered at a time. One that cannot go may be overtaken by the others of these.
const FRONT_LENGTH: usize = 3;

fn share_queue(first: &Service, second: &Service) -> bool {
    first.from == second.from && first.to == second.to
}

/// The positions of the trains that are held back in a timetable, given the first of each queue and where the overdue
/// trains end.
pub(super) fn held_back_positions<'a>(
    firsts: &'a [usize],
    end: usize,
    service_at: impl Fn(usize) -> &'a Service + 'a,
) -> impl Iterator<Item = usize> + 'a {
    let earliest = firsts.iter().copied().fold(end, usize::min);
    (earliest..end).filter(move |&position| {
        firsts.iter().any(|&first| first <= position && share_queue(service_at(first), service_at(position)))
    })
}

impl Offers {
    /// Has the next train of the timetable join its queue.
    pub(super) fn enqueue_next(&mut self) {
        let position = self.offered_count;
        let service = self.service_at(position);
        if !self.first_held_back.iter().any(|first| share_queue(self.service_at(*first), service)) {
            self.first_held_back.push(position);
        }
        self.offered_count += 1;
        self.move_up();
    }

    /// Takes a train from among those that are due, and offers the next of its queue.
    pub fn remove(&mut self, index: OfferIndex) -> Offer {
        let offer = self.due.remove(index);
        self.move_up();
        offer
    }

    /// The trains that are overdue and not yet offered, the earliest first.
    pub(super) fn held_back(&self) -> impl Iterator<Item = &Offer> {
        let positions = held_back_positions(&self.first_held_back, self.offered_count, |at| self.service_at(at));
        positions.map(|position| &self.timetable[position])
    }

    fn service_at(&self, position: usize) -> &Service {
        &self.timetable[position].service
    }

    /// Offers the trains that are held back, as far as the fronts of their queues have room.
    fn move_up(&mut self) {
        while let Some(slot) = self.first_held_back.iter().position(|first| self.has_room_for(self.service_at(*first)))
        {
            let position = self.first_held_back.swap_remove(slot);
            let offer = self.timetable[position].clone();
            let mut later = position + 1..self.offered_count;
            let next = later.find(|next| share_queue(self.service_at(*next), &offer.service));
            self.first_held_back.extend(next);

            let first_later = self.due.position(|other| other.sets_off > offer.sets_off);
            self.due.insert(first_later.unwrap_or(self.due.next_idx()), offer);
        }
    }

    /// A train that the instructor detains keeps nobody waiting.
    fn has_room_for(&self, service: &Service) -> bool {
        self.due.iter().filter(|offer| share_queue(&offer.service, service) && !offer.is_detained).count()
            < FRONT_LENGTH
    }
}
