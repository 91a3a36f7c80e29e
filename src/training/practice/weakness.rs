//! Which topics a trainee gets wrong, going by their recent shifts.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use super::topic::PracticeTopic;
use crate::base::same_name;
use crate::railway::field::Order;
use crate::shift::Logbook;
use crate::simulation::Input;
use crate::training::finding::Breach;
use crate::training::lesson::Lesson;

/// For each topic, how many mistakes have not been made up for.
#[derive(Clone, Debug, Default)]
pub(crate) struct Weaknesses {
    mistakes: BTreeMap<PracticeTopic, usize>,
}

impl Weaknesses {
    /// Takes in one shift. Give them in their order, since a pass halves the mistakes that were made on its topic before.
    pub fn note(&mut self, logbook: &Logbook, trainee: &str, course: &[Arc<Lesson>]) {
        let mut topics = Vec::new();
        for finding in logbook.findings().into_iter().filter(|finding| same_name(&finding.trainee, trainee)) {
            topics.extend(Breach::named(&finding.kind).and_then(topic_of_breach));
        }
        if same_name(logbook.trainee(), trainee)
            && let Some(outcome) = logbook.outcome()
            && let Some(topic) = logbook.lesson().and_then(|lesson| topic_of_lesson(&lesson.id, course))
        {
            if outcome.passed {
                *self.mistakes.entry(topic).or_default() /= 2;
            } else if topics.is_empty() {
                topics.push(topic);
            }
        }
        for topic in topics {
            *self.mistakes.entry(topic).or_default() += 1;
        }
    }

    pub fn mistakes_at(&self, topic: PracticeTopic) -> usize {
        self.mistakes.get(&topic).copied().unwrap_or(0)
    }

    /// The topics with mistakes, the worst first.
    pub fn worst_first(&self) -> Vec<PracticeTopic> {
        let mut topics: Vec<PracticeTopic> =
            PracticeTopic::all().filter(|topic| self.mistakes_at(*topic) > 0).collect();
        topics.sort_by_key(|topic| Reverse(self.mistakes_at(*topic)));
        topics
    }
}

/// None for a breach that could be of any topic.
fn topic_of_breach(breach: Breach) -> Option<PracticeTopic> {
    use Breach::*;
    Some(match breach {
        WrongLine | NotRungOut | WrongBell | WrongNumber | ReleaseBeforeTrain => PracticeTopic::Trains,
        Delay => PracticeTopic::Rush,
        ReleaseUnderMovement | PastObstacle | FlyShunt | Unsignalled => PracticeTopic::Shunting,
        ClosedTrack | AutomaticLeftOn | ClosedUnchecked | UnprotectedWorks | ReopenedEarly => PracticeTopic::Closure,
        PassedWithoutCause | LampNotChanged | JunctionUnsecured | JunctionTooFast => PracticeTopic::Signal,
        WrongReadBack | FaultNotReported | CrossingWithoutOrder => PracticeTopic::Signal,
        UncheckedTrack | UncheckedPoints | NeedlessSeal => PracticeTopic::Circuit,
        NoEnquiry | WrongNeighbour => PracticeTopic::Block,
        NoHelp | HelperAstray => PracticeTopic::Engine,
        NeighbourNotWarned | LineInDoubt => PracticeTopic::Tail,
        NoSlowOrder => PracticeTopic::Slow,
        Accident | Forbidden | InstructorsCommand | Misread => return None,
    })
}

/// A lesson of the course is about what its situation has in store.
fn topic_of_lesson(id: &str, course: &[Arc<Lesson>]) -> Option<PracticeTopic> {
    let Some(lesson) = course.iter().find(|lesson| lesson.id == id) else { return PracticeTopic::of_id(id) };
    let scenario = &lesson.scenario;
    let by_script = scenario.script.iter().find_map(|(_, input)| match input {
        Input::Order(Order::Fault(fault)) => {
            PracticeTopic::all().find(|topic| topic.fault_kinds().contains(&fault.kind))
        }
        Input::Order(Order::Works(..)) => Some(PracticeTopic::Closure),
        Input::Order(Order::Place { engine: true, .. }) => Some(PracticeTopic::Shunting),
        _ => None,
    });
    let by_closure = scenario.conditions.closed.first().map(|_| PracticeTopic::Closure);
    by_script.or(by_closure).or(scenario.services.first().map(|_| PracticeTopic::Trains))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{Source, Time, Translated};
    use crate::shift::{LessonOutcome, LogEntry, RecordedFinding, RecordedLesson};

    fn attempt(trainee: &str, lesson: &str, passed: bool, findings: &[&str]) -> Logbook {
        let time = Time::default();
        let lesson = RecordedLesson {
            id: lesson.to_owned(),
            attempt: String::new(),
            title: Translated::same(lesson),
            handover: time,
            deadline: time,
            goals: Vec::new(),
            source: Source::new("lesson.ron", ""),
        };
        let mut entries = vec![LogEntry::Lesson(Box::new(lesson)), LogEntry::AtDesk(trainee.to_owned())];
        for kind in findings {
            entries.push(LogEntry::Found(RecordedFinding {
                time,
                kind: (*kind).to_owned(),
                fails: true,
                trainee: trainee.to_owned(),
                text: Translated::same(kind),
                drill_text: Translated::same(kind),
                paragraph: None,
            }));
        }
        let outcome = LessonOutcome { ending: String::new(), passed, helped: false, model: None };
        entries.push(LogEntry::Outcome(Box::new(outcome)));
        entries.into_iter().map(|entry| (time, entry)).collect()
    }

    #[test]
    fn a_trainees_own_mistakes_are_suggested_until_passes_make_up_for_them() {
        let course = [Lesson::load("oerlikon-lamp").expect("it is built in")];
        let mut weaknesses = Weaknesses::default();
        let mut note = |logbook: Logbook| {
            weaknesses.note(&logbook, "A", &course);
            weaknesses.worst_first()
        };
        assert_eq!(note(attempt("B", "oerlikon-lamp", false, &["no_enquiry"])), []);
        assert_eq!(note(attempt("a", "oerlikon-lamp", false, &[])), [PracticeTopic::Signal]);
        let both = [PracticeTopic::Block, PracticeTopic::Signal];
        assert_eq!(note(attempt("A", "own", false, &["no_enquiry", "wrong_neighbour"])), both);

        note(attempt("A", "practice-gexi-block", true, &[]));
        assert_eq!(note(attempt("A", "practice-gexi-block", true, &[])), [PracticeTopic::Signal]);
    }
}
