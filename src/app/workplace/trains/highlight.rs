//! Marks the train under the pointer on the desk.

use egui::Context;

use crate::layout::NodeId;
use crate::railway::field::TrainView;
use crate::simulation::signaller::Intention;

/// What the desk shows of the train under the pointer.
#[derive(Clone, Default, PartialEq)]
pub struct PointedTrain {
    pub vehicles: Vec<NodeId>,
    /// The way that it is to take from there.
    pub path: Vec<NodeId>,
}

/// The train that is marked on the desk because the pointer is on it.
///
/// A widget asks for this anew in every frame. One that is drawn after the desk gets its wish in the next frame.
#[derive(Default)]
pub struct TrainHighlight {
    wanted: PointedTrain,
    drawn: PointedTrain,
}

impl TrainHighlight {
    pub fn point_out(&mut self, ctx: &Context, vehicles: &[NodeId]) {
        self.want(ctx, PointedTrain { vehicles: vehicles.to_vec(), path: Vec::new() });
    }

    pub fn point_out_train(&mut self, ctx: &Context, train: &TrainView, intention: Option<&Intention>) {
        let path = intention.map(|intention| intention.path.clone()).unwrap_or_default();
        self.want(ctx, PointedTrain { vehicles: train.nodes.clone(), path });
    }

    fn want(&mut self, ctx: &Context, train: PointedTrain) {
        self.wanted = train;
        if self.wanted != self.drawn {
            ctx.request_repaint();
        }
    }

    /// What the desk is to mark in this frame.
    pub fn take(&mut self) -> PointedTrain {
        self.drawn = std::mem::take(&mut self.wanted);
        self.drawn.clone()
    }
}
