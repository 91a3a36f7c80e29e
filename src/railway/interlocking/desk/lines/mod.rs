//! What a desk does out on the lines.
//!
//! | file | what it holds |
//! | --- | --- |
//! | [`block`] | what the desk's routes ask of the line block, and the keys that reset it |
//! | [`junction`] | the routes over a junction that is shared with a neighbour |
//! | [`key_locks`] | the keys of hand points that lie in a line |

mod block;
mod junction;
mod key_locks;

pub(super) use block::reset_counter;
pub(super) use key_locks::Loan;
