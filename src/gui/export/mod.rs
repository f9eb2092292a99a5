//! Not built yet.

use super::context::Context;
use crate::{document::Document, figure::Figure};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FigureFormat {
    Svg,
    Png,
    Csv,
}

pub enum Export {
    Report,
    CopyText,
    CopyLatex,
    /// `shot` is the one of its film that is on screen.
    Figure {
        figure: Box<Figure>,
        shot: Option<usize>,
        format: FigureFormat,
    },
}

#[derive(Default)]
pub struct Exports {}

impl Exports {
    pub fn begin(&mut self, _export: Export, _document: &Document, _ctx: &egui::Context, _cx: &mut Context) {}

    /// Runs on every frame, for dialogs and their answers.
    pub fn show(&mut self, _ui: &mut egui::Ui, _cx: &mut Context) {}
}
