//! The train register and the printer's strip, as tables for a spreadsheet.

use super::Recording;
use crate::base::{Language, Time};
use crate::layout::Element;
use crate::railway::field::{Order, Service};
use crate::simulation::{Event, Input, Run, Tally};

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Sheet {
    /// The train register
    Register,
    /// The printer's strip
    Strip,
}

impl Recording {
    /// The trains that were due within the shift or ran in it, extra trains included.
    pub(crate) fn runs(&self) -> Vec<Run> {
        let extra = self.events().filter_map(|(_, event)| match event {
            Event::Input(_, Input::Order(Order::Train { id: name, from, to })) => {
                Some(Service::extra(name, *from, *to))
            }
            _ => None,
        });
        let mut tally = Tally::new(&self.scenario.services.iter().cloned().chain(extra).collect::<Vec<_>>());
        self.events().for_each(|(time, event)| tally.note(self.layout(), time, event));
        let first_time = |run: &Run| {
            let planned = run.service.arrival.or(run.service.departure).filter(|due| *due <= self.end);
            planned.or(run.arrived).or(run.departed).or(run.ended.map(|(time, _)| time))
        };
        tally.runs.retain(|run| first_time(run).is_some());
        tally.runs.sort_by_key(first_time);
        tally.runs
    }

    /// UTF-8 with a byte-order mark, and with the separator that Excel expects where that language is spoken.
    pub(crate) fn to_csv(&self, sheet: Sheet, language: Language) -> Result<Vec<u8>, csv::Error> {
        let (heads, rows) = match sheet {
            Sheet::Register => ("register-columns", self.register(language)),
            Sheet::Strip => ("strip-columns", self.strip()),
        };
        let mut builder = csv::WriterBuilder::new();
        builder
            .delimiter(language.text("language-csv-separator").bytes().next().unwrap_or(b','))
            .terminator(csv::Terminator::CRLF);
        let mut writer = builder.from_writer(Vec::from("\u{feff}"));
        writer.write_record(language.text(heads).split('|'))?;
        for row in rows {
            writer.write_record(row.iter().map(|cell| inert(cell)))?;
        }
        writer.into_inner().map_err(|error| error.into_error().into())
    }

    fn name(&self, element: Option<impl Into<Element>>) -> String {
        element.map_or("", |element| self.layout().name_of(element)).to_owned()
    }

    fn register(&self, language: Language) -> Vec<Vec<String>> {
        let clock = |time: Option<Time>| time.map(|time| time.to_string()).unwrap_or_default();
        let row = |run: &Run| {
            let service = &run.service;
            let remark = match run.ended {
                Some((_, true)) => String::new(),
                Some((_, false)) => language.text("register-wrong-way"),
                None => language.text("register-unfinished"),
            };
            vec![
                service.id.to_string(),
                self.name(service.from),
                self.name(service.to),
                self.name(service.track),
                self.name(run.track),
                clock(service.arrival),
                clock(run.arrived),
                clock(service.departure),
                clock(run.departed),
                run.delay().map(|delay| delay.as_secs().to_string()).unwrap_or_default(),
                remark,
            ]
        };
        self.runs().iter().map(row).collect()
    }

    fn strip(&self) -> Vec<Vec<String>> {
        let lines = self.shown_at(self.end).printer.into_iter();
        lines.map(|print| vec![print.time.to_string(), self.name(Some(print.key)), self.name(print.element)]).collect()
    }
}

/// An apostrophe keeps a spreadsheet from taking the text for a formula.
fn inert(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
    if is_formula { format!("'{text}") } else { text.to_owned() }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::base::Source;
    use crate::layout::Station;
    use crate::shift::Recorder;
    use crate::simulation::{Scenario, Simulation};

    #[test]
    fn the_register_holds_plan_and_fact_and_no_formula() {
        let timetable =
            "train,from,to,arrival,departure,track\n=1+1,Zürich HB,Wallisellen,08:00,08:02,2\n9,Kloten,,11:00,,";
        let station = Station::load("oerlikon").expect("it is built in");
        let scenario = Scenario::from_sources(station, None, Some(Source::new("t.csv", timetable))).expect("it reads");
        let mut simulation = Simulation::start(Scenario { signaller: true, ..scenario });
        let mut recorder = Recorder::unfiled(&mut simulation);
        simulation.advance(Duration::from_secs(1800));
        let recording = Recording::from_bytes("t.shift", &recorder.copy(&mut simulation).expect("it is in memory"))
            .expect("it opens");
        let csv = String::from_utf8(recording.to_csv(Sheet::Register, Language::GERMAN).expect("it is written"));
        let csv = csv.expect("it is UTF-8");
        let [head, row] = csv.split_terminator("\r\n").collect::<Vec<_>>()[..] else { panic!("{csv}") };
        assert!(head.starts_with("\u{feff}Zug;Von;Nach;"));
        assert!(
            row.starts_with("'=1+1;Zürich HB;Wallisellen;2;2;08:00:00;0") && row.contains(";08:02:00;08:02:"),
            "{row}"
        );
    }

    #[test]
    fn the_strip_has_the_emergency_keys() {
        let recording = Recording::open("tests/samples/shift-1.shift").expect("it opens");
        let csv = recording.to_csv(Sheet::Strip, Language::ENGLISH).expect("it is written");
        assert_eq!(csv, "\u{feff}Time,Key,Element\r\n06:00:12,NA,A32\r\n".as_bytes());
    }
}
