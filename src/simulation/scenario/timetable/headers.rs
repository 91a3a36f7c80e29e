//! The headers that each column goes by, in German, English, French and Italian.

use super::column::{Column, Role};
use crate::base::{bare, bare_words, fold};

/// No header is longer than this, so a longer cell is not looked at.
const MAX_HEADER_BYTES: usize = 80;

/// How sure it is that a header means its column. Where two headers name one column, the surer one has it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Certainty {
    /// A header of the format itself. A file that has only these means nothing by its other columns.
    Standard,
    Usual,
    /// It can also mean something else, as "Nr." may only count the rows.
    Possible,
}

/// The headers of one role, with spaces between them.
struct Headers {
    role: Role,
    /// As [`fold`] gives them.
    standard: &'static str,
    /// As [`bare`] gives them, like the `possible` ones.
    usual: &'static str,
    possible: &'static str,
}

const HEADERS: [Headers; 10] = [
    Headers {
        role: Role::Is(Column::Train),
        standard: "train zug zugnummer zugnr zug-nr nummer",
        usual: "train zug treno znr zn zugsnummer zugsnr headcode reportingnumber tripshortname fahrtnummer fahrtnr",
        possible: "nr no n num nummer number numero id fahrt service trip course corsa kurs zugname trainname",
    },
    Headers {
        role: Role::Is(Column::From),
        standard: "from von",
        usual: "from von de da origin origine herkunft provenance provenienza proveniente depuis kommtvon \
                comingfrom abgangsbahnhof ausgangsbahnhof startbahnhof vonrichtung ausrichtung",
        possible: "start aus woher prov orig entry einfahrt",
    },
    Headers {
        role: Role::Is(Column::To),
        standard: "to nach",
        usual: "to nach a destination destinazione dest ziel vers pour per zugziel fahrziel fahrtziel faehrtnach \
                endbahnhof endstation nachrichtung",
        possible: "richtung direction direzione towards bis wohin exit ausfahrt terminus",
    },
    Headers {
        role: Role::Is(Column::Arrival),
        standard: "arrival an ankunft",
        usual: "arrival an ankunft ankunfts ank arr arrive arrives arrivee arrivo sta",
        possible: "",
    },
    Headers {
        role: Role::Is(Column::Departure),
        standard: "departure ab abfahrt",
        usual: "departure ab abfahrt abfahrts abf dep depart departs partenza part par std",
        possible: "abgang",
    },
    Headers {
        role: Role::Is(Column::Track),
        standard: "track gleis platform",
        usual: "track gleis platform gl gls geleise voie binario bin plat pl plt pf trk sollgleis plangleis \
                bahnhofgleis bahnhofsgleis",
        possible: "perron bahnsteig bstg kante quai v",
    },
    Headers {
        role: Role::Is(Column::Length),
        standard: "length laenge",
        usual: "length laenge lange zuglaenge zugslaenge zuglange len lg longueur long lunghezza lungh lung",
        possible: "meter metres meters metri m l",
    },
    Headers {
        role: Role::Is(Column::Class),
        standard: "class gattung zuggattung art",
        usual: "class gattung gatt gtg zuggattung zugsgattung zugart zugsart zugtyp zugkategorie kategorie kat \
                category categorie categoria cat",
        possible: "art typ type tipo genre genere kind classe klasse produkt product verkehrsmittel",
    },
    Headers {
        role: Role::Is(Column::Forms),
        standard: "forms wird",
        usual: "forms wird wirdzu becomes bildet wendetauf wendeauf folgezug devient forme diventa forma nextworking",
        possible: "wende next",
    },
    Headers {
        role: Role::Time,
        standard: "",
        usual: "zeit uhrzeit time heure horaire ora orario anab arrdep arrpart ankabf ankunftabfahrt arrivaldeparture \
                arriveedepart arrivopartenza durchfahrt durch pass passing passage transito",
        possible: "",
    },
];

/// The headers of the line that a train runs on, such as S5. That tells its class, or else stands in for its name.
const LINE: &str = "linie line ligne linea linientext";

/// Words that add nothing to a header, as in "Gleis-Nr." or "Heure d'arrivée". In German they are joined to it.
const FILLERS: &str = "nummer nr no n num number numero id code zeit time heure ora orario soll plan geplant geplante \
                       planned scheduled booked prevue previsto bahnhof bhf station gare stazione ort in m meter hh \
                       mm ss hhmm the of de d du di del en";
/// Beside another word, these only say that the header is about the train, as in "Type de train".
const TRAIN_WORDS: &str = "zug train treno";
/// A length in one of these is no length in metres.
const OTHER_UNITS: &str = "km ft feet yd yds yards achsen axles essieux assi wagen cars coaches voitures carrozze slu";

/// Whether a list of words, with spaces between them, has this one.
pub(super) fn lists(words: &str, word: &str) -> bool {
    words.split_ascii_whitespace().any(|listed| listed == word)
}

/// What a header names. A unit in brackets, capitals, accents and punctuation do not count.
pub(super) fn named_by(header: &str) -> Option<(Role, Certainty)> {
    if header.len() > MAX_HEADER_BYTES || !header.contains(char::is_alphabetic) {
        return None;
    }
    let without_unit = header.split(['(', '[']).next().unwrap_or_default();
    let named = standard(without_unit).or_else(|| by_words(without_unit)).or_else(|| in_two_languages(without_unit))?;
    let is_length = named.0 == Role::Is(Column::Length);
    if is_length && bare_words(header).iter().any(|word| lists(OTHER_UNITS, word)) {
        return None;
    }
    Some(named)
}

pub(super) fn is_standard(header: &str) -> bool {
    named_by(header).is_some_and(|(_, certainty)| certainty == Certainty::Standard)
}

pub(super) fn names_the_line(header: &str) -> bool {
    lists(LINE, &bare(header))
}

fn standard(header: &str) -> Option<(Role, Certainty)> {
    let folded = fold(header);
    let name = folded.trim_end_matches(['.', ':']);
    let headers = HEADERS.iter().find(|headers| lists(headers.standard, name))?;
    Some((headers.role, Certainty::Standard))
}

fn by_words(header: &str) -> Option<(Role, Certainty)> {
    let mut words = bare_words(header);
    if let Some(named) = listed(&words.concat()) {
        return Some(named);
    }
    if let [only] = &words[..] {
        return FILLERS.split_ascii_whitespace().filter(|filler| filler.len() > 1).find_map(|filler| {
            let stem = only.strip_suffix(filler).or_else(|| only.strip_prefix(filler))?;
            if stem.len() > 2 { listed(stem) } else { None }
        });
    }

    words.retain(|word| !lists(FILLERS, word));
    listed(&words.concat()).or_else(|| {
        words.retain(|word| !lists(TRAIN_WORDS, word));
        listed(&words.concat())
    })
}

/// A header such as "Gleis / Voie", whose parts all name one column.
fn in_two_languages(header: &str) -> Option<(Role, Certainty)> {
    let mut parts = header.split(['/', '|', '\n']).map(by_words);
    let first = parts.next()??;
    parts.all(|part| part.is_some_and(|(role, _)| role == first.0)).then_some(first)
}

fn listed(word: &str) -> Option<(Role, Certainty)> {
    HEADERS.iter().find_map(|headers| {
        if lists(headers.usual, word) {
            Some((headers.role, Certainty::Usual))
        } else {
            lists(headers.possible, word).then_some((headers.role, Certainty::Possible))
        }
    })
}
