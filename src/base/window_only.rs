//! The parts of a file that only the window shows, such as a label's text or a lesson's hints.
//!
//! Every build reads and checks them, so that all builds accept the same files. Only a build with the window keeps
//! them. In any other, code that tries to use one does not compile.

/// A value that is kept only in a build with the window. [`window_only`] makes one.
#[cfg(feature = "window")]
pub(crate) type WindowOnly<T> = T;

/// A value that is kept only in a build with the window. [`window_only`] makes one.
#[cfg(not(feature = "window"))]
pub(crate) type WindowOnly<T> = std::marker::PhantomData<T>;

/// Keeps the value for the window.
#[cfg(feature = "window")]
pub(crate) fn window_only<T>(value: T) -> WindowOnly<T> {
    value
}

/// Drops the value, since there is no window to show it.
#[cfg(not(feature = "window"))]
pub(crate) fn window_only<T>(_value: T) -> WindowOnly<T> {
    std::marker::PhantomData
}
