//! Shigley's method for shafts: Marin's factors, notch sensitivity and four distortion-energy criteria.
//!
//! Beside the paper's method it is worked in full as a second opinion, so most of its texts start with `opinion`.

mod concentration;
mod criterion;
pub mod figures;
pub mod marin;
pub mod quantities;
pub mod sensitivity;
mod solver;
mod verdict;

pub use concentration::has_data_for;
pub use criterion::Criterion;
pub use marin::Reliability;
pub use solver::{Factors, check};

use crate::ground::{
    i18n::{Text, text},
    worksheet::Sheet,
};

/// What rests on a check.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Verdict,
    SecondOpinion,
}

impl Standing {
    /// Says that a formula was used outside its range, which bears on safety only if the verdict rests on it.
    fn report_outside(self, message: Text, sheet: &mut Sheet) {
        if self == Self::SecondOpinion {
            return remark(message, sheet);
        }
        sheet.because(message.clone());
        sheet.doubt(message);
    }
}

/// Explains the last step, and repeats it among the notes.
fn remark(remark: Text, sheet: &mut Sheet) {
    sheet.because(remark.clone());
    sheet.inform(text!("opinion.remark", remark = remark));
}
