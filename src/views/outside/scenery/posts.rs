//! Where the signals stand. Each is on the left of its track, as the driver sees it.

use egui::{Pos2, Vec2, vec2};

use crate::layout::{Direction, DwarfId, Element, Layout, NodeId, SignalId};
use crate::views::outside::survey::{Survey, metres};

/// From the middle of the track to a post, in metres of depth.
const ASIDE: f32 = 2.3;
// How far before the end of its node each kind of post stands, in metres.
const SIGNAL_BEFORE_JOINT: f32 = 3.5;
const DWARF_BEFORE_JOINT: f32 = 7.0;
/// A mast hides those that stand within so many metres beside it and behind it.
const HIDING: Vec2 = vec2(5.5, 14.0);
/// By how many of those widths a mast is moved on, in turn, until it hides no other.
const STAGGERS: [f32; 5] = [0.0, 1.0, 2.0, -1.0, 3.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Post {
    pub kind: PostKind,
    pub foot: Pos2,
    /// The direction of the trains that it applies to.
    pub facing: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PostKind {
    Main(SignalId),
    /// The distant that announces this signal from a mast of its own.
    DistantOf(SignalId),
    /// The distant that belongs to this signal, and stands some way beyond it to announce the next.
    DistantBeyond(SignalId),
    Dwarf(DwarfId),
}

impl PostKind {
    pub fn element(self) -> Element {
        match self {
            Self::Main(signal) | Self::DistantOf(signal) | Self::DistantBeyond(signal) => signal.into(),
            Self::Dwarf(dwarf) => dwarf.into(),
        }
    }
}

/// The main signals come first, so that the first post of an element is the one that bears its name.
pub fn set_up(layout: &Layout, survey: &Survey) -> Vec<Post> {
    let post = |kind, node: NodeId, facing: Direction, beyond: f32| {
        let beside = survey.beyond(layout, node, facing, beyond);
        Post { kind, foot: beside - vec2(0.0, ASIDE * facing.sign() as f32), facing }
    };

    let mut posts = Vec::new();
    for (id, signal) in layout.signals.iter_enumerated() {
        posts.push(post(PostKind::Main(id), signal.node, signal.facing, -SIGNAL_BEFORE_JOINT));
        if let Some(distance) = signal.warning_distance {
            posts.push(post(PostKind::DistantOf(id), signal.node, signal.facing, -metres(distance)));
        }
        if let Some(distant) = signal.carried_distant.as_ref().filter(|distant| distant.beyond > 0) {
            posts.push(post(PostKind::DistantBeyond(id), signal.node, signal.facing, metres(distant.beyond)));
        }
    }
    stagger(&mut posts);
    for (id, dwarf) in layout.dwarfs.iter_enumerated() {
        posts.push(post(PostKind::Dwarf(id), dwarf.node, dwarf.facing, -DWARF_BEFORE_JOINT));
    }
    posts
}

/// Signals on parallel tracks often stand abreast, where each would hide the lamps of the next.
fn stagger(posts: &mut [Post]) {
    for index in 0..posts.len() {
        let Post { foot, facing, .. } = posts[index];
        let hides = |foot: Pos2, other: &Post| {
            (other.foot.x - foot.x).abs() < HIDING.x * 0.99 && (other.foot.y - foot.y).abs() < HIDING.y
        };
        let mut places = STAGGERS.into_iter().map(|widths| foot + Vec2::X * widths * HIDING.x * facing.sign() as f32);
        posts[index].foot =
            places.find(|place| !posts[..index].iter().any(|other| hides(*place, other))).unwrap_or(foot);
    }
}
