//! Sentences about the railway, in any language.
//!
//! Each function picks a message of `railway.ftl` or `frames.ftl` and fills in the names from the layout.

use crate::base::{Arguments, Language};
use crate::layout::{Element, KeyId, KeyRole, Layout, LineId, SectionKind};
#[cfg(feature = "window")]
use crate::railway::field::Class;
use crate::railway::field::{
    Accident, Doing, Fault, FaultKind, FieldPractices, Happening, Helper, Part, Reply, TrainId,
};
use crate::railway::indications::Refusal;

impl Language {
    /// An element with its kind, such as "points W1".
    pub fn element(self, layout: &Layout, element: Element) -> String {
        let kind = kind_word(layout, element);
        let name = spoken_name(layout, element);
        self.text_with(&format!("element-{kind}"), &[("name", &name)])
    }

    /// The message `id` as a sentence about up to two elements.
    ///
    /// In the message, `$a` and `$b` are the elements with their kinds, and `$name` and `$other` their bare names.
    pub fn sentence_about(self, layout: &Layout, id: &str, elements: &[Element], more: &Arguments<'_>) -> String {
        let with_kind =
            |element: Option<Element>| element.map_or(String::new(), |element| self.element(layout, element));
        let bare_name = |element: Option<Element>| element.map_or("", |element| layout.name_of(element));

        let first = elements.first().copied();
        let second = elements.get(1).copied();
        let own: &Arguments<'_> = &[
            ("a", &with_kind(first)),
            ("b", &with_kind(second)),
            ("name", &bare_name(first)),
            ("other", &bare_name(second)),
        ];
        capitalised(&self.text_with(id, &[own, more].concat()))
    }

    /// Why something was refused.
    pub fn refusal(self, layout: &Layout, refusal: &Refusal) -> String {
        self.sentence_about(layout, &format!("refusal-{}", refusal.reason.word()), &refusal.elements, &[])
    }

    /// What a train is doing, with the name of whatever it waits for.
    pub fn doing(self, layout: &Layout, doing: Doing) -> String {
        let name = match doing {
            Doing::AtSignal(signal) | Doing::WaitingForDeparture(signal) | Doing::Overran(signal) => {
                layout.name_of(signal)
            }
            Doing::AtDwarf(dwarf) => layout.name_of(dwarf),
            Doing::AtCrossing(crossing) => layout.name_of(crossing),
            Doing::WaitingForLine(line) => layout.name_of(layout.lines[line].neighbour),
            _ => "",
        };
        self.text_with(&format!("doing-{}", doing.word()), &[("name", &name)])
    }

    #[cfg(feature = "window")]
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

    /// The kind of a fault, with its element in brackets if it has one.
    pub fn fault(self, layout: &Layout, fault: Fault) -> String {
        let kind = self.fault_kind(fault.kind);
        match fault.on {
            Some(element) => format!("{kind} ({})", self.element(layout, element)),
            None => kind,
        }
    }

    /// A part, as it is said on the telephone.
    pub fn part(self, layout: &Layout, part: Part) -> String {
        match part {
            Part::Element(element) => layout.name_of(element).to_owned(),
            Part::Equipment(kind) => self.text(&format!("part-{}", kind.word())),
        }
    }

    /// What someone outside says on the telephone. None for a greeting.
    pub(crate) fn reply(self, layout: &Layout, reply: &Reply) -> Option<String> {
        let sentence = match *reply {
            Reply::Call(ref reply) => return self.call_reply(layout, reply),
            Reply::Inspecting(place) => self.sentence_about(layout, "reply-inspecting", &[place], &[]),
            Reply::Inspected(place, true) => self.sentence_about(layout, "reply-clear", &[place], &[]),
            Reply::Inspected(place, false) => self.sentence_about(layout, "reply-not-clear", &[place], &[]),
            Reply::Coming(helper, part) => self.helpers_reply(layout, helper, "coming", part),
            Reply::NothingFound(helper, part) => self.helpers_reply(layout, helper, "nothing", part),
            Reply::AsksForLine(line) => self.neighbours_reply(layout, "reply-asks-for-line", line),
            Reply::Incident(ref report) => {
                report.phrase(layout).say(|id, elements, more| self.sentence_about(layout, id, elements, more))
            }
            Reply::Granted(line) => self.neighbours_reply(layout, "reply-granted", line),
        };
        Some(sentence)
    }

    /// The message `reply-WHO-WHAT`.
    fn helpers_reply(self, layout: &Layout, helper: Helper, what: &str, part: Part) -> String {
        let who = match helper {
            Helper::Staff => "staff",
            Helper::Technician => "technician",
        };
        let part = self.part(layout, part);
        let minutes = helper.repair_time().as_secs() / 60;
        self.text_with(&format!("reply-{who}-{what}"), &[("part", &part), ("minutes", &minutes)])
    }

    fn neighbours_reply(self, layout: &Layout, id: &str, line: LineId) -> String {
        let neighbour = layout.lines[line].neighbour;
        self.sentence_about(layout, id, &[neighbour.into(), line.into()], &[])
    }

    /// What has happened to a train. None for what happens too often to be worth a sentence.
    pub(crate) fn happening(self, layout: &Layout, train: &TrainId, happening: Happening) -> Option<String> {
        let (word, element): (&str, Element) = match happening {
            Happening::Reached(_) | Happening::Warned(_) => return None,
            Happening::Entered(line) => ("entered", layout.lines[line].neighbour.into()),
            Happening::Left(line) => ("left", layout.lines[line].neighbour.into()),
            Happening::Arrived(track) => ("arrived", track.into()),
            Happening::Departed(track) => ("departed", track.into()),
            Happening::Stabled(track) => ("stabled", track.into()),
            Happening::HandedOver(track) => ("handed-over", track.into()),
            Happening::Formed(track) => ("formed", track.into()),
            Happening::Cancelled => return Some(self.text_with("train-cancelled", &[("train", train)])),
            Happening::Held(signal) => ("held", signal.into()),
            Happening::RangIn(signal) => ("rang-in", signal.into()),
            Happening::Tripped(signal) => ("tripped", signal.into()),
            Happening::CouldNotStop(crossing @ Element::LevelCrossing(_)) => ("could-not-stop-at-road", crossing),
            Happening::CouldNotStop(post) => ("could-not-stop", post),
            Happening::Accident(Accident::PassedAtStop(signal)) => ("passed-at-stop", signal.into()),
            Happening::Accident(Accident::PassedDwarf(dwarf)) => ("passed-at-stop", dwarf.into()),
            Happening::Accident(Accident::Trailed(points)) => ("trailed", points.into()),
            Happening::Accident(Accident::Derailed(points)) => ("derailed", points.into()),
            Happening::Accident(Accident::OpenCrossing(switch)) => ("open-crossing", switch.into()),
            Happening::Accident(Accident::Collided(section)) => ("collided", section.into()),
        };
        Some(self.sentence_about(layout, &format!("train-{word}"), &[element], &[("train", train)]))
    }
}

