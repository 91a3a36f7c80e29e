//! A finished drawing.

use std::sync::Arc;

use egui::{Mesh, Painter, Shape};

use super::lettering::TextLine;

/// A finished drawing, which is cheap to paint again.
pub struct Layer {
    pub mesh: Arc<Mesh>,
    /// Lettering stays out of the mesh, since egui may rebuild its font atlas at any time.
    pub(super) lettering: Vec<TextLine>,
}

impl Layer {
    pub fn paint(&self, painter: &Painter) {
        painter.add(Shape::Mesh(self.mesh.clone()));
        self.paint_lettering(painter);
    }

    pub(super) fn paint_lettering(&self, painter: &Painter) {
        let clip = painter.clip_rect();
        let visible = self.lettering.iter().filter(|line| line.may_be_visible_in(clip));
        let shapes: Vec<Shape> = painter.ctx().fonts_mut(|fonts| visible.map(|line| line.lay_out(fonts)).collect());
        painter.extend(shapes);
    }
}
