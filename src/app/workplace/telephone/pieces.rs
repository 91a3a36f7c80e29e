//! The pieces that a message is built from, and the slots that they go into.
//!
//! What a slot offers depends on the layout and the train list alone, and is in the order of the names. So no list
//! tells where a fault is, or where a train stands.

use std::collections::BTreeSet;

use super::speech::Voice;
use crate::layout::{Element, Layout, Lie, NeighbourId, SectionKind, SignalKind};
use crate::railway::field::{Class, Doing, FaultKind, Part, Post, TrainId, TrainView};
use crate::views::words::{bare_name, capitalised, element_title};

/// The speeds that can be ordered go in steps of this many km/h, up to the highest.
const KMH_STEP: u16 = 5;
const HIGHEST_KMH: u16 = 125;
/// The most lengths that are offered for uncoupling.
const MAX_CUTS: u32 = 10;
/// Extra trains are numbered from here on.
const FIRST_EXTRA_NUMBER: u32 = 9001;

/// Something that a message has to name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// A signal or dwarf to pass.
    Post,
    Speed,
    /// Something that can fail.
    Part,
    /// What a track check can cover.
    Place,
    Line,
    Points,
    HandPoints,
    Lie,
    /// A track of the station that wagons can roll to.
    Track,
    /// How much to uncouple.
    Cut,
    /// Where a gang can work.
    Worksite,
    LevelCrossing,
    Train,
    /// What a train can be formed of.
    Vehicles,
    /// The train that they are to form.
    Onward,
}

/// What fills a [`Slot`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Element(Element),
    /// Something that a station has once, by the fault that befalls it.
    Equipment(FaultKind),
    StationLimit,
    Kmh(u16),
    Lie(Lie),
    /// All that is behind the engine, which is so many metres.
    AllWagons(u32),
    RearMetres(u32),
    Train(TrainId),
    /// With their length in metres.
    Vehicles(TrainId, u32),
    Onward {
        train: TrainId,
        to: NeighbourId,
        is_extra: bool,
    },
}

/// The trains whose drivers are in the directory.
#[derive(Clone, Copy)]
pub struct KnownTrains<'a> {
    pub all: &'a [&'a TrainView],
    pub on_the_line: Option<&'a TrainView>,
    /// All of the train list, with the vehicles that have no driver.
    pub listed: &'a [TrainView],
}

impl KnownTrains<'_> {
    /// In the order in which people count. A long timetable uses a name again, which is listed once.
    pub fn names(self) -> Vec<TrainId> {
        let mut names: Vec<&TrainId> = self.all.iter().map(|train| &train.id).collect();
        names.sort_by_key(|train| NaturalOrder::of(train.name()));
        names.dedup();
        names.into_iter().cloned().collect()
    }

    /// Those that are no train, and the trains that have ended here.
    fn spare_vehicles(self) -> Vec<Piece> {
        let has_ended =
            |train: &TrainView| train.has_called() && train.service.as_ref().is_none_or(|it| it.to.is_none());
        let mut spare: Vec<&TrainView> = self.listed.iter().filter(|train| has_ended(train)).collect();
        spare.retain(|train| train.metres >= Class::Engine.usual_metres());
        spare.sort_by_key(|train| NaturalOrder::of(train.id.name()));
        spare.into_iter().map(|train| Piece::Vehicles(train.id.clone(), train.metres)).collect()
    }

    /// The trains that wait for vehicles, and an extra one to each neighbour under the first number that is free.
    fn onward_trains(self, layout: &Layout) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for train in self.listed.iter().filter(|train| train.doing == Doing::Due) {
            if let Some(to) = train.service.as_ref().filter(|it| it.is_formed_here()).and_then(|it| it.to) {
                pieces.push(Piece::Onward { train: train.id.clone(), to, is_extra: false });
            }
        }
        let mut numbers = (FIRST_EXTRA_NUMBER..).map(|number| TrainId::new(&number.to_string()));
        if let Some(train) = numbers.find(|id| self.listed.iter().all(|train| train.id != *id)) {
            let extra = |to| Piece::Onward { train: train.clone(), to, is_extra: true };
            pieces.extend(layout.neighbours.indices().map(extra));
        }
        pieces
    }
}

