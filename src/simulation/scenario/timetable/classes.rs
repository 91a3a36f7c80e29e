//! The words for each class of train, in German, English, French and Italian.

use super::cause::Mistake;
use super::headers::lists;
use crate::base::{Offer, bare, bare_words};
use crate::railway::field::Class;

/// As [`bare`] gives them, with spaces between them.
const WORDS: [(Class, &str); 4] = [
    (
        Class::Local,
        "local passenger regional stopping suburban commuter ecs personenzug personen pz regionalzug regio reg \
         regionalbahn reisezug nahverkehr vorortszug leerzug leermaterial leermaterialzug extrazug ext sbahn p r s \
         rb sn omnibus voyageurs rer ter regionale locale suburbano passeggeri viaggiatori accelerato",
    ),
    (
        Class::Express,
        "express expr exp fast intercity interregio eurocity regioexpress regionalexpress schnellzug schnell sz \
         eilzug staedteschnellzug fernverkehr nachtzug ic icn ice ir ire ec ece en nj re rj rjx tee tgv cis cnl vae \
         pe d rv direct rapide accelere diretto direttissimo rapido espresso regionaleveloce",
    ),
    (
        Class::Freight,
        "freight frt goods cargo gueterzug guterzug gueter guter gueterverkehr nahgueterzug eilgueterzug g gz ng dg \
         marchandises marchandise march fret merci",
    ),
    (
        Class::Engine,
        "engine lightengine loco locomotive lok lokzug lokomotive lz tfz tfzf le hlp hautlepied machine \
         machineisolee locomotiveisolee locomotiva locomotivaisolata lis",
    ),
];
/// Words that add nothing to a class, as in "train de marchandises".
const FILLERS: &str = "train treno zug de";
/// The classes that are offered for an unknown one, beside the program's own words.
const OFFERED_IN_GERMAN: [&str; 4] = ["Personenzug", "Schnellzug", "Güterzug", "Lok"];

/// The word that the program writes.
pub(crate) fn class_word(class: Class) -> &'static str {
    match class {
        Class::Local => "local",
        Class::Express => "express",
        Class::Freight => "freight",
        Class::Engine => "engine",
    }
}

pub(crate) fn all_classes() -> impl Iterator<Item = Class> {
    WORDS.into_iter().map(|(class, _)| class)
}

/// The number of a line may follow the word, as in `S5` or `IC 1`.
pub(crate) fn read_class(text: &str) -> Result<Class, Mistake> {
    let word = text.split(|letter: char| letter.is_ascii_digit() || letter == '(').next().unwrap_or_default();
    let mut words = bare_words(word);
    words.retain(|word| !lists(FILLERS, word));
    named(&words.concat()).ok_or_else(|| {
        let known = all_classes().map(class_word).chain(OFFERED_IN_GERMAN);
        Mistake::UnknownClass(text.to_owned(), Offer::for_name(text, known))
    })
}

/// The class in a train's name, such as `IR 2062`. One letter is too little to go by.
pub(super) fn in_name(train: &str) -> Option<Class> {
    let word = bare(&train[..train.find(|letter: char| letter.is_ascii_digit())?]);
    if word.len() > 1 { named(&word) } else { None }
}

pub(super) fn is_class(word: &str) -> bool {
    named(&bare(word)).is_some()
}

fn named(word: &str) -> Option<Class> {
    WORDS.into_iter().find(|(_, words)| lists(words, word)).map(|(class, _)| class)
}
