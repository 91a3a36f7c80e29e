//! One fault, and the set of those that are present.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::kind::FaultKind;
use crate::layout::{Element, Flow, Layout, LineDetection, SignalKind};

/// What is wrong, and where.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    /// None for the kinds that befall the whole installation.
    pub on: Option<Element>,
}

impl Fault {
    pub fn of_element(kind: FaultKind, element: impl Into<Element>) -> Self {
        Self { kind, on: Some(element.into()) }
    }

    pub fn of_installation(kind: FaultKind) -> Self {
        Self { kind, on: None }
    }

    /// Every fault of a kind that a station can have.
    pub fn all_of(kind: FaultKind, layout: &Layout) -> impl Iterator<Item = Self> + '_ {
        let of_elements = elements_that_can_fail(layout).map(move |element| Self::of_element(kind, element));
        let candidates = of_elements.chain([Self::of_installation(kind)]);
        candidates.filter(|fault| fault.is_possible(layout))
    }

    /// Whether the place of this fault has the equipment that fails.
    pub fn is_possible(self, layout: &Layout) -> bool {
        match (self.kind, self.on) {
            (FaultKind::Track, Some(Element::Section(section))) => layout.sections[section].has_circuit,
            (FaultKind::Counter, Some(Element::Line(line))) => layout.lines[line].detection == LineDetection::Axles,
            (FaultKind::Engine, Some(Element::Signal(signal))) => layout.signals[signal].kind == SignalKind::Main,
            (FaultKind::Tail | FaultKind::Parting, Some(Element::Line(line))) => {
                layout.lines[line].far_end.is_some() && layout.lines[line].allows(Flow::In)
            }
            (kind, Some(element)) => kind.element_kinds().contains(&element.kind()),
            (kind, None) => kind.element_kinds().is_empty(),
        }
    }
}

fn elements_that_can_fail(layout: &Layout) -> impl Iterator<Item = Element> {
    let signals = layout.signals.indices().map(Element::from);
    let dwarfs = layout.dwarfs.indices().map(Element::from);
    let points = layout.points.indices().map(Element::from);
    let sections = layout.sections.indices().map(Element::from);
    let lines = layout.lines.indices().map(Element::from);
    let crossings = layout.automatic_crossings().map(Element::from);
    signals.chain(dwarfs).chain(points).chain(sections).chain(lines).chain(crossings)
}

/// The faults that are present at one time.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::railway::field) struct FaultSet(BTreeSet<Fault>);

impl FaultSet {
    /// Whether an element has a fault of that kind.
    pub fn has(&self, kind: FaultKind, element: impl Into<Element>) -> bool {
        self.contains(Fault::of_element(kind, element))
    }

    /// Whether the installation as a whole has a fault of that kind.
    pub fn installation_has(&self, kind: FaultKind) -> bool {
        self.contains(Fault::of_installation(kind))
    }

    pub fn contains(&self, fault: Fault) -> bool {
        self.0.contains(&fault)
    }

    /// Whether any fault is here that `earlier` did not have.
    pub fn has_any_new_since(&self, earlier: &Self) -> bool {
        !self.0.is_subset(&earlier.0)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = Fault> + '_ {
        self.0.iter().copied()
    }

    pub fn insert(&mut self, fault: Fault) {
        self.0.insert(fault);
    }

    pub fn remove(&mut self, fault: Fault) {
        self.0.remove(&fault);
    }
}
