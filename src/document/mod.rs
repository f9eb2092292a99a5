//! The versioned file: one problem, its title and its overrides.

mod examples;
mod syntax;

#[cfg(test)]
pub use examples::Example;
pub use examples::examples;
pub use syntax::{from_ron, to_ron};

use crate::{
    files,
    form::field_errors,
    i18n::{Text, text},
    topics::Problem,
    worksheet::{Detail, InputError, Overrides, Place, Quantity, Sheet, Solution},
};
use serde::{Deserialize, Serialize};
use std::path::Path;

/// The format that this release writes, and the newest that it reads.
const VERSION: u32 = 1;
/// Only a measured load history needs more than this.
const LARGEST_PROBLEM: usize = 4 << 20;
const LARGEST_HISTORY: usize = 256 << 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Document {
    version: u32,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub title: String,
    pub problem: Problem,
    #[serde(default, skip_serializing_if = "Overrides::is_empty", deserialize_with = "syntax::map_without_repeats")]
    pub overrides: Overrides,
}

impl Document {
    pub fn new(problem: Problem) -> Self {
        Self { version: VERSION, title: String::new(), problem, overrides: Overrides::new() }
    }

    pub fn open(path: &Path) -> Result<Self, InputError> {
        Self::parse(&files::decode(&files::read_limited(path, LARGEST_HISTORY)?))
    }

    /// Reads the text of a document. Its values are checked by solving, so that unfinished work still opens.
    pub fn parse(source: &str) -> Result<Self, InputError> {
        let source = source.trim_start_matches('\u{feff}');
        let limit =
            if syntax::mentions_early(source, "History", LARGEST_PROBLEM) { LARGEST_HISTORY } else { LARGEST_PROBLEM };
        if source.len() > limit {
            return Err(files::too_large(limit));
        }
        from_ron(source, VERSION)
    }

    pub fn to_ron(&self) -> String {
        to_ron(self)
    }

    pub fn save(&self, path: &Path) -> std::io::Result<()> {
        files::write_atomically(path, self.to_ron().as_bytes())
    }

    /// The title, or the topic's name if there is none.
    pub fn heading(&self) -> Text {
        if self.title.trim().is_empty() { self.problem.kind().title() } else { Text::plain(&self.title) }
    }

    pub fn solve(&self) -> Result<Solution, InputError> {
        self.solve_with(Detail::Full)
    }

    pub fn solve_with(&self, detail: Detail) -> Result<Solution, InputError> {
        if let Some(error) = self.errors().into_iter().next() {
            return Err(error);
        }
        let mut sheet = Sheet::new(&self.overrides, detail);
        self.problem.topic().solve(&mut sheet)?;
        sheet.finish()
    }

    /// What is wrong before solving: each field and override by itself, or else the fields against each other.
    pub fn errors(&self) -> Vec<InputError> {
        let mut errors = field_errors(&self.problem);
        if errors.is_empty() {
            errors.extend(self.problem.topic().check().err());
        }
        for (id, value) in &self.overrides {
            let reason = match self.overridable(id) {
                Some(quantity) => quantity.check(*value).err(),
                None => Some(text!("override.unknown", valid = Text::list(self.overridable_ids()))),
            };
            errors.extend(reason.map(|reason| InputError { place: Place::Override(id.clone()), reason }));
        }
        errors
    }

    /// The step that an id names, allowing for the number of a list item after it.
    pub fn overridable(&self, id: &str) -> Option<&'static Quantity> {
        let unnumbered = id.rsplit_once('_').filter(|(_, number)| number.parse::<usize>().is_ok()).map(|(id, _)| id);
        let steps = self.problem.topic().steps();
        let named = |id: &str| steps.iter().copied().find(|step| step.id == id);
        named(id).or_else(|| named(unnumbered?))
    }

    fn overridable_ids(&self) -> impl Iterator<Item = Text> {
        self.problem.topic().steps().into_iter().filter(|step| step.can_be_entered()).map(|step| Text::plain(step.id))
    }
}

#[cfg(test)]
mod tests;
