//! The window: the only place that knows egui.

pub fn run(
    _file: Option<std::path::PathBuf>,
    _language: Option<crate::i18n::Language>,
) -> Result<(), crate::i18n::Text> {
    Err(crate::i18n::Text::plain("not built yet"))
}
