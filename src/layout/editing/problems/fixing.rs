//! Finds the edit that mends one of the builder's flaws, where there is an obvious one.

use super::{Fix, Inspection, Remedy};
use crate::base::Offer;
use crate::layout::build::{Flaw, FrameFlaw, Misplacement};
use crate::layout::editing::edits::{Edit, candidates};
use crate::layout::editing::following::keys::free_place;
use crate::layout::editing::following::suggestions::{SHORT_TRACK_METRES, sections_of_line};
use crate::layout::editing::pieces::Piece;
use crate::layout::editing::places::{MAX_SIDE, beside, tile_under};
use crate::layout::editing::references::NameField;
use crate::layout::editing::sheet::Value;
use crate::layout::editing::survey::End;
use crate::layout::editing::things::{Kind, Selection, Thing};
use crate::layout::{Direction, SignalId, SignalKind, Tile};

fn set(thing: Thing, field: &'static str, value: impl Into<Value>) -> Edit {
    Edit::Set { thing, field, value: value.into() }
}

fn remove(thing: Thing) -> Option<Fix> {
    Remedy::Remove.by(Edit::Delete(Selection::of(thing)))
}

fn reset(thing: Thing, field: &'static str) -> Option<Fix> {
    Remedy::UsualValue.by(set(thing, field, Value::Unset))
}

fn rename(NameField { thing, key }: NameField) -> Option<Fix> {
    Remedy::Rename.by(Edit::RenameFreely { thing, field: key })
}