impl Slot {
    /// Whether the slot can be filled with this element.
    pub fn takes(self, layout: &Layout, element: Element) -> bool {
        match (self, element) {
            (Self::Post, Element::Signal(_) | Element::Dwarf(_)) => true,
            (Self::Part, Element::Signal(_) | Element::Dwarf(_) | Element::Line(_)) => true,
            (Self::Part | Self::Place | Self::Worksite, Element::Points(_) | Element::Section(_)) => true,
            (Self::Place, Element::Signal(signal)) => layout.signals[signal].kind == SignalKind::Main,
            (Self::Line, Element::Line(_)) | (Self::Points, Element::Points(_)) => true,
            (Self::Part | Self::LevelCrossing, Element::LevelCrossing(_)) => true,
            (Self::HandPoints, Element::Points(points)) => layout.points[points].by_hand,
            (Self::Track, Element::Section(id)) => {
                layout.sections[id].kind == SectionKind::Track && layout.sections[id].line.is_none()
            }
            _ => false,
        }
    }

    /// All that can fill the slot.
    pub fn pieces(self, layout: &Layout, trains: KnownTrains<'_>) -> Vec<Piece> {
        let elements = named_elements(layout).into_iter().filter(|element| self.takes(layout, *element));
        let mut pieces: Vec<Piece> = elements.map(Piece::Element).collect();
        match self {
            Self::Post => pieces.push(Piece::StationLimit),
            Self::Speed => pieces.extend((KMH_STEP..=HIGHEST_KMH).step_by(KMH_STEP.into()).map(Piece::Kmh)),
            Self::Part => {
                let of_installation = FaultKind::ALL.into_iter().filter(|kind| kind.element_kinds().is_empty());
                pieces.extend(of_installation.map(Piece::Equipment));
            }
            Self::Lie => pieces.extend([Lie::Left, Lie::Right].map(Piece::Lie)),
            Self::Cut => pieces.extend(trains.on_the_line.map(cuts).unwrap_or_default()),
            Self::Vehicles => pieces.extend(trains.spare_vehicles()),
            Self::Onward => pieces.extend(trains.onward_trains(layout)),
            Self::Train => pieces.extend(trains.names().into_iter().map(Piece::Train)),
            _ => {}
        }
        pieces
    }
}

/// One kind after the other, each in the order in which people count. Points stand for the section of their name.
fn named_elements(layout: &Layout) -> Vec<Element> {
    let is_named_after_points = |name: &str| layout.points.iter().any(|points| points.name == name);
    let sections = layout.sections.indices().filter(|id| !is_named_after_points(layout.name_of(*id)));
    let kinds: [Vec<Element>; 6] = [
        layout.signals.indices().map(Element::from).collect(),
        layout.dwarfs.indices().map(Element::from).collect(),
        layout.points.indices().map(Element::from).collect(),
        sections.map(Element::from).collect(),
        layout.lines.indices().map(Element::from).collect(),
        layout.automatic_crossings().map(Element::from).collect(),
    ];
    let mut elements = Vec::new();
    for mut of_kind in kinds {
        of_kind.sort_by_key(|element| NaturalOrder::of(layout.name_of(*element)));
        elements.append(&mut of_kind);
    }
    elements
}

/// All that is behind the engine, or from the rear a round length or that of a train that it forms.
fn cuts(train: &TrainView) -> Vec<Piece> {
    let wagon_metres = train.metres.saturating_sub(Class::Engine.usual_metres());
    if wagon_metres == 0 {
        return Vec::new();
    }
    let step = wagon_metres.div_ceil(MAX_CUTS).next_multiple_of(10);
    let mut cuts = vec![Piece::AllWagons(wagon_metres)];
    let mut lengths: BTreeSet<u32> = (step..wagon_metres).step_by(step as usize).collect();
    let working = train.service.as_ref().and_then(|service| service.working_fed());
    lengths.extend(working.iter().flat_map(|working| &working.formed).map(|formed| formed.metres));
    cuts.extend(lengths.range(..wagon_metres).copied().map(Piece::RearMetres));
    cuts
}

