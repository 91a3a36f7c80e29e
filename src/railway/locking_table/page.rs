//! The locking table as a page for printing.

use super::{COLUMNS, Row, column_count};
use crate::base::Language;
use crate::base::html::escape;
use crate::layout::{Layout, Route};

const HEADINGS: [&str; COLUMNS] = ["route", "aspect", "tracks", "points", "flank", "circuits", "crossings"];
const STYLE: &str = "
@page { size: A4 landscape; margin: 14mm }
body { font: 10pt/1.35 system-ui, sans-serif; color: #111; max-width: 270mm; margin: 1.5em auto }
h1 { font-size: 17pt; margin: 0 }
h2 { font-size: 12pt; margin: 1.6em 0 .5em; break-after: avoid }
p { color: #555; margin: .3em 0 }
table { border-collapse: collapse; width: 100% }
tr { break-inside: avoid }
th, td { border: .5pt solid #888; padding: .2em .5em; text-align: left; vertical-align: top }
thead th { border-bottom: 1.2pt solid #111; background: #eee }
tbody th { white-space: nowrap }
";

/// The routes that the signaller sets, as HTML that needs no other file.
pub(crate) fn page(layout: &Layout, language: Language) -> String {
    let title = escape(&language.text_with("locking-title", &[("station", &layout.name)]));
    let mut lines = vec![
        format!("<!DOCTYPE html>\n<html lang=\"{}\">", language.text("language-locale")),
        format!("<meta charset=\"utf-8\">\n<title>{title}</title>\n<style>{STYLE}</style>"),
        format!("<h1>{title}</h1>"),
        format!("<p>{}</p>", escape(&language.text("locking-key"))),
    ];

    let keyed = layout.routes.iter().filter(|route| layout.is_set_by_signaller(route));
    let (train_routes, shunting_routes): (Vec<_>, Vec<_>) = keyed.partition(|route| route.is_train_route());
    if train_routes.is_empty() && shunting_routes.is_empty() {
        lines.push(format!("<p>{}</p>", escape(&language.text("locking-no-routes"))));
    }
    lines.extend(table("locking-train-routes", &train_routes, layout, language));
    lines.extend(table("locking-shunting-routes", &shunting_routes, layout, language));
    lines.push("</html>\n".to_owned());
    lines.join("\n")
}

/// There are no lines where there are no routes.
fn table(title: &str, routes: &[&Route], layout: &Layout, language: Language) -> Vec<String> {
    if routes.is_empty() {
        return Vec::new();
    }
    let headings = HEADINGS.into_iter().take(column_count(layout));
    let heading = |column| format!("<th scope=\"col\">{}</th>", escape(&language.text(&format!("locking-{column}"))));
    let mut lines = vec![
        format!("<h2>{}</h2>", escape(&language.text(title))),
        format!("<table>\n<thead><tr>{}</tr></thead>\n<tbody>", headings.map(heading).collect::<String>()),
    ];
    for route in routes {
        let [name, others @ ..] = Row::of(layout, route).cells();
        let cells = others.into_iter().take(column_count(layout) - 1);
        let cells: String = cells.map(|cell| format!("<td>{}</td>", escape(&cell))).collect();
        lines.push(format!("<tr><th scope=\"row\">{}</th>{cells}</tr>", escape(&name)));
    }
    lines.push("</tbody>\n</table>".to_owned());
    lines
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{Error, Source};
    use crate::layout::Station;

    #[test]
    fn the_page_has_a_row_for_each_route_and_keeps_names_as_text() -> Result<(), Error> {
        let text = include_str!("../../../tests/samples/layout-1.ron");
        let text = text.replace("\"Kreuzweiler\"", "\"<b>&\"").replace("\"W1\"", "\"<i>\"");
        let page = page(Station::from_source(Source::new("layout", text))?.layout(), Language::GERMAN);

        assert!(page.contains("<h1>Verschlusstabelle &#60;b&#62;&#38;</h1>"), "{page}");
        assert!(page.contains("A-C2</th><td>2</td><td>10-2</td><td>&#60;i&#62;-</td>"), "{page}");
        assert_eq!(page.matches("scope=\"row\"").count(), 8);
        Ok(())
    }
}