impl Inspection<'_> {
    /// `thing` is the one that the flaw is about.
    pub(super) fn fix_for(self, flaw: &Flaw, thing: Option<Thing>) -> Option<Fix> {
        match flaw {
            Flaw::Rule { field, .. } => reset(Thing::RULES, field),
            Flaw::SectionLength { .. } => Remedy::UsualValue.by(set(thing?, "length", SHORT_TRACK_METRES)),
            Flaw::BadName { name } => rename(*self.fields_named(name).first()?),
            Flaw::DuplicateName { name, kind } => rename(self.second_bearer(name, *kind)?),
            Flaw::UnknownName { name, .. } => self.mend_reference(name),
            Flaw::NamelessPlace { .. } => self.leave_out_place(thing?, |place| !place.contains(char::is_alphanumeric)),
            Flaw::OwnPlace { place, .. } | Flaw::DuplicatePlace { place, .. } => {
                self.leave_out_place(thing?, |own| own == place)
            }
            Flaw::ShortRun | Flaw::CrookedTrack { .. } => Remedy::Straighten.by(Edit::Straighten),
            Flaw::TrackOffDesk { .. } | Flaw::KeyOffDesk { .. } | Flaw::MisplacedInstrument { .. } => {
                self.grow_mosaic(thing)
            }
            Flaw::MisplacedWindow { .. } => self.grow_mosaic(thing).or_else(|| reset(thing?, "width")),
            Flaw::MisplacedLabel { .. } => self.grow_mosaic(thing).or_else(|| reset(thing?, "size")),
            Flaw::PointsSpeed { .. } => reset(thing?, "speed"),
            Flaw::UnnamedMeeting { .. } => Remedy::NamePoints.by(Edit::Complete),
            Flaw::NoSection { .. } => Remedy::NameSection.by(Edit::Complete),
            Flaw::NoTrack { name, tile } | Flaw::OnJunction { name, tile } => self.get_off(self.field_at(name, *tile)?),
            Flaw::FacesEnd { .. } => self.turn_round(thing?),
            Flaw::NotClearOf { .. } => reset(thing?, "clear_of"),
            Flaw::SecondSection { .. } => self.part_from_other_section(thing?),
            Flaw::LineOutOfOrder { .. } => self.take_sections(thing?),
            Flaw::MisplacedContact { .. } => reset(thing?, "contact"),
            Flaw::LevelCrossing { misplacement, .. } => self.mend_level_crossing(thing?, misplacement),
            Flaw::NoRouteFrom { .. } => self.give_destination(thing?),
            Flaw::MisplacedBlockSignal { .. } => {
                Remedy::MakeMainSignal.by(set(thing?, "kind", Value::word(SignalKind::Main)))
            }
            Flaw::SecondKey { name, other } => self.move_key_aside(name, other),
            Flaw::Frame(FrameFlaw::NoLever { .. }) if !self.sheet.flag(thing?, "by_hand") => {
                Remedy::ThrowByHand.by(set(thing?, "by_hand", true))
            }
            Flaw::BadLink { .. }
            | Flaw::SecondJunction { .. }
            | Flaw::NoJunction { .. }
            | Flaw::SecondSignal { .. }
            | Flaw::JointOffTrack { .. }
            | Flaw::NoSuchRoute { .. }
            | Flaw::AutomaticPath { .. }
            | Flaw::NoTargets { .. } => remove(thing?),
            _ => None,
        }
    }

    /// A slip of the hand is put right. Any other unknown name is left out, or else its entry is.
    fn mend_reference(self, name: &str) -> Option<Fix> {
        let reference = self.dangling_reference(name)?;
        if !reference.names.iter().any(|own| own == name) {
            return remove(reference.thing);
        }
        let known = candidates(self.sheet, self.layout, reference.thing, reference.key());
        let with = |names| set(reference.thing, reference.key(), reference.value_with(names));
        let others = reference.names.iter().filter(|own| *own != name).cloned();
        match Offer::for_name(name, known.iter().map(String::as_str)) {
            Offer::Nearest(nearest) if !reference.names.contains(&nearest) => {
                let respelled = |own: &String| if own == name { nearest.clone() } else { own.clone() };
                Remedy::UseName(nearest.clone()).by(with(reference.names.iter().map(respelled).collect()))
            }
            _ if reference.can_do_with(&others.clone().collect::<Vec<_>>()) => {
                Remedy::LeaveOut(name.to_owned()).by(with(others.collect()))
            }
            _ if reference.key() == "sections" => self.take_sections(reference.thing),
            // A line is too much to lose over the name of its neighbour.
            _ if reference.thing.kind == Kind::Line => None,
            _ => remove(reference.thing),
        }
    }

    fn leave_out_place(self, neighbour: Thing, is_meant: impl Fn(&str) -> bool) -> Option<Fix> {
        let mut places = self.sheet.texts(neighbour, "beyond");
        let place = places.remove(places.iter().rposition(|place| is_meant(place))?);
        Remedy::LeaveOut(place).by(set(neighbour, "beyond", Value::Texts(places)))
    }

    /// None where the thing is on the mosaic, or where no mosaic could be large enough.
    fn grow_mosaic(self, thing: Option<Thing>) -> Option<Fix> {
        let size = self.sheet.size();
        let is_on_mosaic = |tile: Tile| (0..size.x).contains(&tile.x) && (0..size.y).contains(&tile.y);
        let extent = self.sheet.extent()?;
        let is_off = match thing {
            Some(thing) => !self.sheet.spots(thing).into_iter().map(tile_under).all(is_on_mosaic),
            None => !is_on_mosaic(extent.top_left) || !is_on_mosaic(extent.bottom_right),
        };
        let columns = size.x.max(extent.bottom_right.x + 1) - extent.top_left.x.min(0);
        let rows = size.y.max(extent.bottom_right.y + 1) - extent.top_left.y.min(0);
        Remedy::GrowMosaic.by(Edit::FitMosaic).filter(|_| is_off && columns.max(rows) <= MAX_SIDE)
    }

    /// Moves what is on a junction to the plain track next to it. What has no track at all is removed.
    fn get_off(self, field: NameField) -> Option<Fix> {
        let thing = field.thing;
        if field.key == "dwarf" {
            return Remedy::LeaveOut(field.name(self.sheet)).by(set(thing, "dwarf", Value::Unset));
        }
        let tile = self.sheet.tile(thing)?;
        let side = self.sheet.direction(thing).unwrap_or(Direction::East);
        let behind = beside(tile, if thing.kind == Kind::Line { side } else { side.opposite() });
        let is_free =
            self.sheet.find_on([Kind::Signal, Kind::Dwarf, Kind::Line, Kind::LevelCrossing], behind).is_none();
        if self.survey.mosaic.joins(tile, behind) && self.survey.mosaic.is_plain(behind) && is_free {
            return Remedy::MoveAside.by(set(thing, "at", behind));
        }
        remove(thing)
    }

    fn turn_round(self, signal: Thing) -> Option<Fix> {
        Remedy::TurnRound.by(set(signal, "facing", self.sheet.direction(signal)?.opposite()))
    }

    /// The joint goes halfway between the tiles that name the two sections.
    fn part_from_other_section(self, section: Thing) -> Option<Fix> {
        let stretch = self.survey.stretch_of(self.sheet, section)?;
        let position = |section: Thing| stretch.tiles.iter().position(|tile| Some(*tile) == self.sheet.tile(section));
        let own = position(section)?;
        let other = position(stretch.section().filter(|first| *first != section)?)?;
        if own == other {
            return remove(section);
        }
        Remedy::AddJoint.by(Edit::Place(Piece::Joint, stretch.tiles[(own + other - 1) / 2]))
    }

    fn take_sections(self, line: Thing) -> Option<Fix> {
        let sections = sections_of_line(self.sheet, self.survey, line);
        let has_its_key = self.survey.stretch_of(self.sheet, line)?.section().is_some();
        let is_other = sections != self.sheet.texts(line, "sections");
        Remedy::TakeSections.by(set(line, "sections", Value::Texts(sections))).filter(|_| has_its_key && is_other)
    }

    fn mend_level_crossing(self, crossing: Thing, misplacement: &Misplacement) -> Option<Fix> {
        match misplacement {
            Misplacement::Slanting => reset(crossing, "to"),
            Misplacement::KeyOnTrack(_) => reset(crossing, "key"),
            Misplacement::Seconds(field) => reset(crossing, field),
            Misplacement::NoRoomForKey => {
                Remedy::MoveAside.by(set(crossing, "key", free_place(self.sheet, self.survey, &[])))
            }
            Misplacement::NoCircuit(name) => {
                let section = self.sheet.find([Kind::Track, Kind::Section, Kind::Points, Kind::Crossing], name)?;
                Remedy::AddCircuit.by(set(section, "circuit", true))
            }
            Misplacement::AtFrame | Misplacement::NoTrack(_) | Misplacement::SecondRoad(..) => remove(crossing),
            Misplacement::NotPlain(_) | Misplacement::KeyInRoad(..) => None,
        }
    }

    /// The straight way from a signal runs out at an end of the track. Past the toe of points that is a platform, and
    /// otherwise a line.
    fn give_destination(self, signal: Thing) -> Option<Fix> {
        let layout = self.layout;
        let built = &layout.signals[layout.get::<SignalId>(&self.sheet.name(signal))?];
        let last = layout.straight_way_from(built.node, built.facing).last()?;
        let end = layout.nodes[last].tile;
        let stretch = self.survey.stretch_at(end).filter(|stretch| stretch.ends[built.facing] == End::OfTrack)?;
        let is_marked = |section| self.sheet.flag(section, "platform") || self.sheet.flag(section, "stabling");
        let has_amendments = !self.sheet.things(Kind::Route).is_empty();
        if stretch.line.is_some()
            || stretch.section().is_some_and(is_marked)
            || stretch.tiles.len() < 2
            || has_amendments
        {
            return None;
        }
        if self.survey.is_entry_signal(self.sheet, signal)
            && matches!(stretch.ends[built.facing.opposite()], End::Leg(_))
        {
            return Remedy::AddPlatform.by(Edit::Place(Piece::Platform, end));
        }
        Remedy::AddLine
            .by(Edit::Place(Piece::Line, end))
            .filter(|_| self.survey.way_out(self.sheet, end) == Some(built.facing))
    }

    /// Only a group key can go anywhere.
    fn move_key_aside(self, name: &str, other: &str) -> Option<Fix> {
        let key = self.sheet.find([Kind::Key], name).or_else(|| self.sheet.find([Kind::Key], other))?;
        Remedy::MoveAside.by(set(key, "at", free_place(self.sheet, self.survey, &[])))
    }
}