/// What sort of thing an element is, as the word in the message `element-WORD`.
fn kind_word(layout: &Layout, element: Element) -> &'static str {
    match element {
        Element::Section(section) if layout.sections[section].kind == SectionKind::Track => "track",
        Element::Route(route) if layout.routes[route].is_train_route() => "train-route",
        Element::Route(_) => "shunting-route",
        Element::Dwarf(_) if FieldPractices::of(layout).dwarfs_are_shunting_signals => "shunting-signal",
        Element::Key(key) if let KeyRole::Frame(_, look) = layout.keys[key].role => look.word(),
        Element::Key(key) if is_known_by_engraving(layout, key) => "group-key",
        Element::LevelCrossing(_) => "level-crossing",
        other => other.kind().noun(),
    }
}

/// What a signaller calls an element, which is not always its name in the layout file.
fn spoken_name(layout: &Layout, element: Element) -> String {
    match element {
        Element::Route(route) if FieldPractices::of(layout).routes_are_named_by_their_ends => {
            let route = &layout.routes[route];
            format!("{}–{}", layout.start_name(route), layout.end_name(route))
        }
        Element::Key(key) if is_known_by_engraving(layout, key) => layout.keys[key].label_on_one_line(),
        other => layout.name_of(other).to_owned(),
    }
}

/// Whether a key is one of a desk's labelled keys, rather than a key in the diagram or a part of a frame.
fn is_known_by_engraving(layout: &Layout, key: KeyId) -> bool {
    let key = &layout.keys[key];
    !key.label.is_empty() && !matches!(key.role, KeyRole::Frame(..))
}

/// A sentence may begin with an element, whose kind is written in lower case.
fn capitalised(sentence: &str) -> String {
    let mut letters = sentence.chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => String::new(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::railway::indications::Reason;

    #[test]
    fn every_reason_and_fault_has_its_words() {
        let reasons = Reason::ALL.iter().map(|reason| format!("refusal-{}", reason.word()));
        let faults = FaultKind::ALL.map(|kind| format!("fault-{}", kind.word()));
        for id in reasons.chain(faults) {
            for language in Language::all() {
                assert_ne!(language.text(&id), id);
            }
        }
    }
}
