//! Adds the entries that have no place on the mosaic. Each begins as one that the builder accepts.

use super::Work;
use crate::base::same_name;
use crate::base::tree::Node;
use crate::layout::editing::refusal::{Reason, Refusal};
use crate::layout::editing::sheet::Value;
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{Direction, Route};

impl Work<'_> {
    pub(super) fn add_entry(&mut self, kind: Kind) -> Result<(), Refusal> {
        let thing = match kind {
            Kind::Neighbour => self.add_neighbour(Direction::West),
            _ if self.sheet.has_frame() => return Err(Reason::NotAtFrame.into()),
            Kind::Route => {
                let [from, to] = self.ends_of_first_route(|_| true)?;
                self.sheet.add(kind, [("from", from.into()), ("to", to.into())])
            }
            Kind::Automatic => {
                let layout = self.layout;
                let path =
                    self.ends_of_first_route(|route| route.is_train_route() && layout.is_on_line(route.approach))?;
                self.sheet.add(kind, [("path", Value::Texts(path.into()))])
            }
            Kind::Return => self.add_return()?,
            _ => return Err(Reason::NothingThere.into()),
        };
        self.select(thing);
        Ok(())
    }

    pub(super) fn ends_of_first_route(&self, is_fit: impl Fn(&Route) -> bool) -> Result<[String; 2], Refusal> {
        let layout = self.layout;
        let route = layout.routes.iter().find(|route| route.is_preferred && is_fit(route));
        let route = route.ok_or(Reason::NothingToReferTo)?;
        Ok([layout.start_name(route).to_owned(), layout.end_name(route).to_owned()])
    }

    fn add_return(&mut self) -> Result<Thing, Refusal> {
        let entry = self.new_return("AtDwarf")?;
        Ok(self.sheet.add_entry(Kind::Return, entry))
    }

    /// A rule for returns of the variant `AtDwarf` or `Early`, about the first dwarfs that fit.
    pub(super) fn new_return(&self, variant: &str) -> Result<Node, Refusal> {
        let layout = self.layout;
        let fields = if variant == "Early" {
            let [from, to] = self.ends_of_first_route(|route| !route.is_train_route())?;
            let clear = layout.sections.first().ok_or(Reason::NothingToReferTo)?;
            Node::record([("from", Node::text(&from)), ("to", Node::text(&to)), ("clear", Node::text(&clear.name))])
        } else {
            let facing = |way| layout.dwarfs.iter().find(|dwarf| dwarf.facing == way).ok_or(Reason::NothingToReferTo);
            let dwarf = Node::text(&facing(Direction::East)?.name);
            Node::record([("dwarf", dwarf), ("counter", Node::text(&facing(Direction::West)?.name))])
        };
        Ok(Node::parse(&format!("{variant}{fields}")).unwrap_or(fields))
    }

    pub(super) fn amend_route(&mut self, from: String, to: String, via: Vec<String>) -> Result<(), Refusal> {
        if self.sheet.has_frame() {
            return Err(Reason::NotAtFrame.into());
        }
        let is_meant = |entry: &Thing| {
            let has = |key, name| self.sheet.text(*entry, key).is_some_and(|own| same_name(&own, name));
            has("from", &from) && has("to", &to) && self.sheet.texts(*entry, "via") == via
        };
        let entry = match self.sheet.things(Kind::Route).into_iter().find(is_meant) {
            Some(entry) => entry,
            None => self.sheet.add(Kind::Route, [("from", from.into()), ("to", to.into()), ("via", Value::Texts(via))]),
        };
        self.select(entry);
        Ok(())
    }
}
