//! Copies one mesh into another.

use egui::epaint::Vertex;
use egui::{Mesh, Pos2, Vec2};

pub fn add_shifted(mesh: &mut Mesh, part: &Mesh, shift: Vec2) {
    add_moved(mesh, part, |at| at + shift);
}

pub fn add_moved(mesh: &mut Mesh, part: &Mesh, moved: impl Fn(Pos2) -> Pos2) {
    let first = mesh.vertices.len() as u32;
    mesh.indices.extend(part.indices.iter().map(|index| first + index));
    mesh.vertices.extend(part.vertices.iter().map(|vertex| Vertex { pos: moved(vertex.pos), ..*vertex }));
}