impl Piece {
    pub fn part(&self, layout: &Layout) -> Option<Part> {
        match *self {
            Self::Element(element) => Some(Part::of(layout, element)),
            Self::Equipment(kind) => Some(Part::Equipment(kind)),
            _ => None,
        }
    }

    pub fn post(&self) -> Option<Post> {
        match *self {
            Self::Element(Element::Signal(signal)) => Some(Post::Signal(signal)),
            Self::Element(Element::Dwarf(dwarf)) => Some(Post::Dwarf(dwarf)),
            Self::StationLimit => Some(Post::Limit),
            _ => None,
        }
    }

    /// The id of the heading that it is listed under.
    pub fn heading(&self, slot: Slot) -> &'static str {
        match *self {
            Self::Element(Element::Signal(_)) if slot == Slot::Place => "heading-ways",
            Self::Element(Element::Signal(_)) => "heading-signals",
            Self::Element(Element::Dwarf(_)) => "heading-dwarfs",
            Self::Element(Element::Points(_)) => "heading-points",
            Self::Element(Element::Line(_)) => "heading-lines",
            Self::Element(Element::LevelCrossing(_)) => "heading-level-crossings",
            Self::Element(_) => "heading-tracks",
            Self::Onward { is_extra: false, .. } => "heading-booked",
            Self::Onward { is_extra: true, .. } => "heading-extra",
            _ => "heading-other",
        }
    }

    /// Its whole name: "Signal A32".
    pub fn title(&self, slot: Slot, voice: Voice<'_>) -> String {
        let Voice { language, layout } = voice;
        match *self {
            Self::Element(Element::Signal(signal)) if slot == Slot::Place => {
                language.text_with("piece-way-from", &[("name", &layout.name_of(signal))])
            }
            Self::Element(element) => element_title(language, layout, element),
            Self::Equipment(kind) => capitalised(&language.part(layout, Part::Equipment(kind))),
            Self::Train(ref train) => train.to_string(),
            Self::Vehicles(ref name, metres) => {
                language.text_with("piece-vehicles", &[("name", name), ("metres", &metres)])
            }
            Self::Onward { ref train, to, .. } => {
                language.text_with("piece-onward", &[("train", train), ("to", &layout.name_of(to))])
            }
            Self::StationLimit => language.text("piece-limit"),
            Self::Kmh(kmh) => language.text_with("piece-kmh", &[("kmh", &kmh)]),
            Self::Lie(lie) => language.text(&format!("piece-{}", lie.word())),
            Self::AllWagons(metres) => language.text_with("order-uncouple-all", &[("metres", &metres)]),
            Self::RearMetres(metres) => language.text_with("order-uncouple-rear", &[("metres", &metres)]),
        }
    }

    /// Its name under its heading: "A32". A line's name says little without its neighbour.
    pub fn label(&self, slot: Slot, voice: Voice<'_>) -> String {
        let Voice { language, layout } = voice;
        match *self {
            Self::Element(Element::Line(line)) => {
                let name = capitalised(&bare_name(language, layout, line.into()));
                let neighbour = layout.name_of(layout.lines[line].neighbour);
                if name.contains(neighbour) { name } else { format!("{name} {neighbour}") }
            }
            Self::Element(element) => capitalised(&bare_name(language, layout, element)),
            Self::Kmh(kmh) => kmh.to_string(),
            _ => self.title(slot, voice),
        }
    }
}

/// The order in which people count: W9 comes before W11.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct NaturalOrder<'a> {
    letters: &'a str,
    number: u32,
    rest: &'a str,
}

impl<'a> NaturalOrder<'a> {
    fn of(name: &'a str) -> Self {
        let first_digit = name.find(|letter: char| letter.is_ascii_digit()).unwrap_or(name.len());
        let (letters, from_digits) = name.split_at(first_digit);
        let digit_count = from_digits.find(|letter: char| !letter.is_ascii_digit()).unwrap_or(from_digits.len());
        let (digits, rest) = from_digits.split_at(digit_count);
        Self { letters, number: digits.parse().unwrap_or(0), rest }
    }
}
