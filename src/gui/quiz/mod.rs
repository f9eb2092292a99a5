//! Not built yet.

use super::context::Context;
use crate::document::Document;
use std::path::Path;

pub struct QuizView {}

impl QuizView {
    pub fn new(_cx: &mut Context) -> Self {
        Self {}
    }

    /// Fills the window under the topic bar.
    pub fn show(&mut self, _ui: &mut egui::Ui, _cx: &mut Context) {}

    /// Starts a quiz on the problem just solved.
    pub fn start_on(&mut self, _document: &Document, _cx: &mut Context) {}

    /// A file was opened or dropped. Returns whether it is one of the quiz's own.
    pub fn open(&mut self, _path: &Path, _cx: &mut Context) -> bool {
        false
    }
}
