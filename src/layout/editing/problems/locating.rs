//! Finds the thing and the tiles that one of the builder's flaws is about.

use super::{Cause, Inspection, Problem, Severity};
use crate::base::{fold, same_name};
use crate::layout::build::{Flaw, FrameFlaw, Misplacement, TileShape};
use crate::layout::editing::places::{shifted, tile_under};
use crate::layout::editing::references::{NameField, Reference};
use crate::layout::editing::things::{Kind, Thing};
use crate::layout::{ElementKind, KeyId, Tile};

impl Inspection<'_> {
    /// None for a flaw that only follows from an earlier one.
    pub(super) fn problem_for(self, flaw: Flaw, has_earlier: bool) -> Option<Problem> {
        let thing = self.thing_of(&flaw);
        let mut tiles = self.tiles_of(&flaw);
        if tiles.is_empty() {
            tiles.extend(thing.and_then(|thing| self.sheet.tile(thing)));
        }

        let is_tangle = |tile: &Tile| self.survey.mosaic.shape(*tile) == Some(TileShape::Tangle);
        let cause = match flaw {
            Flaw::UnnamedMeeting { tile } | Flaw::NoJunction { tile, .. } if is_tangle(&tile) => Cause::Tangle,
            Flaw::UnknownName { name, .. } if has_earlier && self.is_left_out(&name) => return None,
            Flaw::UnknownName { name, .. } if thing.is_none() && self.sheet.has_frame() => Cause::UnknownInFrame(name),
            // What the builder has left out of the track makes ends and gaps that are not in the file.
            Flaw::NoSection { tile } if has_earlier && !self.lacks_section(tile) => return None,
            Flaw::FacesEnd { tile, .. } if has_earlier && !self.ends_near(tile) => return None,
            Flaw::NoTrack { tile, .. } | Flaw::JointOffTrack { tile }
                if has_earlier && self.survey.mosaic.has(tile) =>
            {
                return None;
            }
            flaw => Cause::Flaw(flaw),
        };
        let fix = if let Cause::Flaw(flaw) = &cause { self.fix_for(flaw, thing) } else { None };
        Some(Problem { severity: Severity::Error, tiles, thing, fix, cause })
    }

    /// Whether the file has an element of this name that could not be built.
    fn is_left_out(self, name: &str) -> bool {
        let is_built = self.layout.names.elements().any(|element| same_name(self.layout.name_of(element), name));
        let is_frame_route = self.sheet.frame_route_names().iter().any(|route| same_name(route, name));
        !is_built
            && (is_frame_route
                || NameField::all(self.sheet).iter().any(|field| same_name(&field.name(self.sheet), name)))
    }

    fn lacks_section(self, tile: Tile) -> bool {
        self.survey.stretch_at(tile).is_some_and(|stretch| stretch.sections.is_empty() && !stretch.touches_junction())
    }

    fn ends_near(self, tile: Tile) -> bool {
        self.survey.mosaic.neighbours(tile).count() < 2
    }

    fn thing_of(self, flaw: &Flaw) -> Option<Thing> {
        let sheet = self.sheet;
        let listed = |kind, index: &usize| Some(Thing { kind, index: *index });
        match flaw {
            Flaw::Size => Some(Thing::STATION),
            Flaw::Rule { .. } => Some(Thing::RULES),
            Flaw::SectionLength { name } => sheet.find([Kind::Track, Kind::Section, Kind::Points], name),
            Flaw::BadName { name } => self.fields_named(name).first().map(|field| field.thing),
            Flaw::DuplicateName { name, kind } => self.second_bearer(name, *kind).map(|field| field.thing),
            Flaw::UnknownName { name, .. } => self.dangling_reference(name).map(|reference| reference.thing),
            Flaw::ManyPlaces { name }
            | Flaw::NamelessPlace { name }
            | Flaw::OwnPlace { name, .. }
            | Flaw::DuplicatePlace { name, .. } => sheet.find([Kind::Neighbour], name),
            Flaw::BadLink { from, to } => {
                let has_ends =
                    |link: &Thing| sheet.tile(*link) == Some(*from) && sheet.tile_in(*link, "to") == Some(*to);
                sheet.things(Kind::Link).into_iter().rfind(has_ends)
            }
            Flaw::SecondJunction { name, tile, .. }
            | Flaw::NoJunction { name, tile }
            | Flaw::NoTrack { name, tile }
            | Flaw::OnJunction { name, tile }
            | Flaw::SecondSignal { name, tile }
            | Flaw::FacesEnd { name, tile } => self.field_at(name, *tile).map(|field| field.thing),
            Flaw::PointsSpeed { name } => sheet.find([Kind::Points], name),
            Flaw::JointOffTrack { tile } => sheet.find_on([Kind::Joint], *tile),
            Flaw::SecondSection { name, .. } | Flaw::MisplacedContact { name } => sheet.find(Kind::SECTIONS, name),
            Flaw::LineOutOfOrder { name } => sheet.find([Kind::Line], name),
            Flaw::LevelCrossing { name, .. } => sheet.find([Kind::LevelCrossing], name),
            Flaw::NotClearOf { name, .. }
            | Flaw::TooManyRoutes { name, .. }
            | Flaw::NoRouteFrom { name }
            | Flaw::MisplacedBlockSignal { name } => sheet.find(Kind::SIGNALS, name),
            Flaw::NoSuchRoute { index, .. } => listed(Kind::Route, index),
            Flaw::AutomaticPath { index, .. } => listed(Kind::Automatic, index),
            Flaw::NoTargets { name } => {
                let lacks_targets = |thing: &Thing| sheet.name(*thing) == *name && sheet.texts(*thing, "on").is_empty();
                sheet.things_of([Kind::Key, Kind::Window]).into_iter().rfind(lacks_targets)
            }
            Flaw::MisplacedWindow { name } => sheet.find([Kind::Window], name),
            Flaw::MisplacedInstrument { index } => listed(Kind::Instrument, index),
            Flaw::MisplacedLabel { index } => listed(Kind::Label, index),
            Flaw::KeyOffDesk { name } | Flaw::SecondKey { name, .. } => {
                sheet.find([Kind::Key], name).or_else(|| self.fields_named(name).first().map(|field| field.thing))
            }
            Flaw::Frame(FrameFlaw::NoLever { name }) => {
                sheet.find([Kind::Points], name).or_else(|| sheet.find([Kind::Points], name.strip_suffix(['a', 'b'])?))
            }
            Flaw::Frame(FrameFlaw::NoWay { signal, .. }) => sheet.find([Kind::Signal], signal),
            _ => None,
        }
    }

    /// There are none where the flaw's thing says it all.
    fn tiles_of(self, flaw: &Flaw) -> Vec<Tile> {
        match flaw {
            Flaw::TrackOffDesk { from, to, .. } | Flaw::CrookedTrack { from, to } | Flaw::BadLink { from, to } => {
                vec![*from, *to]
            }
            Flaw::CrossingBetweenTiles { tile } => {
                [[0, 0], [1, 0], [0, 1], [1, 1]].map(|[x, y]| shifted(*tile, x, y)).into()
            }
            Flaw::NoSection { tile } => {
                self.survey.stretch_at(*tile).map_or(vec![*tile], |stretch| stretch.tiles.clone())
            }
            Flaw::SecondJunction { tile, .. }
            | Flaw::NoJunction { tile, .. }
            | Flaw::UnnamedMeeting { tile }
            | Flaw::NoTrack { tile, .. }
            | Flaw::OnJunction { tile, .. }
            | Flaw::SecondSignal { tile, .. }
            | Flaw::FacesEnd { tile, .. }
            | Flaw::JointOffTrack { tile }
            | Flaw::Frame(FrameFlaw::SecondShuntingSignal { tile, .. }) => vec![*tile],
            Flaw::LevelCrossing {
                misplacement:
                    Misplacement::NoTrack(tile)
                    | Misplacement::NotPlain(tile)
                    | Misplacement::KeyInRoad(_, tile)
                    | Misplacement::SecondRoad(_, tile)
                    | Misplacement::KeyOnTrack(tile),
                ..
            } => vec![*tile],
            Flaw::SecondKey { name, .. }
            | Flaw::Frame(
                FrameFlaw::BadPredecessor { name } | FrameFlaw::NoSections { name } | FrameFlaw::NoColumn { name },
            ) => Vec::from_iter(self.layout.get::<KeyId>(name).map(|key| tile_under(self.layout.keys[key].at))),
            _ => Vec::new(),
        }
    }

    pub(super) fn fields_named(self, name: &str) -> Vec<NameField> {
        let mut fields = NameField::all(self.sheet);
        fields.retain(|field| field.name(self.sheet) == name);
        fields
    }

    /// The name of what stands on a tile, or of the dwarf whose key is there.
    pub(super) fn field_at(self, name: &str, tile: Tile) -> Option<NameField> {
        let is_there = |field: &NameField| field.key == "dwarf" || self.sheet.tile(field.thing) == Some(tile);
        self.fields_named(name).into_iter().rfind(is_there)
    }

    /// The last of the elements that share a name. Keys have the names of what they belong to, whatever that is.
    pub(super) fn second_bearer(self, name: &str, kind: ElementKind) -> Option<NameField> {
        let bears = |field: &NameField, any_kind: bool| {
            let is_meant = |((own_kind, own), _): &(_, _)| *own == fold(name) && (any_kind || *own_kind == kind);
            field.bearers(self.sheet, &field.name(self.sheet)).iter().any(is_meant)
        };
        let fields = NameField::all(self.sheet);
        let has_key = |field: &&NameField| !matches!(field.thing.kind, Kind::Window | Kind::Neighbour | Kind::Section);
        let of_kind = fields.iter().rfind(|field| bears(field, false));
        of_kind.or_else(|| fields.iter().filter(has_key).rfind(|field| bears(field, true))).copied()
    }

    /// The first field outside a frame that has this name in it, and finds no such element.
    pub(super) fn dangling_reference(self, name: &str) -> Option<Reference> {
        let dangles = |reference: &Reference| {
            let finds_none = reference.kinds.iter().all(|kind| self.layout.names.get(*kind, name).is_none());
            reference.names.iter().any(|own| own == name) && finds_none
        };
        let is_route_of_return = |reference: &Reference| {
            let end = |key| self.sheet.text(reference.thing, key).unwrap_or_default();
            reference.thing.kind == Kind::Return && format!("{}-{}", end("from"), end("to")) == name
        };
        Reference::all(self.sheet).into_iter().find(|reference| dangles(reference) || is_route_of_return(reference))
    }
}
