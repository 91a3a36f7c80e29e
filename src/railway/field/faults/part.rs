//! What someone can be sent to repair.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::fault::Fault;
use super::kind::FaultKind;
use crate::base::same_name;
use crate::layout::{Element, ElementKind, Layout, SectionId, deserialize_by_name, serialize_by_name};

/// The kinds of element that can fail. Where several share a name, the first stands for them all.
const REPAIRABLE: [ElementKind; 6] = [
    ElementKind::Signal,
    ElementKind::Dwarf,
    ElementKind::Points,
    ElementKind::Section,
    ElementKind::Line,
    ElementKind::LevelCrossing,
];

/// A part of the installation, as it is named on the telephone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Part {
    /// All that bears one element's name, such as points and their track circuit. [`Part::of`] makes it.
    Element(Element),
    /// Something that a station has once, such as the printer, by the kind of fault that befalls it.
    Equipment(FaultKind),
}

impl Part {
    /// The part that an element belongs to.
    pub fn of(layout: &Layout, element: impl Into<Element>) -> Self {
        let element = element.into();
        let namesake = layout.find_among(&REPAIRABLE, layout.name_of(element));
        Self::Element(namesake.unwrap_or(element))
    }

    /// The part of that name, or a sentence that offers the nearest name.
    pub fn find(layout: &Layout, name: &str) -> Result<Self, String> {
        for kind in FaultKind::ALL {
            if kind.element_kinds().is_empty() && same_name(kind.word(), name) {
                return Ok(Self::Equipment(kind));
            }
        }
        layout.find_among(&REPAIRABLE, name).map(Self::Element)
    }

    /// Its name in drills and recordings.
    pub fn name(self, layout: &Layout) -> &str {
        match self {
            Self::Element(element) => layout.name_of(element),
            Self::Equipment(kind) => kind.word(),
        }
    }

    /// The sections that someone sees who is sent there.
    fn sections(self, layout: &Layout) -> Vec<SectionId> {
        let mut sections = Vec::new();
        for kind in [ElementKind::Points, ElementKind::Section, ElementKind::Line] {
            if let Ok(namesake) = layout.find_among(&[kind], self.name(layout)) {
                sections.extend(layout.sections_of(namesake));
            }
        }
        sections
    }
}

impl Fault {
    /// The part whose repair ends this fault.
    pub fn part(self, layout: &Layout) -> Part {
        match self.on {
            Some(element) => Part::of(layout, element),
            None => Part::Equipment(self.kind),
        }
    }

    /// Whether someone sent to that part finds this fault.
    ///
    /// Points and their track circuit are one place, as are a line's sections.
    pub fn is_found_at(self, layout: &Layout, part: Part) -> bool {
        if self.part(layout) == part {
            return true;
        }
        let Some(element) = self.on else { return false };
        let seen = part.sections(layout);
        layout.sections_of(element).iter().any(|section| seen.contains(section))
    }
}

/// A part is stored by its name.
impl Serialize for Part {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize_by_name(serializer, |layout| self.name(layout).to_owned())
    }
}

impl<'de> Deserialize<'de> for Part {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stand_in = Self::Equipment(FaultKind::Printer);
        deserialize_by_name(deserializer, stand_in, |layout, name| Self::find(layout, name).ok())
    }
}
