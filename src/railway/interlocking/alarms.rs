//! What rings: the fault alarm, the points bell and the line bells (Z 9/69 §19, §21.3).

use std::time::Duration;

use super::Interlocking;
use crate::base::Time;
use crate::layout::{Bell, Element, NeighbourId, Route, SectionId};
use crate::railway::indications::{Detection, Peal, Sound};

/// How long a line bell's window stays lit.
const PEAL: Duration = Duration::from_secs(6);

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Alarms {
    /// Each disturbance that stands, and whether its bell has been silenced.
    standing: Vec<(Alarm, bool)>,
    peals: Vec<(NeighbourId, Time)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Alarm {
    Element(Element),
    Charger,
}

impl Alarm {
    fn is_points(self) -> bool {
        matches!(self, Self::Element(Element::Points(_)))
    }
}

impl Alarms {
    pub fn timers(&self) -> impl Iterator<Item = Time> + '_ {
        self.peals.iter().map(|(_, until)| *until)
    }

    /// Whether a disturbance stands at points, or at anything else.
    pub fn stands(&self, points: bool) -> bool {
        self.standing.iter().any(|(alarm, _)| alarm.is_points() == points)
    }

    pub fn rings(&self, points: bool) -> bool {
        self.standing.iter().any(|(alarm, silenced)| alarm.is_points() == points && !silenced)
    }

    /// The lamps stay, and the next disturbance rings again.
    pub fn silence(&mut self) {
        self.standing.iter_mut().for_each(|(_, silenced)| *silenced = true);
    }

    pub fn is_pealing(&self, neighbour: NeighbourId, now: Time) -> bool {
        self.peals.iter().any(|(to, until)| *to == neighbour && *until > now)
    }
}

impl Interlocking {
    pub(super) fn raise_alarms(&mut self) {
        let signals = self.controls.signals.iter_enumerated().filter(|(_, s)| s.disturbed).map(|(id, _)| id.into());
        let dwarfs = self.disturbed_dwarfs().map(Element::from);
        let points =
            self.layout.points.indices().filter(|id| self.detection(*id) == Detection::Lost).map(Element::from);
        let charger = self.supply.equipment.charger_failed.then_some(Alarm::Charger);
        let alarms = signals.chain(dwarfs).chain(points).map(Alarm::Element).chain(charger);
        let standing = alarms.map(|alarm| (alarm, self.alarms.standing.contains(&(alarm, true)))).collect();
        self.alarms.standing = standing;
    }

    pub(super) fn ring(&mut self, neighbour: NeighbourId, peal: Peal) {
        self.alarms.peals.retain(|(to, _)| *to != neighbour);
        self.alarms.peals.push((neighbour, self.now + PEAL));
        self.sound(Sound::LineBell(peal));
    }

    fn ring_by_itself(&mut self, route: &Route, when: Bell) {
        let neighbour = route.line.map(|line| self.layout.lines[line].neighbour);
        if let Some(neighbour) = neighbour.filter(|neighbour| self.layout.neighbours[*neighbour].bell == Some(when)) {
            self.ring(neighbour, Peal::Train);
        }
    }

    /// §19.1: a train has left past a clear signal.
    pub(super) fn ring_at_exit(&mut self, route: &Route) {
        self.ring_by_itself(route, Bell::AtExit);
    }

    /// §19.2: a train has passed the last block signal, and automatic working will take it on from the platform.
    pub(super) fn ring_on_approach(&mut self, section: SectionId) {
        let layout = self.layout.clone();
        let train = self.describer.get(section);
        let is_last =
            layout.lines.iter().any(|line| line.sections[0] == section && train.heading != Some(line.outward));
        let digit = train.number.map(|number| number.first_digit());
        let Some(path) = layout.automatic.iter().find(|path| is_last && digit.is_some() && path.digit == digit) else {
            return;
        };
        let mut onward = path.routes[1..].iter().map(|route| &layout.routes[*route]);
        let automatic = onward.clone().filter_map(Route::signal).all(|signal| self.latches[signal].automatic);
        if let Some(last) = onward.next_back().filter(|last| automatic && Some(last.direction) == train.heading) {
            self.ring_by_itself(last, Bell::OnApproach);
        }
    }
}
