//! Solutions as files and text.

pub mod json;
pub mod text;
