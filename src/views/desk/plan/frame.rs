//! The names in a frame's diagram, and the plates of its controls.

use egui::{Context, Pos2, Rect, Vec2, vec2};

use super::{
    CORNERS, DOWN, Footprint, Lettering, Plan, UP, centre, dwarf_place, left_of, measure, point, signal_place,
};
use crate::layout::{Dwarf, Layout, Look, SectionKind};
use crate::views::desk::{Target, frame, signals, sizes};

const PLATE: f32 = 0.43;
/// The rim of a plate round its lettering.
const RIM: Vec2 = vec2(0.13, 0.11);

/// Where a main signal stands at the same place, the shunting signal is drawn behind it.
pub fn shunting_signal_place(layout: &Layout, dwarf: &Dwarf) -> Pos2 {
    let has_mast = layout.signals.iter().any(|signal| signal.node == dwarf.node && signal.facing == dwarf.facing);
    let back = if has_mast { -1.1 * dwarf.facing.sign() as f32 } else { 0.0 };
    centre(layout.nodes[dwarf.node].tile) + vec2(back, 0.0) + left_of(dwarf.facing) * sizes::REPEATER_OFFSET
}

impl Plan {
    pub(super) fn place_frame(&mut self, ctx: &Context, layout: &Layout) {
        let mut plate = |text: &str, at: Pos2, size: f32| {
            let rect = Rect::from_center_size(at, measure(ctx, text, size)).expand2(RIM);
            self.plates.push(Lettering { text: text.to_owned(), rect, size });
        };
        for section in layout.sections.iter().filter(|section| section.kind == SectionKind::Track) {
            plate(&section.name, centre(section.at), 0.5);
        }
        for (id, control) in layout.frame.controls.iter().filter(|(_, control)| control.look != Look::Plate) {
            let key = &layout.keys[*id];
            if !key.label.is_empty() {
                let height = measure(ctx, &key.label, PLATE).y + 2.0 * RIM.y;
                plate(&key.label, frame::plate_place(point(key.at), control, height), PLATE);
            }
        }
        for rect in self.plates.iter().map(|plate| plate.rect).collect::<Vec<_>>() {
            self.space.take(rect, None);
            self.slits.retain(|slit| !slit.ends.iter().any(|end| rect.contains(*end)));
        }
        for (barrier, [top, bottom]) in layout.frame.barriers.iter().zip(layout.frame.board.into_iter().cycle()) {
            let column = barrier.column as f32;
            self.space.take(Rect::from_x_y_ranges(column - 0.4..=column + 0.4, top.y..=bottom.y), None);
        }
        self.name_diagram(ctx, layout);
    }

    fn name_diagram(&mut self, ctx: &Context, layout: &Layout) {
        let mut names: Vec<(&str, f32, Footprint, Vec<Vec2>)> = Vec::new();
        for (id, signal) in layout.signals.iter_enumerated() {
            let (out, ahead) = (left_of(signal.facing), Vec2::RIGHT * signal.facing.sign() as f32);
            let repeater = signals::bounds(signal_place(layout, id), signal);
            names.push((&signal.name, super::SIGNAL_NAME, repeater.into(), vec![out, ahead, -ahead, out + ahead]));
        }
        for (id, dwarf) in layout.dwarfs.iter_enumerated() {
            let (out, ahead) = (left_of(dwarf.facing), Vec2::RIGHT * dwarf.facing.sign() as f32);
            let repeater = Rect::from_center_size(dwarf_place(layout, id), sizes::DWARF);
            names.push((&dwarf.name, super::DWARF_NAME, repeater.into(), vec![-ahead, out, ahead, out - ahead]));
        }
        for (id, points) in layout.points.iter_enumerated() {
            let node = &layout.nodes[points.node];
            // The halves of a double slip share a tile and a number.
            let aside = node.twin.map_or(0.0, |twin| if twin > points.node { -0.25 } else { 0.25 });
            self.space.take(Footprint::disc(centre(node.tile) + vec2(aside, 0.0), 0.16), Some(Target::Points(id)));
            if aside <= 0.0 {
                let name = &layout.sections[points.section].name;
                let sides = [[DOWN, UP].as_slice(), &CORNERS].concat();
                let number = name.strip_prefix('W').unwrap_or(name);
                names.push((number, super::POINTS_NAME, Footprint::disc(centre(node.tile), 0.28), sides));
            }
        }
        for (name, size, anchor, sides) in names {
            let rect = self.space.place(measure(ctx, name, size), anchor, &sides, None);
            self.lettering.push(Lettering { text: name.to_owned(), rect, size });
        }
    }
}
