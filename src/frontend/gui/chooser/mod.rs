//! Choosing files.

#[cfg(target_family = "wasm")]
mod in_page;
#[cfg(not(target_family = "wasm"))]
mod on_desktop;
#[cfg(not(target_family = "wasm"))]
mod own_dialog;

pub use crate::platform::{FileKind, Question};

use crate::platform::File;
#[cfg(target_family = "wasm")]
use in_page::Dialog;
#[cfg(not(target_family = "wasm"))]
use on_desktop::Dialog;
use std::task::Poll;

/// Ask under a name of your own, then call [`Self::take_one`] with it on every frame. Cancelling gives no answer.
#[derive(Default)]
pub struct Chooser {
    asking: Option<Asking>,
    answer: Option<(&'static str, File)>,
    pub(super) dialog: Dialog,
}

struct Asking {
    purpose: &'static str,
    question: Question,
}

impl Chooser {
    pub fn ask(&mut self, purpose: &'static str, mut question: Question) {
        if let Question::Save { kind, name } = &mut question {
            *name = format!("{}.{}", file_stem(name), kind.extensions[0]);
        }
        self.dialog.close();
        self.asking = Some(Asking { purpose, question });
    }

    pub fn take_one(&mut self, purpose: &str) -> Option<File> {
        self.answer.take_if(|(asked_for, _)| *asked_for == purpose).map(|(_, file)| file)
    }

    pub fn is_asking(&self) -> bool {
        self.asking.is_some()
    }

    pub(super) fn show(&mut self, ui: &mut egui::Ui, cx: &super::context::Context) {
        let Some(asking) = &self.asking else { return };
        let Poll::Ready(reply) = self.dialog.show(ui, cx, &asking.question) else { return };
        if let Some(file) = reply {
            self.answer = Some((asking.purpose, file));
        }
        self.asking = None;
        ui.ctx().request_repaint();
    }
}

/// A title as a name that every system accepts.
fn file_stem(title: &str) -> String {
    let stem: String =
        title.chars().map(|c| if c.is_control() || r#"<>:"/\|?*"#.contains(c) { '-' } else { c }).take(80).collect();
    Some(stem.trim_matches([' ', '.'])).filter(|stem| !stem.is_empty()).unwrap_or("fatiga").to_owned()
}
