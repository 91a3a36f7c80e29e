//! The value of a field, and its spelling in RON.

use crate::base::tree::Node;
use crate::layout::editing::schema::Form;
use crate::layout::{Direction, Spot, Tile};

/// Places and sizes are written to a thousandth of a tile.
const STEPS_PER_TILE: f64 = 1000.0;

/// The value of a field. A word such as `East` is a `Text`, as a name is.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    Unset,
    Flag(bool),
    Number(f64),
    Text(String),
    Texts(Vec<String>),
    Place(Spot),
}

impl Value {
    /// The value of a word of the format, such as a direction.
    pub(in crate::layout::editing) fn word(variant: impl std::fmt::Debug) -> Self {
        Self::Text(format!("{variant:?}"))
    }

    pub(super) fn read(node: &Node, form: &Form) -> Option<Self> {
        Some(match form {
            Form::Flag => Self::Flag(node.spelling() == "true"),
            Form::Whole(_) | Form::Decimal(_) => Self::Number(node.number()?),
            Form::Name(_) | Form::Text | Form::Reference(_) => Self::Text(node.string()?),
            Form::Word(_) => Self::Text(word_in(node)),
            Form::Words(_) => Self::Texts(node.items().map(word_in).collect()),
            Form::Texts | Form::References(_) | Form::Targets => {
                Self::Texts(node.items().filter_map(Node::string).collect())
            }
            Form::Tile | Form::Spot | Form::Size => Self::Place(spot_in(node)?),
        })
    }

    /// None for a value that is not written.
    pub(super) fn to_node(&self, form: &Form) -> Option<Node> {
        let word_or_string = |text: &str| match form {
            Form::Word(_) | Form::Words(_) => Node::word(text),
            _ => Node::text(text),
        };
        let has_decimals = matches!(form, Form::Decimal(_) | Form::Spot);
        Some(match self {
            Self::Unset => return None,
            Self::Flag(flag) => Node::word(flag),
            Self::Number(number) => number_node(*number, has_decimals),
            Self::Text(text) => word_or_string(text),
            Self::Texts(texts) => Node::list(texts.iter().map(|text| word_or_string(text))),
            Self::Place(spot) => Node::tuple([spot.x, spot.y].map(|value| number_node(value.into(), has_decimals))),
        })
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<u32> for Value {
    fn from(number: u32) -> Self {
        Self::Number(number.into())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<Spot> for Value {
    fn from(spot: Spot) -> Self {
        Self::Place(spot)
    }
}

impl From<Tile> for Value {
    fn from(tile: Tile) -> Self {
        Self::Place(tile.into())
    }
}

impl From<Direction> for Value {
    fn from(direction: Direction) -> Self {
        Self::word(direction)
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Unset, T::into)
    }
}

/// A word such as `East` or `Frame(Approach)`, without spaces and comments.
fn word_in(node: &Node) -> String {
    match node.item(0) {
        Some(inner) => format!("{}({})", node.spelling(), inner.spelling()),
        None => node.spelling().to_owned(),
    }
}

pub(in crate::layout::editing) fn spot_in(node: &Node) -> Option<Spot> {
    Some(Spot { x: node.item(0)?.number()? as f32, y: node.item(1)?.number()? as f32 })
}

pub(in crate::layout::editing) fn tile_node(tile: Tile) -> Node {
    Node::tuple([Node::word(tile.x), Node::word(tile.y)])
}

pub(in crate::layout::editing) fn number_node(number: f64, has_decimals: bool) -> Node {
    if has_decimals {
        // Adding zero turns -0.0 into 0.0.
        Node::word(format!("{:?}", (number * STEPS_PER_TILE).round() / STEPS_PER_TILE + 0.0))
    } else {
        Node::word(number.round() as i64)
    }
}

/// Moves the place that a node holds. A coordinate that stays keeps its spelling.
pub(in crate::layout::editing) fn move_place(node: &mut Node, has_decimals: bool, to: impl Fn(Spot) -> Spot) {
    let Some(old) = spot_in(node) else { return };
    let new = to(old);
    for (item, [old, new]) in node.items_mut().zip([[old.x, new.x], [old.y, new.y]]) {
        if old != new && new.is_finite() {
            *item = number_node(new.into(), has_decimals);
        }
    }
}
