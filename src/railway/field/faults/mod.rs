//! What can go wrong, where, and who puts it right.
//!
//! A [`Fault`] is a [`FaultKind`] on one element of the layout, such as a failed lamp at one signal, or on the
//! installation as a whole, such as a power cut. People speak of a [`Part`] instead, and send a [`Helper`] there.
//!
//! | module | holds |
//! | --- | --- |
//! | [`kind`] | the kinds of fault, with their words and the elements that they befall |
//! | [`fault`] | one fault, and the set of those that are present |
//! | [`part`] | what someone can be sent to repair |
//! | [`helper`] | who can be sent, and what they can repair |
//! | [`chance`] | the draws for faults that come by chance |
//!
//! This folder only describes faults. What one does is up to the equipment that has it.
//!
//! # Adding a kind of fault
//!
//! 1. Add it at the end of [`FaultKind`] and of [`FaultKind::ALL`], and give it its word and its kinds of element.
//!    Drills and menus then know it. If only some elements of a kind can have it, say so in `Fault::is_possible`.
//! 2. Give it its effect. If the interlocking is to notice, send a report from `Field::report_fault` in
//!    `equipment/failures.rs`. If only the field is affected, ask [`FaultSet::has`] where it matters.
//! 3. The technician repairs it, unless `Helper::can_repair` says otherwise. It comes by chance only where it is asked
//!    for by name, unless it is added to `COMMON_KINDS` in [`chance`], which changes the draws of every seed.
//! 4. Name it as `fault-WORD` in each `railway.ftl`, and also as `part-WORD` if it befalls no single element.

mod chance;
mod fault;
mod helper;
mod kind;
mod part;

pub(super) use chance::FaultChance;
pub(crate) use fault::Fault;
pub(super) use fault::FaultSet;
pub(crate) use helper::Helper;
pub(crate) use kind::FaultKind;
pub(crate) use part::Part;
