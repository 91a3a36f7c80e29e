//! Adds the rules by which shunting routes give way to stored returns.

use super::Builder;
use crate::layout::ReturnRule;
use crate::layout::written::ReturnDef;

const FIELD: &str = "returns:";

impl Builder<'_> {
    pub(super) fn add_returns(&mut self) {
        for def in &self.file.returns {
            if let Some(rule) = self.resolve_return(def) {
                self.layout.return_rules.push(rule);
            }
        }
    }

    fn resolve_return(&mut self, def: &ReturnDef) -> Option<ReturnRule> {
        match def {
            ReturnDef::AtDwarf { dwarf, counter } => {
                let dwarf = self.resolve(FIELD, dwarf)?;
                let opposing_dwarf = self.resolve(FIELD, counter)?;
                Some(ReturnRule::AtDwarf { dwarf, opposing_dwarf })
            }
            ReturnDef::Early { from, to, clear, occupied } => {
                let route = self.resolve(FIELD, &format!("{from}-{to}"))?;
                let clear = self.resolve(FIELD, clear)?;
                let occupied = occupied.as_ref().and_then(|name| self.resolve(FIELD, name));
                Some(ReturnRule::Early { route, clear, occupied })
            }
        }
    }
}
