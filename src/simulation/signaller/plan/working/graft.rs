//! Carrying the tree of one train on with what follows once that train has done its part.

use std::sync::Arc;

use crate::simulation::signaller::plan::position::{Choice, Position};
use crate::simulation::signaller::plan::resources::Resources;

pub(super) struct Graft<'a> {
    /// What the rest of the working keeps from others meanwhile.
    pub waiting: &'a Resources,
    /// The part of that which this train cannot have either.
    pub barred: &'a Resources,
    /// The position after a choice with which the train has done its part. None where the working is then over.
    pub sequel: &'a dyn Fn(&Choice) -> Option<Arc<Position>>,
}

impl Graft<'_> {
    /// The tree with those choices by which the whole working gets away.
    pub fn on(&self, tree: &Position) -> Position {
        let mut choices: Vec<Choice> = tree.choices.iter().filter_map(|choice| self.on_choice(choice)).collect();
        choices.sort_by_key(|choice| choice.cost);
        let mut blocks = tree.blocks.clone();
        blocks.add_all(self.waiting);
        Position { stand: tree.stand.clone(), blocks, choices, is_final: false }
    }

    fn on_choice(&self, choice: &Choice) -> Option<Choice> {
        if choice.needs.meets(self.barred) {
            return None;
        }
        let then = match &choice.then {
            Some(next) if !next.is_final => Some(Arc::new(self.on(next))),
            _ => (self.sequel)(choice),
        };
        if then.as_ref().is_some_and(|next| !next.is_workable()) {
            return None;
        }
        let cost = choice.cost - least_cost(&choice.then) + least_cost(&then);
        Some(Choice { then, cost, ..choice.clone() })
    }
}

fn least_cost(position: &Option<Arc<Position>>) -> i64 {
    position.as_ref().and_then(|position| position.choices.first()).map_or(0, |cheapest| cheapest.cost)
}
