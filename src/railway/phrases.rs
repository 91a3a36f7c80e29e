//! Sentences about the railway.

use crate::base::{Arguments, Language};
use crate::layout::{Apparatus, Element, Layout, LineId, Role, SectionKind};
use crate::railway::field::{Accident, Class, Doing, Fault, FaultKind, Happening, Helper, Part, Reply, TrainId};
use crate::railway::indications::Refusal;

impl Language {
    /// An element with its kind, such as "points W1".
    pub fn element(self, layout: &Layout, element: Element) -> String {
        let mut name = layout.name_of(element).to_owned();
        let kind = match element {
            Element::Section(id) if layout.sections[id].kind == SectionKind::Track => "track",
            Element::Route(id) => {
                let route = &layout.routes[id];
                if layout.apparatus == Apparatus::Desk {
                    name = format!("{}–{}", layout.start_name(route), layout.end_name(route));
                }
                if route.is_train() { "train-route" } else { "shunting-route" }
            }
            Element::Dwarf(_) if layout.apparatus == Apparatus::Frame => "shunting-signal",
            Element::Key(id) if let Role::Frame(_, look) = layout.keys[id].role => look.word(),
            Element::Key(id) if !layout.keys[id].label.is_empty() => {
                name = layout.keys[id].engraving();
                "group-key"
            }
            other => other.kind().noun(),
        };
        self.text_with(&format!("element-{kind}"), &[("name", &name)])
    }

    /// A sentence about up to two elements: `$a` and `$b` with their kinds, `$name` and `$other` without.
    pub fn about(self, layout: &Layout, id: &str, elements: &[Element], more: &Arguments<'_>) -> String {
        let described =
            |place: usize| elements.get(place).map(|element| self.element(layout, *element)).unwrap_or_default();
        let name = |place: usize| elements.get(place).map_or("", |element| layout.name_of(*element));
        let words = [described(0), described(1)];
        let own: &Arguments<'_> = &[("a", &words[0]), ("b", &words[1]), ("name", &name(0)), ("other", &name(1))];
        let sentence = self.text_with(id, &[own, more].concat());
        let mut letters = sentence.chars();
        letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
    }

    pub fn refusal(self, layout: &Layout, refusal: &Refusal) -> String {
        self.about(layout, &format!("refusal-{}", refusal.reason.word()), &refusal.elements, &[])
    }

    pub fn doing(self, layout: &Layout, doing: Doing) -> String {
        let name = match doing {
            Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
                layout.name_of(signal)
            }
            Doing::AtDwarf(dwarf) => layout.name_of(dwarf),
            Doing::WaitingForLine(line) => layout.name_of(layout.lines[line].neighbour),
            _ => "",
        };
        self.text_with(&format!("doing-{}", doing.word()), &[("name", &name)])
    }

    pub fn class(self, class: Class) -> String {
        self.text(match class {
            Class::Local => "class-local",
            Class::Express => "class-express",
            Class::Freight => "class-freight",
            Class::Engine => "class-engine",
        })
    }

    pub fn fault_kind(self, kind: FaultKind) -> String {
        self.text(&format!("fault-{}", kind.word()))
    }

    pub fn fault(self, layout: &Layout, fault: Fault) -> String {
        let kind = self.fault_kind(fault.kind);
        fault.on.map_or(kind.clone(), |element| format!("{kind} ({})", self.element(layout, element)))
    }

    pub(crate) fn reply(self, layout: &Layout, reply: &Reply) -> String {
        let from = |helper: Helper, what: &str, part: Part| {
            let who = if helper == Helper::Staff { "staff" } else { "technician" };
            let minutes = helper.takes().as_secs() / 60;
            self.text_with(&format!("reply-{who}-{what}"), &[("part", &self.part(layout, part)), ("minutes", &minutes)])
        };
        let on_line =
            |id, line: LineId| self.about(layout, id, &[layout.lines[line].neighbour.into(), line.into()], &[]);
        match reply {
            Reply::Inspecting(place) => self.about(layout, "reply-inspecting", &[*place], &[]),
            Reply::Inspected(place, true) => self.about(layout, "reply-clear", &[*place], &[]),
            Reply::Inspected(place, false) => self.about(layout, "reply-not-clear", &[*place], &[]),
            Reply::Coming(helper, part) => from(*helper, "coming", *part),
            Reply::NothingFound(helper, part) => from(*helper, "nothing", *part),
            Reply::AsksForLine(line) => on_line("reply-asks-for-line", *line),
            Reply::Granted(line) => on_line("reply-granted", *line),
        }
    }

    /// A part, as it is said on the telephone.
    pub fn part(self, layout: &Layout, part: Part) -> String {
        match part {
            Part::Element(element) => layout.name_of(element).to_owned(),
            Part::Equipment(kind) => self.text(&format!("part-{}", kind.word())),
        }
    }

    pub(crate) fn happening(self, layout: &Layout, train: &TrainId, happening: Happening) -> Option<String> {
        let (id, element): (_, Element) = match happening {
            Happening::Reached(_) | Happening::Warned(_) => return None,
            Happening::Entered(line) => ("entered", layout.lines[line].neighbour.into()),
            Happening::Left(line) => ("left", layout.lines[line].neighbour.into()),
            Happening::Arrived(track) => ("arrived", track.into()),
            Happening::Departed(track) => ("departed", track.into()),
            Happening::Stabled(track) => ("stabled", track.into()),
            Happening::Held(signal) => ("held", signal.into()),
            Happening::RangIn(signal) => ("rang-in", signal.into()),
            Happening::Tripped(signal) => ("tripped", signal.into()),
            Happening::CouldNotStop(post) => ("could-not-stop", post),
            Happening::Accident(Accident::PassedAtStop(signal)) => ("passed-at-stop", signal.into()),
            Happening::Accident(Accident::PassedDwarf(dwarf)) => ("passed-at-stop", dwarf.into()),
            Happening::Accident(Accident::Trailed(points)) => ("trailed", points.into()),
            Happening::Accident(Accident::Derailed(points)) => ("derailed", points.into()),
            Happening::Accident(Accident::OpenCrossing(switch)) => ("open-crossing", switch.into()),
            Happening::Accident(Accident::Collided(section)) => ("collided", section.into()),
        };
        Some(self.about(layout, &format!("train-{id}"), &[element], &[("train", train)]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::railway::indications::Reason;

    #[test]
    fn every_reason_and_fault_has_its_words() {
        let reasons = Reason::ALL.iter().map(|reason| format!("refusal-{}", reason.word()));
        for id in reasons.chain(FaultKind::ALL.map(|(_, word, _)| format!("fault-{word}"))) {
            assert_ne!(Language::GERMAN.text(&id), id);
        }
    }
}
