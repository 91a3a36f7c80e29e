//! What a train has to do with others whose vehicles it shares.

use crate::base::Language;
use crate::railway::field::{Service, TrainId};

/// Such as "Is split into 5113 and 7113". None for a train that is in no working.
pub fn working_text(service: &Service, language: Language) -> Option<String> {
    let working = service.working.as_ref()?;
    let text = if service.is_formed_here() {
        let feeders = listed(service.feeders().map(|feeder| &feeder.id), language);
        language.text_with("trains-formed-of", &[("trains", &feeders)])
    } else {
        let trains = listed(service.forms.iter(), language);
        let shares_a_train = |other: &&Service| other.forms.iter().any(|formed| service.forms.contains(formed));
        let partners = working.feeders.iter().filter(|other| !other.is_row(service)).filter(shares_a_train);
        let others = listed(partners.map(|partner| &partner.id), language);
        let id = match (others.is_empty(), service.forms.len()) {
            (false, _) => "trains-joins",
            (true, 1) => "trains-becomes",
            (true, _) => "trains-splits",
        };
        language.text_with(id, &[("trains", &trains), ("others", &others)])
    };
    if working.goes_by_sidings {
        return Some(language.text_with("trains-by-sidings", &[("working", &text)]));
    }
    Some(text)
}

/// "1, 2 and 3"
fn listed<'a>(trains: impl Iterator<Item = &'a TrainId>, language: Language) -> String {
    let names: Vec<&str> = trains.map(TrainId::name).collect();
    match names.split_last() {
        Some((last, first @ [_, ..])) => {
            language.text_with("trains-and", &[("first", &first.join(", ")), ("last", last)])
        }
        _ => names.concat(),
    }
}
