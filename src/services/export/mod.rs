//! Solutions as files and text.

pub mod csv;
pub mod cycles;
pub mod date;
mod figure_data;
pub mod flow;
mod glyphs;
pub mod json;
pub mod latex;
mod pdf;
pub mod picture;
mod png;
pub mod report;
mod svg;
pub mod text;
pub mod xml;
