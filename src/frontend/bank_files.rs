//! Saves an instructor's problem in a bank's file.

use crate::{
    ground::{i18n::Text, worksheet::InputError},
    platform::File,
    services::quiz::{bank::Bank, bank_editing::with_problem, own_problem::OwnProblem},
};

/// Starts the bank if the file is new, and otherwise keeps all that it holds. Returns the bank as saved.
pub fn add_problem(file: &File, problem: OwnProblem) -> Result<Bank, Text> {
    let refuse = |error: InputError| file.about(error.message());
    let source = (file.length() > 0).then(|| Bank::source(file)).transpose().map_err(refuse)?;
    let (bank, edited) = with_problem(source.as_deref(), problem).map_err(refuse)?;
    file.write(edited.as_bytes()).map(|()| bank)
}
