//! Solutions as files and text.

pub mod csv;
pub mod date;
pub mod flow;
mod glyphs;
pub mod json;
mod pdf;
pub mod picture;
mod png;
mod svg;
pub mod text;
pub mod xml;
