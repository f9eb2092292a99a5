//! A term of the vocabulary as the glossary words it, on screen and on paper.

use crate::ground::i18n::{
    Text, text,
    vocabulary::{Synonym, Term},
};

/// Its name and its symbol.
pub fn heading_of(term: &Term) -> Text {
    Text::separated(" · ", [term.name()].into_iter().chain(term.symbol.map(Text::Markup)))
}

/// What each book calls it, if any does otherwise.
pub fn other_names(term: &Term) -> Option<Text> {
    let of_source = |synonym: &Synonym| {
        let names = Text::list(synonym.symbol.into_iter().chain(synonym.name).map(Text::Markup));
        text!("lessons.glossary.in_source", source = synonym.source.name(), names = names)
    };
    (!term.synonyms.is_empty()).then(|| Text::separated("  ·  ", term.synonyms.iter().map(of_source)))
}
