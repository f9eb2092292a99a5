//! Questions written from the solvers, their marking, and exams for a class.
//!
//! A [`template`] draws a [`Question`], which is plain data and can be saved. [`marking`] solves the question's
//! document again with the student's earlier answers, and with each known [`mistake`].

pub mod bank;
pub mod compose;
mod draft;
pub mod exhibit;
pub mod marking;
mod mistake;
pub mod question;
mod statement;
mod template;
mod templates;
mod wording;

#[cfg(test)]
pub mod tests;
