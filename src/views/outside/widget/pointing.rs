//! Finds, rings and names what the user points at: with the mouse, with the keyboard, or through a screen reader.

use egui::{CursorIcon, Painter, Pos2, Rect, Response, Role, Sense, Stroke, StrokeKind, Ui, WidgetInfo};

use super::Outlook;
use super::close_up::Meaning;
use super::controls::Choosing;
use super::overlay;
use super::painting::Lens;
use crate::layout::{Element, PointsId};
use crate::railway::field::{Blades, Doing};
use crate::views::outside::camera::{Aim, Camera};
use crate::views::outside::face::SignalFace;
use crate::views::outside::scenery::{Post, PostKind};
use crate::views::outside::stage::{Signalling, Stage, Staging, Subject, Thing};
use crate::views::style::AMBER;
use crate::views::words::element_title;

/// The pointer may miss a thing by this many points.
const SLACK: f32 = 3.0;
/// Track can be pointed at within this many metres of depth from its middle.
const TRACK_REACH: f32 = 2.0;

/// What the user means. A signal has several posts if its distants stand on masts of their own.
#[derive(Clone, Debug, PartialEq)]
pub struct Chosen {
    pub subject: Subject,
    pub post: Option<Post>,
}

impl Chosen {
    fn of(thing: &Thing) -> Self {
        Self { subject: thing.subject.clone(), post: thing.post }
    }
}

#[derive(Clone, Copy)]
pub struct Pointing<'a> {
    pub stage: &'a Stage,
    pub staging: Staging<'a>,
    pub lens: Lens,
    pub outlook: Outlook<'a>,
}

