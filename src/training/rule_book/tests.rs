//! The book is whole, and everything that points into it arrives.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};

use super::chapter::{CHAPTERS, read_chapters};
use super::edition::all_articles;
use super::{Block, Edition, Reference, citations_in, search};
use crate::base::{Error, Language};
use crate::layout::Station;
use crate::railway::indications::Reason;
use crate::training::finding::Breach;

const OWN_STATION: &str = "docs/passing-loop.ron";

fn edition(station: &str) -> Edition {
    Edition::at(&Station::load(station).expect("it reads"))
}

/// The id of the article that the first citation in `text` opens.
fn opened(edition: Edition, text: &str) -> Option<&'static str> {
    let citation = citations_in(text).remove(0).citation;
    Some(&edition.find(&Reference::Paragraph(citation))?.id)
}

fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).expect("it is a folder");
    entries.map(|entry| entry.expect("it can be listed").path()).collect()
}

/// The citations in a file that open no article.
fn dead_citations(edition: Edition, file: &Path) -> Vec<String> {
    let text = fs::read_to_string(file).expect("it reads");
    let citations = citations_in(&text).into_iter().map(|mention| mention.citation);
    let dead = citations.filter(|citation| edition.find(&Reference::Paragraph(citation.clone())).is_none());
    dead.map(|citation| format!("{}: {citation}", file.display())).collect()
}

#[test]
fn every_citation_in_a_lesson_a_message_or_the_book_opens_an_article() {
    let mut dead = Vec::new();
    for station in Station::built_in() {
        let edition = edition(station);
        for file in files_in(Path::new("assets/lessons").join(station)) {
            dead.extend(dead_citations(edition, &file));
        }
    }
    // These are read at any station, so they must name their regulation.
    let anywhere = edition(OWN_STATION);
    let messages = files_in("assets/text").into_iter().flat_map(files_in);
    for file in messages.chain(files_in("assets/book")).filter(|file| !file.ends_with("sulgen.ron")) {
        dead.extend(dead_citations(anywhere, &file));
    }
    dead.extend(dead_citations(edition("sulgen"), Path::new("assets/book/sulgen.ron")));
    assert!(dead.is_empty(), "no article covers {dead:#?}");
}

#[test]
fn a_citation_opens_the_article_on_what_that_paragraph_says() {
    let oerlikon = edition("oerlikon");
    assert_eq!(opened(oerlikon, "§22.4"), Some("up-to-vehicles"));
    assert_eq!(opened(oerlikon, "§24.3"), Some("store"));
    assert_eq!(opened(oerlikon, "§24.5"), Some("train-numbers"));
    assert_eq!(opened(oerlikon, "§29"), Some("emergency-release"));
    assert_eq!(opened(oerlikon, "DV 899 §29"), Some("altdorf-emergency"));
    assert_eq!(opened(oerlikon, "§99"), None);
    assert_eq!(opened(edition("gexi"), "§16"), Some("gexi-release"));
    assert_eq!(opened(edition("sulgen"), "§2.7"), Some("sulgen-points-6"));
    assert_eq!(opened(edition(OWN_STATION), "§29"), None, "a user's station has a regulation of its own");
    assert_eq!(opened(edition(OWN_STATION), "Z 9/69 §29"), Some("emergency-release"));
}

#[test]
fn every_refusal_and_finding_has_an_article_even_at_a_users_station() {
    let refusals = Reason::ALL.iter().copied().map(Reference::Refusal);
    let findings = Breach::ALL.iter().copied().map(Reference::Finding);
    let edition = edition(OWN_STATION);
    let unexplained = Vec::from_iter(refusals.chain(findings).filter(|reference| edition.find(reference).is_none()));
    assert!(unexplained.is_empty(), "list these in an article of a general chapter in assets/book: {unexplained:?}");
}

#[test]
fn each_built_in_station_has_its_chapter_first_and_a_users_station_has_the_general_ones() -> Result<(), Error> {
    assert_eq!(read_chapters()?.len(), files_in("assets/book").len());
    let general = edition(OWN_STATION).chapters().count();
    assert_eq!(general, CHAPTERS.len() - Station::built_in().count());
    for name in Station::built_in() {
        let station = Station::load(name)?;
        let chapters = Vec::from_iter(Edition::at(&station).chapters());
        assert_eq!(chapters[0].station.as_deref(), Some(station.name()));
        assert_eq!(chapters.len(), general + 1);
    }
    Ok(())
}

#[test]
fn articles_have_their_own_ids_and_paragraphs_and_both_languages() {
    let ids = BTreeSet::from_iter(all_articles().map(|article| &article.id));
    assert_eq!(ids.len(), all_articles().count());
    let mut paragraphs = BTreeSet::new();
    for article in all_articles() {
        assert!(article.see.iter().all(|id| ids.contains(id)), "{}: {:?}", article.id, article.see);
        for citation in article.covered() {
            assert!(paragraphs.insert(citation.to_string()), "two articles cover {citation}");
        }
        for (german, english) in article.passages(Language::GERMAN).zip(article.passages(Language::ENGLISH)) {
            assert!(german != english && !german.contains('ß'), "{}: {german}", article.id);
        }
    }
}

#[test]
fn every_picture_of_a_desk_shows_what_its_drill_expects() {
    let mut problems = Vec::new();
    for article in all_articles() {
        for block in &article.body {
            let Block::Desk(picture, _) = block else { continue };
            match picture.prepare().map(|prepared| prepared.simulation.indications().refusal) {
                Ok(None) => {}
                Ok(Some(refusal)) => problems.push(format!("{}: {refusal:?}", article.id)),
                Err(error) => problems.push(format!("{}: {error}", article.id)),
            }
        }
    }
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn a_search_wants_all_its_words_in_any_spelling_and_puts_titles_first() {
    let found = |language, query| -> Vec<&str> {
        search(edition("oerlikon"), language, query).iter().map(|hit| hit.article.id.as_str()).collect()
    };
    assert_eq!(found(Language::ENGLISH, "Time LOCKS")[0], "time-locks");
    assert_eq!(found(Language::GERMAN, "notaufloesung"), found(Language::GERMAN, "Notauflösung"));
    assert!(found(Language::GERMAN, "notauflösung plombe").contains(&"emergency-release"));
    assert_eq!(found(Language::ENGLISH, "§ 22.5"), ["fly-shunt"]);
    assert!(found(Language::ENGLISH, "dwarf zeppelin").is_empty());
}
