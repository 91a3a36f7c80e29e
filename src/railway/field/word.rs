//! Anfrage und Zusage freier Bahn: giving a line to one end by telephone, where the block cannot (Z 9/69 §46).

use std::time::Duration;

use super::driver::Train;
use super::{Field, News, Reply};
use crate::base::Time;
use crate::layout::{Flow, Function, LineId, SectionId};
use crate::railway::indications::{Reason, Refusal};
use crate::railway::wiring::Controls;

/// How long a word that no train has used is good for. A track check is good for as long.
pub(crate) const WORD_HOLDS: Duration = Duration::from_secs(10 * 60);
/// How long a neighbour with a train to send leaves its word unused before it asks for the line back.
const PATIENCE: Duration = Duration::from_secs(2 * 60);
/// The keys that act only with the neighbour's word.
const RESETS: [Function; 2] = [Function::BlockReset, Function::CounterReset];

/// Whose the line is by telephone.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) enum Word {
    #[default]
    Nobodys,
    /// The neighbour gave it to the station at this time, and sends nothing.
    Ours(Time),
    /// This train of ours is using it.
    InUse(super::TrainId),
    /// The station gave it to the neighbour at this time, for one train.
    Theirs(Time),
}

impl Word {
    pub fn timers(&self) -> impl Iterator<Item = Time> {
        let given = if let Self::Ours(time) | Self::Theirs(time) = self { Some(*time) } else { None };
        given.into_iter().flat_map(|time| [time + PATIENCE, time + WORD_HOLDS])
    }
}

impl Field {
    /// The neighbour agrees only where no vehicle is on the line, and none of its own is on the way there.
    pub(super) fn answer_enquiry(&mut self, line: LineId) {
        let layout = self.layout.clone();
        let ends_at_junction = layout.lines[line].end.is_none();
        let is_coming =
            |other: LineId| self.trains_on(other).any(|it| it.body.direction != layout.lines[other].outward);
        let is_clear = self.is_empty(line) && !(ends_at_junction && layout.in_series_with(line).any(is_coming));
        if is_clear {
            for other in layout.in_series_with(line) {
                if matches!(self.words[other], Word::Theirs(_)) {
                    self.words[other] = Word::Nobodys;
                }
            }
            // Where no train of ours can go and no key needs the word, it can only be for the neighbour's train.
            let is_inward = !layout.lines[line].two_way && layout.lines[line].usual == Flow::In;
            let has_reset = RESETS.iter().any(|function| layout.group_key(*function, line).is_some());
            self.words[line] = if is_inward && !has_reset { Word::Theirs(self.now) } else { Word::Ours(self.now) };
        }
        self.news.push(News::Answered(line, is_clear));
        self.report_far_ends();
    }

    /// Gives the line to the neighbour, who takes it only where it is clear and nothing is on its way there.
    pub(super) fn grant(&mut self, line: LineId, controls: &Controls) -> Result<(), Refusal> {
        let layout = self.layout.clone();
        if !layout.can_come_by(line, &self.neighbours.one_way) {
            return Err(Reason::OneWay.on(line));
        } else if !self.is_empty(line) || self.is_train_bound_for(line, controls) {
            return Err(Reason::LineBlocked.on(line));
        }
        for other in layout.in_series_with(line) {
            self.words[other] = Word::Theirs(self.now);
        }
        self.news.push(News::Replied(Reply::Granted(line)));
        self.report_far_ends();
        Ok(())
    }

    /// The word for a line has served its purpose.
    pub(super) fn end_word(&mut self, line: LineId) {
        for other in self.layout.clone().in_series_with(line) {
            if !matches!(self.words[other], Word::InUse(_)) {
                self.words[other] = Word::Nobodys;
            }
        }
    }

    /// A train's head has reached a section, and so uses the word for any line that it leaves by there.
    pub(super) fn use_word(&mut self, index: usize, section: SectionId) {
        let train = &self.trains[index];
        for (line, word) in self.layout.lines.iter().zip(&mut self.words) {
            if matches!(word, Word::Ours(_)) && line.outward == train.body.direction && line.sections.contains(&section)
            {
                *word = Word::InUse(train.id.clone());
            }
        }
    }

    /// A word never runs out on a train that has been let go on the strength of it.
    pub(super) fn let_words_lapse(&mut self, controls: &Controls) {
        for (id, line) in self.layout.lines.iter_enumerated() {
            let has_lapsed = match &self.words[id] {
                Word::Nobodys => false,
                Word::Ours(given) => *given + WORD_HOLDS <= self.now && !self.is_train_bound_for(id, controls),
                Word::Theirs(given) => *given + WORD_HOLDS <= self.now,
                Word::InUse(name) => !self.trains.iter().any(|it| it.id == *name && it.body.direction == line.outward),
            };
            if has_lapsed {
                self.words[id] = Word::Nobodys;
            }
        }
    }

    pub(super) fn is_promised_to_us(&self, line: LineId) -> bool {
        self.layout.in_series_with(line).any(|other| matches!(self.words[other], Word::Ours(_) | Word::InUse(_)))
    }

    /// Whether the neighbour's word has lain unused for so long that it asks for the line back.
    pub(super) fn is_word_idle(&self, line: LineId) -> bool {
        let is_idle = |other: LineId| matches!(self.words[other], Word::Ours(given) if given + PATIENCE <= self.now);
        self.layout.in_series_with(line).any(is_idle)
    }

    /// Whether a train is leaving by a line, or has nothing at stop between itself and the line.
    pub(super) fn is_train_bound_for(&self, line: LineId, controls: &Controls) -> bool {
        let layout = &*self.layout;
        let is_bound = |train: &Train| {
            for node in self.way_ahead(train) {
                let section = layout.nodes[node].section;
                if layout.in_series_with(line).any(|other| layout.lines[other].sections.contains(&section)) {
                    return true;
                }
                let is_closed =
                    self.wait_at(train, node, controls).is_some() || self.is_limit_for_shunting(train, node);
                if is_closed && train.order_to_pass != Some(node) {
                    return false;
                }
            }
            false
        };
        let has_leave = |train: &&Train| self.wait_for_authority(train, controls).is_none() || train.speed > 0;
        let outward = self.trains.iter().filter(|it| it.engine && it.body.direction == layout.lines[line].outward);
        outward.filter(has_leave).any(is_bound)
    }

    fn is_limit_for_shunting(&self, train: &Train, node: crate::layout::NodeId) -> bool {
        train.is_shunting && self.is_limit_for(train, node)
    }
}