impl Pointing<'_> {
    /// Returns what is under the mouse, or else what has been chosen. Choosing a train has the `camera` follow it.
    pub fn read(
        self,
        ui: &Ui,
        view: &Response,
        choosing: Option<Choosing>,
        chosen: &mut Option<Chosen>,
        camera: Option<&mut Camera>,
    ) -> Option<Chosen> {
        let in_view = self.in_view();
        let hovered = view.hover_pos().filter(|_| !view.dragged()).and_then(|at| self.at(at));
        self.add_widgets(ui, view, &in_view);
        let mut confirmed = None;
        if view.clicked() && choosing.is_none() {
            confirmed = view.interact_pointer_pos().and_then(|at| self.at(at));
            *chosen = None;
        }

        let index = in_view.iter().position(|(other, _)| Some(other) == chosen.as_ref());
        let count = in_view.len().max(1);
        let step_to = |index: usize| in_view.get(index % count).map(|(other, _)| other.clone());
        match choosing {
            Some(Choosing::Next) => *chosen = step_to(index.map_or(0, |index| index + 1)),
            Some(Choosing::Previous) => *chosen = step_to(index.unwrap_or(0) + count - 1),
            Some(Choosing::Confirm) => confirmed = chosen.clone(),
            None if index.is_none() || view.lost_focus() => *chosen = None,
            None => {}
        }
        match (confirmed, camera) {
            (Some(Chosen { subject: Subject::Train(train), .. }), Some(camera)) => camera.aim = Aim::Train(train),
            (Some(confirmed), _) => *chosen = Some(confirmed),
            (None, _) => {}
        }

        self.describe(ui, view, chosen.as_ref());
        if hovered
            .as_ref()
            .is_some_and(|hovered| hovered.post.is_some() || matches!(hovered.subject, Subject::Train(_)))
        {
            ui.ctx().set_cursor_icon(CursorIcon::PointingHand);
        }
        if choosing.is_some() || (view.has_focus() && chosen.is_some()) {
            chosen.clone()
        } else {
            hovered.or(chosen.clone())
        }
    }

    /// The things on the screen from west to east, each with its area there. A train counts once.
    fn in_view(self) -> Vec<(Chosen, Rect)> {
        let mut in_view: Vec<(Chosen, Rect)> = Vec::new();
        for thing in self.stage.things.iter().filter(|thing| self.staging.view.intersects(thing.area.x_range())) {
            let area = (self.lens.screen_from_metres * thing.area).intersect(self.lens.screen);
            let chosen = Chosen::of(thing);
            match in_view.last_mut() {
                _ if !area.is_positive() => {}
                Some((last, whole)) if *last == chosen => *whole = whole.union(area),
                _ => in_view.push((chosen, area)),
            }
        }
        in_view.sort_by(|first, second| first.1.center().x.total_cmp(&second.1.center().x));
        in_view
    }

    /// What is at a place on the screen.
    fn at(self, pointer: Pos2) -> Option<Chosen> {
        let place = self.lens.screen_from_metres.inverse() * pointer;
        if !self.lens.reach.contains(place.x) {
            return None;
        }
        let slack = SLACK / self.lens.look.scale;
        let thing = self.stage.things.iter().rfind(|thing| thing.area.expand(slack).contains(place));
        thing.map(Chosen::of).or_else(|| self.track_at(place))
    }

    fn track_at(self, place: Pos2) -> Option<Chosen> {
        let pieces = self.staging.scenery.tracks.iter().filter(|piece| piece.curve.span().contains(place.x));
        let mut under = pieces.filter(|piece| (piece.curve.at(place.x).y - place.y).abs() < TRACK_REACH);
        let section = under.find_map(|piece| piece.section)?;
        Some(Chosen { subject: Subject::Element(section.into()), post: None })
    }

    /// Makes each thing a widget, so that a screen reader finds it.
    fn add_widgets(self, ui: &Ui, view: &Response, in_view: &[(Chosen, Rect)]) {
        for (chosen, area) in in_view {
            let id = view.id.with((&chosen.subject, chosen.post.map(|post| post.kind)));
            let response = ui.interact(*area, id, Sense::hover());
            response.widget_info(|| WidgetInfo::labeled(Role::Image, true, self.spoken_name_of(chosen)));
        }
    }

    /// Gives the view its name, followed by that of what has been chosen in it.
    fn describe(self, ui: &Ui, view: &Response, chosen: Option<&Chosen>) {
        view.widget_info(|| {
            let view_id = if self.outlook.sight.has_fog { "outside-view-in-fog" } else { "outside-view" };
            let name = self.outlook.language.text(view_id);
            let label = match chosen {
                Some(chosen) => format!("{name}: {}", self.name_of(&chosen.subject, chosen.post)),
                None => name,
            };
            WidgetInfo::labeled(Role::Canvas, true, label)
        });
        if view.has_focus() {
            ui.painter().rect_stroke(view.rect, 0.0, Stroke::new(2.0, AMBER), StrokeKind::Inside);
        }
    }

    fn spoken_name_of(self, chosen: &Chosen) -> String {
        let name = self.name_of(&chosen.subject, chosen.post);
        self.outlook.language.text_with("outside-thing", &[("name", &name)])
    }

    /// What something is, and what can be seen of its state.
    pub fn name_of(self, subject: &Subject, post: Option<Post>) -> String {
        let language = self.outlook.language;
        let layout = self.staging.signalling.layout;
        if let Some(post) = post {
            let meaning = Meaning::of(post.kind, self.staging.signalling, language);
            // Where the view explains nothing, a screen reader is told what the eye would see.
            let state = if self.outlook.explains {
                meaning.aspect
            } else {
                SignalFace(Signalling { ctx: None, ..self.staging.signalling }.model_of(post.kind)).describe(language)
            };
            return format!("{} · {state}", meaning.title);
        }
        match subject {
            Subject::Train(id) => match self.outlook.outdoors.train(id) {
                Some(train) if train.doing == Doing::Wrecked => language.text_with("outside-wreck", &[("train", id)]),
                Some(train) if train.formation.engine => {
                    language.text_with("outside-train", &[("train", id), ("kmh", &train.kmh())])
                }
                _ => language.text("outside-wagons"),
            },
            Subject::Element(Element::Points(points)) if !self.outlook.sight.has_fog => {
                format!("{} · {}", element_title(language, layout, *points), language.text(self.lie_of(*points)))
            }
            Subject::Element(Element::Key(_)) => language.text("outside-barrier"),
            Subject::Element(element) => element_title(language, layout, *element),
        }
    }

    /// The id of the message that says how points lie.
    fn lie_of(self, points: PointsId) -> &'static str {
        match self.outlook.outdoors.blades[points].is {
            Blades::Ajar(_) => "outside-points-ajar",
            Blades::Wedged(_) => "outside-points-wedged",
            Blades::At(lie) if lie == self.staging.signalling.layout.points[points].normal => "outside-points-straight",
            Blades::At(_) => "outside-points-diverging",
        }
    }

    pub fn can_see(self, post: Post) -> bool {
        let is_in_fog = self.outlook.sight.has_fog && matches!(post.kind, PostKind::Dwarf(_));
        self.lens.reach.contains(post.foot.x) && !is_in_fog
    }

    /// Rings something, or points to where it is beyond the edge of the view.
    pub fn ring(self, painter: &Painter, subject: &Subject, post: Option<Post>) {
        let Staging { scenery, signalling, trains, .. } = self.staging;
        let own_post = self.stage.things.iter().find(|thing| post.is_some() && thing.post == post);
        let area = own_post.map(|thing| self.lens.screen_from_metres * thing.area);
        if let Some(area) = area.or_else(|| overlay::area_of(self.stage, self.lens, subject)) {
            return overlay::paint_ring(painter, area);
        }
        let place = match subject {
            Subject::Train(id) => trains.iter().find(|train| train.seen.id == *id).map(|train| train.head()),
            Subject::Element(element) => {
                if overlay::paint_track_outline(painter, self.lens, signalling.layout, scenery, *element) {
                    return;
                }
                scenery.place_of(signalling.layout, *element)
            }
        };
        if let Some(place) = place.filter(|place| !self.lens.view().contains(*place)) {
            overlay::paint_pointer(painter, self.lens, place);
        }
    }
}
