//! Cycle, Sizing and Impact in the window.
