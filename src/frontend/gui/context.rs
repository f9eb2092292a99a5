//! What every view may use: the user's settings, file dialogs, and a way to ask things of the app.

use super::{
    chooser::Chooser,
    commands::Command,
    export::Export,
    storage::{OwnMaterials, Settings, Store},
    widgets::Drafts,
};
use crate::{
    ground::{
        i18n::{DecimalMark, Language, Locale, Text},
        painter::FigureStyle,
    },
    platform::{File, system_language},
    problems::document::{Document, Example},
    services::quiz::question::Subject,
};
use std::collections::VecDeque;

pub struct Context {
    pub settings: Settings,
    pub materials: OwnMaterials,
    pub store: Store,
    pub files: Chooser,
    pub drafts: Drafts,
    /// Large type and thick lines, for a projector.
    pub presenting: bool,
    /// From `--lang` or the system, unless the user has picked one.
    pub(super) language: Language,
    /// The system's, which only a real window asks for.
    pub(super) regional_mark: Option<DecimalMark>,
    pub(super) requests: Vec<Request>,
    pub(super) complaints: VecDeque<Text>,
    pub(super) toast: Option<Toast>,
}

/// Carried out at the end of the frame.
pub enum Request {
    Command(Command),
    Export(Export),
    Open(File),
    /// Replaces the open document of its topic, after asking about unsaved work, and shows what it teaches.
    Example(Example),
    /// Opens a document over the present one, with a way back.
    OpenOnTop(Document),
    /// The same, at its worked solution.
    OpenWorked(Document),
    /// Opens the lesson's page with this id at its explanation, with a way back.
    Lesson(String),
    /// Starts a quiz on these subjects.
    Practise(Vec<Subject>),
}

pub(super) struct Toast {
    pub message: Text,
    pub shown_at: Option<f64>,
}

impl Context {
    pub(super) fn new(store: Store, language: Option<Language>) -> Self {
        let mut complaints = VecDeque::new();
        let settings: Settings = store.load_or_set_aside(Settings::FILE, &mut complaints);
        let materials = store.load_or_set_aside(OwnMaterials::FILE, &mut complaints);
        let language = language.or(settings.language).unwrap_or_else(system_language);
        let (files, drafts, requests) = Default::default();
        Self {
            settings,
            materials,
            store,
            files,
            drafts,
            presenting: false,
            language,
            regional_mark: None,
            requests,
            complaints,
            toast: None,
        }
    }

    pub fn locale(&self) -> Locale {
        let decimal = self.settings.decimal_mark.or(self.regional_mark);
        Locale { language: self.language, units: self.settings.units, decimal }
    }

    /// The wording of a key, for the few egui widgets that take a plain string.
    pub fn word(&self, key: &'static str) -> String {
        self.locale().word(key)
    }

    pub fn figure_style(&self) -> FigureStyle {
        let style = FigureStyle::new(self.locale());
        if self.presenting { style.projected() } else { style }
    }

    pub fn request(&mut self, request: Request) {
        self.requests.push(request);
    }

    pub fn open_on_top(&mut self, document: Document) {
        self.request(Request::OpenOnTop(document));
    }

    /// A passing confirmation at the top of the window.
    pub fn tell(&mut self, message: Text) {
        self.toast = Some(Toast { message, shown_at: None });
    }

    /// A failure, in a dialog that waits to be read.
    pub fn complain(&mut self, message: Text) {
        if !self.complaints.contains(&message) {
            self.complaints.push_back(message);
        }
    }
}
